import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { loneBrace, unclosedHole, unclosedString } from "../../diagnostics/messages/text.ts";
import { BACKSLASH, CARRIAGE_RETURN, CLOSE_BRACE, endOfLine, isLineEnd, LINE_FEED, OPEN_BRACE } from "./characters.ts";
import { scanEscape } from "./escapes.ts";
import { scanHole } from "./holes.ts";
import type { Lexer } from "./lexer.ts";
import type { Hole, Token } from "./token.ts";

/** `prefix` holds the `f` and `r` before the quote. */
export function scanString(lexer: Lexer, prefix: string): Token {
  const { text } = lexer;
  const [isFormat, isRaw] = [prefix.includes("f"), prefix.includes("r")];
  const earlierProblems = lexer.problems?.length ?? 0;
  lexer.position += prefix.length;
  const mark = text.charAt(lexer.position);
  const isLong = text.startsWith(mark.repeat(3), lexer.position);
  const quote = isLong ? mark.repeat(3) : mark;
  const quoteCode = mark.charCodeAt(0);
  lexer.position += quote.length;

  const parts: (string | Hole)[] = [];
  let value = "";
  let plainStart = lexer.position;
  while (lexer.position < text.length) {
    const here = lexer.position;
    const code = text.charCodeAt(here);
    if (code === quoteCode && text.startsWith(quote, here)) {
      value += text.slice(plainStart, here);
      lexer.position += quote.length;
      if (!isFormat) return lexer.finish("string", value);
      if (value !== "") parts.push(value);
      return lexer.finish("formatString", "", parts);
    }
    if (!isLong && isLineEnd(code)) break;
    const isBrace = isFormat && (code === OPEN_BRACE || code === CLOSE_BRACE);
    if (!isBrace && code !== BACKSLASH && code !== CARRIAGE_RETURN) {
      lexer.position += 1;
      continue;
    }
    value += text.slice(plainStart, here);
    if (code === OPEN_BRACE && text.charCodeAt(here + 1) !== OPEN_BRACE) {
      const hole = scanHole(lexer, isLong);
      if (hole === undefined) {
        const close = isLong ? text.indexOf(quote, here) : -1;
        lexer.position = endOfLine(text, Math.max(here, close));
        return abandon(lexer, earlierProblems, unclosedHole({ start: here, end: here + 1 }));
      }
      if (value !== "") parts.push(value);
      parts.push(hole);
      value = "";
    } else {
      value += isRaw && code === BACKSLASH ? scanRawBackslash(lexer, mark) : scanSpecial(lexer, code);
    }
    plainStart = lexer.position;
  }
  const span = { start: lexer.start, end: endOfLine(text, lexer.start) };
  const written = text.slice(span.start, span.end);
  const mistaken = isRaw && written.includes(`\\${mark}`) ? "raw" : /[”’]/.test(written) ? "curly" : undefined;
  return abandon(lexer, earlierProblems, unclosedString(span, quote, mistaken));
}

/** As in Python, it stays in the string, and so does a quote or a backslash after it, which then ends nothing. */
function scanRawBackslash(lexer: Lexer, mark: string): string {
  const next = lexer.text.charAt(lexer.position + 1);
  const kept = next === mark || next === "\\" ? `\\${next}` : "\\";
  lexer.position += kept.length;
  return kept;
}

/** An escape, a doubled brace, or a line end, which is `\n` however the file was saved. */
function scanSpecial(lexer: Lexer, code: number): string {
  if (code === BACKSLASH) return scanEscape(lexer);
  const start = lexer.position;
  const isPair = lexer.text.charCodeAt(start + 1) === (code === CARRIAGE_RETURN ? LINE_FEED : code);
  lexer.position += isPair ? 2 : 1;
  if (code === CARRIAGE_RETURN) return "\n";
  if (!isPair) lexer.complain(loneBrace({ start, end: start + 1 }));
  return String.fromCharCode(code);
}

/** What looked wrong inside a string that never ends was probably not meant as part of it. */
function abandon(lexer: Lexer, earlierProblems: number, problem: Diagnostic): Token {
  lexer.problems?.splice(earlierProblems);
  lexer.complain(problem);
  return lexer.finish("unclosed", "");
}
