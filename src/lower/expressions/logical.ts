import type * as ES from "estree";
import type { Logical } from "../../check/tree.ts";
import { temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerExpression } from "./expression.ts";

export function lowerLogical(cx: Context, node: Logical): ES.Expression {
  const left = lowerExpression(cx, node.left);
  const operator = node.operator === "and" ? "&&" : "||";
  return shortCircuit(cx, operator, left, node.right.start, () => lowerExpression(cx, node.right));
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
