import type { DataSymbol } from "../../check/symbols.ts";
import type { CheckedModule } from "../../check/tree.ts";
import { homeOf } from "../boundary/home.ts";

/**
 * Tells a data type from others whose constructors have the same names. It is text, and leaves out the folder, so that
 * two builds of one module agree on it.
 */
export function typeMark(data: DataSymbol, module: CheckedModule): string {
  const shape = data.constructors.map(({ name, fields }) => [name, ...fields.map((field) => field.name)]);
  const place = homeOf(data, module) ? "" : data.span.start;
  const origin = JSON.stringify([module.file.path.split(/[\\/]/).at(-1), place, shape]);
  return `${data.name}#${fnv1a(origin).toString(36)}`;
}

function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
