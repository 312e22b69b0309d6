import { undecidedParts } from "../inference/solver.ts";
import type { Pattern } from "../tree.ts";
import { kindOf, NEVER, type TypeVariable } from "../types.ts";
import { forEachChild, type TreeNode } from "../walk.ts";

// After `var xs = []`, the entry is lowered as if the list held `Never`, yet a later entry may decide otherwise. That
// is sound for code that has finished, which met no element. Code that can run again must keep the types it was given,
// unless it is known to work alike for all.

const INDIFFERENT_FUNCTIONS = new Set(
  "print print_line print_error to_string len isNothing isError enumerate keys values items".split(" "),
);

export function reopen(variables: readonly TypeVariable[]): readonly TypeVariable[] {
  for (const variable of variables) {
    variable.value = undefined;
    variable.decidedAt = undefined;
    // Older than every type parameter, so that none escapes into it.
    variable.age = 0;
  }
  return variables;
}

function onlyBinds(pattern: Pattern): boolean {
  if (pattern.kind === "tuplePattern") return pattern.elements.every(onlyBinds);
  return pattern.kind === "wildcard" || (pattern.kind === "binding" && pattern.pattern === undefined);
}

/** Neither its checks nor its JavaScript depend on the undecided parts of its type, or of its children's. */
function isIndifferent(node: TreeNode): boolean {
  switch (node.kind) {
    case "variable":
      return true;
    case "declare":
    case "for":
      return onlyBinds(node.pattern);
    case "index":
      return kindOf(node.subject.type) === "List";
    case "convert":
      return node.conversion === "toAny";
    case "formatString":
      return node.parts.every((part) => typeof part === "string" || part.format === undefined);
    case "call":
      return node.callee.kind === "library" && INDIFFERENT_FUNCTIONS.has(node.callee.name);
    default:
      return false;
  }
}

function fix(node: TreeNode): void {
  if ("type" in node) for (const variable of undecidedParts([node.type])) variable.value = NEVER;
}

/** Makes `Never` of each undecided type that a function, a lambda or a class in this code relies on. */
export function fixWhereReliedOn(node: TreeNode, canRunAgain = false): void {
  const isLasting = canRunAgain || node.kind === "function" || node.kind === "lambda" || node.kind === "class";
  if (isLasting && !isIndifferent(node)) {
    fix(node);
    forEachChild(node, fix);
  }
  forEachChild(node, (child) => fixWhereReliedOn(child, isLasting));
}
