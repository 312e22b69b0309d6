import { intTooLarge, malformedNumber, realTooLarge } from "../../diagnostics/messages/text.ts";
import { isAsciiNameStart, isDigit, LAST_ASCII, matchAt } from "./characters.ts";
import type { Lexer } from "./lexer.ts";
import type { Token } from "./token.ts";

const DOT = 46;
const ALWAYS_SAFE_DIGITS = 15;

/** Takes in any letters that follow, so that `12abc` is one bad number. */
const NUMBER_LIKE = /0[xX]\p{ID_Continue}*|[\d_]+(?:\.\d[\d_]*)?(?:[eE][+-]\d)?\p{ID_Continue}*/uy;
const WHOLE = /^(?:\d+|0[xX][\da-fA-F]+|0[bB][01]+)n?$/;
const REAL = /^\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const DECIMAL_SEPARATOR = /(?<=\d)_(?=\d)/g;
const PREFIXED_SEPARATOR = /(?<=[\da-fA-FxX])_(?=[\da-fA-F])/g;

export function scanNumber(lexer: Lexer): Token {
  const { text, start } = lexer;
  let end = start;
  let code = text.charCodeAt(end);
  while (isDigit(code)) code = text.charCodeAt(++end);
  if (code === DOT || code > LAST_ASCII || isAsciiNameStart(code) || end - start > ALWAYS_SAFE_DIGITS) {
    return scanAnyNumber(lexer);
  }
  lexer.position = end;
  return lexer.finish("int", text.slice(start, end));
}

function scanAnyNumber(lexer: Lexer): Token {
  const written = matchAt(NUMBER_LIKE, lexer.text, lexer.start);
  lexer.position += written.length;
  const span = { start: lexer.start, end: lexer.position };
  const digits = written.replace(/^0[xXbB]/.test(written) ? PREFIXED_SEPARATOR : DECIMAL_SEPARATOR, "");
  if (WHOLE.test(digits)) {
    if (digits.endsWith("n")) return lexer.finish("bigint", digits.slice(0, -1));
    if (Number.isSafeInteger(Number(digits))) return lexer.finish("int", digits);
    lexer.complain(intTooLarge(span, written));
  } else if (REAL.test(digits)) {
    if (Number.isFinite(Number(digits))) return lexer.finish("real", digits);
    lexer.complain(realTooLarge(span));
  } else {
    lexer.complain(malformedNumber(span, written));
  }
  return lexer.finish("invalid", written);
}
