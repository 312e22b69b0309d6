import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { type Position, type Token, type TokenType, tokenizer, tokTypes } from "acorn";
import { segmentAt } from "../../emit/segments.ts";

// V8 stops at places for which esbuild writes no mapping: just past a `return` statement or an arrow's expression,
// and at the `if` after an `else`. They would fall to a neighbour, and a step would seem to jump there.

const OPENERS = new Set(["(", "[", "{", "${"]);
const CLOSERS = new Set([")", "]", "}"]);

interface Return {
  readonly start: Position;
  readonly depth: number;
  readonly isArrow: boolean;
}

function ends(open: Return, type: TokenType): boolean {
  return CLOSERS.has(type.label) || type === tokTypes.semi || (open.isArrow && type === tokTypes.comma);
}

/** Each such place, and the one to map it like. Tokens are enough for this, and unlike a parser they take no stack. */
function* stopsIn(code: string): Generator<{ stop: Position; like: Position }> {
  const open: Return[] = [];
  let depth = 0;
  let previous: Token | undefined;
  let lastBrace: Position | undefined;
  for (const token of tokenizer(code, { ecmaVersion: "latest", sourceType: "module", locations: true })) {
    const { type, loc } = token;
    if (!loc || !previous?.loc) {
      previous = token;
      continue;
    }
    for (let last = open.at(-1); last?.depth === depth && ends(last, type); last = open.at(-1)) {
      open.pop();
      yield { like: last.start, stop: type === tokTypes.semi && !last.isArrow ? loc.end : previous.loc.end };
    }
    if (type === tokTypes.braceR) lastBrace = loc.start;
    if (type === tokTypes._if && previous.type === tokTypes._else && lastBrace)
      yield { stop: loc.start, like: lastBrace };
    const isArrow = previous.type === tokTypes.arrow && type !== tokTypes.braceL;
    const isReturn = type === tokTypes._return && previous.type !== tokTypes.dot;
    if (isArrow || isReturn) open.push({ start: loc.start, depth, isArrow });
    if (OPENERS.has(type.label)) depth += 1;
    else if (CLOSERS.has(type.label)) depth -= 1;
    previous = token;
  }
}

/** Adds the missing mappings, wherever the code comes from RPython. */
export function pinStops(code: string, mappings: string, sources: readonly string[]): string {
  const lines = decode(mappings);
  const pinned = new Map<number, Map<number, SourceMapSegment>>();
  for (const { stop, like } of stopsIn(code)) {
    const from = segmentAt(lines[like.line - 1] ?? [], like.column);
    if (from === undefined || from.length === 1 || !sources[from[1]]?.endsWith(".rpy")) continue;
    const byColumn = pinned.get(stop.line) ?? new Map(lines[stop.line - 1]?.map((segment) => [segment[0], segment]));
    pinned.set(stop.line, byColumn.set(stop.column, [stop.column, from[1], from[2], from[3]]));
  }
  for (const [line, byColumn] of pinned) lines[line - 1] = [...byColumn.values()].sort((a, b) => a[0] - b[0]);
  return encode(lines);
}
