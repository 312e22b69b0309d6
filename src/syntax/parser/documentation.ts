import type { Token } from "../lexer/token.ts";
import type { Parser } from "./parser.ts";

/** The comment lines directly above a token, without their `#`. */
export function documentationOf(parser: Parser, token: Token): string | undefined {
  if (token.commentStart < 0) return undefined;
  const lines = parser.lexer.text
    .slice(token.commentStart, token.start)
    .trimEnd()
    .split(/\r\n?|\n/);
  return lines.map((line) => line.trim().replace(/^#+ ?/, "")).join("\n");
}
