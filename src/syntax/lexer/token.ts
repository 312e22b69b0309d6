import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import type { FormatSpecification } from "../tree.ts";

// biome-ignore format: a table of words
export const RESERVED_WORDS = [
  "and", "await", "break", "class", "continue", "def", "defer", "elif", "else", "end", "False", "for", "if", "import",
  "in", "lambda", "match", "not", "or", "return", "True", "try", "val", "var", "while",
] as const;

// biome-ignore format: a table of symbols
export const PUNCTUATION = [
  "**=", "**", "==", "!=", "<=", ">=", "|>", "->", "+=", "-=", "*=", "/=", "%=",
  "<<=", ">>=", "&=", "|=", "^=", "<<", ">>", "&", "^", "~",
  "(", ")", "[", "]", "{", "}", ",", ":", ";", ".", "?", "@", "|", "=", "<", ">", "+", "-", "*", "/", "%",
] as const;

export type TokenKind =
  | (typeof RESERVED_WORDS)[number]
  | (typeof PUNCTUATION)[number]
  | "name"
  | "int"
  | "real"
  | "bigint"
  | "string"
  | "formatString"
  /** `!`, `//` and the other operators of other languages, which the parser explains by their place. */
  | "foreign"
  /** Text that is no token; its `problems` say why. */
  | "invalid"
  /** A string that is never closed, and so may hide brackets or an `end`. */
  | "unclosed"
  | "eof"
  /** What the parser sees between a fault and its recovery. */
  | "halt";

/** The `{…}` of an f-string. Its tokens are linked from `first` and end in an `eof`. */
export interface Hole extends Span {
  readonly first: Token;
  /** In `{x = }`, all from the `{` to the format or the `}`. */
  readonly label: string | undefined;
  readonly format: FormatSpecification<Token> | undefined;
}

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A word in NFC, a string's value, a number without its `_` and `n`, or the symbol. */
  readonly text: string;
  readonly startsLine: boolean;
  /** The indentation of the token's line, in columns. */
  readonly indent: number;
  /** Where the comment lines directly above start, or -1. */
  readonly commentStart: number;
  readonly parts: readonly (string | Hole)[] | undefined;
  /** Reported when the parser takes the token, so that text skipped after a fault adds no errors. */
  readonly problems: readonly Diagnostic[] | undefined;
  next: Token | undefined;
}

const RESERVED = new Map<string, TokenKind>(RESERVED_WORDS.map((word) => [word, word]));

export function kindOfWord(word: string): TokenKind {
  return RESERVED.get(word) ?? "name";
}

export function isReserved(token: Token): boolean {
  return RESERVED.has(token.kind);
}

/** A field may be named by any word, or by a string. */
export function canNameField(token: Token): boolean {
  return token.kind === "name" || token.kind === "string" || isReserved(token);
}

/** Whether a reserved word names a field, as far as its neighbours tell: `{start: Int, end: Int}`, `{class = "a"}`. */
export function isReservedField(before: Token | undefined, word: Token, after: Token): boolean {
  if (!isReserved(word) || word.kind === "True" || word.kind === "False") return false;
  if (after.kind !== ":") return after.kind === "=";
  return !["try", "lambda"].includes(word.kind) && ["{", "(", ",", "val", "var"].includes(before?.kind ?? "");
}

export function isWord(token: Token, word: string): boolean {
  return token.kind === "name" && token.text === word;
}

export function opensBracket(kind: TokenKind): boolean {
  return kind === "(" || kind === "[" || kind === "{";
}

export function closesBracket(kind: TokenKind): boolean {
  return kind === ")" || kind === "]" || kind === "}";
}

export function isCapitalised(name: string): boolean {
  return /^_*[\p{Lu}\p{Lt}]/u.test(name);
}

/** A token that stands for no text of its own. */
export function syntheticToken(kind: TokenKind, text: string, start: number, end: number): Token {
  return {
    kind,
    start,
    end,
    text,
    startsLine: false,
    indent: 0,
    commentStart: -1,
    parts: undefined,
    problems: undefined,
    next: undefined,
  };
}

/** These open a block before a colon, and are plain names elsewhere. */
export function opensErrorBlock(word: string): word is "collect" | "catch" {
  return word === "collect" || word === "catch";
}
