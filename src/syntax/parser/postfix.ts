import { sliceStep, ternaryOperator } from "../../diagnostics/messages/habits.ts";
import { expected } from "../../diagnostics/messages/syntax.ts";
import { closesBracket, isCapitalised, isWord, opensBracket, type Token } from "../lexer/token.ts";
import { MAX_NESTING } from "../limits.ts";
import type { Argument, Expression, Name } from "../tree.ts";
import { closeBracket, openBracket, parseCallList, parseList } from "./brackets.ts";
import { parseFieldValue } from "./collections.ts";
import { parseExpression } from "./expressions.ts";
import { IN_BRACKETS, IN_KEY, type Parser, takesType } from "./parser.ts";
import { parsePrimary } from "./primary.ts";
import { parseType } from "./types.ts";

const OPERAND_STARTS = new Set(["int", "real", "bigint", "string", "formatString", "True", "False"]);

export function parsePostfix(parser: Parser): Expression {
  const isPipeTarget = parser.previous.kind === "|>";
  const outerChain = parser.beginChain();
  let value = parsePrimary(parser);
  for (;;) {
    const { token } = parser;
    const next = token.kind === "." || parser.continuesLine ? parseSuffix(parser, value, isPipeTarget) : undefined;
    if (next === undefined) break;
    // `.name(…)` is one link.
    if (next.kind !== "call" || value.kind !== "member") parser.lengthenChain(token);
    value = next;
  }
  parser.endChain(outerChain);
  return value;
}

function parseSuffix(parser: Parser, subject: Expression, isPipeTarget: boolean): Expression | undefined {
  const { start } = subject;
  switch (parser.token.kind) {
    case "(": {
      const values = parseCallList(parser, parseArgument);
      return { kind: "call", start, end: parser.end, callee: subject, typeArgument: undefined, arguments: values };
    }
    case "[":
      return atTypeArgument(parser, isPipeTarget) ? parseTypedCall(parser, subject) : parseSubscript(parser, subject);
    case ".": {
      const name = parseMemberName(parser);
      return { kind: "member", start, end: parser.end, subject, name };
    }
    case "?": {
      const mark = parser.advance();
      if (startsOperand(parser)) parser.fail(ternaryOperator(mark));
      return { kind: "propagate", start, end: parser.end, value: subject };
    }
    default: {
      if (!isWord(parser.token, "with") || parser.peek().kind !== "{") return undefined;
      parser.advance();
      const fields = parseList(parser, parseFieldValue);
      return { kind: "with", start, end: parser.end, record: subject, fields };
    }
  }
}

function startsOperand({ token }: Parser): boolean {
  if (token.startsLine) return false;
  return token.kind === "name" ? token.text !== "with" && token.text !== "case" : OPERAND_STARTS.has(token.kind);
}

function parseMemberName(parser: Parser): Name {
  const dot = parser.advance();
  const { token } = parser;
  if ((token.kind === "name" || token.kind === "string") && parser.continuesLine) return parser.fieldName();
  if (token.kind === "int" && token.start === dot.end) {
    parser.failExpecting("a name", `Take an element of a tuple by its index: \`[${token.text}]\`.`);
  } else if (token.kind === ".") parser.failExpecting("a name", "Write one dot before a field or function.");
  else {
    const hint = "Name a field or a function after the dot. In a number, write a digit after it: `1.0`.";
    parser.report(expected(dot, "a name after `.`", "none", hint));
  }
  return { start: dot.end, end: dot.end, text: "" };
}

function parseArgument(parser: Parser): Argument {
  const name = parser.atField("=") ? parser.fieldName() : undefined;
  if (name) parser.advance();
  const value = parseExpression(parser);
  if (parser.at("for")) parser.failExpecting("`)`", "Put a comprehension in square brackets: `sum([x for x in xs])`.");
  return { start: name?.start ?? value.start, end: parser.end, name, value };
}

function parseSubscript(parser: Parser, subject: Expression): Expression {
  const { start } = subject;
  const bracket = openBracket(parser, IN_KEY);
  const from = parser.at(":") ? undefined : parseExpression(parser);
  if (from !== undefined && !parser.at(":")) {
    if (parser.at(","))
      parser.failExpecting("`]`", "Write `grid[i][j]` for nested lists, or `d[(i, j)]` for a tuple key.");
    closeBracket(parser, bracket, false);
    return { kind: "index", start, end: parser.end, subject, index: from };
  }
  parser.advance();
  const to = parser.at("]") || parser.at(":") ? undefined : parseExpression(parser);
  if (parser.at(":")) parser.fail(sliceStep(parser.token));
  closeBracket(parser, bracket, false);
  return { kind: "slice", start, end: parser.end, subject, from, to };
}

/** Tells `parse[T](x)` from an index into a variable that happens to be called `parse`. */
function atTypeArgument(parser: Parser, isPipeTarget: boolean): boolean {
  if (parser.previous.kind !== "name" || !takesType(parser.previous.text)) return false;
  let depth = 0;
  let hasTypeName = false;
  let token: Token = parser.token;
  do {
    if (opensBracket(token.kind)) depth += 1;
    else if (closesBracket(token.kind)) depth -= 1;
    else if (token.kind === "name") hasTypeName ||= isCapitalised(token.text);
    else if (![",", ":", ".", "->"].includes(token.kind)) return false;
    token = parser.after(token);
  } while (depth > 0 && depth <= MAX_NESTING);
  return (parser.opensList(token) || isPipeTarget) && (hasTypeName || !parser.shadowsParse);
}

function parseTypedCall(parser: Parser, callee: Expression): Expression {
  const bracket = openBracket(parser, IN_BRACKETS);
  const typeArgument = parseType(parser);
  closeBracket(parser, bracket, false);
  const values = parser.opensList(parser.token) ? parseCallList(parser, parseArgument) : [];
  return { kind: "call", start: callee.start, end: parser.end, callee, typeArgument, arguments: values };
}
