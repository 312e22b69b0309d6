import { pathBeside, pathFrom } from "./paths.ts";

export const RUNTIME_NAME = "rpy-runtime";

/** Where sources and generated files lie, in normalized paths that all start at the same place. */
export interface Layout {
  sourceOf(modulePath: string): string;
  outputOf(modulePath: string): string;
  /** What the generated file at `output` imports the runtime as. */
  runtimeSpecifier(output: string): string;
  /** The copies that generated code imports in place of some files of JavaScript, TypeScript or CSS. */
  readonly copies?: ReadonlyMap<string, string>;
  /** The file that a module means by a package's name, where that name would not lead its output to the same one. */
  fileOfPackage?(modulePath: string, specifier: string): string | undefined;
  /** Something will load a style sheet that is imported. Node cannot, so such an import is otherwise left out. */
  readonly keepsStyles?: boolean;
}

/** What the file `from` imports the file `to` as. Only what a URL would misread is escaped, as bundlers decode nothing. */
export function specifierOf(from: string, to: string): string {
  const path = pathFrom(from, to).replace(/[%#?\\]/g, encodeURIComponent);
  return /^(\.\.\/|file:\/\/)/.test(path) ? path : `./${path}`;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?\//.test(specifier);
}

/** A module names a file from its `.rpy` file, or from `place` if that is a link's other end. The output must find it. */
export function externSpecifier(layout: Layout, modulePath: string, written: string, place = modulePath): string {
  const output = layout.outputOf(modulePath);
  // The runtime is imported in any case.
  if (/\/.*\.css$/.test(written.replace(/^@[^/]*\//, "")) && !layout.keepsStyles)
    return layout.runtimeSpecifier(output);
  if (!isRelative(written)) {
    const distant = layout.fileOfPackage?.(modulePath, written);
    return distant === undefined ? written : specifierOf(output, distant);
  }
  const file = pathBeside(layout.sourceOf(place), written);
  return specifierOf(output, layout.copies?.get(file) ?? file);
}
