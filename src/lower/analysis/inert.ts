import type * as ES from "estree";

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
