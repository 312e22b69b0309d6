import type * as ES from "estree";
import { runsCode } from "../../check/analysis/actions.ts";
import { elementOfLazy } from "../../check/builtins.ts";
import type { Comprehension, Expression } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import { callOfRuntime } from "../calls/library-call.ts";
import type { Context } from "../context.ts";
import { hasPrimitiveKeys } from "../representation.ts";
import { inLoopScope } from "../statements/loop-scope.ts";
import { lowerIterable, lowerIteration } from "../statements/loops.ts";
import { constantOf } from "./arithmetic.ts";
import { checkedPush, newKeyed, setKey } from "./collections.ts";
import { lowerExpression } from "./expression.ts";
import { lowerPair } from "./operands.ts";

const SMALL_RANGE = 10_000_000;

/** The `xs` of a comprehension that the checker made of `*xs`, if its elements stay as they are. */
export function spreadBy(node: Expression): Expression | undefined {
  if (node.kind !== "comprehension" || kindOf(node.type) !== "List") return undefined;
  const [clause] = node.clauses;
  let { value } = node;
  while (value.kind === "convert" && (value.conversion === "toAny" || value.conversion === "toReal"))
    value = value.value;
  if (value.kind !== "variable" || value.variable.origin !== "temporary" || clause?.kind !== "forClause")
    return undefined;
  return clause.pattern.kind === "binding" && clause.pattern.variable === value.variable ? clause.iterable : undefined;
}

export function lowerComprehension(cx: Context, node: Comprehension): ES.Expression {
  const spread = spreadBy(node);
  if (spread && elementOfLazy(spread.type)) return cx.callHelper("toList", [lowerExpression(cx, spread)], node.start);
  if (spread) return js.at(node.start, js.array([js.spread(lowerIterable(cx, spread))]));
  const binding = temporary(kindOf(node.type).toLowerCase());
  cx.emit(js.at(node.start, js.declare("const", js.name(binding), emptyCollection(cx, node))));
  fillCollection(cx, node, binding);
  return js.name(binding);
}

export function emptyCollection(cx: Context, node: Comprehension): ES.Expression {
  const kind = kindOf(node.type);
  return kind === "Dict" || kind === "Set" ? newKeyed(cx, kind === "Dict" ? "Map" : kind, node.type, []) : js.array([]);
}

/** Emits the clauses, from the one at `index` on, as nested loops and conditions. */
export function fillCollection(cx: Context, node: Comprehension, collection: Binding, index = 0): void {
  const clause = node.clauses[index];
  const lowerRest = (): void => fillCollection(cx, node, collection, index + 1);
  if (clause === undefined) {
    const origin = (node.key ?? node.value).start;
    cx.emit(js.at(origin, js.statement(addition(cx, node, js.name(collection)))));
  } else if (clause.kind === "forClause") {
    inLoopScope(cx, node, () => lowerIteration(cx, clause, { hint: "clause" }, lowerRest));
  } else {
    const condition = lowerExpression(cx, clause.condition);
    cx.emit(js.at(clause.start, js.when(condition, cx.capture(lowerRest))));
  }
}

function addition(cx: Context, node: Comprehension, collection: ES.Expression): ES.Expression {
  if (node.key) return setKey(cx, node.type, collection, ...lowerPair(cx, node.key, node.value));
  const value = lowerExpression(cx, node.value);
  if (kindOf(node.type) !== "Set") {
    return isBounded(node) ? js.callMethod(collection, "push", [value]) : checkedPush(cx, collection, [value]);
  }
  if (hasPrimitiveKeys(node.type)) return js.callMethod(collection, "add", [value]);
  return cx.callHelper("setAdd", [collection, value]);
}

/** It has one loop, over a list that exists already or over a range that is known to be short. */
function isBounded({ clauses }: Comprehension): boolean {
  const [only, second] = clauses.filter((clause) => clause.kind === "forClause");
  if (only === undefined || second !== undefined) return false;
  const range = callOfRuntime(only.iterable, "range");
  if (range === undefined) return kindOf(only.iterable.type) !== "String" && !runsCode(only.iterable);
  return range.arguments.every(({ value }) => Math.abs(constantOf(value) ?? Number.POSITIVE_INFINITY) <= SMALL_RANGE);
}
