import { operandMismatch } from "../../diagnostics/messages/types.ts";
import type { Span } from "../../source/span.ts";
import type { ArithmeticOperator } from "../../syntax/tree.ts";
import { callOperator } from "../calls/operators.ts";
import type { Context } from "../context.ts";
import { isDeclaredType, OPERATOR_NAMES } from "../declarations/operators.ts";
import { tryCoerce, tryJoin } from "../inference/coerce.ts";
import { decisionNote, unwrapAdvice } from "../inference/mismatch.ts";
import { fail, literal } from "../nodes.ts";
import { showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { INT, kindOf, type Type } from "../types.ts";
import { combineSets } from "./bits.ts";
import { besides, withOperands } from "./operands.ts";

export function isNumber(type: Type): boolean {
  const kind = kindOf(type);
  return kind === "Int" || kind === "Real" || kind === "BigInt";
}

function isRepeatable(type: Type): boolean {
  return kindOf(type) === "String" || kindOf(type) === "List";
}

export function arithmetic(
  context: Context,
  span: Span,
  operator: ArithmeticOperator,
  operatorSpan: Span,
  first: Expression,
  second: Expression,
): Expression {
  const node = (left: Expression, right: Expression, type: Type): Expression => ({
    kind: "arithmetic",
    operator,
    operatorSpan,
    left,
    right,
    type,
    start: span.start,
    end: span.end,
  });
  if (first.type === second.type && isNumber(first.type)) return node(first, second, first.type);
  const call = (): Expression | undefined => callOperator(context, span, operator, operatorSpan, [first, second]);
  // The function's parameter decides an operand whose type is still open.
  const early = call();
  if (early) return early;
  return withOperands(context, span, [first, second], () => {
    const defined = call();
    if (defined) return defined;
    const partner = (other: Type): Type => (operator === "*" && isRepeatable(other) ? INT : other);
    const left = besides(context, first, partner(second.type));
    const right = besides(context, second, partner(first.type));
    const difference = combineSets(context, span, operator, operatorSpan, [left, right]);
    if (difference) return difference;
    const count = (side: Expression, other: Expression): Expression | undefined =>
      operator === "*" && isRepeatable(other.type) && isNumber(side.type) ? tryCoerce(context, side, INT) : undefined;
    const [leftCount, rightCount] = [count(left, right), count(right, left)];
    if (rightCount) return node(left, rightCount, left.type);
    if (leftCount) return node(leftCount, right, right.type);
    const applies =
      isNumber(left.type) || (operator === "+" && (isRepeatable(left.type) || kindOf(left.type) === "Dict"));
    const joined = applies ? tryJoin(context, [left, right]) : undefined;
    const [a, b] = joined?.values ?? [];
    if (joined && a && b) return node(a, b, joined.type);
    return refuseOperands(
      context,
      span,
      operator,
      operatorSpan,
      [left, right],
      adviceFor(operator, left.type, right.type),
    );
  });
}

export function refuseOperands(
  context: Context,
  span: Span,
  operator: string,
  operatorSpan: Span,
  operands: readonly Expression[],
  hint: string,
): Expression {
  const types = operands.map((operand) => operand.type);
  const advice = types.every((type) => unwrapAdvice(type)) ? undefined : types.map(unwrapAdvice).find(Boolean);
  const note = types.map((type) => decisionNote(type, span)).find(Boolean);
  return fail(
    context,
    operandMismatch(operatorSpan, operator, types.map(showType), advice ?? hint, note),
    span,
    operands,
  );
}

function adviceFor(operator: ArithmeticOperator, left: Type, right: Type): string {
  const kinds = [kindOf(left), kindOf(right)];
  const wrapped = unwrapAdvice(left);
  if (wrapped) return wrapped;
  if (
    OPERATOR_NAMES.has(operator) &&
    [left, right].some(isDeclaredType) &&
    !kinds.includes("String") &&
    !kinds.includes("List")
  )
    return `Define it beside the type: \`def ${operator}(a: ${showType(left)}, b: ${showType(right)}) -> …:\`.`;
  if (kinds.includes("Any")) return "Give an `Any` a type first, as in `val n: Int = value`.";
  if (kinds.includes("parameter"))
    return "A type parameter may stand for any type, so it has no arithmetic: write an overload for each.";
  if (kinds.includes("BigInt") && kinds.includes("Real")) return "Convert one of them, with `to_real` or `to_big`.";
  if (operator === "%" && kinds[0] === "String") return 'Format text with an f-string, as in `f"{n} items"`.';
  if (operator === "+" && kinds.includes("String")) {
    return 'Make text of the other value with `to_string`, or use an f-string, as in `f"n={n}"`. `to_int` reads a number from text.';
  }
  if (operator === "+" && kinds.includes("List"))
    return "`+` joins two lists of one type: put a single element in brackets, or use `append`.";
  if (kinds.includes("Set")) return "Combine two sets of one type with `|`, `&`, `^` or `-`.";
  if (kinds.includes("String")) return "Read a number from text with `to_int` or `to_real`.";
  if (kinds.includes("Boolean")) return "A `Boolean` is not a number: write `if flag: 1 else: 0 end`.";
  return operator === "+" ? "`+` takes two numbers, strings, lists or dicts." : `\`${operator}\` takes two numbers.`;
}

export function negate(context: Context, span: Span, operand: Expression): Expression {
  return withOperands(context, span, [operand], () => {
    const { type } = operand;
    if (!isNumber(type)) {
      const hint = isDeclaredType(type)
        ? `Define it beside the type: \`def -(a: ${showType(type)}) -> …:\`.`
        : "Only a number can be negated.";
      const sign = { start: span.start, end: span.start + 1 };
      return (
        callOperator(context, span, "-", sign, [operand]) ?? refuseOperands(context, span, "-", span, [operand], hint)
      );
    }
    if (operand.kind === "literal" && (typeof operand.value === "number" || typeof operand.value === "bigint")) {
      return literal(span, kindOf(type) === "Int" && operand.value === 0 ? 0 : -operand.value, type);
    }
    return { kind: "negate", operand, type, start: span.start, end: span.end };
  });
}
