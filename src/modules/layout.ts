import { pathBeside, pathFrom } from "./paths.ts";

export const RUNTIME_NAME = "rpy-runtime";

/** Where sources and generated files lie, in normalized paths that all start at the same place. */
export interface Layout {
  sourceOf(modulePath: string): string;
  outputOf(modulePath: string): string;
  /** What the generated file at `output` imports the runtime as. */
  runtimeSpecifier(output: string): string;
}

/** What the file `from` imports the file `to` as. Only what a URL would misread is escaped, as bundlers decode nothing. */
export function specifierOf(from: string, to: string): string {
  const path = pathFrom(from, to).replace(/[%#?\\]/g, encodeURIComponent);
  return path.startsWith("../") ? path : `./${path}`;
}

/** An `extern` names a file from its `.rpy` file, which the generated file must still find. */
export function externSpecifier(layout: Layout, modulePath: string, written: string): string {
  if (!/^\.\.?\//.test(written)) return written;
  return specifierOf(layout.outputOf(modulePath), pathBeside(layout.sourceOf(modulePath), written));
}
