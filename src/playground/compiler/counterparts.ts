import { decode } from "@jridgewell/sourcemap-codec";
import type { SourceMap } from "../../emit/source-map.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Span } from "../../source/span.ts";

/** A piece of the source, and the pieces of JavaScript that came from it, in order. */
export interface Counterparts {
  readonly source: Span;
  readonly generated: readonly Span[];
}

function trimmed(text: string, start: number, end: number): Span {
  return { start, end: start + text.slice(start, end).trimEnd().length };
}

function generatedByOrigin(file: SourceFile, code: string, map: SourceMap): Map<number, Span[]> {
  const ownSource = map.sources.indexOf(file.path);
  const lines = code.split("\n");
  const pieces = new Map<number, Span[]>();
  let lineStart = 0;
  for (const [line, segments] of decode(map.mappings).entries()) {
    const length = lines[line]?.length ?? 0;
    for (const [index, segment] of segments.entries()) {
      if (segment.length === 1 || segment[1] !== ownSource) continue;
      const [column, , sourceLine, sourceColumn] = segment;
      const origin = file.lineSpan(sourceLine).start + sourceColumn;
      const span = trimmed(code, lineStart + column, lineStart + (segments[index + 1]?.[0] ?? length));
      if (span.end === span.start) continue;
      const spans = pieces.get(origin) ?? [];
      spans.push(span);
      pieces.set(origin, spans);
    }
    lineStart += length + 1;
  }
  return pieces;
}

/** A map holds only starts, so a piece runs to the next one, or to the end of the code on its line. In source order. */
export function counterpartsOf(
  file: SourceFile,
  comments: readonly Span[],
  code: string,
  map: SourceMap,
): Counterparts[] {
  const commentStarts = new Map(comments.map(({ start, end }) => [end, start]));
  const pieces = [...generatedByOrigin(file, code, map)].sort(([a], [b]) => a - b);
  return pieces.map(([start, generated], index) => {
    const lineEnd = file.lineSpan(file.positionAt(start).line).end;
    const end = Math.min(pieces[index + 1]?.[0] ?? lineEnd, commentStarts.get(lineEnd) ?? lineEnd);
    return { source: trimmed(file.text, start, end), generated };
  });
}
