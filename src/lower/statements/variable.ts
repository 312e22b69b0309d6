import type * as ES from "estree";
import { isUnproven } from "../../check/analysis/initialisation.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Assign, Expression, VariableDeclaration } from "../../check/tree.ts";
import { changesOf } from "../analysis/ranges/changes.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { DISCARD, lowerInto, lowerOrAssign } from "../destination.ts";
import { emptyCollection, fillCollection, spreadBy } from "../expressions/comprehension.ts";
import { bindPattern } from "../patterns/pattern.ts";
import { lowerSubject } from "../patterns/subject.ts";
import { declareUnset } from "./unproven.ts";

export function lowerDeclaration(cx: Context, node: VariableDeclaration): void {
  const { pattern, value, start } = node;
  if (value === undefined) {
    if (pattern.kind === "binding") hoistVariable(cx, pattern.variable, start);
  } else if (pattern.kind === "wildcard") {
    lowerInto(cx, value, DISCARD, start);
  } else if (pattern.kind === "binding" && pattern.pattern === undefined) {
    initialise(cx, pattern.variable, value, start);
  } else if (pattern.kind === "tuplePattern" && value.kind === "tuple") {
    // The variables are new, so no later element can read an earlier one.
    for (const [index, element] of pattern.elements.entries()) {
      lowerDeclaration(cx, { ...node, pattern: element, value: value.elements[index] });
    }
  } else {
    bindPattern(cx, pattern, lowerSubject(cx, value, false, start), start);
  }
}

function initialise(cx: Context, variable: VariableSymbol, node: Expression, origin: number): void {
  const binding = cx.bindingOf(variable);
  if (cx.hoisted.has(variable)) {
    lowerInto(cx, node, { kind: "assign", binding }, origin);
  } else if (node.kind === "comprehension" && !spreadBy(node)) {
    declareVariable(cx, variable, emptyCollection(cx, node), origin);
    fillCollection(cx, node, binding);
  } else {
    const value = lowerOrAssign(cx, node, binding, origin);
    if (value) declareVariable(cx, variable, value, origin);
  }
}

export function declareVariable(cx: Context, variable: VariableSymbol, value: ES.Expression, origin: number): void {
  const id = cx.declaration(variable);
  const kind = variable.isMutable || variable.isReassigned ? "let" : "const";
  cx.emit(js.at(origin, cx.hoisted.has(variable) ? js.assign(id, value) : js.declare(kind, id, value)));
}

/** Declares the variable here, without a value; its own declaration then only assigns it. */
export function hoistVariable(cx: Context, variable: VariableSymbol, origin?: number): void {
  if (cx.hoisted.has(variable)) return;
  cx.hoisted.add(variable);
  const statement = js.declare("let", cx.reference(variable));
  cx.emit(origin === undefined ? js.glue(statement) : js.at(origin, statement));
}

/** Sees to the declaration of an implicit variable, and tells whether that has made the assignment as well. */
export function declareImplicit(cx: Context, variable: VariableSymbol, node: Assign): boolean {
  if (variable.origin !== "implicit" || cx.hoisted.has(variable)) return false;
  cx.hoisted.add(variable);
  if (cx.output !== cx.frame.root || isUnproven(variable) || changesOf(node.value).assigned.has(variable)) {
    cx.frame.implicitVariables.push(variable);
    return false;
  }
  const value = lowerOrAssign(cx, node.value, cx.bindingOf(variable), node.start);
  if (value) cx.emit(js.at(node.start, js.declare("let", cx.declaration(variable), value)));
  return true;
}

/** The statements of a lambda, a test or the top level, after the implicit variables that its inner blocks set. */
export function lowerFrameBody(cx: Context, lower: () => void): ES.Statement[] {
  const body = captureRoot(cx, lower);
  return [...implicitDeclarations(cx), ...body];
}

export function captureRoot(cx: Context, lower: () => void): ES.Statement[] {
  return cx.capture(() => {
    cx.frame.root = cx.output;
    lower();
  });
}

export function implicitDeclarations(cx: Context): ES.Statement[] {
  return cx.frame.implicitVariables.map((variable) => js.glue(declareUnset(cx, variable)));
}
