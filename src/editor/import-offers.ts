import type { Exports } from "../check/symbols.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { STANDARD_SOURCES, standardModulesWith } from "../library/standard.ts";
import { importsOf } from "../modules/imports.ts";
import { pathBeside, pathFrom } from "../modules/paths.ts";
import { isSpeltAsWord } from "../source/spelling.ts";
import { dependenciesOf, entriesOfPackage, isInOtherPackage } from "./packages.ts";
import type { Module, Project } from "./project.ts";

type Fix = NonNullable<Diagnostic["fix"]>;

/** A package with hundreds of entries has one for each of its functions, and those are in its first entry too. */
const MOST_ENTRIES = 40;

function offers({ variables, callables, types }: Exports, name: string): boolean {
  return variables.has(name) || callables.has(name) || types.has(name);
}

function reaches(modules: readonly Module[], from: Module, target: Module): boolean {
  const byPath = new Map(modules.map((module) => [module.file.path, module]));
  const reached = new Set([from.file.path]);
  for (const path of reached) for (const next of byPath.get(path)?.imports.values() ?? []) reached.add(next);
  return reached.has(target.file.path);
}

/** Nothing if a folder's or the file's name cannot be written in an import. */
function dottedPath(importer: string, target: string): string[] {
  const parts = pathFrom(importer, target).slice(0, -".rpy".length).split("/");
  const names = parts.filter((part) => part !== "..");
  const up = parts.length - names.length;
  return names.every(isSpeltAsWord) ? [".".repeat(up && up + 1) + names.join(".")] : [];
}

/** Tries them all as imports, in a file that is never written, since only the checker knows what a package has. */
function havingName(project: Project, { file }: Module, sources: readonly string[], name: string): string[] {
  const path = pathBeside(file.path, ".imports.rpy");
  const lines = sources.map((source, index) => `from ${source} import ${name} as name${index}\n`);
  const probe = project.withTexts(new Map([[path, lines.join("")]])).module(path);
  const errors = probe?.diagnostics.filter(({ severity }) => severity === "error");
  const faulty = new Set(errors?.map(({ span }) => probe?.file.positionAt(span.start).line));
  return probe ? sources.filter((_, index) => !faulty.has(index)) : [];
}

/** Without a source, it imports the module of that name. */
function importFix({ file, syntax }: Module, source: string | undefined, name: string): Fix {
  const title = source === undefined ? `Import \`${name}\`` : `Import \`${name}\` from ${source}`;
  const at = (offset: number, replacement: string): Fix => ({
    title,
    span: { start: offset, end: offset },
    replacement,
  });
  const { statements } = syntax.body;
  for (const statement of statements) {
    if (statement.kind !== "importNames" || statement.verb !== "import") continue;
    const last = file.slice(statement.path).replaceAll("'", '"') === source ? statement.names.at(-1) : undefined;
    if (last) return at((last.alias ?? last.name).end, `, ${name}`);
  }
  const line = source === undefined ? `import ${name}` : `from ${source} import ${name}`;
  const end = file.text.includes("\r\n") ? "\r\n" : "\n";
  const latest = statements.findLast(({ kind }) => kind === "import" || kind === "importNames");
  if (latest) return at(file.lineSpan(file.positionAt(latest.end).line).end, end + line);
  // Below a `#!` line and a comment about the whole file, but above one that describes the first declaration.
  const heading = /^\uFEFF?(?:#!.*\r?\n)?(?:(?:#.*\r?\n)*\r?\n)?/.exec(file.text)?.[0] ?? "";
  return at(heading.length, line + end + end);
}

/**
 * The imports that would bring an unknown name: from the project's modules, the standard ones, its dependencies and, where JavaScript
 * is in use already, from the globals and from `ofNode`.
 */
export function importOffers(
  project: Project,
  modules: readonly Module[],
  module: Module,
  name: string,
  ofNode: readonly string[],
): Fix[] {
  const { host } = project;
  const { path } = module.file;
  const own = modules
    .filter((it) => !it.package && offers(it.checked.exports, name) && !reaches(modules, it, module))
    .filter((it) => !isInOtherPackage(host, path, it.file.path))
    .flatMap((it) => dottedPath(path, it.file.path))
    .sort((a, b) => a.length - b.length);
  const imported = importsOf(module.syntax).flatMap(({ quoted }) => quoted?.value ?? []);
  const entries = dependenciesOf(host, path)
    .filter((dependency) => dependency !== "rpy-lang")
    .flatMap((dependency) => entriesOfPackage(host, path, dependency).slice(0, MOST_ENTRIES));
  const usesJavaScript = module.checked.oracle !== undefined;
  const quoted = [...new Set([...imported, ...entries, ...(usesJavaScript ? ofNode : [])])].map((it) =>
    JSON.stringify(it),
  );
  const sources = [...standardModulesWith(name), ...quoted, ...(usesJavaScript ? ["js"] : [])];
  const others = havingName(project, module, sources, name);
  return [...(STANDARD_SOURCES.has(name) ? [undefined] : []), ...new Set([...own, ...others])].map((source) =>
    importFix(module, source, name),
  );
}
