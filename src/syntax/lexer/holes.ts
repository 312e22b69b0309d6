import { nestedTooDeeply } from "../../diagnostics/messages/limits.ts";
import { badFormat } from "../../diagnostics/messages/text.ts";
import { LimitExceeded, MAX_NESTING } from "../limits.ts";
import type { FormatSpecification } from "../tree.ts";
import { groupsAt, matchAt } from "./characters.ts";
import type { Lexer } from "./lexer.ts";
import { closesBracket, type Hole, opensBracket, syntheticToken, type Token } from "./token.ts";

type Format = FormatSpecification<Token>;

const ALIGNS = ["<", ">", "^", "="] as const;
const SIGNS = ["+", "-", " "] as const;
const GROUPINGS = [",", "_"] as const;
const STYLES = ["s", "d", "b", "o", "x", "X", "c", "f", "F", "e", "E", "g", "G", "%"] as const;
const FILL = /([^{}\r\n])[<>^=]/uy;
const SIZE = /\d{1,9}/y;
const REST_OF_FORMAT = /[^}"'\r\n]*\}/y;

/** Scans the `{…}` of an f-string from its `{`. Gives nothing if it is never closed. */
export function scanHole(lexer: Lexer, isLong: boolean): Hole | undefined {
  const start = lexer.position;
  const value = scanEmbedded(lexer, isLong);
  if (value === undefined) return undefined;
  const { first, isLabelled } = value;
  const label = isLabelled ? lexer.text.slice(start + 1, lexer.position - 1).replace(/\r\n?/g, "\n") : undefined;
  if (value.closer === "}") return { start, end: lexer.position, first, label, format: undefined };
  const format = scanFormat(lexer, isLong);
  const rest = matchAt(REST_OF_FORMAT, lexer.text, lexer.position);
  if (rest === "") return undefined;
  lexer.position += rest.length;
  const isValid = rest === "}";
  if (!isValid) {
    const span = { start: format.start, end: lexer.position - 1 };
    lexer.complain(badFormat(span, lexer.text.slice(span.start, span.end)));
  }
  const isUsed = isValid && format.end > format.start;
  return { start, end: lexer.position, first, label, format: isUsed ? format : undefined };
}

interface Embedded {
  readonly first: Token;
  readonly closer: string;
  /** An `=` stood before the closer, and has been dropped. */
  readonly isLabelled: boolean;
}

/** Scans the tokens after a `{`, and leaves the lexer ready to go on with the string around them. */
function scanEmbedded(lexer: Lexer, isLong: boolean): Embedded | undefined {
  const { start, startsLine, indent, commentStart, problems, position } = lexer;
  const commentCount = lexer.comments.length;
  lexer.holeDepth += 1;
  if (lexer.holeDepth > MAX_NESTING) throw tooDeep(position);
  lexer.position += 1;
  lexer.startsLine = false;
  lexer.problems = undefined;
  const embedded = linkTokens(lexer, isLong);
  lexer.holeDepth -= 1;
  lexer.comments.length = commentCount;
  Object.assign(lexer, { start, startsLine, indent, commentStart, problems });
  return embedded;
}

function linkTokens(lexer: Lexer, isLong: boolean): Embedded | undefined {
  let first: Token | undefined;
  let last: Token | undefined;
  let brackets = 0;
  let blocks = 0;
  let beforeLast: Token | undefined;
  for (;;) {
    const token = lexer.next();
    const { kind } = token;
    if (kind === "eof" || kind === "unclosed" || (token.startsLine && !isLong)) return undefined;
    const isCloser = brackets === 0 && (kind === "}" || (kind === ":" && blocks === 0));
    const link = isCloser ? syntheticToken("eof", kind, token.start, token.end) : token;
    const isLabelled = isCloser && last?.kind === "=" && beforeLast !== undefined;
    const previous = isLabelled ? beforeLast : last;
    if (previous !== undefined) previous.next = link;
    first ??= link;
    [beforeLast, last] = [last, link];
    if (isCloser) return { first, closer: kind, isLabelled };
    if (opensBracket(kind)) brackets += 1;
    else if (closesBracket(kind)) brackets = Math.max(0, brackets - 1);
    else if (brackets === 0) blocks = blocksAfter(token, blocks);
    if (brackets > MAX_NESTING) throw tooDeep(token.start);
  }
}

/** A `:` inside an `if`, `match`, `try` or lambda starts no format. */
function blocksAfter({ kind }: Token, blocks: number): number {
  if (kind === "if" || kind === "match" || kind === "try" || kind === "lambda") return blocks + 1;
  if (kind === "else" || kind === "elif") return Math.max(1, blocks);
  return kind === "end" ? Math.max(0, blocks - 1) : blocks;
}

function tooDeep(start: number): LimitExceeded {
  return new LimitExceeded(nestedTooDeeply({ start, end: start + 1 }, MAX_NESTING));
}

function scanFormat(lexer: Lexer, isLong: boolean): Format {
  const start = lexer.position;
  const fill = groupsAt(FILL, lexer.text, start)?.[1];
  lexer.position += fill?.length ?? 0;
  const align = takeOneOf(lexer, ALIGNS);
  const sign = takeOneOf(lexer, SIGNS);
  const alternate = takeOneOf(lexer, ["#"]) !== undefined;
  const zero = takeOneOf(lexer, ["0"]) !== undefined;
  const width = scanSize(lexer, isLong);
  const grouping = takeOneOf(lexer, GROUPINGS);
  const dot = lexer.position;
  const precision = takeOneOf(lexer, ["."]) === undefined ? undefined : scanSize(lexer, isLong);
  if (precision === undefined) lexer.position = dot;
  const style = takeOneOf(lexer, STYLES);
  return { start, end: lexer.position, fill, align, sign, alternate, zero, width, grouping, precision, style };
}

function scanSize(lexer: Lexer, isLong: boolean): Token | undefined {
  const start = lexer.position;
  if (lexer.text[start] === "{") {
    const size = scanEmbedded(lexer, isLong);
    if (size?.closer === "}" && !size.isLabelled) return size.first;
    lexer.position = lexer.text.length;
    return undefined;
  }
  const digits = matchAt(SIZE, lexer.text, start);
  if (digits === "") return undefined;
  lexer.position += digits.length;
  const token = syntheticToken("int", digits, start, lexer.position);
  token.next = syntheticToken("eof", "}", token.end, token.end);
  return token;
}

function takeOneOf<Choice extends string>(lexer: Lexer, choices: readonly Choice[]): Choice | undefined {
  const found = choices.find((choice) => choice === lexer.text[lexer.position]);
  if (found !== undefined) lexer.position += 1;
  return found;
}
