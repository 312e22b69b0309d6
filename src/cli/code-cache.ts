import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

function cacheOf(file: string, source: string): Buffer | undefined {
  // The build ends each bundle with a hash of it, and begins the cache with the same.
  const stamp = source.slice(source.lastIndexOf("//"));
  try {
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

/** Runs a bundle, wrapped as a function, from the bytecode beside it. V8 ignores bytecode of another version. */
export function loadBundle<Exports>(file: string): Bundle<Exports> {
  const source = readFileSync(file, "latin1");
  const script = new Script(source, { filename: file, cachedData: cacheOf(file, source) });
  return {
    exports: script.runInThisContext()({ exports: {} }, createRequire(file), file),
    makeCache: () => Buffer.concat([Buffer.from(source.slice(source.lastIndexOf("//"))), script.createCachedData()]),
  };
}
