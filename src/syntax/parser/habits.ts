import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import {
  adviceOn,
  arrowFunction,
  castOperator,
  floorDivision,
  foreignStatement,
  identityOperator,
  increment,
  macroCall,
  rangeDots,
} from "../../diagnostics/messages/habits.ts";
import { spanBetween } from "../../source/span.ts";
import { isCapitalised, isWord, type Token } from "../lexer/token.ts";
import type { Parser } from "./parser.ts";
import { hasColonAhead } from "./recovery.ts";

const LIKELY_VALUES = new Set(["name", "int", "real", "string", "formatString"]);

/** The advice for a token that the parser cannot take, if it is an operator of another language. */
export function explainForeign(parser: Parser): Diagnostic | undefined {
  const { token, previous } = parser;
  if (isWord(previous, "yield") && !token.startsLine && LIKELY_VALUES.has(token.kind))
    return foreignStatement(previous, "yield", adviceOn("yield") ?? "");
  if (isWord(token, "is")) {
    const { text } = parser.peek().kind === "not" ? parser.after(parser.peek()) : parser.peek();
    const isValue = !isCapitalised(text) || ["None", "Nothing", "True", "False"].includes(text);
    return identityOperator(token, isValue ? undefined : text);
  }
  if (isWord(token, "as") && !token.startsLine) return castOperator(token);
  if (token.kind === "." && previous.kind === ".") return rangeDots(spanBetween(previous, token));
  if (token.kind !== "foreign") return undefined;
  if (token.text === "!") return atMacroCall(parser) ? macroCall(token) : undefined;
  if (token.text === "++") return increment(token, "+");
  if (token.text === "=>") return arrowFunction(token);
  return floorDivision(token, token.text);
}

function atMacroCall(parser: Parser): boolean {
  const { token, previous } = parser;
  return previous.kind === "name" && previous.end === token.start && ["(", "["].includes(parser.peek().kind);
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

const BRANCH_WORDS = new Set(["elseif", "elsif", "except", "catch", "finally", "default"]);

/** At a line such as `except E:`, which other languages put in the middle of a block. */
export function atForeignBranch(parser: Parser): boolean {
  const { token } = parser;
  if (token.kind !== "name" || !token.startsLine || !BRANCH_WORDS.has(token.text)) return false;
  const next = parser.peek();
  if (next.startsLine) return false;
  // Our own `catch:` opens a block, unless it is outdented to stand where a `try` has its `end`.
  if (next.kind === ":" && token.text === "catch")
    return token.indent <= parser.tryIndent && token.indent < parser.previous.indent;
  if (next.kind === ":") return !(isAnnotation(parser, next) && isCapitalised(parser.after(next).text));
  // A call of a function with such a name closes its brackets, and has no `:` after them.
  return (next.kind === "name" || next.kind === "(" || next.kind === "not") && hasColonAhead(parser, next);
}

/** Whether the `:` after a name starts a type, as in Python's `n: Int = 1`. */
export function isAnnotation(parser: Parser, colon: Token): boolean {
  const type = parser.after(colon);
  return type.kind === "name" && !type.startsLine && ["=", "["].includes(parser.after(type).kind);
}

/** At the `(` of `for (i = 0; i < n; i++)` or `for (const x of xs)`. */
export function atForeignLoopHeader(parser: Parser): boolean {
  if (!parser.at("(")) return false;
  let token = parser.peek();
  if (token.kind === "name" && parser.after(token).kind === "name") return true;
  while (token.kind === "name" || token.kind === "var") token = parser.after(token);
  return token.kind === "=" || token.kind === ";" || token.kind === "in";
}

/** At `name(x: Int):` or `name() -> Int:`, a function whose `def` was left out. */
export function atBareFunction(parser: Parser): boolean {
  const open = parser.peek();
  if (!parser.at("name") || open.kind !== "(" || open.startsLine) return false;
  const first = parser.after(open);
  if (first.kind !== "name" && first.kind !== ")") return false;
  const { kind } = parser.after(first);
  return (kind === ":" || kind === "->" || first.text === "self") && hasColonAhead(parser, open);
}
