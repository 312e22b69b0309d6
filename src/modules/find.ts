// Follows imports from the entries to all the modules of a program.

import { namesGlobals } from "../check/foreign/imports.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { importCycle } from "../diagnostics/messages/modules.ts";
import { missingPackageSource, unexportedModule } from "../diagnostics/messages/packages.ts";
import type { ModulePath } from "../syntax/tree.ts";
import type { ModuleHost } from "./host.ts";
import { caseWarning, fileOfImport, importFailure, importsOf, quotedFileFailure, storedSpelling } from "./imports.ts";
import { Links, placeWith, type Whereabouts } from "./links.ts";
import type { Found, Memory } from "./memory.ts";
import { exportedFile, findPackage, type Package, sourceIn, specifiersOf } from "./packages.ts";
import type { Content, ParsedFile } from "./parsed-file.ts";
import { isStandard } from "./standard.ts";

type Target = Visit | Extract<Found["targets"][number], string>;

export interface Visit extends Whereabouts, Found {
  readonly targets: Target[];
  /** By the index of each quoted import that is not JavaScript's, even one that failed. */
  readonly packages: Map<number, Package>;
  readonly failures: Diagnostic[];
}

interface Graph {
  /** Each after its imports. */
  readonly visits: readonly Visit[];
  readonly roots: ReadonlySet<Visit>;
}

type FileOf = (path: string, content: Content) => ParsedFile;

const ANY_CONDITION = ["types", "import", "node", "browser", "require"];

/** A memory knows the imports of an unchanged file, which then need not be parsed. */
export function findModules(entries: readonly string[], host: ModuleHost, fileOf: FileOf, memory?: Memory): Graph {
  const links = new Links(host);
  for (const path of entries) links.add(host.identify?.(path) ?? path, path, true);
  for (;;) {
    const graph = search(entries, host, links, fileOf, memory);
    if (graph !== undefined) return graph;
  }
}

/** Gives nothing if it came upon another path to a module that it had placed already. */
function search(
  entries: readonly string[],
  host: ModuleHost,
  links: Links,
  fileOf: FileOf,
  memory?: Memory,
): Graph | undefined {
  const visits = new Map<string, Visit>();
  const trail: Visit[] = [];
  const finished = new Set<Visit>();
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
    const parsed = fileOf(path, content);
    const textDigest = memory?.digest(parsed.file.text) ?? "";
    const remembered = memory?.modules.get(path);
    const paths = remembered?.textDigest === textDigest ? remembered.imports : importsOf(parsed.syntax);
    const visit: Visit = { path, places, parsed, textDigest, paths, targets: [], packages: new Map(), failures: [] };
    visits.set(key, visit);
    trail.push(visit);
    return visit;
  }

  function openBeside(importer: Visit, path: ModulePath): Target | Diagnostic {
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
    if (target) return target;
    return namesGlobals(path) ? "JavaScript" : isStandard(path) ? "standard" : importFailure(path, file, host);
  }

  function openInPackage(importer: Visit, path: ModulePath, specifier: string): Target | Diagnostic {
    const found = importer.places.map((place) => findPackage(specifier, place, host)).find((it) => it !== undefined);
    if (found === undefined) return quotedFileFailure(path, specifier) ?? "JavaScript";
    const file = sourceIn(found, specifier);
    const isExported = file !== undefined || exportedFile(found, specifier, ANY_CONDITION) !== undefined;
    const offered = isExported ? [] : specifiersOf(found);
    if (file === undefined && offered.length === 0) return "JavaScript";
    importer.packages.set(importer.targets.length, found);
    if (file === undefined) return unexportedModule(path, specifier, found.name, offered);
    try {
      return open(file) ?? missingPackageSource(path, specifier, file);
    } catch (error) {
      return importFailure(path, file, host, error instanceof Error ? error.message : String(error));
    }
  }

  function follow(importer: Visit, path: ModulePath): Target | Diagnostic {
    const target = path.quoted ? openInPackage(importer, path, path.quoted.value) : openBeside(importer, path);
    if (typeof target === "string" || !("parsed" in target)) return target;
    const isNew = trail.at(-1) !== importer;
    if (isNew || finished.has(target)) return target;
    const cycle = [...trail.slice(trail.indexOf(target)), target].map((visit) => visit.parsed.file.path);
    return importCycle(path, cycle);
  }

  const roots = new Set<Visit>();
  for (const entry of entries) {
    const root = open(entry);
    if (root === undefined) throw new Error(`there is no file ${entry}`);
    roots.add(root);
    for (let visit = trail.at(-1); visit !== undefined; visit = trail.at(-1)) {
      const path = visit.paths[visit.targets.length];
      if (path === undefined) {
        finished.add(visit);
        trail.pop();
        continue;
      }
      const target = follow(visit, path);
      const hasFailed = typeof target === "object" && "severity" in target;
      if (hasFailed) visit.failures.push(target);
      visit.targets.push(hasFailed ? "nowhere" : target);
    }
  }
  for (const [key, { path, places }] of visits) {
    if (JSON.stringify({ path, places }) !== JSON.stringify(links.whereaboutsOf(key))) return undefined;
  }
  return { visits: [...finished], roots };
}
