import type * as ES from "estree";
import type { Logical } from "../../check/tree.ts";
import { temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { deliver, deliveredBy, lowerInto, RETURN } from "../destination.ts";
import { lowerExpression } from "./expression.ts";

export function lowerLogical(cx: Context, node: Logical): ES.Expression {
  const left = lowerExpression(cx, node.left);
  const operator = node.operator === "and" ? "&&" : "||";
  return shortCircuit(cx, operator, left, node.right.start, () => lowerExpression(cx, node.right));
}

/** Returns the value. The right side is in tail position, so a call of the function itself there becomes a jump. */
export function returnLogical(cx: Context, node: Logical, origin: number): void {
  const left = lowerExpression(cx, node.left);
  const isOr = node.operator === "or";
  const rest = cx.capture(() => lowerInto(cx, node.right, RETURN));
  const right = rest.length === 1 ? deliveredBy(rest[0], RETURN) : undefined;
  if (right) {
    deliver(cx, js.logical(isOr ? "||" : "&&", left, right), RETURN, origin);
    return;
  }
  const decided = cx.capture(() => deliver(cx, js.literal(isOr), RETURN, origin));
  cx.emit(js.at(origin, js.guardAll(isOr ? left : js.not(left), decided)));
  cx.emitAll(rest);
}

/** The statements that the right side needs run only when it does. */
export function shortCircuit(
  cx: Context,
  operator: "&&" | "||",
  left: ES.Expression,
  origin: number,
  lowerRight: () => ES.Expression,
): ES.Expression {
  const right = cx.captureValue(lowerRight);
  if (right.statements.length === 0) return js.logical(operator, left, right.value);
  const holds = temporary("holds");
  const leftOrigin = left.origin ?? origin;
  right.statements.push(js.at(origin, js.assign(js.name(holds), right.value)));
  cx.emit(js.at(leftOrigin, js.declare("let", js.name(holds), left)));
  cx.emit(js.at(leftOrigin, js.when(operator === "&&" ? js.name(holds) : js.not(js.name(holds)), right.statements)));
  return js.name(holds);
}
