import { adviceOn, foreignStatement } from "../../diagnostics/messages/habits.ts";
import { misplaced } from "../../diagnostics/messages/syntax.ts";
import { spanOf } from "../../source/span.ts";
import type { Token, TokenKind } from "../lexer/token.ts";
import type { AssignableOperator, Defer, Expression, Statement, VariableDeclaration } from "../tree.ts";
import { atStatementEnd, expectStatementEnd, finishBlock, parseBlock } from "./blocks.ts";
import { parseCondition, parseHeader } from "./branches.ts";
import { parseAlias, parseClass, parseData, parseImpl, parseTest, parseTrait } from "./declarations.ts";
import { documentationOf } from "./documentation.ts";
import { parseExpressions } from "./expressions.ts";
import { parseForeignStatement } from "./foreign-statements.ts";
import { atFunction, parseFunction } from "./functions.ts";
import { atForeignLoopHeader } from "./habits.ts";
import { atNamesImport, parseExtern, parseImport, parseNamesImport } from "./modules.ts";
import type { Parser } from "./parser.ts";
import { parseBindingPattern } from "./patterns.ts";
import { parseLastType } from "./types.ts";
import { acceptFrom, atYield } from "./yield.ts";

const COMPOUND = new Map<TokenKind, AssignableOperator>([
  ["+=", "+"],
  ["-=", "-"],
  ["*=", "*"],
  ["/=", "/"],
  ["%=", "%"],
  ["**=", "**"],
  ["&=", "&"],
  ["|=", "|"],
  ["^=", "^"],
  ["<<=", "<<"],
  [">>=", ">>"],
]);

export function parseStatement(parser: Parser): Statement {
  const { token } = parser;
  const { kind, start } = token;
  switch (kind) {
    case "val":
    case "var":
      parser.advance();
      return parseVariable(parser, token, kind === "var");
    case "def":
      return parseFunction(parser);
    case "class":
      return parseClass(parser);
    case "import":
      return parseImport(parser);
    case "while": {
      const { pattern, value: condition, opening } = parseCondition(parser, parser.advance());
      const body = finishBlock(parser, opening);
      return { kind, start, end: parser.end, pattern, condition, body };
    }
    case "for":
      return parseFor(parser);
    case "return": {
      parser.advance();
      const value = atStatementEnd(parser) ? undefined : parseLastValue(parser);
      return { kind, start, end: parser.end, value };
    }
    case "break":
    case "continue":
      parser.advance();
      expectStatementEnd(parser);
      return { kind, start, end: token.end };
    case "defer":
      return parseDefer(parser);
    case "name":
      return parseByWord(parser) ?? parseSimpleStatement(parser);
    default:
      return parseSimpleStatement(parser);
  }
}

/** Statements that start with a word which is a plain name elsewhere. */
function parseByWord(parser: Parser): Statement | undefined {
  const { token } = parser;
  const next = parser.peek();
  if (next.startsLine) return undefined;
  if (atYield(parser)) return parseYield(parser);
  if (atFunction(parser)) return parseFunction(parser);
  if (token.text === "async" && next.kind === "for") return parseFor(parser);
  if (token.text === "from" && atNamesImport(parser)) return parseNamesImport(parser);
  if (token.text === "extern" && next.kind === "def") return parseExtern(parser);
  if (token.text === "impl" && next.kind === "[" && hasNameAfterBracket(parser, next)) return parseImpl(parser);
  if (token.text === "test" && next.kind === "string") return parseTest(parser);
  if (!startsSecondWord(parser, next)) return parseForeignStatement(parser, false);
  switch (token.text) {
    case "data":
      return parseData(parser);
    case "type":
      return parseAlias(parser);
    case "trait":
      return parseTrait(parser);
    case "impl":
      return parseImpl(parser);
    case "test":
      return parseTest(parser);
    case "extern":
      return parseExtern(parser);
    default:
      return parseForeignStatement(parser, true);
  }
}

/** Two names in a row are no expression, unless the second is itself a keyword there. */
function startsSecondWord(parser: Parser, next: Token): boolean {
  if (next.kind !== "name") return false;
  if (next.text === "with") return parser.after(next).kind !== "{";
  return next.text !== "case" || !parser.context.isArm;
}

function hasNameAfterBracket(parser: Parser, open: Token): boolean {
  let token = parser.after(open);
  while (["name", ":", ",", "+", "."].includes(token.kind)) token = parser.after(token);
  const next = parser.after(token);
  return token.kind === "]" && !next.startsLine && startsSecondWord(parser, next);
}

function parseLastValue(parser: Parser): Expression {
  const value = parseExpressions(parser);
  if (parser.at("=") && parser.continuesLine) {
    parser.fail(
      misplaced(
        parser.token,
        "an assignment has no value",
        "Assign each variable in a statement of its own, or compare with `==`.",
      ),
    );
  }
  expectStatementEnd(parser);
  return parser.salvage(value);
}

export function parseVariable(parser: Parser, first: Token, isMutable: boolean): VariableDeclaration {
  const pattern = parseBindingPattern(parser);
  const type = parser.accept(":") ? parseLastType(parser) : undefined;
  const hasValue = parser.accept("=");
  if (!hasValue && !atStatementEnd(parser)) parser.failExpecting("`=`", "A declaration is written `val name = value`.");
  const value = hasValue || parser.isHalted ? parseLastValue(parser) : undefined;
  const documentation = documentationOf(parser, first);
  return { kind: "variable", start: first.start, end: parser.end, documentation, isMutable, pattern, type, value };
}

function parseSimpleStatement(parser: Parser): Statement {
  const first = parser.token;
  const { start } = first;
  parser.statementStart = start;
  const target = parseExpressions(parser);
  const operator = COMPOUND.get(parser.token.kind);
  if (parser.continuesLine && (operator !== undefined || parser.at("="))) {
    const operatorSpan = spanOf(parser.advance());
    const value = parseLastValue(parser);
    return { kind: "assignment", start, end: parser.end, operator, operatorSpan, target, value };
  }
  if (first.kind === "name" && !atStatementEnd(parser)) {
    const advice = first === parser.previous || parser.at(":") || parser.at("{") ? adviceOn(first.text) : undefined;
    if (advice !== undefined) parser.fail(foreignStatement(first, first.text, advice));
  }
  expectStatementEnd(parser);
  if (target.kind === "invalid") return target;
  return { kind: "expression", start, end: parser.end, value: parser.salvage(target) };
}

function parseYield(parser: Parser): Statement {
  const { start } = parser.advance();
  const isDelegating = acceptFrom(parser);
  parser.inFunction.yields = true;
  const value = parseLastValue(parser);
  return { kind: "yield", start, end: parser.end, isDelegating, value };
}

function parseFor(parser: Parser): Statement {
  const { start } = parser.token;
  const isAsync = !parser.at("for");
  if (isAsync) parser.advance();
  const opener = parser.advance();
  const hint = "A loop is written `for x in xs:`, or to count, `for i in range(n):`.";
  if (atForeignLoopHeader(parser)) parser.failExpecting("the loop's variable", hint);
  const pattern = parseBindingPattern(parser);
  parser.expect("in", hint);
  const hasPattern = !parser.isHalted;
  const { value: iterable, opening } = parseHeader(parser, opener, parseExpressions);
  const body = finishBlock(parser, opening);
  return hasPattern
    ? { kind: "for", start, end: parser.end, isAsync, pattern, iterable, body }
    : parser.invalidFrom(start);
}

function parseDefer(parser: Parser): Defer {
  const opener = parser.advance();
  const { start } = opener;
  if (parser.at(":")) {
    const body = parseBlock(parser, opener);
    return { kind: "defer", start, end: parser.end, form: "block", body };
  }
  if (atStatementEnd(parser))
    parser.failExpecting("an expression or `:`", "Write `defer close(f)`, or `defer:` and a block.");
  const outer = parser.enter(parser.context);
  const statements = [parseStatement(parser)];
  parser.leave(outer);
  const { end } = parser;
  return { kind: "defer", start, end, form: "short", body: { start: opener.end, end, statements } };
}
