import type { DataSymbol } from "../../check/symbols.ts";
import { homeOf } from "../boundary/home.ts";
import type { Context } from "../context.ts";

/** Tells a data type from others whose constructors have the same names. It is text, so that two builds agree on it. */
export function typeMark(data: DataSymbol, cx: Context): string {
  const shape = data.constructors.map(({ name, fields }) => [name, ...fields.map((field) => field.name)]);
  const place = homeOf(data, cx.module) ? "" : data.span.start;
  return `${data.name}#${fnv1a(JSON.stringify([moduleMark(cx), place, shape])).toString(36)}`;
}

const moduleMarks = new WeakMap<Context, number>();

/** Output must not depend on the folder, so a module outside a package goes by its file's name and all that it offers. */
function moduleMark(cx: Context): number {
  const known = moduleMarks.get(cx);
  if (known !== undefined) return known;
  const { file, exports } = cx.module;
  const inPackage = cx.options.identity?.()?.replace(/(?<=.)@[^/]*/, "");
  const offered = [exports.types, exports.callables, exports.variables].flatMap((names) => [...names.keys()]);
  const mark = fnv1a(inPackage ?? `${file.path.split(/[\\/]/).at(-1)} ${offered.sort()}`);
  moduleMarks.set(cx, mark);
  return mark;
}

function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
