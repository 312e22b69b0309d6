import type { VariableSymbol } from "../../check/symbols.ts";
import type { Arithmetic, CheckedModule, Expression, FunctionDeclaration } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";

/** A variable, or the name of a field. */
type Place = VariableSymbol | string;

function placeOf(node: Expression): Place | undefined {
  return node.kind === "variable" ? node.variable : node.kind === "field" ? node.name : undefined;
}

/** The string whose characters the node counts. */
function textMeasuredBy(node: TreeNode): Expression | undefined {
  if (node.kind === "index" || node.kind === "slice")
    return kindOf(node.subject.type) === "String" ? node.subject : undefined;
  const isLength = node.kind === "call" && node.callee.kind === "library" && node.callee.entry.runtime === "textLength";
  return isLength ? node.arguments[0]?.value : undefined;
}

/** The `+`s that lead from a read of the place to the value. */
function joinsTo(place: Place, value: Expression): Arithmetic[] | undefined {
  if (value.kind === "current" || placeOf(value) === place) return [];
  if (value.kind !== "arithmetic" || value.operator !== "+") return undefined;
  const inner = joinsTo(place, value.left) ?? joinsTo(place, value.right);
  inner?.push(value);
  return inner;
}

/** The `+`s that extend a string which is measured meanwhile. Reading all of it each time would be quadratic. */
export function growingTexts({ body }: CheckedModule): ReadonlySet<Arithmetic> {
  const anywhere = new Set<Place>();
  const growths: { place: Place; value: Expression; measured: ReadonlySet<Place> }[] = [];
  const visit = (node: TreeNode, around: FunctionDeclaration | undefined, inLoop?: Set<Place>): void => {
    const text = textMeasuredBy(node);
    const read = text && placeOf(text);
    if (read) for (const places of [anywhere, inLoop]) places?.add(read);
    if (node.kind === "assign" && kindOf(node.value.type) === "String") {
      const { target, value } = node;
      if (target.kind === "fieldTarget") growths.push({ place: target.field.name, value, measured: anywhere });
      else if (target.kind === "variableTarget")
        growths.push({
          place: target.variable,
          value,
          measured: target.variable.isCaptured ? anywhere : (inLoop ?? new Set()),
        });
    } else if (node.kind === "call" && node.callee === around?.symbol) {
      for (const { position, value } of node.arguments) {
        const place = around.parameters[position]?.variable;
        if (place && kindOf(value.type) === "String") growths.push({ place, value, measured: anywhere });
      }
    }
    const loop = node.kind === "while" || node.kind === "for" ? (inLoop ?? new Set<Place>()) : inLoop;
    forEachChild(node, (child) => visit(child, node.kind === "function" ? node : around, loop));
  };
  visit(body, undefined);
  return new Set(growths.flatMap(({ place, value, measured }) => (measured.has(place) && joinsTo(place, value)) || []));
}
