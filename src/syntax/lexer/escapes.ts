import { badEscape, unknownEscape } from "../../diagnostics/messages/text.ts";
import { groupsAt, isDigit, isLineEnd } from "./characters.ts";
import type { Lexer } from "./lexer.ts";

const SIMPLE = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
  ["0", "\0"],
  ["\\", "\\"],
  ['"', '"'],
  ["'", "'"],
]);

const NUMERIC = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\})/y;
const LOW_SURROGATE = /\\u([dD][c-fC-F][\da-fA-F]{2})/y;
const LAST_CODE_POINT = 0x10ffff;

/** Reads the escape at the lexer's position, and gives the text that it stands for. */
export function scanEscape(lexer: Lexer): string {
  const { text, position: start } = lexer;
  const letter = text.charAt(start + 1);
  const simple = SIMPLE.get(letter);
  if (simple !== undefined) {
    lexer.position += 2;
    if (letter === "0" && isDigit(text.charCodeAt(start + 2))) {
      lexer.complain(badEscape({ start, end: start + 3 }, "octal"));
    }
    return simple;
  }
  const numeric = groupsAt(NUMERIC, text, start);
  if (numeric !== null) return scanCodePoint(lexer, numeric);
  lexer.position += 1;
  const following = text.codePointAt(start + 1);
  const shown = following === undefined || isLineEnd(following) ? "" : String.fromCodePoint(following);
  lexer.complain(unknownEscape({ start, end: lexer.position + shown.length }, shown));
  return "\\";
}

function scanCodePoint(lexer: Lexer, match: RegExpExecArray): string {
  const start = lexer.position;
  lexer.position += match[0].length;
  const code = Number.parseInt(match[1] ?? match[2] ?? match[3] ?? "", 16);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (!isSurrogate && code <= LAST_CODE_POINT) return String.fromCodePoint(code);
  const low = code < 0xdc00 ? groupsAt(LOW_SURROGATE, lexer.text, lexer.position) : null;
  if (low !== null) {
    lexer.position += low[0].length;
    return String.fromCharCode(code, Number.parseInt(low[1] ?? "", 16));
  }
  lexer.complain(badEscape({ start, end: lexer.position }, isSurrogate ? "surrogate" : "range"));
  return "\ufffd";
}
