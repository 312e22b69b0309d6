import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";

/** The segment that covers a column of a generated line. */
export function segmentAt(line: readonly SourceMapSegment[], column: number): SourceMapSegment | undefined {
  let low = 0;
  let high = line.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((line[middle]?.[0] ?? 0) <= column) low = middle + 1;
    else high = middle;
  }
  return line[low - 1];
}
