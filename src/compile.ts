import { type CompiledModule, type GenerateOptions, Generation } from "./generate.ts";
import type { Loading } from "./lower/import-order.ts";
import { faultDiagnostic } from "./modules/faults.ts";
import type { ModuleHost } from "./modules/host.ts";
import type { Layout } from "./modules/layout.ts";
import { hasErrors, type LoadedModule, loadProgram, type ModuleCache } from "./modules/load.ts";
import type { Memory } from "./modules/memory.ts";

export type { CompiledModule };

export interface CompileOptions extends GenerateOptions {
  /** Or a function that makes one from all the modules. */
  readonly layout: Layout | ((modules: readonly LoadedModule[]) => Layout);
  readonly cache?: ModuleCache;
  readonly memory?: Memory | undefined;
}

export interface Compilation {
  readonly modules: readonly LoadedModule[];
  /** Empty if there is any error. */
  readonly outputs: readonly CompiledModule[];
}

/** text → syntax tree → checked tree → ESTree → JavaScript and source map, for the entries and all that they import. */
export function compileProgram(entries: readonly string[], host: ModuleHost, options: CompileOptions): Compilation {
  const { cache = new Map(), memory } = options;
  // The modules whose remembered outputs have turned out not to fit.
  const wanted = new Set<string>();
  for (;;) {
    const modules = loadProgram(entries, host, cache, memory && { memory, wanted });
    if (hasErrors(modules)) return { modules, outputs: [] };
    const layout = typeof options.layout === "function" ? options.layout(modules) : options.layout;
    const loadings = new Map<string, Loading>();
    const outputs: CompiledModule[] = [];
    for (const [index, module] of modules.entries()) {
      try {
        const output = new Generation(module, host, layout, options, loadings).run(outputs.length === index);
        if (output) outputs.push(output);
        else wanted.add(module.file.path);
      } catch (error) {
        return { modules: modules.with(index, { ...module, diagnostics: [faultDiagnostic(error)] }), outputs: [] };
      }
    }
    if (outputs.length === modules.length) return { modules, outputs };
  }
}
