import type * as ES from "estree";
import type {
  Arithmetic,
  DictLiteral,
  Expression,
  FieldRead,
  RecordLiteral,
  Sequence,
  With,
} from "../../check/tree.ts";
import { kindOf, resolve, type Type } from "../../check/types.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { propertyName } from "../properties.ts";
import { hasPrimitiveKeys } from "../representation.ts";
import { spreadBy } from "./comprehension.ts";
import { lowerExpression } from "./expression.ts";
import { lowerOperands } from "./operands.ts";

export function lowerSequenceLiteral(cx: Context, node: Sequence): ES.Expression {
  const elements = lowerOperands(cx, node.elements);
  if (node.kind === "list") return js.at(node.start, js.array(elements));
  if (node.kind === "tuple") return cx.callHelper("tuple", [js.array(elements)], node.start);
  return js.at(node.start, newKeyed(cx, "Set", node.type, elements));
}

/** Two spreads are joined by `concat`, which panics where JavaScript's own would end the process for its size. */
export function joinLists(cx: Context, node: Arithmetic, left: ES.Expression, right: ES.Expression): ES.Expression {
  if (!node.isLiteral || left.type !== "ArrayExpression" || right.type !== "ArrayExpression")
    return cx.callHelper("concat", [left, right]);
  const elements = [...left.elements, ...right.elements].filter((element) => element !== null);
  if (elements.filter(({ type }) => type === "SpreadElement").length <= 1) return js.array(elements);
  const second = uncopied(node.right, right);
  return cx.callHelper("concat", [js.isRepeatable(second) ? uncopied(node.left, left) : left, second]);
}

/** `xs` for `[...xs]`, if it is a list. */
function uncopied(node: Expression, array: ES.ArrayExpression): ES.Expression {
  const [source, [only]] = [spreadBy(node), array.elements];
  return source && kindOf(source.type) === "List" && only?.type === "SpreadElement" ? only.argument : array;
}

export function lowerDict(cx: Context, node: DictLiteral): ES.Expression {
  const operands = lowerOperands(
    cx,
    node.entries.flatMap(({ key, value }) => [key, value]),
  );
  const entries = node.entries.map((_, index) => js.array(operands.slice(2 * index, 2 * index + 2)));
  return js.at(node.start, newKeyed(cx, "Map", node.type, entries));
}

export function newKeyed(cx: Context, kind: "Map" | "Set", type: Type, contents: ES.Expression[]): ES.Expression {
  if (contents.length === 0) return js.construct(js.global(kind), []);
  if (hasPrimitiveKeys(type)) return js.construct(js.global(kind), [js.array(contents)]);
  return cx.callHelper(kind === "Map" ? "dictOf" : "setOf", [js.array(contents)]);
}

/** For a statement: its value is not `()`. */
export function setKey(
  cx: Context,
  type: Type,
  dict: ES.Expression,
  key: ES.Expression,
  value: ES.Expression,
): ES.Expression {
  return hasPrimitiveKeys(type)
    ? js.callMethod(dict, "set", [key, value])
    : cx.callHelper("dictSet", [dict, key, value]);
}

/** An array that outgrows the engine's limit would end the process, and not with a panic. */
export function checkedPush(cx: Context, list: ES.Expression, values: ES.Expression[]): ES.Expression {
  return cx.callHelper("checkListLength", [js.callMethod(list, "push", values)]);
}

export function lowerRecord(cx: Context, node: RecordLiteral | With): ES.Expression {
  const values = node.fields.map((field) => field.value);
  const operands = lowerOperands(cx, node.kind === "with" ? [node.record, ...values] : values);
  const copied = operands.splice(0, operands.length - values.length).map(js.spread);
  const fields = node.fields.map(({ name }, index) => js.property(propertyName(name), operands[index] ?? js.unit()));
  return js.at(node.start, js.object([...copied, ...fields]));
}

export function lowerField(cx: Context, node: FieldRead): ES.Expression {
  return readField(lowerExpression(cx, node.subject), node.subject.type, node.name);
}

export function readField(subject: ES.Expression, type: Type, name: string): ES.Expression {
  const owner = resolve(type);
  const isMutable =
    owner.kind === "nominal" &&
    owner.symbol.kind === "class" &&
    owner.symbol.fields.some((field) => field.isMutable && field.name === name);
  return isMutable ? js.member(subject, propertyName(name)) : js.part(subject, propertyName(name));
}
