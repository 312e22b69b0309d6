import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import {
  BACKSLASH,
  CARRIAGE_RETURN,
  endOfLine,
  HASH,
  isAsciiNameStart,
  isDigit,
  isLineEnd,
  isQuote,
  isUnusualSpace,
  LAST_ASCII,
  LINE_FEED,
  LOWER_F,
  LOWER_R,
  matchAt,
  SLASH,
  SPACE,
  TAB,
  TAB_WIDTH,
} from "./characters.ts";
import { scanNumber } from "./numbers.ts";
import { scanStray, skipForeignTrivia } from "./strays.ts";
import { scanString } from "./strings.ts";
import { scanSymbol } from "./symbols.ts";
import { type Hole, kindOfWord, type Token, type TokenKind } from "./token.ts";

const UNICODE_NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const STRING_PREFIX = /(?:rf?|fr?)(?=["'])/y;

/** Gives one token at a time, so that memory follows the tree and not the text. */
export class Lexer {
  readonly text: string;
  readonly comments: Span[] = [];
  position = 0;
  /** Of the token being scanned. */
  start = 0;
  startsLine = true;
  indent = 0;
  commentStart = -1;
  problems: Diagnostic[] | undefined = undefined;
  /** How many f-strings are open. */
  holeDepth = 0;

  constructor(text: string) {
    this.text = text;
  }

  next(): Token {
    this.skipTrivia();
    this.start = this.position;
    if (this.position >= this.text.length) return this.finish("eof", "");
    const code = this.text.charCodeAt(this.position);
    const prefix = code === LOWER_F || code === LOWER_R ? matchAt(STRING_PREFIX, this.text, this.position) : "";
    if (prefix !== "") return scanString(this, prefix);
    if (isAsciiNameStart(code)) return this.scanName();
    if (isDigit(code)) return scanNumber(this);
    if (isQuote(code)) return scanString(this, "");
    if (code > LAST_ASCII && matchAt(UNICODE_NAME, this.text, this.position) !== "") return this.scanName();
    return scanSymbol(this, code) ?? scanStray(this);
  }

  complain(problem: Diagnostic): void {
    this.problems ??= [];
    this.problems.push(problem);
  }

  /** Makes the token that runs from `start` to `position`. */
  finish(kind: TokenKind, text: string, parts?: readonly (string | Hole)[]): Token {
    const token: Token = {
      kind,
      start: this.start,
      end: this.position,
      text,
      startsLine: this.startsLine,
      indent: this.indent,
      commentStart: this.commentStart,
      parts,
      problems: this.problems,
      next: undefined,
    };
    this.startsLine = false;
    this.commentStart = -1;
    this.problems = undefined;
    return token;
  }

  private scanName(): Token {
    const { text, start } = this;
    let end = start;
    let code = text.charCodeAt(end);
    while (isAsciiNameStart(code) || isDigit(code)) code = text.charCodeAt(++end);
    if (code > LAST_ASCII) end = start + matchAt(UNICODE_NAME, text, start).length;
    this.position = end;
    const word = code > LAST_ASCII ? text.slice(start, end).normalize("NFC") : text.slice(start, end);
    // Right after a dot a word can only name a member, so none is reserved there.
    return this.finish(text[start - 1] === "." ? "name" : kindOfWord(word), word);
  }

  private skipTrivia(): void {
    const { text } = this;
    let lineHasComment = false;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === SPACE || code === TAB || isUnusualSpace(code)) {
        if (this.startsLine) this.indent += code === TAB ? TAB_WIDTH : 1;
        this.position += 1;
      } else if (isLineEnd(code)) {
        this.position += code === CARRIAGE_RETURN && text.charCodeAt(this.position + 1) === LINE_FEED ? 2 : 1;
        if (!lineHasComment) this.commentStart = -1;
        lineHasComment = false;
        this.startsLine = true;
        this.indent = 0;
      } else if (code === HASH) {
        this.skipComment();
        lineHasComment = true;
      } else if (!((code === SLASH || code === BACKSLASH) && skipForeignTrivia(this))) {
        return;
      }
    }
  }

  private skipComment(): void {
    const start = this.position;
    const isShebang = start === 0 && this.text.startsWith("#!");
    if (this.startsLine && this.commentStart < 0 && !isShebang) this.commentStart = start;
    this.position = endOfLine(this.text, start);
    this.comments.push({ start, end: this.position });
  }
}
