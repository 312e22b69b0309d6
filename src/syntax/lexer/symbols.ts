import { foreignOperator } from "../../diagnostics/messages/habits.ts";
import type { Lexer } from "./lexer.ts";
import { PUNCTUATION, type Token, type TokenKind } from "./token.ts";

interface Spelling {
  readonly text: string;
  readonly kind: TokenKind;
}

/** Operators of other languages that mean just what one of ours does, so parsing goes on as if ours stood there. */
const TRANSLATED: readonly Spelling[] = [
  { text: "&&", kind: "and" },
  { text: "||", kind: "or" },
  { text: "===", kind: "==" },
  { text: "!==", kind: "!=" },
  { text: "<>", kind: "!=" },
];

const FOREIGN = ["!", "//", "//=", "++", "=>"];

const SPELLINGS: readonly Spelling[] = [
  ...PUNCTUATION.map((text): Spelling => ({ text, kind: text })),
  ...FOREIGN.map((text): Spelling => ({ text, kind: "foreign" })),
  ...TRANSLATED,
].sort((a, b) => b.text.length - a.text.length);

const BY_FIRST_CODE: Spelling[][] = Array.from({ length: 128 }, () => []);
for (const spelling of SPELLINGS) BY_FIRST_CODE[spelling.text.charCodeAt(0)]?.push(spelling);

export function scanSymbol(lexer: Lexer, code: number): Token | undefined {
  const candidates = BY_FIRST_CODE[code];
  if (candidates === undefined) return undefined;
  for (let index = 0; index < candidates.length; index++) {
    const spelling = candidates[index];
    if (spelling === undefined) break;
    const { text, kind } = spelling;
    if (text.length > 1 && !lexer.text.startsWith(text, lexer.start)) continue;
    lexer.position += text.length;
    if (kind !== text && kind !== "foreign") {
      lexer.complain(foreignOperator({ start: lexer.start, end: lexer.position }, text, kind));
    }
    return lexer.finish(kind, text);
  }
  return undefined;
}
