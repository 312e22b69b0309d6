import type { VariableSymbol } from "../../check/symbols.ts";
import type { Assign, Call } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";

/** What running some code, any number of times, may change. */
export interface Changes {
  /** Each variable that it assigns, and whether it only ever adds to it. */
  readonly assigned: Map<VariableSymbol, "grows" | "varies">;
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
      const grows = changes.assigned.get(variable) !== "varies" && addsConstant(node, variable);
      changes.assigned.set(variable, grows ? "grows" : "varies");
    }
    forEachChild(node, visit);
  };
  visit(root);
  return changes;
}

function addsConstant({ value }: Assign, variable: VariableSymbol): boolean {
  if (value.kind !== "arithmetic" || value.operator !== "+") return false;
  const { left, right } = value;
  const isOwn = left.kind === "current" || (left.kind === "variable" && left.variable === variable);
  return isOwn && right.kind === "literal" && typeof right.value === "number" && right.value >= 0;
}
