import type { Report } from "../../diagnostics/diagnostic.ts";
import { promiseOfPromise } from "../../diagnostics/messages/declarations.ts";
import type { Expression, FunctionBody } from "../tree.ts";
import { kindOf } from "../types.ts";
import { forEachChild, type TreeNode } from "../walk.ts";
import { actionOf } from "./actions.ts";

/** Visits each expression that a value may come from, past its branches and conversions. */
export function forEachOutcome(value: Expression, visit: (outcome: Expression) => void): void {
  if (value.kind === "convert") forEachOutcome(value.value, visit);
  else if (value.kind === "block") {
    if (value.value) forEachOutcome(value.value, visit);
  } else if (value.kind === "if") {
    for (const branch of value.branches) forEachOutcome(branch.body, visit);
    if (value.otherwise) forEachOutcome(value.otherwise, visit);
  } else if (value.kind === "match") {
    for (const arm of value.arms) forEachOutcome(arm.body, visit);
  } else if (value.kind !== "invalid") visit(value);
}

/** A promise that an `async` function returns as an `Any`. One that is hidden better panics at run time. */
export function checkReturnedPromises({ isAsync, result, body }: FunctionBody, report: Report): void {
  if (!isAsync || kindOf(result) !== "Any") return;
  const check = (outcome: Expression): void => {
    if (kindOf(outcome.type) === "Promise") report(promiseOfPromise(outcome));
  };
  const visit = (node: TreeNode): void => {
    if (node.kind === "return" && node.value) forEachOutcome(node.value, check);
    if (actionOf(node) !== "declares") forEachChild(node, visit);
  };
  visit(body);
  forEachOutcome(body, check);
}
