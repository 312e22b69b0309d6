import { conditionalExpression, foreignOperator } from "../../diagnostics/messages/habits.ts";
import { spanBetween, spanOf } from "../../source/span.ts";
import type { Token } from "../lexer/token.ts";
import type { Binary, Comparison, Expression, OrderOperator } from "../tree.ts";
import { atStatementEnd } from "./blocks.ts";
import { rejectDecrement } from "./habits.ts";
import type { Parser } from "./parser.ts";
import { parsePostfix } from "./postfix.ts";

type Infix = Exclude<Binary["operator"], "**"> | OrderOperator | "|>";

const NOT = 3;
const LEVELS: Readonly<Record<Infix, number>> = {
  or: 1,
  and: 2,
  "==": 4,
  "!=": 4,
  in: 4,
  "not in": 4,
  "<": 5,
  "<=": 5,
  ">": 5,
  ">=": 5,
  "|>": 6,
  "|": 7,
  "^": 8,
  "&": 9,
  "<<": 10,
  ">>": 10,
  "+": 11,
  "-": 11,
  "*": 12,
  "/": 12,
  "%": 12,
};

export function parseExpression(parser: Parser): Expression {
  const value = parseOperators(parser);
  if (parser.at("if") && !parser.token.startsLine && parser.previous.kind !== "end") rejectConditional(parser);
  return value;
}

/** Takes Python's `a if c else b` whole, so that its `else` is not mistaken for a branch. */
function rejectConditional(parser: Parser): void {
  const keyword = parser.advance();
  const reported = parser.diagnostics.length;
  do parseOperators(parser);
  while (parser.continuesLine && (parser.accept("if") || (parser.peek().kind !== ":" && parser.accept("else"))));
  if (parser.at(":") && !parser.context.awaitsColon) parser.spareEnds += 1;
  // Whatever else looked wrong in it gives way to this one error.
  const problem = conditionalExpression(keyword);
  parser.fail(problem);
  parser.diagnostics.splice(reported, Number.POSITIVE_INFINITY, problem);
}

/** An expression, or several that make a tuple without parentheses. */
export function parseExpressions(parser: Parser): Expression {
  const first = parseExpression(parser);
  if (!parser.at(",") || !parser.continuesLine) return first;
  const elements = [first];
  while (parser.accept(",") && !endsBareTuple(parser)) elements.push(parseExpression(parser));
  return { kind: "tuple", start: first.start, end: parser.end, elements };
}

function endsBareTuple(parser: Parser): boolean {
  const { kind, startsLine } = parser.token;
  if (kind === "=" || kind === ":" || kind === "end" || kind === "eof") return true;
  return !startsLine && atStatementEnd(parser);
}

/** An expression that an `if` may follow, as in a comprehension. Precedence climbing, after Richards (1979). */
export function parseOperators(parser: Parser, lowest = 1): Expression {
  const outerChain = parser.beginChain();
  let left = parseUnary(parser);
  for (
    let operator = infixAt(parser);
    operator !== undefined && LEVELS[operator] >= lowest;
    operator = infixAt(parser)
  ) {
    left = isOrder(operator) ? parseComparison(parser, left) : parseInfix(parser, left, operator);
  }
  parser.endChain(outerChain);
  return left;
}

function infixAt(parser: Parser): Infix | undefined {
  const { token } = parser;
  switch (token.kind) {
    case "-":
      return parser.continuesLine || parser.peek().start > token.end ? "-" : undefined;
    case "not":
      return parser.peek().kind === "in" ? "not in" : undefined;
    case "or":
    case "and":
    case "==":
    case "!=":
    case "in":
    case "<":
    case "<=":
    case ">":
    case ">=":
    case "|>":
    case "|":
    case "^":
    case "&":
    case "<<":
    case ">>":
    case "+":
    case "*":
    case "/":
    case "%":
      return token.kind;
    default:
      return undefined;
  }
}

function isOrder(operator: string): operator is OrderOperator {
  return operator === "<" || operator === "<=" || operator === ">" || operator === ">=";
}

function parseInfix(parser: Parser, left: Expression, operator: Exclude<Infix, OrderOperator>): Expression {
  const token = parser.advance();
  const operatorSpan = spanBetween(token, operator === "not in" ? parser.advance() : token);
  if (operator === "-") rejectDecrement(parser);
  const right = parseOperators(parser, LEVELS[operator] + 1);
  parser.lengthenChain(operatorSpan);
  const { start } = left;
  const { end } = parser;
  if (operator === "|>") return { kind: "pipe", start, end, operatorSpan, value: left, target: right };
  return { kind: "binary", start, end, operator, operatorSpan, left, right };
}

function parseComparison(parser: Parser, first: Expression): Comparison {
  const links: Comparison["links"][number][] = [];
  for (let operator = parser.token.kind; isOrder(operator); operator = parser.token.kind) {
    const operatorSpan = spanOf(parser.advance());
    links.push({ operator, operatorSpan, operand: parseOperators(parser, LEVELS[operator] + 1) });
    parser.lengthenChain(operatorSpan);
  }
  return { kind: "comparison", start: first.start, end: parser.end, first, links };
}

function isPrefix({ kind, text }: Token): boolean {
  return kind === "-" || kind === "~" || kind === "not" || kind === "await" || (kind === "foreign" && text === "!");
}

function parseUnary(parser: Parser): Expression {
  if (!isPrefix(parser.token)) {
    const base = parsePostfix(parser);
    return parser.at("**") ? parsePowers(parser, base) : base;
  }
  const token = parser.advance();
  if (token.kind === "foreign") parser.report(foreignOperator(token, "!", "not"));
  const outer = parser.enter(parser.context);
  const operand = token.kind === "not" ? parseOperators(parser, NOT) : parseUnary(parser);
  parser.leave(outer);
  if (token.kind === "await") return awaitOf(token.start, operand);
  const operator = token.kind === "-" || token.kind === "~" ? token.kind : "not";
  return { kind: "unary", start: token.start, end: parser.end, operator, operand };
}

/** `await f()?` is `(await f())?`. */
function awaitOf(start: number, value: Expression): Expression {
  if (value.kind === "propagate") return { ...value, start, value: awaitOf(start, value.value) };
  return { kind: "await", start, end: value.end, value };
}

/** `**` groups to the right; a loop keeps a long chain off the stack. */
function parsePowers(parser: Parser, base: Expression): Expression {
  const pending: { left: Expression; operator: Token }[] = [];
  let right = base;
  while (parser.at("**")) {
    const operator = parser.advance();
    pending.push({ left: right, operator });
    right = isPrefix(parser.token) ? parseUnary(parser) : parsePostfix(parser);
    parser.lengthenChain(operator);
  }
  for (const { left, operator } of pending.reverse()) {
    const operatorSpan = spanOf(operator);
    right = { kind: "binary", start: left.start, end: parser.end, operator: "**", operatorSpan, left, right };
  }
  return right;
}
