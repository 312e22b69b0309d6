// What one compilation leaves for the next. It is plain data, which the command keeps on disk.

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceMap } from "../emit/source-map.ts";
import type { Span } from "../source/span.ts";
import type { ModulePath } from "../syntax/tree.ts";
import { hiddenBodies, interfaceOf, mayReadImportedBodies } from "./interface.ts";
import type { ParsedFile } from "./parsed-file.ts";

/** What generating a module asked about the place of other things, and was told. */
export type Answer = readonly [kind: "module" | "file" | "identity", subject: string, answer: string];

export interface Output {
  /** The options and paths that it was made for. */
  readonly setting: string;
  readonly answers: readonly Answer[];
  readonly code: string;
  readonly map: SourceMap;
  readonly declarations: string | undefined;
  readonly waits: boolean;
  readonly notes: string | undefined;
}

export interface Remembered {
  readonly path: string;
  readonly textDigest: string;
  readonly interfaceDigest: string;
  readonly hidden: readonly Span[];
  readonly imports: readonly ModulePath[];
  readonly targets: readonly string[];
  readonly usesJavaScript: boolean;
  diagnostics: readonly Diagnostic[];
  /** Those that it gets only when no module imports it. */
  lastDiagnostics: readonly Diagnostic[];
  readonly outputs: Output[];
}

export interface Memory {
  /** All the modules of one program that had no errors, each after its imports. */
  modules: ReadonlyMap<string, Remembered>;
  isChanged: boolean;
  digest(text: string): string;
  /** Whether JavaScript's declarations are as they were. */
  declarationsHold(): boolean;
}

/** A module as the loader has found it. */
export interface Found {
  readonly path: string;
  readonly parsed: ParsedFile;
  readonly textDigest: string;
  readonly paths: readonly ModulePath[];
  /** For each import, the module, or else where it leads. */
  readonly targets: readonly (Found | "standard" | "JavaScript" | "nowhere")[];
}

export interface Work {
  readonly record: Remembered;
  /** Its diagnostics are the remembered ones. */
  readonly isKnown: boolean;
  /** A check for its own sake; one of all its text, or of its interface, for an importer's sake; or none. */
  need: "own" | "text" | "interface" | undefined;
}

/** A span may be a whole node of a tree. */
export function asPlainData({ notes, fix, ...rest }: Diagnostic): Diagnostic {
  const plain = <T extends { span: Span }>(part: T): T => ({
    ...part,
    span: { start: part.span.start, end: part.span.end },
  });
  return plain({ ...rest, notes: notes?.map(plain), fix: fix && plain(fix) });
}

const modulesOf = ({ targets }: Found): Found[] => targets.filter((target) => typeof target !== "string");

function newRecord(found: Found, old: Remembered | undefined, usesJavaScript: boolean, memory: Memory): Remembered {
  const { path, parsed, textDigest, paths, targets } = found;
  const isSameText = old?.textDigest === textDigest;
  const hidden = isSameText ? old.hidden : hiddenBodies(parsed);
  return {
    path,
    textDigest,
    hidden,
    interfaceDigest: isSameText ? old.interfaceDigest : memory.digest(interfaceOf(parsed.file, hidden)),
    imports: paths,
    targets: targets.map((target) => (typeof target === "string" ? `<${target}>` : target.path)),
    usesJavaScript,
    diagnostics: [],
    lastDiagnostics: [],
    outputs: [],
  };
}

/** Decides what must be checked. `found` has each module after its imports; those in `wanted` are checked in any case. */
export function planWork(found: readonly Found[], memory: Memory, wanted: ReadonlySet<string>): Map<Found, Work> {
  const records = new Map<Found, Remembered>();
  // Each of these holds only modules whose imports it holds too.
  const sameInterface = new Set<Found>();
  const sameText = new Set<Found>();
  const known = new Set<Found>();
  for (const module of found) {
    const old = memory.modules.get(module.path);
    const imports = modulesOf(module);
    const usesJavaScript =
      module.targets.includes("JavaScript") || imports.some((it) => records.get(it)?.usesJavaScript);
    const record = newRecord(module, old, usesJavaScript, memory);
    records.set(module, record);
    if (old?.targets.join("\0") !== record.targets.join("\0") || !imports.every((it) => sameInterface.has(it)))
      continue;
    if (old.interfaceDigest === record.interfaceDigest) sameInterface.add(module);
    if (old.textDigest !== record.textDigest) continue;
    if (imports.every((it) => sameText.has(it))) sameText.add(module);
    if (sameText.has(module) || !mayReadImportedBodies(module.parsed.file)) known.add(module);
  }

  // One module's imports may add to the types that another sees, so those that use JavaScript stand or fall together.
  const foreign = found.filter((module) => records.get(module)?.usesJavaScript);
  const earlier = [...memory.modules.values()].filter(({ usesJavaScript }) => usesJavaScript);
  const isAsBefore = (module: Found, index: number): boolean =>
    known.has(module) && !wanted.has(module.path) && earlier[index]?.path === module.path;
  if (
    foreign.length > 0 &&
    !(foreign.length === earlier.length && foreign.every(isAsBefore) && memory.declarationsHold())
  )
    for (const module of foreign) known.delete(module);

  const plan = new Map<Found, Work>();
  for (const [module, record] of records) {
    const old = known.has(module) ? memory.modules.get(module.path) : undefined;
    plan.set(module, {
      record: old ?? record,
      isKnown: !!old,
      need: old && !wanted.has(module.path) ? undefined : "own",
    });
  }
  addNeedsOfImporters(plan);
  return plan;
}

function addNeedsOfImporters(plan: ReadonlyMap<Found, Work>): void {
  const readInFull = new Set<Found>();
  for (const [module, { need }] of [...plan].reverse()) {
    if (!need) continue;
    const readsBodies = readInFull.has(module) || (need === "own" && mayReadImportedBodies(module.parsed.file));
    for (const imported of modulesOf(module)) {
      const work = plan.get(imported);
      if (readsBodies) readInFull.add(imported);
      if (work && work.need !== "own") work.need = readInFull.has(imported) ? "text" : "interface";
    }
  }
}
