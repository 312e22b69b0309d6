import type * as ES from "estree";
import { isQuiet } from "../../check/analysis/effects.ts";
import { isUnproven } from "../../check/analysis/initialisation.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Assign, Expression, Extend, Target } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { isInert, isPath } from "../analysis/inert.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerInto } from "../destination.ts";
import { setKey } from "../expressions/collections.ts";
import { lowerExpression } from "../expressions/expression.ts";
import { checkedPosition } from "../expressions/indexing.ts";
import { lowerOperands, lowerPair } from "../expressions/operands.ts";
import { propertyName } from "../properties.ts";
import { readVariable } from "./unproven.ts";
import { declareImplicit } from "./variable.ts";

type IndexTarget = Extract<Target, { kind: "indexTarget" }>;
type FieldTarget = Extract<Target, { kind: "fieldTarget" }>;

const COMPOUND: Partial<Record<ES.BinaryOperator, ES.AssignmentOperator>> = {
  "+": "+=",
  "-": "-=",
  "*": "*=",
  "/": "/=",
  "%": "%=",
  "&": "&=",
  "|": "|=",
  "^": "^=",
  "<<": "<<=",
  ">>": ">>=",
};

const IN_PLACE = { "+": "extend", "|": "addAll", "-": "removeAll", "&": "keepOnly", "^": "toggleAll" } as const;

export function lowerAssign(cx: Context, node: Assign): void {
  const { target } = node;
  if (target.kind === "variableTarget") assignVariable(cx, node, target.variable);
  else if (target.kind === "fieldTarget") assignField(cx, node, target);
  else if (kindOf(target.subject.type) === "Dict") assignKey(cx, node, target);
  else if (node.isCompound) updateElement(cx, node, target);
  else assignElement(cx, node, target);
}

export function lowerExtend(cx: Context, node: Extend): ES.Expression {
  return cx.callHelper(IN_PLACE[node.operator], lowerPair(cx, node.list, node.elements), node.start);
}

function assignVariable(cx: Context, node: Assign, variable: VariableSymbol): void {
  cx.assignments += 1;
  if (variable.file && variable.file !== cx.module.file) {
    const value = node.isCompound
      ? lowerWithCurrent(cx, node.value, cx.reference(variable))
      : lowerExpression(cx, node.value);
    cx.emit(js.at(node.start, js.statement(js.call(js.name(cx.imports.setterOf(variable, variable.file)), [value]))));
  } else if (node.isCompound && isUnproven(variable)) {
    const value = lowerWithCurrent(cx, node.value, readVariable(cx, variable, node.start));
    cx.emit(js.at(node.start, js.assign(cx.reference(variable), value)));
  } else if (node.isCompound) update(cx, node, js.at(node.start, cx.reference(variable)));
  else if (!declareImplicit(cx, variable, node)) {
    lowerInto(cx, node.value, { kind: "assign", binding: cx.bindingOf(variable) }, node.start);
  }
}

function assignField(cx: Context, node: Assign, target: FieldTarget): void {
  const property = propertyName(target.field.name);
  if (node.isCompound) {
    const subject = keptDuring(cx, node, lowerExpression(cx, target.subject), "object");
    update(cx, node, js.member(subject, property));
  } else {
    const [subject, value] = lowerPair(cx, target.subject, node.value);
    cx.emit(js.at(node.start, js.assign(js.member(subject, property), value)));
  }
}

function assignKey(cx: Context, node: Assign, target: IndexTarget): void {
  const [dict = js.unit(), key = js.unit(), value = js.unit()] = node.isCompound
    ? updatedEntry(cx, node, target)
    : lowerOperands(cx, [target.subject, target.index, node.value]);
  cx.emit(js.at(node.start, js.statement(setKey(cx, target.subject.type, dict, key, value))));
}

function updatedEntry(cx: Context, node: Assign, target: IndexTarget): ES.Expression[] {
  const [dict, written] = lowerTarget(cx, node, target, "dict");
  const key = keptDuring(cx, node, written, "key");
  return [dict, key, lowerWithCurrent(cx, node.value, cx.callHelper("dictAt", [dict, key], target.start))];
}

/** The index is checked once the value is known, since evaluating that may change the list. */
function assignElement(cx: Context, node: Assign, target: IndexTarget): void {
  const operands = lowerOperands(cx, [target.subject, target.index, node.value]);
  let [list = js.unit(), index = js.unit(), value = js.unit()] = operands;
  const areQuiet = isQuiet(target.index) && isQuiet(node.value);
  if (!areQuiet || !isPath(list)) list = cx.store(list, "list", node.start);
  if (!isInert(value) && !(areQuiet && isInert(index) && cx.ranges.isInBounds(target))) {
    if (!areQuiet || !isInert(index)) index = cx.store(index, "index", node.start);
    value = cx.store(value, "value", node.start);
  }
  cx.emit(js.at(node.start, js.assign(js.element(list, checkedPosition(cx, list, index, target)), value)));
}

function updateElement(cx: Context, node: Assign, target: IndexTarget): void {
  const [list, written] = lowerTarget(cx, node, target, "list");
  if (isQuiet(node.value)) {
    const position = cx.share(checkedPosition(cx, list, written, target), "index", node.start);
    update(cx, node, js.element(list, position));
    return;
  }
  const index = cx.store(written, "index", node.start);
  const place = (): ES.MemberExpression => js.element(list, checkedPosition(cx, list, index, target));
  const value = cx.store(lowerWithCurrent(cx, node.value, place()), "value", node.start);
  cx.emit(js.at(node.start, js.assign(place(), value)));
}

/** The collection of a compound assignment, in a form that can be read again, and the index, not yet evaluated. */
function lowerTarget(cx: Context, node: Assign, target: IndexTarget, hint: string): [ES.Expression, ES.Expression] {
  const subject = lowerExpression(cx, target.subject);
  const kept = isQuiet(target.index) ? keptDuring(cx, node, subject, hint) : cx.store(subject, hint, node.start);
  return [kept, lowerExpression(cx, target.index)];
}

function keptDuring(cx: Context, node: Assign, part: ES.Expression, hint: string): ES.Expression {
  return isPath(part) && isQuiet(node.value) ? part : cx.store(part, hint, node.start);
}

function update(cx: Context, node: Assign, place: ES.Identifier | ES.MemberExpression): void {
  const value = lowerWithCurrent(cx, node.value, place);
  const operator = value.type === "BinaryExpression" && value.left === place ? COMPOUND[value.operator] : undefined;
  const right = operator && value.type === "BinaryExpression" ? value.right : value;
  cx.emit(js.at(node.start, js.statement(js.assignment(place, right, operator))));
}

function lowerWithCurrent(cx: Context, value: Expression, current: ES.Expression): ES.Expression {
  const outer = cx.current;
  cx.current = current;
  const result = lowerExpression(cx, value);
  cx.current = outer;
  return result;
}
