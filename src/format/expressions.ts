import type { Span } from "../source/span.ts";
import type { Clause, Comprehension, Expression, FieldValue, Item, Parenthesized, Sequence } from "../syntax/tree.ts";
import { printErrorBlock, printIf, printMatch } from "./blocks.ts";
import { printOperators, printPostfix } from "./chains.ts";
import { arrange } from "./comments.ts";
import { type Doc, group, indent, line } from "./doc.ts";
import { printLambda } from "./functions.ts";
import { bracketed, type Piece, piece, printPiece } from "./layout.ts";
import { printFieldName, printLiteral, printVerbatim } from "./literals.ts";
import { printBindingPattern } from "./patterns.ts";
import type { Source } from "./source.ts";

export function printExpression(source: Source, node: Expression): Doc {
  switch (node.kind) {
    case "int":
    case "real":
    case "bigint":
    case "string":
    case "boolean":
    case "unit":
      return printLiteral(source, node);
    case "formatString":
    case "placeholder":
    case "invalid":
      return printVerbatim(source, node);
    case "name":
      return node.text;
    case "functionName":
      return `@${node.name.text}`;
    case "parenthesized":
      return printParenthesized(source, node);
    case "list":
    case "tuple":
    case "set":
      return printSequence(source, node);
    case "spreadSequence":
      return bracketed(source, node, node.collection === "list" ? "[]" : "{}", node.items, (item) =>
        printItem(source, item),
      );
    case "dict":
      return bracketed(
        source,
        node,
        "{}",
        node.entries.map(({ key, value }) => entryPiece(source, key, value)),
        printPiece,
      );
    case "record":
      return printFields(source, node, node.fields);
    case "comprehension":
      return printComprehension(source, node);
    case "unary":
      return [node.operator === "not" ? "not " : node.operator, printExpression(source, node.operand)];
    case "await":
      return ["await ", printExpression(source, node.value)];
    case "binary":
    case "comparison":
    case "pipe":
      return printOperators(source, node);
    case "call":
    case "withTypes":
    case "index":
    case "slice":
    case "member":
    case "propagate":
    case "with":
      return printPostfix(source, node);
    case "lambda":
      return printLambda(source, node);
    case "if":
      return printIf(source, node);
    case "match":
      return printMatch(source, node);
    case "try":
    case "collect":
    case "catch":
      return printErrorBlock(source, node);
  }
}

/** It closes itself with `end`, so it needs no line of its own inside brackets. */
export function isBlock(node: Expression): boolean {
  if (node.kind === "lambda") return node.form === "block";
  return (
    node.kind === "if" ||
    node.kind === "match" ||
    node.kind === "try" ||
    node.kind === "collect" ||
    node.kind === "catch"
  );
}

function printParenthesized(source: Source, node: Parenthesized): Doc {
  const { value } = node;
  const print = (inner: Expression): Doc => printExpression(source, inner);
  if (isBlock(value) && !source.hasCommentsAround(node, [value])) return ["(", print(value), ")"];
  return bracketed(source, node, "()", [value], print, { comma: "never" });
}

function printSequence(source: Source, node: Sequence): Doc {
  const { kind, elements } = node;
  const print = (element: Expression): Doc => printExpression(source, element);
  const [first, ...rest] = elements;
  if (kind === "tuple" && rest.length === 0) return bracketed(source, node, "()", elements, print, { comma: "always" });
  if (kind === "tuple" && first?.start === node.start) {
    const head = print(first);
    const { opening, entries } = arrange(source, { start: first.end, end: first.end }, rest, print);
    const tail = entries.map(({ above, doc, beside }, index) => [
      line,
      above,
      doc,
      index < rest.length - 1 ? "," : "",
      beside,
    ]);
    return group([head, ",", opening, indent(tail)]);
  }
  const brackets = kind === "list" ? "[]" : kind === "set" ? "{}" : "()";
  return bracketed(source, node, brackets, elements, print, { isPacked: elements.every(isNumber) });
}

export function printItem(source: Source, { isSpread, value }: Item): Doc {
  return [isSpread ? "*" : "", printExpression(source, value)];
}

function isNumber(node: Expression): boolean {
  const { kind } = node.kind === "unary" ? node.operand : node;
  return kind === "int" || kind === "real" || kind === "bigint";
}

function entryPiece(source: Source, key: Expression | undefined, value: Expression): Piece {
  return piece(key ?? value, value, () => [
    key === undefined ? "" : [printExpression(source, key), ": "],
    printExpression(source, value),
  ]);
}

export function printFields(source: Source, span: Span, fields: readonly FieldValue[]): Doc {
  const pieces = fields.map(({ name, value }) =>
    piece(name, value, () => [printFieldName(source, name), " = ", printExpression(source, value)]),
  );
  return bracketed(source, span, "{}", pieces, printPiece);
}

function printComprehension(source: Source, node: Comprehension): Doc {
  const clauses = node.clauses.map((clause) => piece(clause, clause, () => printClause(source, clause)));
  const pieces = [entryPiece(source, node.key, node.value), ...clauses];
  return bracketed(
    source,
    node,
    ({ list: "[]", set: "{}", dict: "{}", iterator: "()" } as const)[node.collection],
    pieces,
    printPiece,
    { comma: "never" },
  );
}

function printClause(source: Source, clause: Clause): Doc {
  if (clause.kind === "ifClause") return ["if ", printExpression(source, clause.condition)];
  return ["for ", printBindingPattern(source, clause.pattern), " in ", printExpression(source, clause.iterable)];
}
