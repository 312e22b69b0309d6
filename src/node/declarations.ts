import { existsSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import type { DeclarationReader } from "../check/foreign/questions.ts";
import type { TypeScriptReader } from "../typescript/reader.ts";
import { libFile } from "./package-files.ts";

interface Running {
  readonly reader: TypeScriptReader;
  /** How each file that it has consulted was at the time. */
  readonly stamps: Map<string, string>;
  /** Its answers are kept by the importer's path, which may be relative to this. */
  readonly cwd: string;
}

/** By the folder of `@types/node`, which is the one thing that two programs may not be able to share. */
const running = new Map<string, Running>();

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  // Tools keep caches in `node_modules`, but only an install adds to the folder itself.
  return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : "";
}

function isStale({ reader, stamps, cwd }: Running): boolean {
  if (reader.failure !== undefined || cwd !== process.cwd()) return true;
  return [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
}

function nodeTypesFor(folder: string): string {
  const own = join(folder, "node_modules/@types/node");
  if (existsSync(join(own, "package.json"))) return own;
  if (dirname(folder) !== folder) return nodeTypesFor(dirname(folder));
  return dirname(createRequire(libFile("typescript.js")).resolve("@types/node/package.json"));
}

function start(folder: string, nodeTypes: string, onConsult: (path: string) => void): TypeScriptReader {
  const file = libFile("typescript.js");
  const loaded: { TypeScriptReader: typeof TypeScriptReader } = createRequire(file)(file);
  return new loaded.TypeScriptReader(
    folder.replaceAll(sep, "/"),
    realpathSync(nodeTypes).replaceAll(sep, "/"),
    onConsult,
  );
}

/**
 * The reader for the program with this entry. It is kept, with all its answers, until it fails or a file that it rests on
 * changes. `onRead` hears of those files.
 */
export function readerFor(entry: string, onRead?: (path: string) => void): DeclarationReader {
  const folder = dirname(resolve(entry));
  const nodeTypes = nodeTypesFor(folder);
  let current = running.get(nodeTypes);
  if (current && isStale(current)) {
    current.reader.close();
    current = undefined;
  }
  if (!current) {
    const stamps = new Map<string, string>();
    const note = (path: string): void => {
      if (!stamps.has(path)) stamps.set(path, stampOf(path));
      listener?.(path);
    };
    current = { stamps, cwd: process.cwd(), reader: start(folder, nodeTypes, note) };
    running.set(nodeTypes, current);
  }
  listener = onRead;
  for (const path of current.stamps.keys()) onRead?.(path);
  return current.reader;
}

/** Checks are synchronous, so only the latest to ask can be at work. */
let listener: ((path: string) => void) | undefined;

/** All the files and folders that the answers so far rest on, with what decided which were read. Nothing if that is unknown. */
export function declarationFiles(): string[] | undefined {
  const paths = new Set<string>();
  for (const [nodeTypes, { reader, stamps }] of running) {
    const sources = reader.sourceFiles();
    if (!sources) return undefined;
    const own = [libFile("typescript.js"), createRequire(libFile("typescript.js")).resolve("typescript/package.json")];
    for (const path of [...own, nodeTypes, ...stamps.keys(), ...sources]) paths.add(path);
    const folders = new Set([...sources, ...stamps.keys()].map((path) => dirname(path)));
    for (const folder of folders) {
      folders.add(dirname(folder));
      for (const name of ["package.json", "node_modules", "node_modules/@types"]) paths.add(join(folder, name));
    }
  }
  return [...paths];
}

/** Ends TypeScript, for a command that has checked all that it will and goes on to run a program. */
export function closeReaders(): void {
  for (const { reader } of running.values()) reader.close();
  running.clear();
}
