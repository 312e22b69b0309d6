import type { Span } from "../../source/span.ts";
import type { AssignableOperator, BitOperator } from "../../syntax/tree.ts";
import { callLibrary } from "../calls/callee.ts";
import type { Context } from "../context.ts";
import { tryCoerce, tryJoin } from "../inference/coerce.ts";
import { literal } from "../nodes.ts";
import type { Expression, SetOperator } from "../tree.ts";
import { INT, kindOf, type Type } from "../types.ts";
import { arithmetic, refuseOperands } from "./arithmetic.ts";
import { besides, withOperands } from "./operands.ts";

// The operators on bits and sets become calls of the library's functions.

const ON_BITS: Readonly<Record<BitOperator, string>> = {
  "&": "bit_and",
  "|": "bit_or",
  "^": "bit_xor",
  "<<": "shift_left",
  ">>": "shift_right",
};

const ON_SETS: Readonly<Record<SetOperator, string>> = {
  "&": "intersection",
  "|": "union",
  "^": "symmetric_difference",
  "-": "difference",
};

export function isSetOperator(operator: string): operator is SetOperator {
  return Object.hasOwn(ON_SETS, operator);
}

function isBitOperator(operator: string): operator is BitOperator {
  return Object.hasOwn(ON_BITS, operator);
}

/** Any operator that also has an assignment. */
export function operate(
  context: Context,
  span: Span,
  operator: AssignableOperator,
  operatorSpan: Span,
  first: Expression,
  second: Expression,
): Expression {
  if (!isBitOperator(operator)) return arithmetic(context, span, operator, operatorSpan, first, second);
  const call = (name: string, values: readonly Expression[]): Expression =>
    callLibrary(context, { span, calleeSpan: operatorSpan }, name, values);
  return withOperands(context, span, [first, second], () => {
    const isShift = operator === "<<" || operator === ">>";
    const operands = [besides(context, first, second.type), besides(context, second, isShift ? INT : first.type)];
    const combined = combineSets(context, span, operator, operatorSpan, operands);
    if (combined) return combined;
    const [left, right] = operands.map((operand) => asWhole(context, operand));
    if (!left || !right) {
      return refuseOperands(context, span, operator, operatorSpan, operands, adviceFor(operator, operands));
    }
    if (!isShift || kindOf(right.type) === "Int") return call(ON_BITS[operator], [left, right]);
    return call(ON_BITS[operator], [tryCoerce(context, left, right.type) ?? left, call("to_int", [right])]);
  });
}

/** Gives nothing unless the operands are sets of one type, and the operator is one of theirs. */
export function combineSets(
  context: Context,
  span: Span,
  operator: AssignableOperator,
  operatorSpan: Span,
  operands: readonly Expression[],
): Expression | undefined {
  if (!isSetOperator(operator) || !operands.every(({ type }) => kindOf(type) === "Set")) return undefined;
  const joined = tryJoin(context, operands);
  return joined && callLibrary(context, { span, calleeSpan: operatorSpan }, ON_SETS[operator], joined.values);
}

export function invertBits(context: Context, span: Span, operand: Expression): Expression {
  const calleeSpan = { start: span.start, end: span.start + 1 };
  return withOperands(context, span, [operand], () => {
    const whole = asWhole(context, operand);
    if (!whole) return refuseOperands(context, span, "~", calleeSpan, [operand], adviceFor("~", [operand]));
    const ones = literal(calleeSpan, kindOf(whole.type) === "Int" ? -1 : -1n, whole.type);
    return callLibrary(context, { span, calleeSpan }, ON_BITS["^"], [whole, ones]);
  });
}

/** A `Real` passes only if it comes straight from JavaScript, and is then checked. */
function asWhole(context: Context, operand: Expression): Expression | undefined {
  const kind = kindOf(operand.type);
  if (kind === "Int" || kind === "BigInt") return operand;
  return kind === "Real" ? tryCoerce(context, operand, INT) : undefined;
}

const FOR_BOOLEANS: Readonly<Record<string, string>> = { "&": "and", "|": "or", "^": "!=", "~": "not" };

function adviceFor(operator: BitOperator | "~", operands: readonly Expression[]): string {
  const has = (kind: Type["kind"]): boolean => operands.some(({ type }) => kindOf(type) === kind);
  if (has("Boolean") && FOR_BOOLEANS[operator]) return `For Booleans, write \`${FOR_BOOLEANS[operator]}\`.`;
  if (has("Any")) return "Give an `Any` a type first, as in `val n: Int = value`.";
  if (has("Real") && operator === "^") return "For a power, write `**`.";
  if (has("Real")) return "Only whole numbers have bits: convert with `to_int`.";
  if (has("Dict") && operator === "|") return "Join dicts with `+`.";
  if (!isSetOperator(operator)) return `\`${operator}\` takes whole numbers.`;
  return `\`${operator}\` takes two whole numbers, or two sets of one type.`;
}
