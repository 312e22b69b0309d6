import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { chainTooLong, nestedTooDeeply } from "../../diagnostics/messages/limits.ts";
import { expected, reservedWord } from "../../diagnostics/messages/syntax.ts";
import type { Span } from "../../source/span.ts";
import { Lexer } from "../lexer/lexer.ts";
import { canNameField, isReserved, isWord, syntheticToken, type Token, type TokenKind } from "../lexer/token.ts";
import { LimitExceeded, MAX_CHAIN, MAX_NESTING } from "../limits.ts";
import type { Expression, Invalid, Name } from "../tree.ts";
import { explainForeign } from "./habits.ts";

/** What directly surrounds the text being parsed, where that changes its meaning. */
export interface Context {
  /** Inside brackets, a line end is only a space. */
  readonly joinsLines: boolean;
  /** In a block's header, a slice or a dict key, `collect:` opens no block. */
  readonly awaitsColon: boolean;
  /** Directly inside a `match`, `case` starts the next arm. */
  readonly isArm: boolean;
}

export const IN_BLOCK: Context = { joinsLines: false, awaitsColon: false, isArm: false };
export const IN_ARM: Context = { ...IN_BLOCK, isArm: true };
export const IN_BRACKETS: Context = { ...IN_BLOCK, joinsLines: true };
export const IN_KEY: Context = { ...IN_BRACKETS, awaitsColon: true };

/**
 * The cursor over the tokens. At a fault it halts: it shows only a `halt` token, so every rule returns what it has and
 * nothing more is reported, until the nearest statement or block header resumes (see recovery.ts).
 */
export class Parser {
  readonly lexer: Lexer;
  readonly diagnostics: Diagnostic[] = [];
  /** Set for the second reading of a file whose `end`s do not add up. */
  readonly trustsIndentation: boolean;
  token: Token;
  previous: Token = syntheticToken(";", "", 0, 0);
  context: Context = IN_BLOCK;
  /** While halted: the token at fault, and how many brackets were open there. */
  fault: { readonly token: Token; readonly brackets: number } | undefined = undefined;
  brackets = 0;
  /** Open blocks that were written with `{`. */
  braceBlocks = 0;
  nesting = 0;
  /** The longest chain within the expression being parsed. */
  chain = 0;
  hasUnbalancedEnd = false;
  /** The offset of the last skipped text that may have held an `end`. */
  lostEnd = -1;
  /** The offset of the last statement that starts with a value: a fault there is not one of the line before. */
  statementStart = 0;
  /** How many `end`s may belong to blocks whose start was skipped. */
  spareEnds = 0;
  /** The offset of the last branch that was skipped for being written as in another language. */
  foreignBranch = -1;
  /** The indentation of the innermost `try` that is open. */
  tryIndent = -1;
  inFunction = { givesIterator: false, yields: false };
  /** The names of the built-in `Iterator`. A file that has others is read a second time. */
  readonly iteratorNames: ReadonlySet<string>;
  hasGuessedYield = false;

  constructor(text: string, trustsIndentation: boolean, iteratorNames: ReadonlySet<string> = new Set(["Iterator"])) {
    this.iteratorNames = iteratorNames;
    this.lexer = new Lexer(text);
    this.trustsIndentation = trustsIndentation;
    this.token = this.lexer.next();
  }

  get isHalted(): boolean {
    return this.fault !== undefined;
  }

  /** Where the text taken so far ends. */
  get end(): number {
    return this.previous.end;
  }

  /** The next token is on the statement's line, or line ends do not count here. */
  get continuesLine(): boolean {
    return !this.token.startsLine || this.context.joinsLines;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** Whether a token is a `(` that belongs to what is before it, and does not start a statement. */
  opensList(token: Token): boolean {
    return token.kind === "(" && (!token.startsLine || this.context.joinsLines);
  }

  after(token: Token): Token {
    if (token.kind === "eof" || token.kind === "halt") return token;
    token.next ??= this.lexer.next();
    return token.next;
  }

  peek(): Token {
    return this.after(this.token);
  }

  advance(): Token {
    const { token } = this;
    if (token.kind === "halt") return token;
    if (token.problems !== undefined) this.reportProblems(token);
    this.skip();
    return token;
  }

  /** Moves on without reporting the token's own problems. */
  skip(): void {
    if (this.token.kind === "eof") return;
    this.previous = this.token;
    this.token = this.after(this.token);
    // Rules hold on to their first token, which must not keep all the later ones alive.
    this.previous.next = undefined;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  acceptWord(word: string): boolean {
    return isWord(this.token, word) && this.continuesLine && this.accept("name");
  }

  expect(kind: TokenKind, hint: string): void {
    if (!this.accept(kind)) this.failExpecting(`\`${kind}\``, hint);
  }

  name(what: string): Name {
    const { token } = this;
    if (token.kind === "name" || this.atMisusedWord()) {
      if (token.kind !== "name") this.report(reservedWord(token, token.text));
      this.advance();
      return { start: token.start, end: token.end, text: token.text };
    }
    this.failExpecting(what, "A name starts with a letter or `_`, and goes on with letters, digits and `_`.");
    return { start: this.end, end: this.end, text: "" };
  }

  /** Whether a field's name and then `mark` come next. */
  atField(mark: ":" | "="): boolean {
    return canNameField(this.token) && this.peek().kind === mark;
  }

  /** A reserved word that could start or end a statement counts only before `:`, `=`, `,` or `}`. */
  fieldName(what = "a field name"): Name {
    const isWordOfOurs = isReserved(this.token) && ![":", "=", ",", "}"].includes(this.peek().kind);
    if (isWordOfOurs || !canNameField(this.token)) return this.name(what);
    const { start, end, text } = this.advance();
    return { start, end, text };
  }

  /** At a reserved word that, by what follows it, was meant as a name. */
  atMisusedWord(): boolean {
    if (!isReserved(this.token) || !this.continuesLine) return false;
    const { kind } = this.peek();
    return kind === "=" || kind === ":" || kind === "(" || kind === "," || kind === ")" || kind === "in";
  }

  report(diagnostic: Diagnostic): void {
    if (!this.isHalted) this.diagnostics.push(diagnostic);
  }

  /** Halts. If the lexer could not read the token, that is the cause, and is reported instead. */
  fail(diagnostic: Diagnostic): void {
    if (this.isHalted) return;
    const { token } = this;
    const isUnreadable = (token.kind === "invalid" || token.kind === "unclosed") && diagnostic.span.end > this.end;
    if (isUnreadable) this.reportProblems(token);
    else if (this.lostEnd < this.previous.start || token.kind !== "eof") this.report(diagnostic);
    this.fault = { token, brackets: this.brackets };
    this.token = syntheticToken("halt", "", this.end, this.end);
  }

  failExpecting(what: string, hint: string): void {
    if (this.isHalted) return;
    const { token, previous } = this;
    const isUnreadable = token.kind === "invalid" || token.kind === "unclosed";
    const isAfterLine = !isUnreadable && token.start !== this.statementStart && this.isBeyondLine(token);
    if (isAfterLine) this.fail(expected(previous, what, "the end of the line", hint));
    else this.fail(explainForeign(this) ?? unexpected(token, what, hint));
  }

  invalidFrom(start: number): Invalid {
    return { kind: "invalid", start: Math.min(start, this.end), end: this.end };
  }

  /** Hides an expression that a fault has cut short: its type would mislead the checker. */
  salvage(value: Expression): Expression {
    if (this.fault === undefined || value.kind === "invalid") return value;
    return { kind: "invalid", start: value.start, end: Math.max(value.end, this.end), partial: value };
  }

  /** Goes one level in, and gives the context to hand back to `leave`. */
  enter(context: Context): Context {
    this.nesting += 1;
    if (this.nesting > MAX_NESTING) throw new LimitExceeded(nestedTooDeeply(this.previous, MAX_NESTING));
    const outer = this.context;
    this.context = context;
    return outer;
  }

  leave(outer: Context): void {
    this.nesting -= 1;
    this.context = outer;
  }

  /** Starts to measure a chain, and gives the length to hand back to `endChain`. */
  beginChain(): number {
    const outer = this.chain;
    this.chain = 0;
    return outer;
  }

  lengthenChain(place: Span, links = 1): void {
    this.chain += links;
    if (this.chain > MAX_CHAIN) throw new LimitExceeded(chainTooLong(place, MAX_CHAIN));
  }

  endChain(outer: number): void {
    if (outer > this.chain) this.chain = outer;
  }

  private isBeyondLine(token: Token): boolean {
    if (token.kind === "eof") return token.text === "";
    return token.startsLine && (!this.context.joinsLines || token.indent < this.previous.indent || isReserved(token));
  }

  private reportProblems(token: Token): void {
    for (const problem of token.problems ?? []) this.report(problem);
  }
}

export function unexpected(token: Token, what: string, hint: string): Diagnostic {
  return expected(token, what, describe(token), hint);
}

function describe(token: Token): string {
  if (token.kind === "string" || token.kind === "formatString") return "a string";
  if (token.kind === "eof" && token.text === "") return "the end of the file";
  return token.text.length > 40 ? `\`${token.text.slice(0, 40)}…\`` : `\`${token.text}\``;
}
