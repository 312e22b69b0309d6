import { pathToFileURL } from "node:url";
import type * as ES from "estree";
import { checkModule } from "../../check/check-module.ts";
import { type CheckedEntry, checkEntry } from "../../check/entries/check-entry.ts";
import { EarlierEntries } from "../../check/entries/earlier.ts";
import { type Completions, completionsAt } from "../../editor/completion.ts";
import { isChecked, type Module, Project } from "../../editor/project.ts";
import { emit } from "../../emit/emit.ts";
import { SETTER_PREFIX } from "../../lower/entries/setters.ts";
import { lowerModule } from "../../lower/lower.ts";
import type { ModuleHost } from "../../modules/host.ts";
import { externSpecifier, specifierOf } from "../../modules/layout.ts";
import { hasErrors, type LoadedModule } from "../../modules/load.ts";
import { pathFrom } from "../../modules/paths.ts";
import { SourceFile } from "../../source/source-file.ts";
import { type JobModule, RUNTIME_SPECIFIER } from "../runner/job.ts";
import { externsOf, LAYOUT } from "../runner/prepare.ts";
import { makeInterruptible } from "./interruptible.ts";

export interface Entry {
  readonly module: Module;
  readonly checked: CheckedEntry;
  /** The modules that must run before it, each after its own imports. */
  readonly imports: readonly Module[];
}

export interface Checking {
  /** The entry, and those of its imports that have not run yet. */
  readonly modules: readonly LoadedModule[];
  /** Absent if there is any error. */
  readonly entry: Entry | undefined;
}

const outputOf = (file: SourceFile): string => LAYOUT.outputOf(file.path);

function lower({ checked }: Module): ES.Program {
  return lowerModule(checked, {
    testsOf: undefined,
    runtimeSpecifier: () => RUNTIME_SPECIFIER,
    moduleSpecifier: (from, to) => specifierOf(outputOf(from), outputOf(to)),
    externSpecifier: (from, written) => externSpecifier(LAYOUT, from.path, written),
  });
}

export function compileToRun(module: Module): JobModule {
  const { file } = module;
  const program = lower(module);
  makeInterruptible(program);
  const { code, map } = emit(program, file, pathFrom(outputOf(file), LAYOUT.sourceOf(file.path)));
  return { url: pathToFileURL(outputOf(file)).href, code, map, externs: externsOf(module) };
}

/** An entry's own JavaScript, without what joins it to the other entries. */
export function compileToShow(module: Module): string {
  const program = lower(module);
  const body = program.body.flatMap((statement) => {
    const own = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (!own || own.type === "ImportDeclaration") return [];
    const isStart = own.type === "ExpressionStatement" && own.isGlue && own === program.body.find(isCode);
    return isStart || (own.type === "FunctionDeclaration" && own.id.name.startsWith(SETTER_PREFIX)) ? [] : [own];
  });
  const { code } = emit({ ...program, body }, module.file, "");
  return code.slice(code.indexOf("\n") + 1).trimStart();
}

const isCode = ({ type }: ES.Node): boolean => type !== "ImportDeclaration";

/** Checks each entry as a module that sees the earlier ones, and whose imports start from the current folder. */
export class EntryCompiler {
  readonly earlier = new EarlierEntries();
  readonly #project: Project;
  /** The text of each module that has run. Its values exist, so later changes to its file must not count. */
  readonly #pinned = new Map<string, Uint8Array | string | undefined>();
  readonly #lastRead = new Map<string, Uint8Array | string | undefined>();
  #count = 1;
  #text = "";
  #checked: CheckedEntry | undefined;

  constructor(files: ModuleHost) {
    const read: ModuleHost["read"] = (path) => {
      if (path === this.#path) return this.#text;
      this.#lastRead.set(path, this.#pinned.get(path) ?? files.read(path));
      return this.#lastRead.get(path);
    };
    const check: typeof checkModule = (file, syntax, resolveImport, report, findOracle) => {
      if (file.path !== this.#path) return checkModule(file, syntax, resolveImport, report, findOracle);
      this.#checked = checkEntry({ file, syntax, resolveImport, earlier: this.earlier, findOracle }, report);
      return this.#checked.module;
    };
    this.#project = new Project({ ...files, read, check });
  }

  get #path(): string {
    return `<entry ${this.#count}>`;
  }

  /** Changes nothing for later entries, unless it is followed by `admit`. */
  check(text: string): Checking {
    this.#text = text;
    this.#checked = undefined;
    // What completion has checked must be checked again, for its decisions about earlier types to be in force.
    this.#project.forget(this.#path);
    const modules = this.#project.load([this.#path]).filter(({ file }) => !this.#pinned.has(file.path));
    this.#project.forget(this.#path);
    const imports = modules.filter(isChecked);
    const module = imports.pop();
    const checked = this.#checked;
    return { modules, entry: module && checked && !hasErrors(modules) ? { module, checked, imports } : undefined };
  }

  completions(text: string): Completions {
    this.#text = text;
    this.#project.forget(this.#path);
    return completionsAt(this.#project, new SourceFile(this.#path, text), text.length);
  }

  noteImported({ file }: Module): void {
    this.#pinned.set(file.path, this.#lastRead.get(file.path));
  }

  nextEntry(): void {
    this.#count += 1;
  }
}
