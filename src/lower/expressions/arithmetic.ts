import type * as ES from "estree";
import type { Arithmetic, Expression, Unary } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import type { ArithmeticOperator } from "../../syntax/tree.ts";
import { fits32Bits, fitsInt, holdsZero, mayBeNegativeZero, unchecked } from "../analysis/ranges/interval.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { joinLists } from "./collections.ts";
import { lowerExpression } from "./expression.ts";
import { inAnyOrder, lowerAfter } from "./operands.ts";

const INT_CHECKS = { "+": "int", "-": "int", "*": "intMul", "/": "intDiv", "%": "intRem" } as const;
const BIG_INT_HELPERS: Partial<Record<ArithmeticOperator, string>> = { "/": "bigDiv", "%": "bigRem", "**": "bigPow" };

export function lowerArithmetic(cx: Context, node: Arithmetic): ES.Expression {
  const [left, right] = lowerAfter(cx, lowerExpression(cx, node.left), node.right);
  return js.at(node.operatorSpan.start, operation(cx, node, left, right));
}

function operation(cx: Context, node: Arithmetic, left: ES.Expression, right: ES.Expression): ES.Expression {
  const { operator } = node;
  switch (kindOf(node.type)) {
    case "Int":
      return intOperation(cx, node, left, right);
    case "BigInt": {
      const helper = BIG_INT_HELPERS[operator];
      return helper ? cx.callHelper(helper, [left, right]) : js.binary(operator, left, right);
    }
    case "String":
      if (operator === "*") return repetition(cx, "repeatText", node, left, right);
      return cx.growingTexts.has(node) ? cx.callHelper("joinTexts", [left, right]) : js.binary("+", left, right);
    case "List":
      if (operator === "*" && node.left.kind === "list" && left.type === "ArrayExpression") {
        const [only, second] = left.elements;
        if (only && !second && only.type !== "SpreadElement") return cx.callHelper("filled", [only, right]);
      }
      return operator === "*" ? repetition(cx, "repeatList", node, left, right) : joinLists(cx, node, left, right);
    case "Dict":
      return cx.callHelper("mergeDicts", [left, right]);
    default:
      return operator === "**" ? cx.callHelper("realPow", [left, right]) : js.binary(operator, left, right);
  }
}

/** Every check on the result of an `Int` operation is decided here. */
function intOperation(cx: Context, node: Arithmetic, left: ES.Expression, right: ES.Expression): ES.Expression {
  const { operator } = node;
  if (operator === "**") return cx.callHelper("intPow", [left, right]);
  // Adding or subtracting a constant other than 0 never gives -0, whichever zero it starts from.
  const hidesZero = (operator === "+" || operator === "-") && constantOf(node.right);
  const result = js.binary(operator, hidesZero ? withEitherZero(left) : left, right);
  const a = cx.ranges.of(node.left);
  const b = cx.ranges.of(node.right);
  const mayFail =
    operator === "/" || operator === "%"
      ? holdsZero(b)
      : !fitsInt(unchecked(operator, a, b)) && !cx.ranges.isCount(node);
  if (mayFail) return cx.callHelper(cx.ranges.isRunningTotal(node) ? "intSum" : INT_CHECKS[operator], [result]);
  // Engines divide whole numbers directly when they see this idiom.
  if (operator === "/" && fits32Bits(a)) return js.binary("|", result, js.literal(0));
  const whole = operator === "/" ? js.callMethod(js.global("Math"), "trunc", [result]) : result;
  return mayBeNegativeZero(operator, a, b) ? withoutNegativeZero(whole) : whole;
}

function repetition(
  cx: Context,
  helper: string,
  node: Arithmetic,
  left: ES.Expression,
  right: ES.Expression,
): ES.Expression {
  if (kindOf(node.left.type) !== "Int") return cx.callHelper(helper, [left, right]);
  return cx.callHelper(helper, inAnyOrder(cx, [left, right], [node.left, node.right]).toReversed());
}

export function lowerNegate(cx: Context, node: Unary): ES.Expression {
  const isInt = kindOf(node.type) === "Int";
  const constant = constantOf(node);
  if (isInt && constant !== undefined) return js.literal(constant);
  const operand = lowerExpression(cx, node.operand);
  return isInt ? js.binary("-", js.literal(0), operand) : js.unary("-", operand);
}

/** The value of a number written out, with or without a sign; never a negative zero. */
export function constantOf(node: Expression): number | undefined {
  const literal = node.kind === "negate" ? node.operand : node;
  if (literal.kind !== "literal" || typeof literal.value !== "number") return undefined;
  return node.kind === "negate" ? 0 - literal.value : literal.value + 0;
}

export function withoutNegativeZero(value: ES.Expression): ES.Expression {
  return js.binary("+", value, js.literal(0));
}

/** For an index: a sum or a difference that overflows is out of range too, and the runtime tells which panic is due. */
export function withoutOverflowCheck(cx: Context, node: Expression, value: ES.Expression): ES.Expression {
  if (node.kind !== "arithmetic" || value.type !== "CallExpression" || value.callee.type !== "Identifier") return value;
  const [result] = value.arguments;
  const isChecked =
    result?.type === "BinaryExpression" &&
    "+-".includes(result.operator) &&
    value.callee.binding === cx.helper("int").binding;
  return isChecked ? js.at(value.origin, result) : value;
}

/** Undoes `withoutNegativeZero` where both zeros are alike, as in a comparison. */
export function withEitherZero(value: ES.Expression): ES.Expression {
  if (value.type !== "BinaryExpression" || value.operator !== "+" || value.left.type === "PrivateIdentifier")
    return value;
  return value.right.type === "Literal" && value.right.value === 0 ? value.left : value;
}
