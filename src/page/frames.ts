import { decode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Frame } from "../../runtime/host/frames.ts";
import { segmentAt } from "../emit/segments.ts";
import type { SourceMap } from "../emit/source-map.ts";

/** `at name (url:line:column)` in Chrome, `name@url:line:column` in Firefox and Safari. */
const STACK_LINE = /^(?:\s+at (.*) \(|(.*?)@)(\S+):(\d+):(\d+)\)?$/gm;

/** Gives the function that finds an error's RPython frames in the bundle at `url`. */
export function traceBundle(url: string, map: SourceMap): (error: Error) => Frame[] {
  let lines: SourceMapSegment[][] | undefined;
  const find = (line: unknown, column: unknown): SourceMapSegment | undefined => {
    lines ??= decode(map.mappings);
    return segmentAt(lines[Number(line) - 1] ?? [], Number(column) - 1);
  };

  // Only V8 tells where a frame's function starts, which is where the map keeps its name.
  Error.prepareStackTrace = (error, sites) => {
    const frames = sites.map((site) => {
      if (site.getScriptNameOrSourceURL() !== url) return site;
      const start = site.getEnclosingLineNumber();
      const name = start === 1 ? "<top level>" : map.names[find(start, site.getEnclosingColumnNumber())?.[4] ?? -1];
      return `${name ?? site.getFunctionName()} (${url}:${site.getLineNumber()}:${site.getColumnNumber()})`;
    });
    return [error, ...frames].join("\n    at ");
  };

  return (error) =>
    [...(error.stack ?? "").matchAll(STACK_LINE)].flatMap(([, name, otherName, script, jsLine, jsColumn]) => {
      const segment = script === url ? find(jsLine, jsColumn) : undefined;
      if (segment === undefined || segment.length === 1) return [];
      const [, index, line, column] = segment;
      const path = decodeURIComponent(map.sources[index] ?? "").replace(/^(\.\.\/)+/, "");
      if (!path.endsWith(".rpy")) return [];
      const label = `at ${name || otherName || "<top level>"} (${path}:${line + 1}:${column + 1})`;
      return [{ label, source: map.sourcesContent[index] ?? "", line, column }];
    });
}
