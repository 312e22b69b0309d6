import { assignmentInCondition } from "../../diagnostics/messages/habits.ts";
import { misplaced } from "../../diagnostics/messages/syntax.ts";
import type { Clause, Comprehension, DictLiteral, Expression, FieldValue, Item } from "../tree.ts";
import { type Bracket, closeBracket, finishList, openBracket } from "./brackets.ts";
import { parseExpression, parseOperators } from "./expressions.ts";
import { IN_BRACKETS, IN_KEY, type Parser } from "./parser.ts";
import { parseBindingPattern } from "./patterns.ts";

export function parseParentheses(parser: Parser): Expression {
  const bracket = openBracket(parser);
  const { start } = bracket.opener;
  if (parser.at(")")) {
    closeBracket(parser, bracket);
    return { kind: "unit", start, end: parser.end };
  }
  const value = parseExpression(parser);
  if (parser.at(",")) {
    const elements = finishList(parser, bracket, [value], parseExpression);
    return { kind: "tuple", start, end: parser.end, elements };
  }
  if (atClause(parser, bracket)) return parseComprehension(parser, bracket, "iterator", undefined, value);
  if (parser.at("=")) parser.fail(assignmentInCondition(parser.token));
  closeBracket(parser, bracket, false);
  return { kind: "parenthesized", start, end: parser.end, value };
}

export function parseBrackets(parser: Parser): Expression {
  const bracket = openBracket(parser);
  return finishSequence(parser, bracket, "list", parser.at("]") || parser.at("eof") ? undefined : parseItem(parser));
}

export function parseItem(parser: Parser): Item {
  const { start } = parser.token;
  const isSpread = parser.accept("*");
  const value = parseExpression(parser);
  return { start: isSpread ? start : value.start, end: value.end, isSpread, value };
}

function finishSequence(
  parser: Parser,
  bracket: Bracket,
  collection: "list" | "set",
  first: Item | undefined,
): Expression {
  if (first !== undefined && atClause(parser, bracket)) {
    if (first.isSpread)
      parser.report(
        misplaced(first, "a comprehension cannot spread", "Add a clause: `[x for xs in rows for x in xs]`."),
      );
    return parseComprehension(parser, bracket, collection, undefined, first.value);
  }
  const items = finishList(parser, bracket, first === undefined ? [] : [first], parseItem);
  const span = { start: bracket.opener.start, end: parser.end };
  if (items.some(({ isSpread }) => isSpread)) return { kind: "spreadSequence", ...span, collection, items };
  return { kind: collection, ...span, elements: items.map(({ value }) => value) };
}

/** A record, a dict or a set. */
export function parseBraces(parser: Parser): Expression {
  const bracket = openBracket(parser, IN_KEY);
  const { start } = bracket.opener;
  if (parser.at("}") || parser.at("eof")) {
    closeBracket(parser, bracket);
    return { kind: "dict", start, end: parser.end, entries: [] };
  }
  if (parser.atField("=")) {
    parser.context = IN_BRACKETS;
    const fields = finishList(parser, bracket, [], parseFieldValue);
    return { kind: "record", start, end: parser.end, fields };
  }
  const first = parseItem(parser);
  parser.context = IN_BRACKETS;
  if (!first.isSpread && parser.accept(":")) {
    const value = parseExpression(parser);
    if (atClause(parser, bracket)) return parseComprehension(parser, bracket, "dict", first.value, value);
    const entries = finishList(parser, bracket, [{ key: first.value, value }], parseEntry);
    return { kind: "dict", start, end: parser.end, entries };
  }
  return finishSequence(parser, bracket, "set", first);
}

function parseEntry(parser: Parser): DictLiteral["entries"][number] {
  parser.context = IN_KEY;
  const key = parseExpression(parser);
  parser.context = IN_BRACKETS;
  parser.expect(":", 'Each entry of a dict has a key and a value: `{"a": 1}`.');
  return { key, value: parseExpression(parser) };
}

export function parseFieldValue(parser: Parser): FieldValue {
  const name = parser.fieldName();
  parser.expect("=", 'Each field of a record has a name and a value: `{name = "Ana"}`.');
  return { name, value: parseExpression(parser) };
}

/** A `for` loop below an unclosed bracket is no clause: its line ends in `:`. */
export function atClause(parser: Parser, { opener }: Bracket): boolean {
  const { token } = parser;
  if (token.kind !== "for") return false;
  if (!token.startsLine || token.indent > opener.indent) return true;
  let last = token;
  while (last.kind !== "eof" && !parser.after(last).startsLine) last = parser.after(last);
  return last.kind !== ":";
}

function parseComprehension(
  parser: Parser,
  bracket: Bracket,
  collection: Comprehension["collection"],
  key: Expression | undefined,
  value: Expression,
): Comprehension {
  const open = parseClauses(parser, bracket, value);
  closeBracket(parser, bracket, false);
  return { ...open, end: parser.end, collection, key };
}

/** Leaves the bracket open. */
export function parseClauses(parser: Parser, bracket: Bracket, value: Expression): Comprehension {
  const clauses: Clause[] = [];
  const { nesting } = parser;
  while (parser.at("for") || parser.at("if")) {
    // Each clause runs inside the one before it.
    parser.enter(IN_BRACKETS);
    clauses.push(parseClause(parser));
  }
  parser.nesting = nesting;
  const { start } = bracket.opener;
  return { kind: "comprehension", start, end: parser.end, collection: "iterator", key: undefined, value, clauses };
}

function parseClause(parser: Parser): Clause {
  const { kind, start } = parser.advance();
  if (kind === "if") {
    const condition = parseOperators(parser);
    if (parser.at("=")) parser.fail(assignmentInCondition(parser.token));
    return { kind: "ifClause", start, end: parser.end, condition };
  }
  const pattern = parseBindingPattern(parser);
  parser.expect("in", "A comprehension is written `[x * x for x in xs]`.");
  const iterable = parseOperators(parser);
  return { kind: "forClause", start, end: parser.end, pattern, iterable };
}
