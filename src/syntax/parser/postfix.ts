import { ternaryOperator } from "../../diagnostics/messages/habits.ts";
import { expected } from "../../diagnostics/messages/syntax.ts";
import { isWord } from "../lexer/token.ts";
import type { Argument, Expression, Name } from "../tree.ts";
import { closeBracket, openBracket, parseCallList, parseList } from "./brackets.ts";
import { atClause, parseClauses, parseFieldValue, parseItem } from "./collections.ts";
import { parseExpression } from "./expressions.ts";
import { IN_KEY, type Parser } from "./parser.ts";
import { parsePrimary } from "./primary.ts";
import { atTypeArguments, parseTypeArguments } from "./type-arguments.ts";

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
      const values = parseArguments(parser);
      return { kind: "call", start, end: parser.end, callee: subject, arguments: values };
    }
    case "[":
      return atTypeArguments(parser, isPipeTarget)
        ? parseTypeArguments(parser, subject)
        : parseSubscript(parser, subject);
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

function parseArguments(parser: Parser): Argument[] {
  let iterator: Expression | undefined;
  const all = parseCallList(parser, (_, bracket, isFirst): Argument => {
    const argument = parseArgument(parser);
    if (!atClause(parser, bracket)) return argument;
    if (isFirst && !argument.name && !argument.isSpread) iterator = parseClauses(parser, bracket, argument.value);
    if (!iterator || parser.at(",")) {
      parser.failExpecting(
        "`)`",
        "Beside other arguments, an iterator needs its own parentheses: `f((x for x in xs), 1)`.",
      );
    }
    return argument;
  });
  if (iterator?.kind !== "comprehension") return all;
  const value = { ...iterator, end: parser.end };
  return [{ start: value.start, end: value.end, name: undefined, isSpread: false, value }];
}

function parseArgument(parser: Parser): Argument {
  const name = parser.atField("=") ? parser.fieldName() : undefined;
  if (name) parser.advance();
  if (name && parser.at("*")) parser.failExpecting("an expression", "A `*` argument has no name: write `f(*xs)`.");
  const { start, isSpread, value } = parseItem(parser);
  return { start: name?.start ?? start, end: parser.end, isSpread, value, name };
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
  const step = parser.accept(":") && !parser.at("]") ? parseExpression(parser) : undefined;
  closeBracket(parser, bracket, false);
  return { kind: "slice", start, end: parser.end, subject, from, to, step };
}
