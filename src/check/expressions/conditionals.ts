import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterScope } from "../context.ts";
import { block, literal, statementOf } from "../nodes.ts";
import { checkPattern } from "../patterns/pattern.ts";
import { checkBlock, checkStatements, type Use } from "../statements/block.ts";
import type { Block, Branch, Expression, Match, Pattern, Statement, While } from "../tree.ts";
import { BOOLEAN, kindOf, NEVER, type Type, UNIT } from "../types.ts";
import { checkCondition, checkExpression } from "./expression.ts";

// `if val` and `while val` become a `match` of two arms.

/** With a pattern, `condition` is the value to match. */
export interface Conditional extends Branch {
  readonly pattern: Pattern | undefined;
}

/** `inner` is the context of the body, where that differs. */
export function checkConditional(
  context: Context,
  syntax: Syntax.Conditional,
  keyword: "if" | "while",
  use: Use,
  inner: Context = context,
): Conditional {
  const { start, end } = syntax;
  if (!syntax.pattern) {
    const condition = checkCondition(context, syntax.condition, keyword);
    return { pattern: undefined, condition, body: checkBlock(inner, syntax.body, use), start, end };
  }
  const condition = checkExpression(context, syntax.condition);
  context.module.agenda.resume();
  const own = enterScope(inner, syntax.body);
  const pattern = checkPattern(own, syntax.pattern, condition.type, { origin: "pattern" });
  return { pattern, condition, body: checkStatements(own, syntax.body, use), start, end };
}

/** The whole of an `if`. */
export function firstThatHolds(
  { start, end }: Span,
  branches: readonly Conditional[],
  otherwise: Block | undefined,
  type: Type,
): Expression {
  const [first] = branches;
  const count = first?.pattern ? 1 : branches.findIndex(({ pattern }) => pattern);
  const next = branches[count];
  let rest = otherwise;
  if (next) {
    const span = { start: next.start, end };
    const later = firstThatHolds(span, branches.slice(count), otherwise, type);
    const isStatement = kindOf(type) === "Unit";
    rest = isStatement ? block(span, [statementOf(later)], undefined, type) : block(span, [], later, type);
  }
  if (!first?.pattern)
    return { kind: "if", branches: next ? branches.slice(0, count) : branches, otherwise: rest, type, start, end };
  const nothing = block({ start: end, end }, [], undefined, UNIT);
  return { ...twoArms(first, first.pattern, rest ?? nothing, type), keyword: "if", start, end };
}

export function loopOf(loop: Conditional): While {
  const { pattern, condition, body, start, end } = loop;
  if (!pattern) return { kind: "while", condition, body, start, end };
  const header = { start, end: condition.end };
  const exit: Statement = { kind: "break", ...header };
  const round: Match = { ...twoArms(loop, pattern, block(header, [exit], undefined, NEVER), UNIT), keyword: "while" };
  const whole = block(loop, [statementOf(round)], undefined, UNIT);
  return { kind: "while", condition: literal(header, true, BOOLEAN), body: whole, start, end };
}

function twoArms({ condition, body, start, end }: Conditional, pattern: Pattern, rest: Block, type: Type): Match {
  const span = { start: rest.start, end: rest.end };
  const anything: Pattern = { kind: "wildcard", type: condition.type, ...span };
  const arms = [
    { pattern, guard: undefined, body, start, end },
    { pattern: anything, guard: undefined, body: rest, ...span },
  ];
  return { kind: "match", subject: condition, arms, type, start, end };
}
