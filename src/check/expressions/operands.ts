import type { Span } from "../../source/span.ts";
import type { Context } from "../context.ts";
import { tryCoerce } from "../inference/coerce.ts";
import { postponable } from "../inference/postpone.ts";
import { undecided } from "../inference/solver.ts";
import { withoutOperation } from "../nodes.ts";
import type { Expression } from "../tree.ts";
import { kindOf, NEVER, type Type } from "../types.ts";

const NO_OPERATION = new Set(["variable", "invalid", "Never"]);

/**
 * Applies an operator once the types of its operands are known: guessing from the other operand would make an `Int` of
 * what later proves a `Real`. If nothing else decides, the other operand does.
 */
export function withOperands(
  context: Context,
  span: Span,
  operands: readonly Expression[],
  apply: () => Expression,
  resultType?: Type,
): Expression {
  if (operands.every((operand) => !NO_OPERATION.has(kindOf(operand.type)))) return apply();
  return postponable(context, span, (isLastChance) => {
    const types = operands.map((operand) => operand.type);
    const table = types.find((type) => kindOf(type) === "Dict" || kindOf(type) === "Set");
    // A `{}` has nothing to widen, so it need not wait.
    for (const variable of undecided(types))
      if (table && variable.fallback) context.module.solver.unify(variable, table, span);
    const open = undecided(types);
    const isFaulty = types.some((type) => kindOf(type) === "invalid");
    if (open.length > 0 && !isLastChance && !isFaulty) return { kind: "blocked", on: open, type: resultType };
    const known = types.find((type) => kindOf(type) !== "variable") ?? NEVER;
    for (const variable of isFaulty ? [] : open) {
      if (!context.module.solver.unify(variable, known, span)) context.module.solver.unify(variable, NEVER, span);
    }
    return withoutOperation(span, operands) ?? apply();
  });
}

/** An `Any` beside an operand of a known type is checked against that type. */
export function besides(context: Context, operand: Expression, other: Type): Expression {
  return kindOf(operand.type) === "Any" ? (tryCoerce(context, operand, other) ?? operand) : operand;
}
