import type { Expression, Function as FunctionNode, Node } from "estree";
import type {} from "../lower/origin.ts";

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value && typeof value.type === "string";
}

/** The first origin in a tree, in the order of its fields. */
export function firstOrigin(node: Node): number | undefined {
  if (node.origin !== undefined) return node.origin;
  for (const field of Object.values(node)) {
    for (const child of Array.isArray(field) ? field : [field]) {
      const origin = isNode(child) ? firstOrigin(child) : undefined;
      if (origin !== undefined) return origin;
    }
  }
  return undefined;
}

/** The function that a node is or declares. */
export function functionOf(node: Node): FunctionNode | undefined {
  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return node;
    case "MethodDefinition":
      return node.value;
    default:
      return undefined;
  }
}

/** The child with which an expression's text starts. */
function leftPart(node: Node): Node | undefined {
  switch (node.type) {
    case "CallExpression":
      return node.callee;
    case "MemberExpression":
      return node.isImport ? undefined : node.object;
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return node.left;
    case "ConditionalExpression":
      return node.test;
    default:
      return undefined;
  }
}

interface FirstToken {
  readonly node: Node;
  readonly origin: number | undefined;
  /** Stack traces give this token as the place of a call. */
  readonly isCall: boolean;
}

export function firstToken(expression: Expression): FirstToken {
  let node: Node = expression;
  let { origin } = node;
  let isCall = false;
  for (let part = leftPart(node); part !== undefined; part = leftPart(node)) {
    isCall = node.type === "CallExpression";
    node = part;
    origin = part.origin ?? origin;
  }
  return { node, origin, isCall: isCall || node.type === "NewExpression" };
}
