import type * as ES from "estree";
import type { ConstructorSymbol } from "../../check/symbols.ts";
import type { Equality, Expression } from "../../check/tree.ts";
import { kindOf, memberType, resolve, type Type } from "../../check/types.ts";
import { isEmptyList } from "../analysis/shrinking-lists.ts";
import { type Binding, generatedBinding } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { hasTag, tagOf } from "../declarations/data.ts";
import { fieldProperty, propertyName } from "../properties.ts";
import { comparesByIdentity } from "../representation.ts";
import { withEitherZero } from "./arithmetic.ts";
import { lowerExpression } from "./expression.ts";
import { lowerPair } from "./operands.ts";

export function lowerEquality(cx: Context, node: Equality): ES.Expression {
  const test = js.at(node.start, equality(cx, node.left, node.right));
  return node.isNegated ? js.not(test) : test;
}

function equality(cx: Context, leftNode: Expression, rightNode: Expression): ES.Expression {
  if (rightNode.kind === "call" && rightNode.callee.kind === "constructor" && rightNode.callee.fields.length === 0) {
    return hasTag(lowerExpression(cx, leftNode), rightNode.callee, leftNode.type);
  }
  if (isEmptyList(rightNode) && kindOf(leftNode.type) === "List") {
    return js.binary("===", js.member(lowerExpression(cx, leftNode), "length"), js.literal(0));
  }
  const [left, right] = lowerPair(cx, leftNode, rightNode);
  if (comparesByIdentity(leftNode.type)) return js.binary("===", withEitherZero(left), withEitherZero(right));
  const plan = planOf(leftNode.type, { room: MOST_PARTS });
  if (plan === undefined || keyOf(plan) !== keyOf(planOf(rightNode.type, { room: MOST_PARTS })))
    return cx.callHelper("equals", [left, right]);
  if (typeof plan === "string") return compared(cx, plan, left, right);
  if (plan.tagged?.length === 0) return js.binary("===", tagOf(left), tagOf(right));
  return js.call(js.name(comparerOf(cx, plan, leftNode.type)), [left, right]);
}

type Parts = readonly (readonly [property: string | number, plan: Plan])[];

/** How to compare two values of one type. `tagged` holds the constructors that have fields, if there is a choice. */
type Plan =
  | "identity"
  | "elements"
  | { readonly parts: Parts; readonly tagged?: readonly (readonly [tag: string, parts: Parts])[] };

/** A larger type, and so a recursive one, is left to the runtime. */
const MOST_PARTS = 24;

const keyOf = (plan: Plan | undefined): string => JSON.stringify(plan);

function planOf(given: Type, budget: { room: number }): Plan | undefined {
  const type = resolve(given);
  if (--budget.room < 0) return undefined;
  if (comparesByIdentity(type)) return "identity";
  if (type.kind === "List") return comparesByIdentity(type.element) ? "elements" : undefined;
  const partsOf = (fields: readonly (readonly [string | number, Type])[]): Parts =>
    fields.map(([property, field]) => {
      const plan = planOf(field, budget);
      if (plan === undefined) budget.room = -1;
      return [property, plan ?? "identity"];
    });
  let plan: Plan | undefined;
  if (type.kind === "Tuple") plan = { parts: partsOf([...type.elements.entries()]) };
  else if (type.kind === "record") {
    const fields = [...type.fields].sort(([a], [b]) => (a < b ? -1 : 1));
    plan = { parts: partsOf(fields.map(([name, field]) => [propertyName(name), field])) };
  } else if (type.kind === "nominal" && type.symbol.kind === "data") {
    const fieldsOf = (made: ConstructorSymbol): Parts =>
      partsOf(made.fields.map((field, index) => [fieldProperty(made, index), memberType(type, field.type)]));
    const { constructors } = type.symbol;
    const filled = constructors.filter(({ fields }) => fields.length > 0);
    plan =
      constructors.length === 1 && filled[0]
        ? { parts: fieldsOf(filled[0]) }
        : { parts: [], tagged: filled.map((made) => [made.name, fieldsOf(made)]) };
  }
  return budget.room < 0 ? undefined : plan;
}

function compared(cx: Context, plan: Plan, left: ES.Expression, right: ES.Expression): ES.Expression {
  if (plan === "identity") return js.binary("===", left, right);
  if (plan === "elements") return cx.callHelper("haveSameElements", [left, right]);
  const all = (parts: Parts): ES.Expression =>
    js.joined(
      "&&",
      parts.map(([key, inner]) => compared(cx, inner, js.part(left, key), js.part(right, key))),
    ) ?? js.literal(true);
  if (!plan.tagged) return all(plan.parts);
  const ofEach = plan.tagged.map(([tag, parts]) =>
    js.logical("||", js.binary("!==", tagOf(left), js.literal(tag)), all(parts)),
  );
  return ofEach.reduce((a, b): ES.Expression => js.logical("&&", a, b), js.binary("===", tagOf(left), tagOf(right)));
}

const comparers = new WeakMap<Context, Map<string, Binding>>();

function comparerOf(cx: Context, plan: Plan, given: Type): Binding {
  const known = comparers.get(cx) ?? new Map<string, Binding>();
  comparers.set(cx, known);
  let binding = known.get(keyOf(plan));
  if (binding) return binding;
  const type = resolve(given);
  binding = generatedBinding(`same$${type.kind === "nominal" ? type.symbol.name : type.kind}`);
  known.set(keyOf(plan), binding);
  const [left, right] = [generatedBinding("a"), generatedBinding("b")];
  const comparer = js.arrow([js.name(left), js.name(right)], compared(cx, plan, js.name(left), js.name(right)));
  cx.constructors.push(js.glue(js.declare("const", js.name(binding), js.glue(comparer))));
  return binding;
}
