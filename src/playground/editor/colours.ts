import type { Span } from "../../source/span.ts";
import { isOperatorName } from "../../source/spelling.ts";
import { Lexer } from "../../syntax/lexer/lexer.ts";
import {
  closesBracket,
  isCapitalised,
  isReserved,
  isReservedField,
  opensErrorBlock,
  type Token,
} from "../../syntax/lexer/token.ts";
import { LimitExceeded } from "../../syntax/limits.ts";

export interface Coloured extends Span {
  readonly colour: "keyword" | "type" | "function" | "string" | "number" | "comment";
}

const DECLARING_WORDS = new Set(["data", "type", "test", "trait", "impl", "extern", "async", "from"]);
const JOINING_WORDS = new Set(["as", "with", "from", "export"]);
const BEFORE_BLOCKS = new Set(["=", "return", "match", ":", ";"]);
const PATTERN_STARTS = new Set(["name", "int", "real", "bigint", "string", "True", "False", "(", "[", "{", "-"]);
const VALUE_STARTS = new Set([...PATTERN_STARTS, "formatString", "if", "match", "lambda", "not", "@", "~"]);

function startsStatement(before: Token | undefined, word: Token): boolean {
  return !before || word.startsLine || [":", ";", "yield"].includes(before.text);
}

/** Some words are keywords only in their place. Their neighbours tell that well enough for a colour. */
function actsAsKeyword(before: Token | undefined, word: Token, after: Token): boolean {
  const { text } = word;
  const next = after.startsLine ? undefined : after.kind;
  if (before?.kind === "." && before.end === word.start) return false;
  if (JOINING_WORDS.has(text) && before !== undefined && !word.startsLine) {
    if (closesBracket(before.kind) || ["name", "string", "int"].includes(before.kind)) return true;
  }
  if (text === "case") return PATTERN_STARTS.has(next ?? "") && (after.start > word.end || word.startsLine);
  if (text === "yield" || (text === "from" && before?.text === "yield"))
    return next !== undefined && VALUE_STARTS.has(next) && after.start > word.end && startsStatement(before, word);
  if (text === "fn") return next === "(" && before?.kind !== "def";
  if (opensErrorBlock(text)) return next === ":" && (word.startsLine || BEFORE_BLOCKS.has(before?.kind ?? ""));
  if (text === "async" && next === "for") return true;
  if (text === "from" && next === "string") return true;
  if (text === "impl" && next === "[") return word.startsLine;
  if (text === "from" && next === ".") return after.start > word.end;
  return DECLARING_WORDS.has(text) && (next === "name" || next === "def" || next === "lambda");
}

function colourOf(before: Token | undefined, token: Token, after: Token): Coloured["colour"] | undefined {
  const { kind } = token;
  if (kind === "int" || kind === "real" || kind === "bigint" || kind === "True" || kind === "False") return "number";
  if (kind === "string" || kind === "unclosed") return "string";
  if (isReservedField(before, token, after)) return undefined;
  if (isReserved(token) || kind === "|>" || kind === "?") return "keyword";
  if (before?.kind === "def" && isOperatorName(kind)) return "function";
  if (kind !== "name") return undefined;
  if (actsAsKeyword(before, token, after)) return "keyword";
  if (isCapitalised(token.text)) return "type";
  return before?.kind === "def" || (after.kind === "(" && !after.startsLine) ? "function" : undefined;
}

function colourTokens(first: Token, next: (token: Token) => Token | undefined, found: Coloured[]): void {
  let before: Token | undefined;
  for (let token = first, after = next(token); after !== undefined; token = after, after = next(token)) {
    const colour = colourOf(before, token, after);
    if (colour !== undefined) found.push({ start: token.start, end: token.end, colour });
    if (token.kind === "formatString") colourFormatString(token, found);
    before = token;
  }
}

function colourFormatString(token: Token, found: Coloured[]): void {
  let { start } = token;
  for (const part of token.parts ?? []) {
    if (typeof part === "string") continue;
    if (part.start > start) found.push({ start, end: part.start, colour: "string" });
    colourTokens(part.first, (inner) => inner.next, found);
    start = part.end;
  }
  found.push({ start, end: token.end, colour: "string" });
}

/** The colours of the text as far as `limit`, from the compiler's lexer, in no order. */
export function coloursOf(text: string, limit: number): Coloured[] {
  const lexer = new Lexer(text);
  const found: Coloured[] = [];
  try {
    const next = (token: Token): Token | undefined =>
      token.kind === "eof" || token.start > limit ? undefined : lexer.next();
    colourTokens(lexer.next(), next, found);
  } catch (error) {
    // The diagnostic comes from the compiler; the rest of the text stays plain.
    if (!(error instanceof LimitExceeded)) throw error;
  }
  for (const comment of lexer.comments) found.push({ ...comment, colour: "comment" });
  return found;
}
