import type { Span } from "./span.ts";

/** Counted from 0; the column in UTF-16 units, as source maps and editors count. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const LINE_END = /\r\n?|\n/g;

/** A decoded text with the path to show for it. Lines end at LF, CRLF or CR. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  #lineStarts: number[] | undefined;
  #lastLine = 0;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text.startsWith("\uFEFF") ? text.slice(1) : text;
  }

  get lineStarts(): readonly number[] {
    if (this.#lineStarts === undefined) {
      this.#lineStarts = [0];
      for (const match of this.text.matchAll(LINE_END)) this.#lineStarts.push(match.index + match[0].length);
    }
    return this.#lineStarts;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    // Callers mostly ask again about the line that they asked about last.
    const last = this.#lastLine;
    const isSameLine = (starts[last] ?? 0) <= offset && offset < (starts[last + 1] ?? 0);
    let low = isSameLine ? last : 0;
    let high = isSameLine ? last : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    this.#lastLine = low;
    return { line: low, column: offset - (starts[low] ?? 0) };
  }

  /** The span of a line, without its line end. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[line] ?? this.text.length;
    let end = this.lineStarts[line + 1] ?? this.text.length;
    if (end > start && this.text[end - 1] === "\n") end -= 1;
    if (end > start && this.text[end - 1] === "\r") end -= 1;
    return { start, end };
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }
}
