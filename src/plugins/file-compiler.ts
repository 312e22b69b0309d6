import type { CheckedModule } from "../check/tree.ts";
import { type CompiledModule, type CompileOptions, compileProgram } from "../compile.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { encodePath, type SourceMap } from "../emit/source-map.ts";
import { type Layout, specifierOf } from "../modules/layout.ts";
import { hasErrors, loadProgram, type ModuleCache } from "../modules/load.ts";
import { pathFrom } from "../modules/paths.ts";
import { absolutePath, fileHost, withSlashes } from "../node/file-host.ts";
import { libFile } from "../node/package-files.ts";
import type { SourceFile } from "../source/source-file.ts";

export interface Problem {
  readonly file: SourceFile;
  readonly diagnostic: Diagnostic;
}

export interface CompiledFile {
  /** Absent if there are errors. */
  readonly output: { readonly code: string; readonly map: SourceMap } | undefined;
  /** Those of the file's imports too, since it cannot be compiled without them. */
  readonly errors: readonly Problem[];
  /** The file's own: an import's come when the tool loads it. */
  readonly warnings: readonly Problem[];
  /** The files and folders whose coming, going or changing may change the result. */
  readonly dependencies: readonly string[];
}

/** What the tool that loads the modules does with them. */
type Tool = Pick<CompileOptions, "isBundled"> & Pick<Layout, "keepsStyles">;

/** Each module stands in for its source, so it imports other `.rpy` files, which the tool hands back to us. */
const IN_PLACE: Layout = {
  sourceOf: (path) => path,
  outputOf: (path) => path,
  runtimeSpecifier: (output) => specifierOf(output, withSlashes(libFile("runtime.js"))),
};

/** Bundlers drop ignore lists, but they and debuggers skip what lies in node_modules, as this package does. */
function withGlueInPackage({ path, map }: CompiledModule): SourceMap {
  const inPackage = (name: string): string => encodePath(pathFrom(path, withSlashes(libFile(name))));
  return { ...map, sources: map.sources.map((url, index) => (map.ignoreList?.includes(index) ? inPackage(url) : url)) };
}

/** Gives a function that compiles one file by its absolute path, and redoes only what has changed since its last call. */
export function createFileCompiler({ isBundled, keepsStyles }: Tool = {}): (path: string) => CompiledFile {
  const consulted = new Set<string>();
  const host = fileHost((path) => consulted.add(absolutePath(path)));
  const cache: ModuleCache = new Map();
  const compiled = new WeakMap<CheckedModule, CompiledModule>();
  return (path) => {
    consulted.clear();
    const entries = [withSlashes(path)];
    let modules = loadProgram(entries, host, cache);
    const checked = modules.at(-1)?.checked;
    if (checked !== undefined && !compiled.has(checked)) {
      const compilation = compileProgram(entries, host, { layout: { ...IN_PLACE, keepsStyles }, isBundled, cache });
      modules = [...compilation.modules];
      for (const output of compilation.outputs) if (output.module.checked) compiled.set(output.module.checked, output);
    }
    const entry = modules.at(-1);
    const output = hasErrors(modules) ? undefined : entry?.checked && compiled.get(entry.checked);
    const problems = modules.flatMap(({ file, diagnostics }) =>
      diagnostics.map((diagnostic) => ({ file, diagnostic })),
    );
    return {
      output: output && { code: output.code, map: withGlueInPackage(output) },
      errors: problems.filter(({ diagnostic }) => diagnostic.severity === "error"),
      warnings: problems.filter(({ file, diagnostic }) => diagnostic.severity === "warning" && file === entry?.file),
      dependencies: [...consulted],
    };
  };
}
