import type * as ES from "estree";
import type { Call } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";

const INERT_DEPTH = 6;

/** It only reads: it cannot panic or change anything. Large expressions are not looked into. */
export function isInert(node: ES.Node, depth = INERT_DEPTH): boolean {
  if (depth === 0) return false;
  switch (node.type) {
    case "Literal":
    case "Identifier":
    case "ArrowFunctionExpression":
      return true;
    case "MemberExpression":
      return isInert(node.object, depth - 1) && isInert(node.property, depth - 1);
    case "ArrayExpression":
      return node.elements.every((element) => element === null || isInert(element, depth - 1));
    case "UnaryExpression":
      return isInert(node.argument, depth - 1);
    case "BinaryExpression":
    case "LogicalExpression":
      return isInert(node.left, depth - 1) && isInert(node.right, depth - 1);
    default:
      return false;
  }
}

/** A variable, or a field of one: cheap enough to be written twice. */
export function isPath(node: ES.Node): boolean {
  return node.type === "Identifier" || (node.type === "MemberExpression" && !node.computed && isPath(node.object));
}

const quietNodes = new WeakMap<TreeNode, boolean>();

/** Evaluating it changes no variable, field or collection. It may panic. */
export function isQuiet(node: TreeNode): boolean {
  if (node.kind === "literal" || node.kind === "variable" || node.kind === "lambda") return true;
  if (node.kind === "assign" || node.kind === "extend" || node.kind === "await") return false;
  if (node.kind === "call" && !isQuietCallee(node)) return false;
  const known = quietNodes.get(node);
  if (known !== undefined) return known;
  let result = true;
  forEachChild(node, (child) => {
    result &&= isQuiet(child);
  });
  quietNodes.set(node, result);
  return result;
}

function isQuietCallee({ callee, arguments: args }: Call): boolean {
  if (callee.kind !== "library") return callee.kind === "constructor";
  return !callee.entry.hasEffect && args.every(({ value }) => kindOf(value.type) !== "function");
}
