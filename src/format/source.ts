import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { matchAt, TAB_WIDTH } from "../syntax/lexer/characters.ts";

const SPACE = /\s*/y;

function holdsBlankLine(space: string): boolean {
  return space.split(/\r\n?|\n/).length > 2;
}

/** The text being formatted, with the comments that have not been printed yet. */
export class Source {
  readonly file: SourceFile;
  readonly #comments: readonly Span[];
  readonly #taken = new Set<Span>();

  constructor(file: SourceFile, comments: readonly Span[]) {
    this.file = file;
    this.#comments = comments;
  }

  commentsIn(start: number, end: number): Span[] {
    return this.#comments
      .slice(this.#indexAt(start), this.#indexAt(end))
      .filter((comment) => !this.#taken.has(comment));
  }

  /** Gives each comment to the first who asks, so that it is printed once. */
  takeComments(start: number, end: number): Span[] {
    const comments = this.commentsIn(start, end);
    for (const comment of comments) this.#taken.add(comment);
    return comments;
  }

  /** Whether a comment stands within `span` but outside its `items`. */
  hasCommentsAround(span: Span, items: readonly Span[]): boolean {
    const startsOfGaps = [span.start, ...items.map((item) => item.end)];
    return startsOfGaps.some((start, index) => this.commentsIn(start, items[index]?.start ?? span.end).length > 0);
  }

  endsComment(offset: number): boolean {
    return this.#comments[this.#indexAt(offset) - 1]?.end === offset;
  }

  startsLine(offset: number): boolean {
    const space = this.#spaceBefore(offset);
    return space.length === offset || /[\r\n]/.test(space);
  }

  followsBlankLine(offset: number): boolean {
    return holdsBlankLine(this.#spaceBefore(offset));
  }

  precedesBlankLine(offset: number): boolean {
    return holdsBlankLine(matchAt(SPACE, this.file.text, offset));
  }

  /** The indentation of the line that holds an offset, in columns. */
  indentAt(offset: number): number {
    const { text } = this.file;
    let columns = 0;
    for (let at = offset - this.file.positionAt(offset).column; at < offset && /\s/.test(text.charAt(at)); at++) {
      columns += text[at] === "\t" ? TAB_WIDTH : 1;
    }
    return columns;
  }

  #spaceBefore(offset: number): string {
    const { text } = this.file;
    let start = offset;
    while (start > 0 && /\s/.test(text.charAt(start - 1))) start -= 1;
    return text.slice(start, offset);
  }

  #indexAt(offset: number): number {
    let low = 0;
    let high = this.#comments.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#comments[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
