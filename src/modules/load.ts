import { unreadResults } from "../check/analysis/dropped-values.ts";
import { checkModule } from "../check/check-module.ts";
import type { ResolveImport } from "../check/declarations/imports.ts";
import { namesGlobals } from "../check/foreign/imports.ts";
import { type Oracle, oracleOf } from "../check/foreign/oracle.ts";
import type { FindOracle } from "../check/foreign/state.ts";
import type { CheckedModule } from "../check/tree.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { importCycle } from "../diagnostics/messages/modules.ts";
import { missingPackageSource, unexportedModule } from "../diagnostics/messages/packages.ts";
import { decode } from "../source/decode.ts";
import { SourceFile } from "../source/source-file.ts";
import { parse } from "../syntax/parse.ts";
import type { ModulePath, SyntaxModule } from "../syntax/tree.ts";
import { faultDiagnostic } from "./faults.ts";
import type { ModuleHost } from "./host.ts";
import { caseWarning, fileOfImport, importFailure, importsOf, storedSpelling } from "./imports.ts";
import { Links, placeWith, type Whereabouts } from "./links.ts";
import { exportedFile, findPackage, isInstalled, type Package, sourceIn, specifiersOf } from "./packages.ts";
import { normalizePath } from "./paths.ts";
import { standardModuleAt } from "./standard.ts";

export interface LoadedModule {
  readonly file: SourceFile;
  readonly syntax: SyntaxModule;
  /** Absent only where the compiler itself failed. */
  readonly checked: CheckedModule | undefined;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  readonly isEntry: boolean;
  /** Its own path alone, unless a symbolic link leads to it. What it imports lies beside the first that has it. */
  readonly places: readonly string[];
  /** Given if the entries reach it only through a package's name. */
  readonly package: Package | undefined;
  /** The path of the module that each of its imports of RPython leads to, unless that is a standard one. */
  readonly imports: ReadonlyMap<ModulePath, string>;
}

type Content = Uint8Array | string;

interface Parsed {
  readonly content: Content;
  readonly file: SourceFile;
  readonly syntax: SyntaxModule;
  readonly diagnostics: readonly Diagnostic[];
  lastCheck?: Check;
}

interface Check {
  readonly imports: ReadonlyMap<ModulePath, ReturnType<ResolveImport>>;
  readonly checked: CheckedModule | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Kept between calls, it spares parsing a file that is unchanged, and checking it if its imports are too. */
export type ModuleCache = Map<string, Parsed>;

interface Visit extends Whereabouts {
  readonly parsed: Parsed;
  readonly waiting: ModulePath[];
  readonly imports: Map<ModulePath, Visit>;
  /** Of the quoted imports that are not JavaScript's, even those that failed. */
  readonly packages: Map<ModulePath, Package>;
  readonly standard: Map<ModulePath, CheckedModule>;
  readonly failures: Diagnostic[];
  check?: Check;
}

const ANY_CONDITION = ["types", "import", "node", "browser", "require"];

const NO_SYNTAX: SyntaxModule = { body: { start: 0, end: 0, statements: [] }, comments: [] };

function isSame(a: Content, b: Content): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

function parseContent(path: string, content: Content): Parsed {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  let file = new SourceFile(path, typeof content === "string" ? content : "");
  try {
    if (typeof content !== "string") file = decode(path, content, report);
    return { content, file, syntax: parse(file, report), diagnostics };
  } catch (error) {
    return { content, file, syntax: NO_SYNTAX, diagnostics: [faultDiagnostic(error)] };
  }
}

function check(
  { parsed, imports: visits, packages, standard }: Visit,
  findOracle: FindOracle,
  checker = checkModule,
): Check {
  const imports = new Map<ModulePath, ReturnType<ResolveImport>>(standard);
  for (const [path, visit] of visits) imports.set(path, visit.check?.checked);
  for (const path of packages.keys()) imports.set(path, imports.get(path) ?? "faulty");
  const last = parsed.lastCheck;
  const hasSameImports =
    last?.imports.size === imports.size && [...imports].every(([path, it]) => last.imports.get(path) === it);
  if (hasSameImports && (!last.checked?.oracle || last.checked.oracle === findOracle())) return last;
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  let checked: CheckedModule | undefined;
  try {
    if (parsed.syntax !== NO_SYNTAX)
      checked = checker(parsed.file, parsed.syntax, (it) => imports.get(it), report, findOracle);
  } catch (error) {
    report(faultDiagnostic(error));
  }
  parsed.lastCheck = { imports, checked, diagnostics };
  return parsed.lastCheck;
}

/** Parses and checks the entries, which must exist, and all that they import. Each module comes after its imports. */
export function loadProgram(entries: readonly string[], host: ModuleHost, cache?: ModuleCache): LoadedModule[] {
  const links = new Links(host);
  const paths = entries.map(normalizePath);
  for (const path of paths) links.add(host.identify?.(path) ?? path, path, true);
  for (;;) {
    const modules = loadOnce(paths, host, links, cache);
    if (modules !== undefined) return modules;
  }
}

/** Gives nothing if it came upon another path to a module that it had placed already. */
function loadOnce(
  entries: readonly string[],
  host: ModuleHost,
  links: Links,
  cache: ModuleCache | undefined,
): LoadedModule[] | undefined {
  const visits = new Map<string, Visit>();
  const trail: Visit[] = [];
  const finished: Visit[] = [];
  let oracle: Oracle | undefined;

  function findOracle(): Oracle | undefined {
    const reader = oracle ? undefined : host.declarations?.(entries[0] ?? "");
    oracle ??= reader && oracleOf(reader);
    return oracle;
  }
  const listings = new Map<string, readonly string[]>();

  function namesIn(folder: string): readonly string[] {
    const names = listings.get(folder) ?? host.list?.(folder) ?? [];
    listings.set(folder, names);
    return names;
  }

  function open(wanted: string): Visit | undefined {
    const key = host.identify?.(wanted) ?? wanted;
    const known = visits.get(key);
    const content = known?.parsed.content ?? host.read(wanted);
    if (content === undefined) return undefined;
    links.add(key, wanted, false);
    if (known !== undefined) return known;
    const { path, places } = links.whereaboutsOf(key);
    const cached = cache?.get(path);
    const parsed = cached !== undefined && isSame(cached.content, content) ? cached : parseContent(path, content);
    cache?.set(path, parsed);
    const waiting = importsOf(parsed.syntax).reverse();
    const visit: Visit = {
      path,
      places,
      parsed,
      waiting,
      imports: new Map(),
      packages: new Map(),
      standard: new Map(),
      failures: [],
    };
    visits.set(key, visit);
    trail.push(visit);
    return visit;
  }

  function openBeside(importer: Visit, path: ModulePath): Visit | Diagnostic | undefined {
    const place = placeWith(importer.places, host, (it) => fileOfImport(it, path));
    const file = fileOfImport(place, path);
    let target: Visit | undefined;
    try {
      const stored = storedSpelling(path, file, namesIn);
      // Only some disks ignore letter case.
      if (stored !== undefined && host.read(file) !== undefined) {
        importer.failures.push(caseWarning(path, stored));
        target = open(stored.file);
      }
      // Names are compared in NFC, but some systems store a file's name decomposed.
      target ??= open(file) ?? (file === file.normalize("NFD") ? undefined : open(file.normalize("NFD")));
    } catch (error) {
      return importFailure(path, file, host, error instanceof Error ? error.message : String(error));
    }
    if (target || namesGlobals(path)) return target;
    const standard = standardModuleAt(path);
    return standard ? void importer.standard.set(path, standard) : importFailure(path, file, host);
  }

  /** Gives nothing for what is JavaScript's. */
  function openInPackage(importer: Visit, path: ModulePath, specifier: string): Visit | Diagnostic | undefined {
    const found = importer.places.map((place) => findPackage(specifier, place, host)).find((it) => it !== undefined);
    if (found === undefined) return undefined;
    const file = sourceIn(found, specifier);
    const isExported = file !== undefined || exportedFile(found, specifier, ANY_CONDITION) !== undefined;
    const offered = isExported ? [] : specifiersOf(found);
    if (file === undefined && offered.length === 0) return undefined;
    importer.packages.set(path, found);
    if (file === undefined) return unexportedModule(path, specifier, found.name, offered);
    try {
      return open(file) ?? missingPackageSource(path, specifier, file);
    } catch (error) {
      return importFailure(path, file, host, error instanceof Error ? error.message : String(error));
    }
  }

  function follow(importer: Visit, path: ModulePath): Diagnostic | undefined {
    const target = path.quoted ? openInPackage(importer, path, path.quoted.value) : openBeside(importer, path);
    if (target === undefined || !("parsed" in target)) return target;
    const isNew = trail.at(-1) !== importer;
    if (isNew || target.check !== undefined) return void importer.imports.set(path, target);
    const cycle = [...trail.slice(trail.indexOf(target)), target].map((visit) => visit.parsed.file.path);
    return importCycle(path, cycle);
  }

  const roots = new Set<Visit>();
  for (const entry of entries) {
    const root = open(entry);
    if (root === undefined) throw new Error(`there is no file ${entry}`);
    roots.add(root);
    for (let visit = trail.at(-1); visit !== undefined; visit = trail.at(-1)) {
      const path = visit.waiting.pop();
      if (path === undefined) {
        visit.check = check(visit, findOracle, host.check);
        finished.push(visit);
        trail.pop();
      } else {
        const failure = follow(visit, path);
        if (failure !== undefined) visit.failures.push(failure);
      }
    }
  }
  for (const [key, { path, places }] of visits) {
    if (JSON.stringify({ path, places }) !== JSON.stringify(links.whereaboutsOf(key))) return undefined;
  }
  const imported = new Set(finished.flatMap((visit) => [...visit.imports.values()]));
  const packages = packagesOf(roots, finished);
  return finished.map((visit) => {
    const { file, syntax, diagnostics } = visit.parsed;
    const home = packages.get(visit);
    const all = diagnostics.concat(visit.failures, visit.check?.diagnostics ?? []);
    const checked = visit.check?.checked;
    // An error may have hidden a read.
    if (checked && !imported.has(visit) && all.every(({ severity }) => severity !== "error"))
      all.push(...unreadResults(checked));
    all.sort((a, b) => a.span.start - b.span.start);
    return {
      file,
      syntax,
      checked,
      diagnostics: home || isInstalled(file.path) ? all.filter(({ severity }) => severity === "error") : all,
      isEntry: roots.has(visit),
      places: visit.places,
      package: home,
      imports: new Map([...visit.imports].map(([path, target]) => [path, target.path])),
    };
  });
}

/** The package of each module, or nothing for one that an entry reaches without naming a package. */
function packagesOf(roots: ReadonlySet<Visit>, finished: readonly Visit[]): Map<Visit, Package | undefined> {
  const homes = new Map<Visit, Package | undefined>([...roots].map((root) => [root, undefined]));
  for (const visit of finished.toReversed()) {
    for (const [path, target] of visit.imports) {
      const named = visit.packages.get(path);
      const home = named?.isOwn === false ? named : homes.get(visit);
      if (home === undefined || !homes.has(target)) homes.set(target, home);
    }
  }
  return homes;
}

export function hasErrors(modules: readonly LoadedModule[]): boolean {
  return modules.some((module) => module.diagnostics.some((diagnostic) => diagnostic.severity === "error"));
}
