import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { type Position, type Token, type TokenType, tokenizer, tokTypes } from "acorn";
import { segmentAt } from "./segments.ts";

// When a function returns, V8 pauses just past the `return` statement, or past an arrow's expression. esbuild gives
// that place to whatever comes next, such as the `}` of an `if`, and a step would seem to jump there.

const OPENERS = new Set([tokTypes.parenL, tokTypes.bracketL, tokTypes.braceL, tokTypes.dollarBraceL]);
const CLOSERS = new Set([tokTypes.parenR, tokTypes.bracketR, tokTypes.braceR]);

interface Return {
  readonly start: Position;
  readonly depth: number;
  readonly isArrow: boolean;
}

function ends(open: Return, type: TokenType): boolean {
  return CLOSERS.has(type) || type === tokTypes.semi || (open.isArrow && type === tokTypes.comma);
}

/** Tokens are enough for this, and unlike a parser they take no stack. */
function* returnsIn(code: string): Generator<{ start: Position; end: Position }> {
  const open: Return[] = [];
  let depth = 0;
  let previous: Token | undefined;
  for (const token of tokenizer(code, { ecmaVersion: "latest", sourceType: "module", locations: true })) {
    const { type, loc } = token;
    if (!loc || !previous?.loc) {
      previous = token;
      continue;
    }
    for (let last = open.at(-1); last?.depth === depth && ends(last, type); last = open.at(-1)) {
      open.pop();
      yield { start: last.start, end: type === tokTypes.semi && !last.isArrow ? loc.end : previous.loc.end };
    }
    const isArrow = previous.type === tokTypes.arrow && type !== tokTypes.braceL;
    const isReturn = type === tokTypes._return && previous.type !== tokTypes.dot;
    if (isArrow || isReturn) open.push({ start: loc.start, depth, isArrow });
    if (OPENERS.has(type)) depth += 1;
    else if (CLOSERS.has(type)) depth -= 1;
    previous = token;
  }
}

/** Makes the end of each return in RPython code map to the same place as its start. */
export function pinReturns(code: string, mappings: string, sources: readonly string[]): string {
  const lines = decode(mappings);
  const pinned = new Map<number, Map<number, SourceMapSegment>>();
  for (const { start, end } of returnsIn(code)) {
    const from = segmentAt(lines[start.line - 1] ?? [], start.column);
    if (from === undefined || from.length === 1 || !sources[from[1]]?.endsWith(".rpy")) continue;
    const byColumn = pinned.get(end.line) ?? new Map(lines[end.line - 1]?.map((segment) => [segment[0], segment]));
    pinned.set(end.line, byColumn.set(end.column, [end.column, from[1], from[2], from[3]]));
  }
  for (const [line, byColumn] of pinned) lines[line - 1] = [...byColumn.values()].sort((a, b) => a[0] - b[0]);
  return encode(lines);
}
