import { operationFor } from "../model/operations/index.ts";
import { BOOLEAN, INT } from "../model/types.ts";
import { apply, declare, literal, printOf, read } from "./build.ts";
import { expression } from "./choose.ts";
import { PRINTED_TYPES } from "./context.ts";

// A callee has a `name`, `parameters` and a `result`, and its `definition` if the text of the call tells which it is.

export function expressions(type, context) {
  const callees = context.functions.filter((callee) => callee.result === type);
  return [[callees.length > 0 && 9, () => call(context.dice.pick(callees), context)]];
}

/** Tail calls. */
export function results(type, context) {
  const { dice, recursion } = context;
  if (recursion?.result !== type || context.depth <= 0) return [];
  const again = () => call(recursion, context);
  return [
    [2, again],
    [
      type === BOOLEAN && 4,
      () => ({ kind: dice.pick(["and", "or"]), left: expression(type, context), right: again() }),
    ],
  ];
}

/** The argument at the position `hole`, if there is one, is `_`. */
export function call(callee, context, hole) {
  const { dice } = context;
  const { parameters, isMethod, isQualified } = callee;
  const isRecursive = context.recursion === callee;
  const fewest = hole === undefined ? Number(Boolean(isMethod)) : hole + 1;
  const positional = parameters.length - dice.below(parameters.length - fewest + 1);
  const hasSubject = positional > 0 && hole === undefined;
  const styles = isQualified ? ["plain", "pipe"] : ["plain", "plain", "method", "pipe"];
  const style = isMethod ? "method" : hasSubject ? dice.pick(styles) : "plain";
  const slots = parameters.map((parameter, position) => ({ ...parameter, position }));
  const named = slots.slice(positional).filter(({ fallback }) => !fallback || dice.oneIn(2));
  const argument = ({ variable, position, isGeneric }) => {
    const isExpected = !isGeneric && (position > 0 || style === "plain");
    if (!variable.isFuel) return expression(variable.type, context, isExpected);
    return isRecursive
      ? apply(operationFor("($0 - $1)", INT), read(variable), literal(1n))
      : literal(dice.pick([2n, 3n]));
  };
  const given = [...slots.slice(0, positional), ...(dice.oneIn(2) ? named.reverse() : named)].map((slot) => ({
    position: slot.position,
    name: slot.position < positional ? undefined : slot.variable.name,
    value: slot.position === hole ? undefined : argument(slot),
  }));
  return { kind: "call", callee, given, style, isRecursive };
}

/** Statements that call a new function, so that its body is run, and show the result. */
export function firstCall(callee, context) {
  const outcome = context.newVariable(callee.result);
  const declaration = declare(outcome, call(callee, context.deeper()));
  context.declare(outcome);
  return [declaration, ...(PRINTED_TYPES.includes(outcome.type) ? [printOf(read(outcome))] : [])];
}
