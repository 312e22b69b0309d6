import type { Expression } from "../../check/tree.ts";

/** JavaScript parsers recurse, and so does lowering, so a long chain of operations is cut into pieces this deep. */
export const MAX_NESTING = 48;

/** Where to cut a chain such as `a + b + …` or `x.f().g()…`, innermost first. Each piece runs before all the rest. */
export function cutsOf(chain: Expression): Expression[] {
  const cuts: Expression[] = [];
  let depth = 1;
  for (let node = firstOperand(chain); node; node = firstOperand(node)) {
    if (depth % (MAX_NESTING - 1) === 0) cuts.push(node);
    depth += 1;
  }
  return cuts.reverse();
}

function firstOperand(node: Expression): Expression | undefined {
  switch (node.kind) {
    case "call":
      return node.callee.kind === "value" ? node.callee.value : node.arguments[0]?.value;
    case "arithmetic":
    case "logical":
    case "equality":
      return node.left;
    case "index":
    case "slice":
    case "field":
    case "tupleElement":
      return node.subject;
    case "convert":
    case "propagate":
      return node.value;
    case "with":
      return node.record;
    default:
      return undefined;
  }
}
