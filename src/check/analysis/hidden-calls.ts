import type { NominalSymbol } from "../symbols.ts";
import { traitOfType } from "../trait-types.ts";
import type { Expression } from "../tree.ts";
import { kindOf, partsOf, resolve, type Type } from "../types.ts";
import type { TreeNode } from "../walk.ts";

// Printing or ordering a value runs the `impl Show` or `impl Ord` of whatever it holds.

function mayHoldOwnCode({ type: root }: Expression): boolean {
  const types = new Set([resolve(root)]);
  const opened = new Set<NominalSymbol | Type>();
  for (const type of types) {
    if (type.kind === "Any" || type.kind === "variable" || traitOfType(type)) return true;
    if (type.kind === "parameter" && !opened.has(type)) return true;
    if (type.kind !== "function") for (const part of partsOf(type)) types.add(resolve(part));
    if (type.kind !== "nominal" || type.symbol.kind === "externType" || opened.has(type.symbol)) continue;
    const { symbol } = type;
    if (symbol.hiddenCalls?.length) return true;
    for (const known of [symbol, ...symbol.typeParameters]) opened.add(known);
    const fields = symbol.kind === "class" ? symbol.fields : symbol.constructors.flatMap((it) => it.fields);
    for (const field of fields) types.add(resolve(field.type));
  }
  return false;
}

export function mayCallHiddenCode(node: TreeNode): boolean {
  if (node.kind === "comparison") return mayHoldOwnCode(node.first);
  if (node.kind === "formatString")
    return node.parts.some((part) => typeof part !== "string" && mayHoldOwnCode(part.value));
  if (node.kind === "call" && node.callee.kind === "traitMethod") return node.callee.trait.isFoundByValue === true;
  if (node.kind !== "call" || node.callee.kind !== "library") return false;
  const { name, signature } = node.callee;
  const readsAll = name === "debug.print" || signature.typeParameters.some(({ bounds }) => bounds.includes("Ord"));
  return node.arguments.some(({ value }) => {
    if (value.kind === "convert" && value.conversion === "toAny") return mayHoldOwnCode(value.value);
    return (readsAll || kindOf(value.type) === "Any") && mayHoldOwnCode(value);
  });
}
