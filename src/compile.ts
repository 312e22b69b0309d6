import type { CheckedModule } from "./check/tree.ts";
import { emitDeclarations } from "./emit/declarations/declarations.ts";
import { emit } from "./emit/emit.ts";
import type { SourceMap } from "./emit/source-map.ts";
import { adaptToDebugger } from "./lower/debugged.ts";
import { type Loading, orderImports } from "./lower/import-order.ts";
import { lowerModule } from "./lower/lower.ts";
import { faultDiagnostic } from "./modules/faults.ts";
import type { ModuleHost } from "./modules/host.ts";
import { externSpecifier, isRelative, type Layout, specifierOf } from "./modules/layout.ts";
import { placeWith } from "./modules/links.ts";
import { hasErrors, type LoadedModule, loadProgram, type ModuleCache } from "./modules/load.ts";
import { identityInPackage } from "./modules/packages.ts";
import { pathBeside, pathFrom } from "./modules/paths.ts";

export interface CompileOptions {
  /** Or a function that makes one from all the modules. */
  readonly layout: Layout | ((modules: readonly LoadedModule[]) => Layout);
  /** Keep the `test` blocks of the entries. */
  readonly tests?: boolean;
  readonly declarations?: boolean;
  /** A bundler will join the modules, which then run one after the other even if some of them `await`. */
  readonly isBundled?: boolean;
  /** The code is to run under a debugger, which it stops at a panic. */
  readonly debugged?: boolean;
  /** The modules whose code counts how often each step runs. */
  readonly isCounted?: ((module: LoadedModule) => boolean) | undefined;
  readonly cache?: ModuleCache;
}

export interface CompiledModule {
  readonly module: LoadedModule;
  readonly path: string;
  /** Without a comment that points to the map. */
  readonly code: string;
  readonly map: SourceMap;
  readonly declarations: string | undefined;
  /** The files other than RPython modules that it imports by a relative path, spelt as the layout spells sources. */
  readonly files: readonly string[];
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
  const layout = typeof options.layout === "function" ? options.layout(modules) : options.layout;
  const generation: Generation = { host, layout, options, loadings: new Map() };
  for (const [index, module] of modules.entries()) {
    try {
      if (module.checked !== undefined) outputs.push(generate(module, module.checked, generation));
    } catch (error) {
      return { modules: modules.with(index, { ...module, diagnostics: [faultDiagnostic(error)] }), outputs: [] };
    }
  }
  return { modules, outputs };
}

interface Generation {
  readonly host: ModuleHost;
  readonly layout: Layout;
  readonly options: CompileOptions;
  /** Of the modules generated so far, by their output paths. */
  readonly loadings: Map<string, Loading>;
}

function generate(module: LoadedModule, checked: CheckedModule, generation: Generation): CompiledModule {
  const { host, layout, options, loadings } = generation;
  const path = layout.outputOf(module.file.path);
  const runtimeSpecifier = layout.runtimeSpecifier(path);
  const imported = new Map<string, Loading | undefined>();
  const files = new Set<string>();
  const importOf = (to: string): string => {
    const output = layout.outputOf(to);
    const specifier = specifierOf(path, output);
    imported.set(specifier, loadings.get(output));
    return specifier;
  };
  const fileImportOf = (written: string): string => {
    if (!isRelative(written)) return externSpecifier(layout, module.file.path, written);
    const place = placeWith(module.places, host, (it) => pathBeside(it, written));
    files.add(pathBeside(layout.sourceOf(place), written));
    return externSpecifier(layout, module.file.path, written, place);
  };
  const program = lowerModule(checked, {
    testsOf: options.tests && module.isEntry ? checked : undefined,
    countsSteps: options.isCounted?.(module) === true,
    runtimeSpecifier: () => runtimeSpecifier,
    moduleSpecifier: (_, to) => importOf(to.path),
    externSpecifier: (_, written) => fileImportOf(written),
  });
  if (!options.isBundled) loadings.set(path, orderImports(program, imported));
  if (options.debugged) adaptToDebugger(program);
  const { code, map } = emit(program, module.file, pathFrom(path, layout.sourceOf(module.file.path)));
  const declarations = options.declarations
    ? emitDeclarations(checked, {
        runtimeSpecifier,
        moduleSpecifier: (to) => importOf(to.file.path),
        fileSpecifier: (relative) => specifierOf(path, pathBeside(layout.sourceOf(module.file.path), relative)),
        identity: () => identityInPackage(module.file.path, host),
      })
    : undefined;
  return { module, path, code, map, declarations, files: [...files] };
}
