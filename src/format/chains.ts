import type { Span } from "../source/span.ts";
import type { Argument, Binary, Call, Comparison, Expression, Pipe, TypeSyntax } from "../syntax/tree.ts";
import { arrange } from "./comments.ts";
import { type Doc, group, indent, line, softline } from "./doc.ts";
import { isBlock, printExpression, printFields, printItem } from "./expressions.ts";
import { bracketed, hugged, type Piece, printPiece } from "./layout.ts";
import { printFieldName } from "./literals.ts";
import type { Source } from "./source.ts";
import { printType } from "./types.ts";

type Postfix = Extract<
  Expression,
  { kind: "call" | "withTypes" | "index" | "slice" | "member" | "propagate" | "with" }
>;

/** Operators of one family make one chain, which breaks at all of them or at none. */
const FAMILIES: Readonly<Record<Binary["operator"], string>> = {
  or: "or",
  and: "and",
  "==": "equality",
  "!=": "equality",
  in: "equality",
  "not in": "equality",
  "|": "|",
  "^": "^",
  "&": "&",
  "<<": "shift",
  ">>": "shift",
  "+": "sum",
  "-": "sum",
  "*": "product",
  "/": "product",
  "%": "product",
  "**": "power",
};

/** A line that starts with an operator or a dot goes on with the statement, so chains break before those. */
function chain(source: Source, head: Doc, headEnd: number, links: readonly Piece[], separator: Doc): Doc {
  const { opening, entries } = arrange(source, { start: headEnd, end: headEnd }, links, printPiece);
  return group([head, opening, indent(entries.map(({ above, doc, beside }) => [separator, above, doc, beside]))]);
}

export function printOperators(source: Source, node: Binary | Comparison | Pipe): Doc {
  if (node.kind === "binary" && node.operator === "**") {
    return [printExpression(source, node.left), " ** ", printExpression(source, node.right)];
  }
  const { first, links } = node.kind === "comparison" ? node : flatten(node);
  const pieces = links.map(
    ({ operator, operand }): Piece => ({
      start: operand.start,
      end: operand.end,
      print: () => [operator, " ", printExpression(source, operand)],
    }),
  );
  const [only] = links;
  // A lone block or list on the right breaks inside itself.
  const isGlued = only !== undefined && links.length === 1 && (isBlock(only.operand) || only.operand.kind === "list");
  const head = printExpression(source, first);
  if (isGlued && !source.hasCommentsAround(node, [first, only.operand])) return [head, " ", pieces.map(printPiece)];
  return chain(source, head, first.end, pieces, line);
}

function flatten(node: Binary | Pipe): { first: Expression; links: { operator: string; operand: Expression }[] } {
  const links: { operator: string; operand: Expression }[] = [];
  let first: Expression = node;
  for (;;) {
    if (first.kind === "pipe" && node.kind === "pipe") {
      links.push({ operator: "|>", operand: first.target });
      first = first.value;
    } else if (
      first.kind === "binary" &&
      node.kind === "binary" &&
      FAMILIES[first.operator] === FAMILIES[node.operator]
    ) {
      links.push({ operator: first.operator, operand: first.right });
      first = first.left;
    } else return { first, links: links.reverse() };
  }
}

function isPostfix(node: Expression): node is Postfix {
  return ["call", "withTypes", "index", "slice", "member", "propagate", "with"].includes(node.kind);
}

function subjectOf(node: Postfix): Expression {
  if (node.kind === "call") return node.callee;
  if (node.kind === "propagate") return node.value;
  return node.kind === "with" ? node.record : node.subject;
}

/** With two or more `.name(…)` calls, or a comment before one, each may start a line. */
export function printPostfix(source: Source, node: Postfix): Doc {
  const suffixes: Postfix[] = [];
  let base: Expression = node;
  for (; isPostfix(base); base = subjectOf(base)) suffixes.push(base);
  suffixes.reverse();

  const head: Postfix[] = [];
  const links: { start: number; suffixes: Postfix[] }[] = [];
  let hasComment = false;
  for (const [index, suffix] of suffixes.entries()) {
    if (suffix.kind === "member") {
      const isCommented = source.commentsIn(suffix.subject.end, suffix.name.start).length > 0;
      const next = suffixes[index + (suffixes[index + 1]?.kind === "withTypes" ? 2 : 1)];
      if (isCommented || next?.kind === "call") links.push({ start: suffix.name.start, suffixes: [] });
      hasComment ||= isCommented;
    }
    (links.at(-1)?.suffixes ?? head).push(suffix);
  }
  const print = (run: readonly Postfix[]): Doc => run.map((suffix) => printSuffix(source, suffix));
  const baseDoc = printExpression(source, base);
  if (links.length < 2 && !hasComment) return [baseDoc, print(suffixes)];
  const pieces = links.map(
    ({ start, suffixes: run }): Piece => ({ start, end: run.at(-1)?.end ?? start, print: () => print(run) }),
  );
  return chain(source, [baseDoc, print(head)], (head.at(-1) ?? base).end, pieces, softline);
}

function printSuffix(source: Source, node: Postfix): Doc {
  const span = { start: subjectOf(node).end, end: node.end };
  const print = (value: Expression | undefined): Doc => (value === undefined ? "" : printExpression(source, value));
  switch (node.kind) {
    case "member":
      return [".", printFieldName(source, node.name)];
    case "propagate":
      return "?";
    case "index":
      return ["[", print(node.index), "]"];
    case "slice":
      return ["[", print(node.from), ":", print(node.to), node.step ? ":" : "", print(node.step), "]"];
    case "with":
      return [" with ", printFields(source, span, node.fields)];
    case "withTypes": {
      const printed = (type: TypeSyntax): Doc => printType(source, type);
      return node.types.length === 1
        ? ["[", node.types.map(printed), "]"]
        : bracketed(source, span, "[]", node.types, printed);
    }
    case "call":
      return printArguments(source, span, node);
  }
}

function printArguments(source: Source, span: Span, call: Call): Doc {
  const print = (argument: Argument): Doc => [
    argument.name === undefined ? "" : [printFieldName(source, argument.name), " = "],
    printItem(source, argument),
  ];
  const last = call.arguments.at(-1);
  if (last?.value.kind === "comprehension" && last.end === call.end) return print(last);
  const values = call.arguments.map(({ value }) => value);
  if (last === undefined || !hugsLast(call) || source.hasCommentsAround(span, values)) {
    return bracketed(source, span, "()", call.arguments, print);
  }
  return hugged(call.arguments.slice(0, -1).map(print), print(last));
}

function hugsLast(call: Call): boolean {
  const last = call.arguments.at(-1)?.value;
  if (last === undefined) return false;
  if (last.kind === "lambda" && isBlock(last)) return true;
  if (call.arguments.length > 1) return false;
  return ["match", "list", "spreadSequence", "set", "dict", "record"].includes(last.kind);
}
