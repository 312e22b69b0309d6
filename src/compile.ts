import type { CheckedModule } from "./check/tree.ts";
import { emitDeclarations } from "./emit/declarations/declarations.ts";
import { emit } from "./emit/emit.ts";
import type { SourceMap } from "./emit/source-map.ts";
import { lowerModule } from "./lower/lower.ts";
import { faultDiagnostic } from "./modules/faults.ts";
import type { ModuleHost } from "./modules/host.ts";
import { externSpecifier, type Layout, specifierOf } from "./modules/layout.ts";
import { hasErrors, type LoadedModule, loadProgram, type ModuleCache } from "./modules/load.ts";
import { pathFrom } from "./modules/paths.ts";

export interface CompileOptions {
  /** Or a function that makes one from the paths of all the modules. */
  readonly layout: Layout | ((modulePaths: readonly string[]) => Layout);
  /** Keep the `test` blocks of the entries. */
  readonly tests?: boolean;
  readonly declarations?: boolean;
  readonly cache?: ModuleCache;
}

export interface CompiledModule {
  readonly module: LoadedModule;
  readonly path: string;
  /** Without a comment that points to the map. */
  readonly code: string;
  readonly map: SourceMap;
  readonly declarations: string | undefined;
}

export interface Compilation {
  readonly modules: readonly LoadedModule[];
  /** Empty if there is any error. */
  readonly outputs: readonly CompiledModule[];
}

/** text → syntax tree → checked tree → ESTree → JavaScript and source map, for the entries and all that they import. */
export function compileProgram(entries: readonly string[], host: ModuleHost, options: CompileOptions): Compilation {
  const modules = loadProgram(entries, host, options.cache);
  const outputs: CompiledModule[] = [];
  if (hasErrors(modules)) return { modules, outputs };
  const paths = modules.map((module) => module.file.path);
  const layout = typeof options.layout === "function" ? options.layout(paths) : options.layout;
  for (const [index, module] of modules.entries()) {
    try {
      if (module.checked !== undefined) outputs.push(generate(module, module.checked, layout, options));
    } catch (error) {
      return { modules: modules.with(index, { ...module, diagnostics: [faultDiagnostic(error)] }), outputs: [] };
    }
  }
  return { modules, outputs };
}

function generate(
  module: LoadedModule,
  checked: CheckedModule,
  layout: Layout,
  options: CompileOptions,
): CompiledModule {
  const path = layout.outputOf(module.file.path);
  const runtimeSpecifier = layout.runtimeSpecifier(path);
  const importOf = (to: string): string => specifierOf(path, layout.outputOf(to));
  const program = lowerModule(checked, {
    testsOf: options.tests && module.isEntry ? checked : undefined,
    runtimeSpecifier: () => runtimeSpecifier,
    moduleSpecifier: (_, to) => importOf(to.path),
    externSpecifier: (from, written) => externSpecifier(layout, from.path, written),
  });
  const { code, map } = emit(program, module.file, pathFrom(path, layout.sourceOf(module.file.path)));
  const declarations = options.declarations
    ? emitDeclarations(checked, { runtimeSpecifier, moduleSpecifier: (to) => importOf(to.file.path) })
    : undefined;
  return { module, path, code, map, declarations };
}
