import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type CompileOptions, compileProgram } from "../../compile.ts";
import { INPUT } from "../../library/host.ts";
import type { ModuleHost } from "../../modules/host.ts";
import { externSpecifier, type Layout } from "../../modules/layout.ts";
import type { LoadedModule } from "../../modules/load.ts";
import { absolutePath } from "../../node/file-host.ts";
import { type ExternImport, type Job, passesFilter, RUNTIME_SPECIFIER, type TestFilter } from "./job.ts";
import { isRepeatable } from "./repeatable.ts";

export const LAYOUT: Layout = {
  sourceOf: absolutePath,
  outputOf: (path) => `${absolutePath(path)}.js`,
  runtimeSpecifier: () => RUNTIME_SPECIFIER,
};

/** The exports of JavaScript modules that must be there, by `extern` or by import. */
export function externsOf({ file, checked }: LoadedModule): ExternImport[] {
  const needed = (start: number, written: string, exportName: string): ExternImport => {
    const { line, column } = file.positionAt(start);
    const place = `${file.path}:${line + 1}:${column + 1}`;
    return { specifier: externSpecifier(LAYOUT, file.path, written), written, exportName, place };
  };
  const externs = (checked?.body.statements ?? []).flatMap((statement) => {
    if (statement.kind !== "extern" || statement.source.kind !== "module") return [];
    return [needed(statement.start, statement.source.specifier, statement.source.exportName)];
  });
  const used = new Set(checked?.occurrences.flatMap(({ role, symbol }) => (role === "use" ? [symbol] : [])));
  const imports = (checked?.occurrences ?? []).flatMap(({ role, symbol, start }) => {
    const imported = role === "import" && symbol.kind === "variable" && used.has(symbol) ? symbol.imported : undefined;
    if (!imported?.value || imported.format !== "esm" || imported.source === "globals" || !imported.name) return [];
    return [needed(start, imported.source.specifier, imported.name)];
  });
  return [...externs, ...imports];
}

function reachesJavaScript({ syntax, checked }: LoadedModule): boolean {
  return checked?.oracle !== undefined || syntax.body.statements.some(({ kind }) => kind === "externFunction");
}

function readsInput({ checked }: LoadedModule): boolean {
  return (
    checked?.occurrences.some(({ symbol }) => symbol.kind === "library" && INPUT.entries.includes(symbol.entry)) ===
    true
  );
}

export function testsAmong({ syntax }: LoadedModule, filter: TestFilter): number {
  return syntax.body.statements.filter((it) => it.kind === "test" && passesFilter(it.name.text, filter)).length;
}

interface Notes {
  readonly externs: readonly ExternImport[];
  readonly usesJavaScript: boolean;
  readonly readsInput: boolean;
  readonly isRepeatable: boolean;
}

function notesOf(module: LoadedModule): string {
  const notes: Notes = {
    externs: externsOf(module),
    usesJavaScript: reachesJavaScript(module),
    readsInput: readsInput(module),
    isRepeatable: module.checked !== undefined && isRepeatable(module.checked),
  };
  return JSON.stringify(notes);
}

type Settings = Pick<Job, "args" | "testFilter" | "input" | "inspectPort"> &
  Pick<CompileOptions, "cache" | "memory" | "isCounted">;

/** Compiles a program to run from memory. There is no job if it has errors. */
export function prepareJob(
  entry: string,
  host: ModuleHost,
  { cache, memory, isCounted, ...settings }: Settings,
): { modules: readonly LoadedModule[]; job: Job | undefined } {
  const filter = settings.testFilter;
  const options = { tests: filter !== undefined, debugged: settings.inspectPort !== undefined, isCounted, notesOf };
  const { modules, outputs } = compileProgram([entry], host, { ...options, layout: LAYOUT, cache, memory });
  const last = outputs.at(-1)?.module;
  if (!last) return { modules, job: undefined };
  const notes = outputs.map((output): Notes => JSON.parse(output.notes ?? "{}"));
  const job: Job = {
    ...settings,
    ...(filter && { testCount: testsAmong(last, filter), mayBlock: notes.some((it) => it.readsInput) }),
    modules: outputs.map(({ path, code, map }, index) => ({
      url: pathToFileURL(path).href,
      code,
      map,
      externs: notes[index]?.externs ?? [],
    })),
    usesJavaScript: notes.some((it) => it.usesJavaScript),
    isRepeatable: notes.length === 1 && notes[0]?.isRepeatable,
    entryPath: resolve(entry),
  };
  return { modules, job };
}
