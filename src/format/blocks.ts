import type { Span } from "../source/span.ts";
import type { Arm, Block, Conditional, ErrorBlock, Expression, If, Match } from "../syntax/tree.ts";
import { arrange } from "./comments.ts";
import { type Doc, group, hardline, indent, line } from "./doc.ts";
import { printExpression } from "./expressions.ts";
import { type Piece, printPiece, stack } from "./layout.ts";
import { printPattern } from "./patterns.ts";
import type { Source } from "./source.ts";
import { printStatement } from "./statements.ts";

/** The `:` and the statements after it. A single one stays on the line if the group around it fits. */
function printBody(source: Source, block: Block, end: number = block.end): Doc {
  const { start, statements } = block;
  const arranged = arrange(source, { start, end }, statements, (statement) => printStatement(source, statement));
  return [":", indent(stack(arranged, statements.length > 1 ? hardline : line))];
}

/** A block that is a value, and may stand on one line. */
export function printValueBlock(source: Source, block: Block): Doc {
  return group([printBody(source, block), line, "end"]);
}

export function printStatementBlock(source: Source, block: Block): Doc {
  return group([printBody(source, block), hardline, "end"]);
}

export function printMembers<Member extends Span>(
  source: Source,
  span: Span,
  members: readonly Member[],
  print: (member: Member) => Doc,
): Doc {
  return [":", indent(stack(arrange(source, span, members, print), hardline)), hardline, "end"];
}

/** The further lines of a chain of operators are indented twice, which sets them apart from the body. */
export function printHeader(source: Source, value: Expression): Doc {
  const doc = printExpression(source, value);
  return value.kind === "binary" || value.kind === "comparison" || value.kind === "pipe" ? indent(doc) : doc;
}

export function printCondition(source: Source, { pattern, condition }: Conditional): Doc {
  return [pattern ? ["val ", printPattern(source, pattern), " = "] : "", printHeader(source, condition)];
}

export function printErrorBlock(source: Source, node: ErrorBlock): Doc {
  return [node.kind, printValueBlock(source, node.body)];
}

/** Where a branch ends: comment lines below it belong to it only if they are indented further than `keyword`. */
function endOfBranch(source: Source, body: Block, keyword: number): number {
  const end = body.statements.at(-1)?.end ?? body.start;
  const isInside = ({ start }: Span): boolean =>
    source.startsLine(start) && source.indentAt(start) > source.indentAt(keyword);
  return source.commentsIn(end, body.end).findLast(isInside)?.end ?? end;
}

export function printIf(source: Source, node: If, isStatement = false): Doc {
  const { branches, otherwise } = node;
  const pieces = branches.map((branch, index): Piece => {
    const { start, body } = branch;
    const isLast = otherwise === undefined && index === branches.length - 1;
    const end = isLast ? body.end : endOfBranch(source, body, body.end);
    const keyword = index === 0 ? "if " : "elif ";
    return { start, end, print: () => [keyword, printCondition(source, branch), printBody(source, body, end)] };
  });
  if (otherwise !== undefined) {
    pieces.push({ start: otherwise.start, end: otherwise.end, print: () => ["else", printBody(source, otherwise)] });
  }
  const [first, ...rest] = pieces;
  if (first === undefined) return "";
  const head = first.print();
  const { opening, entries } = arrange(source, { start: first.end, end: first.end }, rest, printPiece);
  const tail = entries.map(({ above, doc, beside }) => [line, above, doc, beside]);
  // On one line, an `if` without `else` would take the `else` of an `if` around it.
  return group([head, opening, tail, line, "end"], { shouldBreak: isStatement || otherwise === undefined });
}

export function printMatch(source: Source, node: Match): Doc {
  const arms = node.arms.map((arm, index): Piece => {
    const end = endOfBranch(source, arm.body, node.arms[index + 1]?.start ?? arm.start);
    return { start: arm.start, end, print: () => printArm(source, arm, end) };
  });
  const header = printHeader(source, node.subject);
  return ["match ", header, printMembers(source, { start: node.subject.end, end: node.end }, arms, printPiece)];
}

function printArm(source: Source, { pattern, guard, body }: Arm, end: number): Doc {
  const header = [printPattern(source, pattern), guard === undefined ? "" : [" if ", printHeader(source, guard)]];
  return group(["case ", header, printBody(source, body, end)]);
}

/** A block that stands as a statement always takes several lines. */
export function printExpressionStatement(source: Source, value: Expression): Doc {
  if (value.kind === "try" || value.kind === "collect" || value.kind === "catch")
    return [value.kind, printStatementBlock(source, value.body)];
  return value.kind === "if" ? printIf(source, value, true) : printExpression(source, value);
}
