import type { SourceMapPayload } from "node:module";

export interface FrameMap {
  readonly sources: readonly string[];
  readonly sourcesContent: readonly string[];
  readonly ignoreList?: readonly number[];
}

/** The source map of a generated file, whose sources are relative to that file. */
export type MapFinder = (url: string) => (FrameMap & SourceMapPayload) | undefined;

export interface Frame {
  readonly label: string;
  readonly source: string;
  /** Counted from 0. */
  readonly line: number;
  readonly column: number;
}

const JAVASCRIPT = /\.[cm]?[jt]sx?$/;

/** Turns call sites into RPython frames, dropping those of the runtime, of glue and of other JavaScript. */
export function framesOf(sites: readonly NodeJS.CallSite[], findMap: MapFinder): Frame[] {
  const { SourceMap } = process.getBuiltinModule("node:module");
  const readers = new Map<string, (site: NodeJS.CallSite) => Frame[]>();
  return sites.flatMap((site) => {
    const url = site.getScriptNameOrSourceURL() ?? "";
    if (!readers.has(url)) {
      const payload = findMap(url);
      const map = payload && new SourceMap(payload);
      readers.set(url, (call) => {
        const entryAt = (line: number | null, column: number | null): MapEntry | undefined =>
          map?.findEntry(Number(line) - 1, Number(column) - 1);
        const entry = entryAt(call.getLineNumber(), call.getColumnNumber());
        if (!payload || !entry?.originalSource || JAVASCRIPT.test(entry.originalSource)) return [];
        const { originalSource, originalLine: line = 0, originalColumn: column = 0 } = entry;
        const index = payload.sources.indexOf(originalSource);
        if (payload.ignoreList?.includes(index)) return [];
        // The first line is a comment, so only a module's own body starts there.
        const start = call.getEnclosingLineNumber();
        const name = start === 1 ? "<top level>" : (entryAt(start, call.getEnclosingColumnNumber())?.name ?? "lambda");
        const file = process.getBuiltinModule("node:url").fileURLToPath(new URL(originalSource, url));
        const path = process.getBuiltinModule("node:path").relative("", file);
        const label = `at ${name} (${path}:${line + 1}:${column + 1})`;
        return [{ label, source: payload.sourcesContent[index] ?? "", line, column }];
      });
    }
    return readers.get(url)?.(site) ?? [];
  });
}

interface MapEntry {
  readonly originalSource?: string;
  readonly originalLine?: number;
  readonly originalColumn?: number;
  readonly name?: string;
}
