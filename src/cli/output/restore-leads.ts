import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceMap } from "../../emit/source-map.ts";

// A statement that starts with a call has two mappings at one place: its line's start, which draws the breakpoint,
// and then the call's own place. esbuild keeps only the second.

/** A map whose sources are absolute paths. */
type Located = Pick<SourceMap, "sources" | "mappings">;

function placeOf({ sources }: Located, [, source = 0, line, column]: SourceMapSegment): string {
  return `${line}:${column}:${sources[source]}`;
}

/** The mappings of `joined`, with the leading ones that `parts` had. */
export function restoreLeads(joined: Located, parts: readonly Located[]): string {
  const leads = new Map<string, number | undefined>();
  for (const part of parts) {
    for (const [lead, own] of decode(part.mappings)) {
      if (lead && own && lead[0] === own[0]) leads.set(placeOf(part, own), lead[3]);
    }
  }
  const withLead = (segment: SourceMapSegment): SourceMapSegment[] => {
    const place = placeOf(joined, segment);
    const column = leads.get(place);
    if (column === undefined || segment.length === 1) return [segment];
    leads.delete(place);
    return [[segment[0], segment[1], segment[2], column], segment];
  };
  return encode(decode(joined.mappings).map((line) => line.flatMap(withLead)));
}
