import { actionOf } from "../../../check/analysis/actions.ts";
import { Effect, ownEffectOf } from "../../../check/analysis/effects.ts";
import type { VariableSymbol } from "../../../check/symbols.ts";
import type { Assign } from "../../../check/tree.ts";
import { forEachChild, type TreeNode } from "../../../check/walk.ts";

export type Trend = "up" | "down" | "toZero" | "any";

/** What running some code, any number of times, may change. */
export interface Changes {
  /** Each variable that it assigns, and the way that all those assignments move it. */
  readonly assigned: Map<VariableSymbol, Trend>;
  mayChangeAnything: boolean;
}

export function changesOf(root: TreeNode): Changes {
  const changes: Changes = { assigned: new Map(), mayChangeAnything: false };
  const visit = (node: TreeNode): void => {
    if (actionOf(node) === "declares") return;
    if (ownEffectOf(node) === Effect.anything) changes.mayChangeAnything = true;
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
