import { asMaybe } from "../builtins.ts";
import type { Context } from "../context.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { kindOf } from "../types.ts";
import { forEachChild, type TreeNode } from "../walk.ts";
import { foreign } from "./nodes.ts";
import { foreignnessOf } from "./types.ts";

/**
 * Node's callbacks are declared as `(error: Error | null, data: T)`, but after an error they get no `data`. In such a
 * lambda the later parameters are checked for being there wherever they are read. False for any other value.
 */
export function deferChecks(context: Context, value: Expression): boolean {
  if (value.kind !== "lambda") return false;
  const [first, ...others] = value.parameters.map(({ variable }) => variable);
  const later = others.filter(({ type }) => !asMaybe(type) && !["Any", "Unit"].includes(kindOf(type)));
  if (!first || !isForError(first) || later.length === 0 || later.some(({ isMutable }) => isMutable)) return false;
  // Parts of the body may be waiting for their types.
  context.module.agenda.atEnd(() => {
    const reads = new Set<Expression & { kind: "variable" }>();
    const pending: TreeNode[] = [value.body];
    for (const node of pending) {
      if (node.kind === "variable" && later.includes(node.variable)) reads.add(node);
      forEachChild(node, (child) => pending.push(child));
    }
    for (const read of reads) {
      const [{ start, end }, { name }] = [read, read.variable];
      Object.assign(read, foreign(read, { start, end }, { kind: "given", name }, [{ ...read }], read.type));
    }
  });
  return true;
}

function isForError({ name, type }: VariableSymbol): boolean {
  if (kindOf(type) === "Any") return /^_?err/.test(name);
  return /(Error|Exception)\b/.test(foreignnessOf(asMaybe(type) ?? type)?.facts.shown ?? "");
}
