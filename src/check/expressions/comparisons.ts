import type * as Syntax from "../../syntax/tree.ts";
import { elementOfLazy } from "../builtins.ts";
import { callLibrary } from "../calls/callee.ts";
import { iterAdvice } from "../calls/methods.ts";
import type { Context, Expected } from "../context.ts";
import { isForeign } from "../foreign/types.ts";
import { requireBound } from "../inference/bounds.ts";
import { coerce, tryJoin } from "../inference/coerce.ts";
import { whenKnown } from "../inference/postpone.ts";
import { block, withoutOperation } from "../nodes.ts";
import type { Expression, Statement } from "../tree.ts";
import { BOOLEAN, kindOf, resolve, STRING, type Type } from "../types.ts";
import { isConstant, keep } from "../variables.ts";
import { refuseOperands } from "./arithmetic.ts";
import { checkExpression } from "./expression.ts";
import { asUniformTuple } from "./iteration.ts";
import { besides, withOperands } from "./operands.ts";

const UNRELATED = "Values of unrelated types cannot be compared: convert one of them.";

/** In `light == Red`, the left side says whose `Red` is meant. */
export function constructorHint(left: Expression, right: Syntax.Expression): Expected | undefined {
  const type = resolve(left.type);
  const name = right.kind === "call" ? right.callee : right;
  if (type.kind !== "nominal" || type.arguments.length > 0 || name.kind !== "name" || !/^\p{Lu}/u.test(name.text))
    return undefined;
  return { type, reason: () => ({ because: UNRELATED }) };
}

export function equality(context: Context, syntax: Syntax.Binary, first: Expression, second: Expression): Expression {
  const { operator, operatorSpan, start, end } = syntax;
  const compare = (): Expression => {
    const joined = tryJoin(context, [first, second]);
    const [left, right] = joined?.values ?? [];
    if (!joined || !left || !right)
      return refuseOperands(context, syntax, operator, operatorSpan, [first, second], UNRELATED);
    requireBound(context, operatorSpan, "Eq", joined.type);
    return { kind: "equality", isNegated: operator === "!=", left, right, type: BOOLEAN, start, end };
  };
  return withOperands(context, syntax, [first, second], compare, BOOLEAN);
}

export function checkComparison(context: Context, syntax: Syntax.Comparison): Expression {
  const operands = [syntax.first, ...syntax.links.map((link) => link.operand)].map((operand) =>
    checkExpression(context, operand),
  );
  const { operator, operatorSpan } = syntax.links[0] ?? { operator: "<", operatorSpan: syntax };
  const compare = (): Expression => {
    const known = operands.find((operand) => kindOf(operand.type) !== "Any")?.type;
    const joined = tryJoin(context, known ? operands.map((operand) => besides(context, operand, known)) : operands);
    const [first, ...rest] = joined?.values ?? [];
    if (!joined || !first) return refuseOperands(context, syntax, operator, operatorSpan, operands, UNRELATED);
    requireBound(context, operatorSpan, "Ord", joined.type);
    const links = rest.map((operand, index) => ({ operator: syntax.links[index]?.operator ?? operator, operand }));
    return { kind: "comparison", first, links, type: BOOLEAN, start: syntax.start, end: syntax.end };
  };
  return withOperands(context, syntax, operands, compare, BOOLEAN);
}

export function membership(context: Context, syntax: Syntax.Binary, sought: Expression, whole: Expression): Expression {
  const { operator, operatorSpan, start, end } = syntax;
  const within = (container: Expression, type: Type, because: string): Expression => {
    // The elements widen to meet a `Real`, which at run time changes nothing.
    const meetsInts = kindOf(sought.type) === "Real" && kindOf(type) === "Int";
    const element = meetsInts ? sought : coerce(context, sought, { type, reason: () => ({ because }) });
    requireBound(context, operatorSpan, "Eq", type);
    return { kind: "membership", isNegated: operator === "not in", element, container, type: BOOLEAN, start, end };
  };
  const search = (container: Type): Expression => {
    if (container.kind === "List" || container.kind === "Set")
      return within(whole, container.element, "The elements have that type.");
    if (container.kind === "Dict") return within(whole, container.key, "`in` looks among a dict's keys.");
    if (container.kind === "String") return within(whole, STRING, "`in` looks for text within a string.");
    if (elementOfLazy(container)) return searchLazily(context, syntax, sought, whole);
    const uniform = asUniformTuple(context, whole);
    if (uniform) return within(uniform.tuple, uniform.element, "The elements have that type.");
    const hint =
      (isForeign(container) ? "Call a method of its own, such as `has`, or test `get(x, key)`." : undefined) ??
      iterAdvice(container) ??
      "`in` looks in a list, a set, a dict, a string, an iterator, or a tuple of one type.";
    return (
      withoutOperation(syntax, [sought, whole]) ??
      refuseOperands(context, syntax, operator, operatorSpan, [sought, whole], hint)
    );
  };
  return whenKnown(context, syntax, whole.type, search, BOOLEAN, "may be a set");
}

function searchLazily(context: Context, syntax: Syntax.Binary, sought: Expression, whole: Expression): Expression {
  const { start, end } = syntax;
  const statements: Statement[] = [];
  // `contains` takes them in the other order.
  const kept = isConstant(sought) ? sought : keep(context, "sought", sought, statements);
  const operand = callLibrary(context, { span: syntax, calleeSpan: syntax.operatorSpan }, "contains", [whole, kept]);
  return block(
    syntax,
    statements,
    syntax.operator === "in" ? operand : { kind: "not", operand, type: BOOLEAN, start, end },
    BOOLEAN,
  );
}
