import { compileProgram } from "./compile.ts";
import { diagnosticToJson } from "./diagnostics/render.ts";
import { formatFile } from "./format/format.ts";
import { type LoadedModule, loadProgram } from "./modules/load.ts";
import { memoryHost } from "./modules/memory-host.ts";
import { SourceFile } from "./source/source-file.ts";

const DEFAULT_PATH = "main.rpy";

export interface Options {
  /** The name of the source, in diagnostics and output. The default is `main.rpy`. */
  readonly path?: string;
  /** The text of each module that may be imported, by its path. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface CompileOptions extends Options {
  /** What the generated code imports the runtime as. The default is `rpy-lang/runtime`. */
  readonly runtime?: string;
}

/** Lines and columns count from 1, columns in UTF-16 units; the end is just past the last character. */
export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

export interface OutputModule {
  /** The path of its source, with `.js` for `.rpy`. */
  readonly path: string;
  /** An ES module. */
  readonly code: string;
  /** A source map, as JSON. */
  readonly map: string;
  /** The text of a `.d.ts` file. */
  readonly declarations: string;
}

export interface CompileResult {
  readonly diagnostics: Diagnostic[];
  /** Each after those it imports, so the source's own is last. Empty if any diagnostic is an error. */
  readonly modules: OutputModule[];
}

export interface FormatResult {
  /** The source's syntax errors. */
  readonly diagnostics: Diagnostic[];
  /** The formatted source, or the source as it was if there are any errors. */
  readonly text: string;
}

function diagnosticsOf(modules: readonly LoadedModule[]): Diagnostic[] {
  return modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => diagnosticToJson(file, it)));
}

function requireText(source: string): void {
  if (typeof source !== "string") throw new TypeError("the source must be a string");
}

function programOf(source: string, { path = DEFAULT_PATH, files }: Options): Parameters<typeof loadProgram> {
  requireText(source);
  return [[path], memoryHost({ ...files, [path]: source })];
}

/** The errors and warnings of a program, and of the modules that it imports. */
export function check(source: string, options: Options = {}): Diagnostic[] {
  return diagnosticsOf(loadProgram(...programOf(source, options)));
}

/** Compiles a program, and the modules that it imports, to ES modules. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const [entries, host] = programOf(source, options);
  const layout = {
    sourceOf: (path: string) => path,
    outputOf: (path: string) => `${path.replace(/\.rpy$/, "")}.js`,
    runtimeSpecifier: () => options.runtime ?? "rpy-lang/runtime",
    keepsStyles: true,
  };
  const { modules, outputs } = compileProgram(entries, host, { layout, declarations: true });
  return {
    diagnostics: diagnosticsOf(modules),
    modules: outputs.map(({ path, code, map, declarations = "" }) => ({
      path,
      code,
      map: JSON.stringify(map),
      declarations,
    })),
  };
}

/** Lays a source out in the style of `rpy fmt`. It needs to parse, but not to pass the checker. */
export function format(source: string, { path = DEFAULT_PATH }: Pick<Options, "path"> = {}): FormatResult {
  requireText(source);
  const file = new SourceFile(path, source);
  const diagnostics: Diagnostic[] = [];
  const text = formatFile(file, (diagnostic) => diagnostics.push(diagnosticToJson(file, diagnostic)));
  return { diagnostics, text: text ?? source };
}
