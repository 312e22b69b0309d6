import type { Owner, VariableSymbol } from "../../check/symbols.ts";
import { kindOf } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";
import type { ReachedCode } from "./reachable-code.ts";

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

const outerReads = new WeakMap<TreeNode, readonly VariableSymbol[]>();

/** The variables that the code could, when called, find failed. What it assigns does not fail with its caller. */
export function variablesSeenBy({ body, owner }: ReachedCode): readonly VariableSymbol[] {
  const maySeeFailure = (variable: VariableSymbol): boolean => {
    if (!variable.isCaptured) return false;
    // A lambda is never made once the variable has failed, so only one that can fail later matters.
    if (owner.kind === "lambda") return variable.isMutable || kindOf(variable.type) === "List";
    // Each call of a function has its own variables.
    return !isWithin(variable.owner, owner);
  };
  const variables = outerReads.get(body) ?? [...usesOf(body).reads].filter(maySeeFailure);
  outerReads.set(body, variables);
  return variables;
}

export function isWithin(inner: Owner | undefined, outer: Owner): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}
