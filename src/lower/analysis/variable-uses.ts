import { usesOf } from "../../check/analysis/variable-uses.ts";
import type { Owner, VariableSymbol } from "../../check/symbols.ts";
import { kindOf } from "../../check/types.ts";
import type { TreeNode } from "../../check/walk.ts";
import type { ReachedCode } from "./reachable-code.ts";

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
