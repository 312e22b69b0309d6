import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Fault, ModuleFormat } from "../check/foreign/questions.ts";
import type { Source } from "../check/foreign/shape.ts";
import type { Notebook } from "./notebook.ts";
import type { Program } from "./program.ts";

export interface Located {
  /** The name of its namespace in the notebook. */
  readonly root: string;
  /** Absent for a module that other declarations may declare by name, as those of Node do. */
  readonly declarations: string | undefined;
  readonly format: ModuleFormat;
  /** What is wrong if TypeScript then knows no such module. */
  readonly ifUnknown: Fault;
}

const GLOBALS: Located = {
  root: "globalThis",
  declarations: undefined,
  format: "esm",
  ifUnknown: { kind: "fault", fault: "notInstalled" },
};

/** Finds modules from the folder of the file that imports them. */
export class Modules {
  readonly #onConsult: (path: string) => void;
  readonly #program: Program;
  readonly #notebook: Notebook;
  readonly #located = new Map<string, Located>();
  readonly #sources = new Map<string, Exclude<Source, "globals">>();

  /** `onConsult` hears of the files and folders whose coming, going or changing could alter what was found. */
  constructor(program: Program, notebook: Notebook, onConsult: (path: string) => void) {
    this.#onConsult = onConsult;
    this.#program = program;
    this.#notebook = notebook;
  }

  locate(source: Source): Located {
    if (source === "globals") return GLOBALS;
    const located = this.#located.get(keyOf(source)) ?? this.#find(source.specifier, folderOf(source));
    this.#located.set(keyOf(source), located);
    if (!this.#sources.has(located.root)) this.#sources.set(located.root, source);
    return located;
  }

  /** For a package whose declarations are no module, but may hold `declare module "its-name"`. False if that was tried. */
  lookUpByName(source: Source): boolean {
    if (source === "globals" || isLocalName(source.specifier)) return false;
    const located = this.locate(source);
    const root = this.#notebook.imported(source.specifier);
    this.#located.set(keyOf(source), { ...located, root });
    return root !== located.root;
  }

  /** The first import that led to the namespace of this name. */
  sourceOf(root: string): Exclude<Source, "globals"> | undefined {
    return this.#sources.get(root);
  }

  /** Of a package only the entry is noted, since any install renews that. */
  noteLocalFiles(): void {
    const { project, file: own } = this.#program;
    for (const file of project?.program.getSourceFileNames() ?? []) {
      if (!file.includes("/node_modules/") && file !== own) this.#onConsult(file);
    }
  }

  #find(specifier: string, folder: string): Located {
    if (isBuiltin(specifier) || specifier.startsWith("node:")) {
      return { ...GLOBALS, root: this.#notebook.imported(specifier) };
    }
    const isLocal = isLocalName(specifier);
    if (isLocal) this.#onConsult(resolve(folder, specifier));
    else for (const path of signsOfInstall(specifier, folder)) this.#onConsult(path);
    const found = this.#program.resolve(specifier, folder, "declarations");
    // Node adds no extension, and takes no `.ts` file for a `.js` one.
    const exactly = isLocal && existsSync(resolve(folder, specifier)) ? resolve(folder, specifier) : undefined;
    const code = isLocal ? exactly : this.#program.resolve(specifier, folder, "code");
    const isTyped = found !== undefined && (isLocal ? !/\.json$/.test(found) : /\.[cm]?tsx?$/.test(found));
    const declarations = isTyped && (!isLocal || exactly || /\.d\.[cm]?ts$/.test(found)) ? found : undefined;
    if (declarations) this.#onConsult(declarations);
    // TypeScript reads no JavaScript in `node_modules`, but an RPython package may import its own.
    if (declarations && /\/node_modules\/.*\.[cm]?jsx?$/.test(declarations)) {
      this.#notebook.reference(relative(dirname(this.#program.file), declarations).replaceAll(sep, "/"));
    }
    const fault = code ? "untyped" : isLocal ? "noFile" : "notInstalled";
    return {
      root: this.#notebook.imported(
        declarations ? this.#nameFor(declarations, specifier) : isLocal ? `missing:${specifier}` : specifier,
      ),
      declarations,
      format: code === undefined ? "none" : hidesDefault(code, declarations) ? "other" : formatOf(code),
      ifUnknown: { kind: "fault", fault },
    };
  }

  /** TypeScript takes the path of `index.d.ts` for that of an `index.ts` beside it, which some packages ship. */
  #nameFor(declarations: string, specifier: string): string {
    const source = declarations.replace(/\.d(\.[cm]?ts)$/, "$1");
    if (source === declarations || !existsSync(source)) return declarations;
    const names = [specifier, dirname(declarations)];
    const here = dirname(this.#program.file);
    return names.find((name) => this.#program.resolve(name, here, "declarations") === declarations) ?? declarations;
  }
}

const isLocalName = (specifier: string): boolean => /^\.{0,2}\//.test(specifier);
const folderOf = ({ importer }: Exclude<Source, "globals">): string => dirname(resolve(importer)).replaceAll(sep, "/");
const keyOf = (source: Exclude<Source, "globals">): string => `${folderOf(source)}\0${source.specifier}`;

export function* foldersAround(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* foldersAround(dirname(folder));
}

/** What changes when the package or its types come or go. A scope hides that from `node_modules` itself. */
function signsOfInstall(specifier: string, folder: string): string[] {
  const name = /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? "";
  const types = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
  // npm writes its record last, so a package that was met half unpacked is read again.
  const inside = [`${name}/package.json`, `${types}/package.json`, ".package-lock.json"];
  return [...foldersAround(folder)]
    .map((outer) => join(outer, "node_modules"))
    .flatMap((packages) => [packages, ...(existsSync(packages) ? inside.map((path) => join(packages, path)) : [])]);
}

const DEFAULT_EXPORT = /\bexport\s+default\b|\bexport\s*\{[^}]*\bdefault\s*[,}]/;

/** Declarations that were written for CommonJS list as exports what the package's ES module has in its default. */
function hidesDefault(code: string, declarations: string | undefined): boolean {
  if (declarations === undefined || !/\.d\.c?ts$/.test(declarations) || formatOf(code) !== "esm") return false;
  const hasDefault = (file: string): boolean => DEFAULT_EXPORT.test(readFileSync(file, "utf8"));
  return !hasDefault(declarations) && hasDefault(code);
}

function formatOf(file: string): ModuleFormat {
  if (/\.(mjs|mts|tsx?|jsx)$/.test(file)) return "esm";
  if (!file.endsWith(".js")) return "other";
  // Node looks no further than the folder of packages.
  const scope = [...foldersAround(dirname(file))].find(
    (folder) => basename(folder) === "node_modules" || existsSync(join(folder, "package.json")),
  );
  const manifest = scope && join(scope, "package.json");
  try {
    return manifest && JSON.parse(readFileSync(manifest, "utf8")).type === "module" ? "esm" : "other";
  } catch {
    return "other";
  }
}
