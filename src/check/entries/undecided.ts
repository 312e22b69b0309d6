import { undecidedParts } from "../inference/solver.ts";
import { kindOf, NEVER, type TypeVariable } from "../types.ts";
import { forEachChild, type TreeNode } from "../walk.ts";

// After `var xs = []`, the entry is lowered as if the list held `Never`, yet a later entry may decide otherwise. That
// is sound for code that has finished, which met no element. Code that can run again must keep the types it was given.

/** They work alike, whatever the type of the variable that they are given. */
const INDIFFERENT = new Set(["len", "isNothing", "isError", "print", "print_line", "print_error", "to_string"]);

export function reopen(variables: readonly TypeVariable[]): readonly TypeVariable[] {
  for (const variable of variables) {
    variable.value = undefined;
    variable.decidedAt = undefined;
    // Older than every type parameter, so that none escapes into it.
    variable.age = 0;
  }
  return variables;
}

/** Makes `Never` of each undecided type that a function, a lambda or a class in this code relies on. */
export function fixWhereReliedOn(node: TreeNode, canRunAgain = false): void {
  const isLasting = canRunAgain || ["function", "lambda", "class"].includes(node.kind);
  if (isLasting && "type" in node) for (const variable of undecidedParts([node.type])) variable.value = NEVER;
  const isIndifferent =
    node.kind === "formatString" ||
    (node.kind === "convert" && node.conversion === "toAny") ||
    (node.kind === "call" && node.callee.kind === "library" && INDIFFERENT.has(node.callee.name));
  forEachChild(node, (child) => {
    const isContainer = child.kind === "variable" && kindOf(child.type) !== "variable";
    if (!(isIndifferent && isContainer)) fixWhereReliedOn(child, isLasting);
  });
}
