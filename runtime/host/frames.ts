import type { SourceMap, SourceMapPayload } from "node:module";
import { deno, mayReadFiles } from "./deno.ts";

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

interface MapEntry {
  readonly originalSource?: string;
  readonly originalLine?: number;
  readonly originalColumn?: number;
  readonly name?: string;
}

/** Where a call was written. */
interface Origin extends Omit<Frame, "label"> {
  readonly name: string;
  readonly file: string;
  readonly isRPython: boolean;
}

const JAVASCRIPT = /\.[cm]?[jt]sx?$/;
const RUNTIME = /\/(rpy-runtime\.m?js|lib\/runtime\.js)$/;

/** Reads call sites through source maps, each of which it loads once. */
export class Tracer {
  readonly #findMap: MapFinder;
  /** Whoever reads a report is still where the program began, wherever that has gone since. */
  readonly #folder = currentFolder();
  readonly #maps = new Map<string, { payload: FrameMap; map: SourceMap } | undefined>();

  constructor(findMap: MapFinder) {
    this.#findMap = findMap;
  }

  /** The RPython frames, without those of the runtime, of glue and of other JavaScript. */
  framesOf(sites: readonly NodeJS.CallSite[]): Frame[] {
    const { relative } = process.getBuiltinModule("node:path");
    return sites.flatMap((site) => {
      const origin = this.#originOf(site);
      if (typeof origin === "string" || !origin.isRPython) return [];
      return [{ ...origin, label: `at ${labelOf(origin, relative(this.#folder, origin.file))}` }];
    });
  }

  /** The first lines of an error's `stack`, where JavaScript's own frames stay. */
  stackOf(sites: readonly NodeJS.CallSite[], most: number): string[] {
    const lines: string[] = [];
    for (const site of sites) {
      const origin = this.#originOf(site);
      if (origin !== "hidden") lines.push(origin === "unmapped" ? `${site}` : labelOf(origin, origin.file));
      if (lines.length === most) break;
    }
    return lines;
  }

  #mapOf(url: string): { payload: FrameMap; map: SourceMap } | undefined {
    if (!this.#maps.has(url)) {
      const { SourceMap, findSourceMap } = process.getBuiltinModule("node:module");
      // Node has those of other files, under --enable-source-maps.
      const payload = this.#findMap(url) ?? findSourceMap?.(url)?.payload;
      this.#maps.set(url, payload && { payload, map: new SourceMap(payload) });
    }
    return this.#maps.get(url);
  }

  #originOf(site: NodeJS.CallSite): Origin | "hidden" | "unmapped" {
    const url = urlOf(site);
    if (RUNTIME.test(url)) return "hidden";
    const found = url.startsWith("file:") ? this.#mapOf(url) : undefined;
    if (deno()) return originInDeno(site, url, found?.payload);
    if (!found) return "unmapped";
    const entryAt = (line: number | null, column: number | null): MapEntry =>
      found.map.findEntry(Number(line) - 1, Number(column) - 1);
    const entry = entryAt(site.getLineNumber(), site.getColumnNumber());
    const { originalSource = "", originalLine: line = 0, originalColumn: column = 0 } = entry;
    const index = found.payload.sources.indexOf(originalSource);
    if (!originalSource || found.payload.ignoreList?.includes(index)) return "hidden";
    const source = new URL(originalSource, url);
    if (source.protocol !== "file:") return "unmapped";

    const isRPython = !JAVASCRIPT.test(originalSource);
    // The first line is a comment, so only a module's own body starts there. Bun does not tell the line.
    const start = site.getEnclosingLineNumber?.();
    let name = site.getFunctionName() || (isRPython ? "<top level>" : "<anonymous>");
    if (isRPython && start) {
      name = start === 1 ? "<top level>" : (entryAt(start, site.getEnclosingColumnNumber()).name ?? "lambda");
    }
    const file = process.getBuiltinModule("node:url").fileURLToPath(source);
    return { name, file, line, column, isRPython, source: found.payload.sourcesContent?.[index] ?? "" };
  }
}

function currentFolder(): string {
  try {
    return mayReadFiles() ? process.cwd() : "";
  } catch {
    // It has been deleted, and so paths are shown from the root.
    return "/";
  }
}

function originInDeno(site: NodeJS.CallSite, url: string, map: FrameMap | undefined): Origin | "hidden" | "unmapped" {
  const file = site.getFileName() ?? "";
  if (!file.endsWith(".rpy")) return /rpy-(glue|runtime\.js)$/.test(file) ? "hidden" : "unmapped";
  const { fileURLToPath } = process.getBuiltinModule("node:url");
  const index = map?.sources.findIndex((source) => fileURLToPath(new URL(source, url)) === file) ?? -1;
  const [line, column] = [Number(site.getLineNumber()) - 1, Number(site.getColumnNumber()) - 1];
  const name = site.getFunctionName() || "<top level>";
  return { name, file, line, column, isRPython: true, source: map?.sourcesContent[index] ?? "" };
}

function urlOf(site: NodeJS.CallSite): string {
  const name = site.getScriptNameOrSourceURL?.() ?? site.getFileName() ?? "";
  const isPath = process.getBuiltinModule("node:path").isAbsolute(name);
  return isPath ? process.getBuiltinModule("node:url").pathToFileURL(name).href : name;
}

function labelOf({ name, line, column }: Origin, path: string): string {
  return `${name} (${path}:${line + 1}:${column + 1})`;
}
