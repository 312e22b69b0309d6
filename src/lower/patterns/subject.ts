import type * as ES from "estree";
import type { Expression } from "../../check/tree.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerOperands } from "../expressions/operands.ts";

/** What a pattern is matched against; it can be read any number of times. A tuple literal is never built. */
export type Subject =
  | { readonly value: ES.Expression; readonly isListInAny?: boolean; readonly mayBeRest?: boolean }
  | { readonly elements: readonly Subject[] };

/** `mayChange` says that code of the program runs while the subject is in use, as a guard does. */
export function lowerSubject(cx: Context, node: Expression, mayChange: boolean, origin: number): Subject {
  const values = lowerOperands(cx, leavesOf(node));
  const canShare = !mayChange && values.every(js.isRepeatable);
  const kept = values
    .map((value) => (canShare ? js.withoutOrigin(value) : cx.store(value, "subject", origin)))
    .values();
  const rebuild = (part: Expression): Subject =>
    part.kind === "tuple"
      ? { elements: part.elements.map(rebuild) }
      : { value: kept.next().value ?? js.unit(), mayBeRest: cx.shrinkingLists.plainReads.has(part) };
  return rebuild(node);
}

function leavesOf(node: Expression): Expression[] {
  return node.kind === "tuple" ? node.elements.flatMap(leavesOf) : [node];
}

export function wholeOf(cx: Context, subject: Subject): ES.Expression {
  if ("value" in subject) return subject.mayBeRest ? cx.callHelper("wholeList", [subject.value]) : subject.value;
  return cx.callHelper("tuple", [js.array(subject.elements.map((element) => wholeOf(cx, element)))]);
}

export function elementOf(subject: Subject, position: number): Subject {
  if ("value" in subject) return { value: js.part(subject.value, position) };
  return subject.elements[position] ?? { value: js.unit() };
}

/** Such a list may really have any type, so a variable gets a copy. */
export function isListInAny(subject: Subject): boolean {
  return "value" in subject && subject.isListInAny === true;
}
