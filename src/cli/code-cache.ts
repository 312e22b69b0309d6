import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

/**
 * What a cache begins with: the hash that ends its bundle, and the very build of Node that made it. V8's own check
 * passes bytecode from a neighbouring release, and then crashes on it.
 */
function stampOf(source: string): string {
  const engine = [
    process.version,
    process.versions.v8,
    process.platform,
    process.arch,
    statSync(process.execPath).size,
  ];
  return `${source.slice(source.lastIndexOf("//"))}${engine.join(" ")}\n`;
}

function cacheOf(file: string, source: string): Buffer | undefined {
  try {
    const stamp = stampOf(source);
    const cache = readFileSync(`${file}.cache`);
    return cache.toString("latin1", 0, stamp.length) === stamp ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

export interface Bundle<Exports> {
  readonly exports: Exports;
  /** What to keep beside the file, for the functions that have run so far. */
  makeCache(): Buffer;
}

/** Runs a bundle, wrapped as a function, from the bytecode beside it if this Node made that. */
export function loadBundle<Exports>(file: string): Bundle<Exports> {
  const source = readFileSync(file, "latin1");
  const script = new Script(source, { filename: file, cachedData: cacheOf(file, source) });
  return {
    exports: script.runInThisContext()({ exports: {} }, createRequire(file), file),
    makeCache: () => Buffer.concat([Buffer.from(stampOf(source)), script.createCachedData()]),
  };
}
