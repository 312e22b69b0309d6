import type * as ES from "estree";
import { isQuiet } from "../../check/analysis/effects.ts";
import type { Expression } from "../../check/tree.ts";
import type { Span } from "../../source/span.ts";
import { isInert } from "../analysis/inert.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerExpression } from "./expression.ts";

// When an operand needs statements, those before it are stored first, so they run first and keep their value.

export function lowerOperands(cx: Context, nodes: readonly Expression[]): ES.Expression[] {
  return lowerInOrder(cx, nodes, lowerExpression);
}

export function lowerInOrder<T extends Span>(
  cx: Context,
  items: readonly T[],
  lower: (cx: Context, item: T) => ES.Expression,
): ES.Expression[] {
  const values: ES.Expression[] = [];
  let stored = 0;
  for (const item of items) {
    const mark = cx.output.length;
    const value = lower(cx, item);
    if (cx.output.length > mark && stored < values.length) {
      const statements = cx.output.splice(mark);
      for (const earlier of values.splice(stored)) {
        values.push(cx.store(earlier, "operand", items[stored]?.start));
        stored += 1;
      }
      cx.emitAll(statements);
    }
    values.push(value);
  }
  return values;
}

/** Lowers `right`, which is evaluated after a value that is lowered already. */
export function lowerAfter(cx: Context, left: ES.Expression, right: Expression): [ES.Expression, ES.Expression] {
  const mark = cx.output.length;
  const { assignments } = cx;
  const value = lowerExpression(cx, right);
  const isUnchanged = left.type === "Identifier" && left.binding?.isUnshared && cx.assignments === assignments;
  if (cx.output.length === mark || isUnchanged) return [left, value];
  const statements = cx.output.splice(mark);
  const kept = cx.store(left, "operand", left.origin ?? right.start);
  cx.emitAll(statements);
  return [kept, value];
}

export function lowerPair(cx: Context, left: Expression, right: Expression): [ES.Expression, ES.Expression] {
  return lowerAfter(cx, lowerExpression(cx, left), right);
}

/** Evaluates as many of the values now as it takes for the rest to be used in any order. */
export function inAnyOrder(
  cx: Context,
  values: readonly ES.Expression[],
  nodes: readonly Expression[],
): readonly ES.Expression[] {
  const active = nodes.filter((_, index) => !isInert(values[index] ?? js.unit()));
  if (active.length <= 1 && active.every(isQuiet)) return values;
  const last = values.findLastIndex((value) => !js.isStable(value));
  return values.map((value, index) => (index < last ? cx.store(value, "operand", nodes[index]?.start) : value));
}
