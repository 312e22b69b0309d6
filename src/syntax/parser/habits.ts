import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import {
  arrowFunction,
  bitOperator,
  castOperator,
  floorDivision,
  identityOperator,
  increment,
  rangeDots,
} from "../../diagnostics/messages/habits.ts";
import { spanBetween } from "../../source/span.ts";
import { isWord } from "../lexer/token.ts";
import type { Parser } from "./parser.ts";

/** The advice for a token that the parser cannot take, if it is an operator of another language. */
export function explainForeign(parser: Parser): Diagnostic | undefined {
  const { token } = parser;
  if (isWord(token, "is")) return identityOperator(token);
  if (isWord(token, "as") && !token.startsLine) return castOperator(token);
  if (token.kind === "|") return bitOperator(token, "|");
  if (token.kind === "." && parser.previous.kind === ".") return rangeDots(spanBetween(parser.previous, token));
  if (token.kind !== "foreign" || token.text === "!") return undefined;
  if (token.text === "++") return increment(token, "+");
  if (token.text === "=>") return arrowFunction(token);
  return token.text.startsWith("//") ? floorDivision(token, token.text) : bitOperator(token, token.text);
}

/** `x--` could be read as `x - -…` with an operand on the next line, which nobody means. */
export function rejectDecrement(parser: Parser): void {
  const { token, previous } = parser;
  if (token.kind !== "-" || previous.kind !== "-" || previous.end !== token.start) return;
  const next = parser.peek();
  if (next.startsLine || [";", ")", "]", ",", "end", "eof"].includes(next.kind)) {
    parser.fail(increment(spanBetween(previous, token), "-"));
  }
}
