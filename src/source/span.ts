/** A stretch of a source text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanOf(span: Span): Span {
  return { start: span.start, end: span.end };
}

export function spanBetween(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export function isEmpty({ start, end }: Span): boolean {
  return start === end;
}
