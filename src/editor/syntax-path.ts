import type { Span } from "../source/span.ts";
import type { Clause, Expression, Pattern, Statement, SyntaxModule, TypeSyntax } from "../syntax/tree.ts";

export type SyntaxNode = Expression | Statement | Pattern | TypeSyntax | Clause;

/** Both ends count, since a cursor just after a name is on it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

function isNode(value: object): value is SyntaxNode {
  return "kind" in value && "start" in value;
}

/** The nodes directly inside one, through its blocks, arms, arguments and other holders that have no kind. */
function* nodesIn(holder: object): Generator<SyntaxNode> {
  const values: unknown[] = Object.values(holder);
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    if (isNode(value)) yield value;
    else yield* nodesIn(value);
  }
}

/** The nodes at an offset, innermost first. What lies inside an invalid node is left out, as the checker does. */
export function pathAt(syntax: SyntaxModule, offset: number): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (let holder: object = syntax.body; ; ) {
    const node = [...nodesIn(holder)].findLast((child) => touches(child, offset));
    if (node) path.push(node);
    if (!node || node.kind === "invalid") return path.reverse();
    holder = node;
  }
}
