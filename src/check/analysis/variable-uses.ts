import type { VariableSymbol } from "../symbols.ts";
import { forEachChild, type TreeNode } from "../walk.ts";

export interface Uses {
  readonly reads: Set<VariableSymbol>;
  readonly writes: Set<VariableSymbol>;
  /** It holds a `?` of the `collect` that it stands in. */
  canFail: boolean;
}

/** What the code itself mentions, in its lambdas too. */
export function usesOf(root: TreeNode): Uses {
  const uses: Uses = { reads: new Set(), writes: new Set(), canFail: false };
  let innerCollects = 0;
  const visit = (node: TreeNode): void => {
    if (node.kind === "variable") {
      uses.reads.add(node.variable);
    } else if (node.kind === "assign" && node.target.kind === "variableTarget") {
      uses.writes.add(node.target.variable);
      if (node.isCompound) uses.reads.add(node.target.variable);
    } else if (node.kind === "extend" && node.list.kind === "variable") {
      uses.writes.add(node.list.variable);
    } else if (node.kind === "propagate" && node.exit === "collect" && innerCollects === 0) {
      uses.canFail = true;
    }
    if (node.kind === "collect") innerCollects += 1;
    forEachChild(node, visit);
    if (node.kind === "collect") innerCollects -= 1;
  };
  visit(root);
  return uses;
}
