import type * as ES from "estree";
import type { ForeignPattern, ForeignTest } from "../../check/foreign/tree.ts";
import { foreignnessOf } from "../../check/foreign/types.ts";
import type { Pattern } from "../../check/tree.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerExpression } from "../expressions/expression.ts";
import { checkedAs } from "./operation.ts";

const TYPE_NAMES = { BigInt: "bigint", Real: "number", String: "string", Boolean: "boolean" } as const;

export function foreignTests(cx: Context, { tests, type }: ForeignPattern, value: ES.Expression): ES.Expression[] {
  const readsFields = tests.some((test) => test.kind === "has" || (test.kind === "equals" && test.name !== undefined));
  const guard = readsFields && foreignnessOf(type)?.facts.mayBeAbsent ? [js.binary("!=", value, js.literal(null))] : [];
  return [...guard, ...tests.map((test) => lowerTest(cx, test, value))];
}

function lowerTest(cx: Context, test: ForeignTest, value: ES.Expression): ES.Expression {
  switch (test.kind) {
    case "class":
      return js.binary("instanceof", value, js.withoutOrigin(lowerExpression(cx, test.of)));
    case "absent":
      return js.binary("==", value, js.literal(null));
    case "has":
      return js.binary("!==", js.member(value, test.name), js.unit());
    case "equals":
      return js.binary("===", test.name === undefined ? value : js.member(value, test.name), js.literal(test.value));
    case "type":
      if (test.name === "Int") return js.callMethod(js.global("Number"), "isSafeInteger", [value]);
      if (test.name === "List") return js.callMethod(js.global("Array"), "isArray", [value]);
      return js.binary("===", js.unary("typeof", value), js.literal(TYPE_NAMES[test.name]));
  }
}

/** Each pattern within, and the checked value that it is matched against. */
export function foreignParts(
  cx: Context,
  { parts, tests }: ForeignPattern,
  value: ES.Expression,
): [Pattern, ES.Expression][] {
  const isSure = tests.some((test) => test.kind === "type" && test.name in TYPE_NAMES);
  return parts.map(({ name, pattern }) => {
    const raw = name === undefined ? value : js.member(value, name);
    return [pattern, isSure ? raw : checkedAs(cx, raw, pattern.type, pattern.start)];
  });
}
