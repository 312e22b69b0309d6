import type * as ES from "estree";
import type { Comparison, Membership } from "../../check/tree.ts";
import { kindOf, partsOf, type Type } from "../../check/types.ts";
import type { OrderOperator } from "../../syntax/tree.ts";
import { isPath } from "../analysis/inert.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { hasPrimitiveKeys, isPrimitiveKey } from "../representation.ts";
import { withEitherZero } from "./arithmetic.ts";
import { lowerExpression } from "./expression.ts";
import { shortCircuit } from "./logical.ts";
import { inAnyOrder, lowerAfter, lowerPair } from "./operands.ts";

export function lowerComparison(cx: Context, node: Comparison): ES.Expression {
  return lowerLinks(cx, node, 0, lowerExpression(cx, node.first));
}

function lowerLinks(cx: Context, node: Comparison, index: number, previous: ES.Expression): ES.Expression {
  const link = node.links[index];
  if (link === undefined) return js.literal(true);
  const { operator, operand } = link;
  let [left, right] = lowerAfter(cx, previous, operand);
  const next = node.links[index + 1];
  if (next && !js.isStable(right) && !isPath(right)) {
    left = cx.store(left, "operand", node.start);
    right = cx.store(right, "middle", operand.start);
  }
  const test = js.at(index === 0 ? node.start : operand.start, order(cx, operator, operand.type, left, right));
  if (next === undefined) return test;
  return shortCircuit(cx, "&&", test, next.operand.start, () => lowerLinks(cx, node, index + 1, right));
}

function order(
  cx: Context,
  operator: OrderOperator,
  type: Type,
  left: ES.Expression,
  right: ES.Expression,
): ES.Expression {
  const kind = kindOf(type);
  const isNumber = kind === "Int" || kind === "Real" || kind === "BigInt";
  if (isNumber) return js.binary(operator, withEitherZero(left), withEitherZero(right));
  if (ordersByUnit(left) || ordersByUnit(right)) return js.binary(operator, left, right);
  return js.binary(
    operator,
    cx.callHelper(kind === "String" ? "compareText" : "compare", [left, right]),
    js.literal(0),
  );
}

/** Against a text with no unit from the surrogates up, the order of UTF-16 units is that of code points. */
function ordersByUnit(value: ES.Expression): boolean {
  return value.type === "Literal" && typeof value.value === "string" && !/[\ud800-\uffff]/.test(value.value);
}

export function lowerMembership(cx: Context, node: Membership): ES.Expression {
  const operands = inAnyOrder(cx, lowerPair(cx, node.element, node.container), [node.element, node.container]);
  const [element = js.unit(), container = js.unit()] = operands;
  const test = js.at(node.start, membership(cx, node.container.type, container, element));
  return node.isNegated ? js.not(test) : test;
}

function membership(cx: Context, type: Type, container: ES.Expression, element: ES.Expression): ES.Expression {
  const kind = kindOf(type);
  if (kind === "Dict" || kind === "Set") {
    if (hasPrimitiveKeys(type)) return js.callMethod(container, "has", [element]);
    return cx.callHelper("hasKey", [container, element]);
  }
  if (partsOf(type).every(isPrimitiveKey)) return js.callMethod(container, "includes", [element]);
  return cx.callHelper("listHas", [container, element]);
}
