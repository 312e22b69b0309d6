import type { CheckedModule } from "./check/tree.ts";
import { emitDeclarations } from "./emit/declarations/declarations.ts";
import { emit } from "./emit/emit.ts";
import type { SourceMap } from "./emit/source-map.ts";
import { adaptToDebugger } from "./lower/debugged.ts";
import { type Loading, orderImports } from "./lower/import-order.ts";
import { lowerModule } from "./lower/lower.ts";
import type { ModuleHost } from "./modules/host.ts";
import { externSpecifier, isRelative, type Layout, specifierOf } from "./modules/layout.ts";
import { placeWith } from "./modules/links.ts";
import type { LoadedModule } from "./modules/load.ts";
import type { Answer, Output } from "./modules/memory.ts";
import { identityInPackage } from "./modules/packages.ts";
import { pathBeside, pathFrom } from "./modules/paths.ts";

export interface GenerateOptions {
  /** Keep the `test` blocks of the entries. */
  readonly tests?: boolean;
  readonly declarations?: boolean;
  /** A bundler will join the modules, which then run one after the other even if some of them `await`. */
  readonly isBundled?: boolean;
  /** The code is to run under a debugger, which it stops at a panic. */
  readonly debugged?: boolean;
  /** The modules whose code counts how often each step runs. */
  readonly isCounted?: ((module: LoadedModule) => boolean) | undefined;
  /** What the caller needs to know of a checked module. It is remembered with the output. */
  readonly notesOf?: (module: LoadedModule) => string;
}

export interface CompiledModule {
  readonly module: LoadedModule;
  readonly path: string;
  /** Without a comment that points to the map. */
  readonly code: string;
  readonly map: SourceMap;
  readonly declarations: string | undefined;
  readonly notes: string | undefined;
  /** The files other than RPython modules that it imports by a relative path, spelt as the layout spells sources. */
  readonly files: readonly string[];
}

/** A build with a page and copies of imported files generates each module in three ways. */
const MOST_OUTPUTS = 3;

/** The generating of one module. All that it learns of its surroundings goes through `#ask`. */
export class Generation {
  readonly #module: LoadedModule;
  readonly #host: ModuleHost;
  readonly #layout: Layout;
  readonly #options: GenerateOptions;
  /** Of the modules generated so far, by their paths. */
  readonly #loadings: Map<string, Loading>;
  readonly #path: string;
  readonly #answers = new Map<string, Answer>();

  constructor(
    module: LoadedModule,
    host: ModuleHost,
    layout: Layout,
    options: GenerateOptions,
    loadings: Map<string, Loading>,
  ) {
    this.#module = module;
    this.#host = host;
    this.#layout = layout;
    this.#options = options;
    this.#loadings = loadings;
    this.#path = layout.outputOf(module.file.path);
  }

  /** Gives nothing if no remembered output fits, and the module has not been checked or its imports are not ready. */
  run(areImportsReady: boolean): CompiledModule | undefined {
    const module = this.#module;
    const { tests, declarations, isBundled, debugged, isCounted } = this.#options;
    const places = [this.#path, this.#layout.runtimeSpecifier(this.#path), this.#layout.sourceOf(module.file.path)];
    const setting = JSON.stringify([
      places,
      tests && module.isEntry,
      declarations,
      isBundled,
      debugged,
      isCounted?.(module),
    ]);
    const fits = (old: Output): boolean =>
      old.setting === setting &&
      old.answers.every(([kind, subject, answer]) => this.#answerTo(kind, subject) === answer);
    const known = module.outputs?.find(fits);
    const output = known ?? (areImportsReady && module.checked && this.#generate(module.checked, setting));
    if (!output) return undefined;
    if (!known) module.outputs?.splice(0, Infinity, output, ...module.outputs.slice(0, MOST_OUTPUTS - 1));
    const subjects = (wanted: Answer[0]): string[] =>
      output.answers.flatMap(([kind, subject]) => (kind === wanted ? subject : []));
    const imports = subjects("module").flatMap((path) => this.#loadings.get(path) ?? []);
    this.#loadings.set(module.file.path, { waits: output.waits, imports });
    const files = subjects("file")
      .filter(isRelative)
      .map((written) => pathBeside(this.#layout.sourceOf(this.#placeOf(written)), written));
    const { code, map, notes } = output;
    return {
      module,
      path: this.#path,
      code,
      map,
      declarations: output.declarations,
      notes,
      files: [...new Set(files)],
    };
  }

  #generate(checked: CheckedModule, setting: string): Output {
    const module = this.#module;
    const options = this.#options;
    const source = this.#layout.sourceOf(module.file.path);
    const runtimeSpecifier = this.#layout.runtimeSpecifier(this.#path);
    const imported = new Map<string, Loading | undefined>();
    const identity = (): string | undefined => this.#ask("identity", "") || undefined;
    const program = lowerModule(checked, {
      identity,
      testsOf: options.tests && module.isEntry ? checked : undefined,
      countsSteps: options.isCounted?.(module) === true,
      copiesBusyNames: !options.debugged && !options.isBundled,
      runtimeSpecifier: () => runtimeSpecifier,
      moduleSpecifier: (_, { path }) => {
        const specifier = this.#ask("module", path);
        imported.set(specifier, this.#loadings.get(path));
        return specifier;
      },
      externSpecifier: (_, written) => this.#ask("file", written),
    });
    const mayWait =
      module.file.text.includes("await") ||
      module.file.text.includes("async") ||
      [...imported.values()].some((it) => it?.waits);
    const waits = mayWait && !options.isBundled && orderImports(program, imported).waits;
    if (options.debugged) adaptToDebugger(program);
    const { code, map } = emit(program, module.file, pathFrom(this.#path, source));
    const declarations = options.declarations
      ? emitDeclarations(checked, {
          runtimeSpecifier,
          moduleSpecifier: (to) => this.#ask("module", to.file.path),
          fileSpecifier: (relative) => specifierOf(this.#path, pathBeside(source, relative)),
          identity,
        })
      : undefined;
    const notes = options.notesOf?.(module);
    return { setting, answers: [...this.#answers.values()], code, map, declarations, waits, notes };
  }

  #ask(kind: Answer[0], subject: string): string {
    const known = this.#answers.get(kind + subject) ?? [kind, subject, this.#answerTo(kind, subject)];
    this.#answers.set(kind + subject, known);
    return known[2];
  }

  #answerTo(kind: Answer[0], subject: string): string {
    const { path } = this.#module.file;
    if (kind === "identity") return identityInPackage(path, this.#host) ?? "";
    if (kind === "module") return specifierOf(this.#path, this.#layout.outputOf(subject));
    return externSpecifier(this.#layout, path, subject, isRelative(subject) ? this.#placeOf(subject) : path);
  }

  #placeOf(written: string): string {
    return placeWith(this.#module.places, this.#host, (it) => pathBeside(it, written));
  }
}
