import { elementOfLazy } from "../builtins.ts";
import { isForeign } from "../foreign/types.ts";
import { unconverted } from "../nodes.ts";
import type { Expression } from "../tree.ts";
import type { TreeNode } from "../walk.ts";

/**
 * What a node does itself, apart from its children:
 * - `computes`: runs no other code and changes nothing, though it may jump or panic.
 * - `declares`: the same, and its children run only when something calls them.
 * - `stores`: changes a variable, a field or an element, or lengthens a list.
 * - `calls`: runs its callee.
 * - `losesControl`: lets code run that the compiler cannot see, as JavaScript and other tasks are.
 */
export type Action = "computes" | "declares" | "stores" | "calls" | "losesControl";

/** `callees.ts` and `effects.ts` both start from this, so it is the one place that must know a new kind of node. */
export function actionOf(node: TreeNode): Action {
  switch (node.kind) {
    case "literal":
    case "variable":
    case "current":
    case "constant":
    case "functionReference":
    case "arithmetic":
    case "negate":
    case "not":
    case "logical":
    case "equality":
    case "membership":
    case "comparison":
    case "convert":
    case "formatString":
    case "list":
    case "tuple":
    case "set":
    case "dict":
    case "record":
    case "with":
    case "index":
    case "tupleElement":
    case "slice":
    case "field":
    case "block":
    case "expression":
    case "declare":
    case "if":
    case "match":
    case "while":
    case "break":
    case "continue":
    case "return":
    case "defer":
    case "propagate":
    case "try":
    case "collect":
    case "catch":
      return "computes";
    case "for":
      return runsCode(node.iterable) ? "losesControl" : "computes";
    case "comprehension":
      return node.clauses.some((clause) => clause.kind === "forClause" && runsCode(clause.iterable))
        ? "losesControl"
        : "computes";
    case "call":
      return "calls";
    case "assign":
    case "extend":
      return "stores";
    case "lambda":
    case "function":
    case "extern":
    case "class":
    case "impl":
    case "type":
    case "test":
      return "declares";
    case "await":
    case "yield":
    case "foreign":
    // While a module is being checked, it may stand in for anything.
    case "invalid":
      return "losesControl";
  }
}

/** Going through its elements may run any code. */
export function runsCode(iterable: Expression): boolean {
  const { type } = unconverted(iterable);
  return isForeign(type) || elementOfLazy(type) !== undefined;
}
