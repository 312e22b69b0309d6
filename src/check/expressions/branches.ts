import { missingElse } from "../../diagnostics/messages/control.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, enterScope } from "../context.ts";
import { checkRemainder } from "../foreign/remainder.ts";
import { coerce, join } from "../inference/coerce.ts";
import { block, fail, invalid } from "../nodes.ts";
import { checkPattern } from "../patterns/pattern.ts";
import { checkBlock, checkStatements, noValue, type Use } from "../statements/block.ts";
import type { Block, Expression, Match, Pattern } from "../tree.ts";
import { INVALID, kindOf, NEVER, type Type, UNIT } from "../types.ts";
import { type Conditional, checkConditional, firstThatHolds } from "./conditionals.ts";
import { checkCondition, checkExpression } from "./expression.ts";

/** An undecided type would be decided by the first branch, where all of them should have a say. */
function useForBranches(use: Use): Use {
  return typeof use !== "string" && kindOf(use.type) === "variable" ? "infer" : use;
}

function checkBranches(context: Context, syntax: Syntax.If, use: Use): Conditional[] {
  return syntax.branches.map((branch) => checkConditional(context, branch, "if", use));
}

export function checkIf(context: Context, syntax: Syntax.If, use: Use): Expression {
  const { start } = syntax;
  const inner = syntax.otherwise ? useForBranches(use) : "discard";
  const branches = checkBranches(context, syntax, inner);
  if (!syntax.otherwise) {
    const withoutElse =
      typeof use === "string"
        ? use
        : { ...use, reason: () => ({ because: "An `if` has a value only with an `else`." }) };
    const type = noValue(context, { start, end: start + "if".length }, withoutElse);
    return firstThatHolds(syntax, branches, undefined, type);
  }
  const written = [...branches.map((branch) => branch.body), checkBlock(context, syntax.otherwise, inner)];
  const { type, bodies } = merge(context, written, inner, "The branches of an `if` give one type.");
  const merged = branches.map((branch, index) => ({ ...branch, body: bodies[index] ?? branch.body }));
  return decided(context, firstThatHolds(syntax, merged, bodies.at(-1), type), use);
}

/** An `if` within an expression. Without an `else` its value is `()`, which is not what its branches say. */
export function checkIfValue(context: Context, syntax: Syntax.If, expected: Expected | undefined): Expression {
  if (syntax.otherwise) return checkIf(context, syntax, expected ?? "infer");
  const { start } = syntax;
  const branches = checkBranches(context, syntax, "infer");
  const bodies = branches.map((branch) => branch.body);
  if (bodies.every((body) => ["Unit", "Never", "invalid"].includes(kindOf(body.type)))) {
    return firstThatHolds(syntax, branches, undefined, UNIT);
  }
  const parts = branches.flatMap((branch) => [branch.condition, branch.body]);
  return fail(context, missingElse({ start, end: start + "if".length }), syntax, parts);
}

export function checkMatch(context: Context, syntax: Syntax.Match, use: Use): Expression {
  const subject = checkExpression(context, syntax.subject);
  context.module.agenda.resume();
  const inner = useForBranches(use);
  const arms: Match["arms"][number][] = [];
  for (const arm of syntax.arms) {
    const own = enterScope(context, { start: arm.start, end: Math.max(arm.end, arm.body.end) });
    const check = (part: Syntax.Pattern, type: Type): Pattern => checkPattern(own, part, type, { origin: "pattern" });
    const remainder = context.module.foreign.isInUse && checkRemainder(own, arm.pattern, subject.type, arms, check);
    const pattern = remainder || check(arm.pattern, subject.type);
    const guard = arm.guard && checkCondition(own, arm.guard, "if");
    arms.push({ pattern, guard, body: checkStatements(own, arm.body, inner), start: arm.start, end: arm.end });
  }
  const { type, bodies } = merge(
    context,
    arms.map((arm) => arm.body),
    inner,
    "The arms of a `match` give one type.",
  );
  const merged = arms.map((arm, index) => ({ ...arm, body: bodies[index] ?? arm.body }));
  return decided(context, { kind: "match", subject, arms: merged, type, start: syntax.start, end: syntax.end }, use);
}

/** Lets the merged type decide an expected type that was still open. */
function decided(context: Context, whole: Expression, use: Use): Expression {
  return typeof use === "string" || kindOf(whole.type) === "invalid" ? whole : coerce(context, whole, use);
}

function merge(
  context: Context,
  bodies: readonly Block[],
  use: Use,
  because: string,
): { type: Type; bodies: readonly Block[] } {
  const reached = bodies.filter((body) => kindOf(body.type) !== "Never");
  if (reached.length === 0) return { type: NEVER, bodies };
  if (reached.every((body) => kindOf(body.type) === "invalid")) return { type: INVALID, bodies };
  if (use !== "infer") return { type: use === "discard" ? UNIT : use.type, bodies };
  const { type, values } = join(
    context,
    bodies.map((body) => body.value ?? body),
    because,
  );
  return {
    type,
    bodies: bodies.map((body, index) => {
      const value = values[index] ?? invalid(body);
      return body.value ? block(body, body.statements, value, value.type) : body;
    }),
  };
}
