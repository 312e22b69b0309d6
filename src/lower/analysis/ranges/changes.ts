import type { VariableSymbol } from "../../../check/symbols.ts";
import type { Assign, Call } from "../../../check/tree.ts";
import { kindOf } from "../../../check/types.ts";
import { forEachChild, type TreeNode } from "../../../check/walk.ts";

export type Trend = "up" | "down" | "toZero" | "any";

/** What running some code, any number of times, may change. */
export interface Changes {
  /** Each variable that it assigns, and the way that all those assignments move it. */
  readonly assigned: Map<VariableSymbol, Trend>;
  isUnpredictable: boolean;
}

const ONLY_GROWING = new Set(["append", "insert", "add", "sort"]);

/** It may shorten a list, or run code that does so or assigns a captured variable. */
export function isUnpredictable({ callee, arguments: args }: Call): boolean {
  if (callee.kind !== "library") return callee.kind !== "constructor";
  if (args.some(({ value }) => kindOf(value.type) === "function")) return true;
  const subject = args.find(({ position }) => position === 0)?.value;
  const takesList = subject !== undefined && kindOf(subject.type) === "List";
  return takesList && callee.entry.hasEffect === true && !ONLY_GROWING.has(callee.name);
}

export function changesOf(root: TreeNode): Changes {
  const changes: Changes = { assigned: new Map(), isUnpredictable: false };
  const visit = (node: TreeNode): void => {
    if (node.kind === "lambda" || node.kind === "function") return;
    if (node.kind === "await" || (node.kind === "call" && isUnpredictable(node))) changes.isUnpredictable = true;
    if (node.kind === "assign" && node.target.kind === "variableTarget") {
      const { variable } = node.target;
      const trend = trendOf(node, variable);
      changes.assigned.set(variable, (changes.assigned.get(variable) ?? trend) === trend ? trend : "any");
    }
    forEachChild(node, visit);
  };
  visit(root);
  return changes;
}

function trendOf({ value }: Assign, variable: VariableSymbol): Trend {
  if (value.kind !== "arithmetic") return "any";
  const { left, right, operator } = value;
  const isOwn = left.kind === "current" || (left.kind === "variable" && left.variable === variable);
  if (!isOwn || right.kind !== "literal" || typeof right.value !== "number" || right.value < 0) return "any";
  return operator === "+" ? "up" : operator === "-" ? "down" : operator === "/" ? "toZero" : "any";
}
