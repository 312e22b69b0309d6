import { unreadResults } from "../check/analysis/dropped-values.ts";
import { type Oracle, oracleOf } from "../check/foreign/oracle.ts";
import type { CheckedModule } from "../check/tree.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { ModulePath, SyntaxModule } from "../syntax/tree.ts";
import { findModules, type Visit } from "./find.ts";
import type { ModuleHost } from "./host.ts";
import { interfaceOf, mayReadImportedBodies } from "./interface.ts";
import { asPlainData, type Memory, type Output, planWork } from "./memory.ts";
import { isInstalled, type Package } from "./packages.ts";
import { type Check, type Content, type Imported, ParsedFile } from "./parsed-file.ts";
import { normalizePath } from "./paths.ts";
import { standardInterfaceAt, standardModuleAt } from "./standard.ts";

export interface LoadedModule {
  readonly file: SourceFile;
  readonly syntax: SyntaxModule;
  /** Absent where the compiler itself failed, and where a memory has spared the check. */
  readonly checked: CheckedModule | undefined;
  /** Given with a memory: what it has been compiled to. */
  readonly outputs: Output[] | undefined;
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

/** Kept between calls, it spares parsing a file that is unchanged, and checking it if its imports are too. */
export type ModuleCache = Map<string, ParsedFile>;

/** What an earlier compilation has left, and the modules that are to be checked all the same. */
export interface Recall {
  readonly memory: Memory;
  readonly wanted?: ReadonlySet<string>;
}

/** Parses and checks the entries, which must exist, and all that they import. Each module comes after its imports. */
export function loadProgram(
  entries: readonly string[],
  host: ModuleHost,
  cache?: ModuleCache,
  recall?: Recall,
): LoadedModule[] {
  const paths = entries.map(normalizePath);
  const fileOf = (path: string, content: Content, key = path): ParsedFile => {
    const cached = cache?.get(key);
    const parsed = cached?.holds(content) ? cached : new ParsedFile(path, content);
    cache?.set(key, parsed);
    return parsed;
  };
  const { visits, roots } = findModules(paths, host, fileOf, recall?.memory);
  const plan = recall && planWork(visits, recall.memory, recall.wanted ?? new Set());
  let oracle: Oracle | undefined;
  const findOracle = (): Oracle | undefined => {
    const reader = oracle ? undefined : host.declarations?.(paths[0] ?? "");
    oracle ??= reader && oracleOf(reader);
    return oracle;
  };

  const needsBodies = !recall || visits.some(({ parsed }) => mayReadImportedBodies(parsed.file));
  const standardAt = needsBodies ? standardModuleAt : standardInterfaceAt;
  const checks = new Map<Visit, Check>();
  const imported = new Set(visits.flatMap(({ targets }) => targets));
  const homes = packagesOf(roots, visits);
  const modules = visits.map((visit): LoadedModule => {
    const { parsed, path } = visit;
    const work = plan?.get(visit);
    if (!work || work.need) {
      const isCut = work?.need === "interface" && work.record.hidden.length > 0;
      const source = isCut ? fileOf(path, interfaceOf(parsed.file, work.record.hidden), `${path}\0interface`) : parsed;
      checks.set(visit, source.check(importedBy(visit, checks, standardAt), findOracle, host.check));
    }
    const check = !work || work.need === "own" ? checks.get(visit) : undefined;
    const own = check?.diagnostics ?? work?.record.diagnostics ?? [];
    const last = check?.checked ? unreadResults(check.checked) : (work?.record.lastDiagnostics ?? []);
    if (work && !work.isKnown)
      Object.assign(work.record, { diagnostics: own.map(asPlainData), lastDiagnostics: last.map(asPlainData) });
    const all = [...parsed.decodingFaults, ...own, ...visit.failures];
    // An error may have hidden a read.
    if (!imported.has(visit) && all.every(({ severity }) => severity !== "error")) all.push(...last);
    all.sort((a, b) => a.span.start - b.span.start);
    const home = homes.get(visit);
    return {
      file: parsed.file,
      get syntax(): SyntaxModule {
        return parsed.syntax;
      },
      checked: check?.checked,
      outputs: work?.record.outputs,
      diagnostics: home || isInstalled(path) ? all.filter(({ severity }) => severity === "error") : all,
      isEntry: roots.has(visit),
      places: visit.places,
      package: home,
      imports: new Map(
        visit.paths.flatMap((written, index) => {
          const target = visit.targets[index];
          return typeof target === "object" ? [[written, target.path]] : [];
        }),
      ),
    };
  });
  if (recall && plan && !hasErrors(modules)) {
    recall.memory.modules = new Map([...plan.values()].map(({ record }) => [record.path, record]));
    recall.memory.isChanged ||= checks.size > 0;
  }
  return modules;
}

function importedBy(
  { paths, targets }: Visit,
  checks: ReadonlyMap<Visit, Check>,
  standardAt: typeof standardModuleAt,
): Imported {
  return paths.map((path, index) => {
    const target = targets[index];
    if (target === "standard") return standardAt(path);
    const checked = typeof target === "object" ? checks.get(target)?.checked : undefined;
    return checked ?? (path.quoted && target !== "JavaScript" ? "faulty" : undefined);
  });
}

/** The package of each module, or nothing for one that an entry reaches without naming a package. */
function packagesOf(roots: ReadonlySet<Visit>, finished: readonly Visit[]): Map<Visit, Package | undefined> {
  const homes = new Map<Visit, Package | undefined>([...roots].map((root) => [root, undefined]));
  for (const visit of finished.toReversed()) {
    for (const [index, target] of visit.targets.entries()) {
      if (typeof target === "string") continue;
      const named = visit.packages.get(index);
      const home = named?.isOwn === false ? named : homes.get(visit);
      if (home === undefined || !homes.has(target)) homes.set(target, home);
    }
  }
  return homes;
}

export function hasErrors(modules: readonly LoadedModule[]): boolean {
  return modules.some((module) => module.diagnostics.some((diagnostic) => diagnostic.severity === "error"));
}
