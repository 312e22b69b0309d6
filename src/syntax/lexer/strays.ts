import { backslashContinuation, foreignComment, templateString } from "../../diagnostics/messages/habits.ts";
import { curlyQuotes, lookalike, strayCharacter } from "../../diagnostics/messages/text.ts";
import { endOfLine, matchAt } from "./characters.ts";
import type { Lexer } from "./lexer.ts";
import type { Token, TokenKind } from "./token.ts";

/** What word processors and typeset pages put in place of an operator. */
const LOOKALIKES = new Map<string, readonly [name: string, kind: TokenKind]>([
  ["\u2212", ["a typographic minus sign", "-"]],
  ["\u2010", ["a typographic hyphen", "-"]],
  ["\u2011", ["a no-break hyphen", "-"]],
  ["\u2013", ["an en dash", "-"]],
  ["\u2014", ["an em dash", "-"]],
  ["\u00d7", ["a multiplication sign", "*"]],
  ["\u2217", ["a typographic asterisk", "*"]],
  ["\u00f7", ["a division sign", "/"]],
  ["\u2264", ["a less-or-equal sign", "<="]],
  ["\u2265", ["a greater-or-equal sign", ">="]],
  ["\u2260", ["a not-equal sign", "!="]],
  ["\u2192", ["an arrow", "->"]],
  ["\uff08", ["a full-width bracket", "("]],
  ["\uff09", ["a full-width bracket", ")"]],
  ["\uff0c", ["a full-width comma", ","]],
  ["\uff1a", ["a full-width colon", ":"]],
  ["\uff1b", ["a full-width semicolon", ";"]],
  ["\u037e", ["a Greek question mark", ";"]],
]);

const CURLY_STRING = /[“”„][^“”"\r\n]*[“”"]?|[‘’][^‘’'\r\n]*[‘’']?/y;
const TEMPLATE = /`[^`\r\n]*`/y;
const CONTINUATION = /\\[ \t]*(?:\r\n?|\n)/y;

/** Scans what starts with a character that has no place in a program. */
export function scanStray(lexer: Lexer): Token {
  const { text, start } = lexer;
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  const quoted = matchAt(character === "`" ? TEMPLATE : CURLY_STRING, text, start);
  lexer.position += (quoted || character).length;
  const span = { start, end: lexer.position };
  if (quoted !== "") {
    lexer.complain(character === "`" ? templateString(span) : curlyQuotes(span));
    return lexer.finish(quoted.length > 1 && /[`“”"‘’']$/.test(quoted) ? "invalid" : "unclosed", quoted);
  }
  const known = LOOKALIKES.get(character);
  lexer.complain(known ? lookalike(span, character, known[0], known[1]) : strayCharacter(span, character));
  return lexer.finish(known?.[1] ?? "invalid", character);
}

/** Skips, with a complaint, another language's comment or line continuation. Tells whether there was one. */
export function skipForeignTrivia(lexer: Lexer): boolean {
  const { text, position: start } = lexer;
  if (text.startsWith("/*", start)) {
    const close = text.indexOf("*/", start + 2);
    lexer.position = close < 0 ? text.length : close + 2;
    lexer.complain(foreignComment({ start, end: start + 2 }, "/*"));
  } else if (text.startsWith("//", start) && cannotDivide(lexer)) {
    lexer.position = endOfLine(text, start);
    lexer.complain(foreignComment({ start, end: start + 2 }, "//"));
  } else {
    lexer.position += matchAt(CONTINUATION, text, start).length;
    if (lexer.position > start) lexer.complain(backslashContinuation({ start, end: start + 1 }));
  }
  return lexer.position > start;
}

function cannotDivide(lexer: Lexer): boolean {
  return lexer.startsLine || /[;:,{]\s*$/.test(lexer.text.slice(lexer.start, lexer.position));
}
