import type { Report } from "../../diagnostics/diagnostic.ts";
import { changedCopy } from "../../diagnostics/messages/foreign.ts";
import type { Expression } from "../tree.ts";
import { kindOf } from "../types.ts";
import type { TreeNode } from "../walk.ts";
import { asArrival } from "./nodes.ts";

const COLLECTIONS: ReadonlySet<string> = new Set(["List", "Dict", "Set"]);

/** JavaScript's collections arrive as copies, so a change to one that no variable keeps would be lost. */
export function checkChangedCopy(node: TreeNode, report: Report): void {
  const changed = changedBy(node);
  if (changed && COLLECTIONS.has(kindOf(changed.type)) && isCopy(changed)) report(changedCopy(changed));
}

function changedBy(node: TreeNode): Expression | undefined {
  if (node.kind === "extend") return node.list;
  if (node.kind === "assign") return node.target.kind === "indexTarget" ? node.target.subject : undefined;
  if (node.kind !== "call" || node.callee.kind !== "library" || !node.callee.entry.hasEffect) return undefined;
  const [first] = node.callee.signature.parameters.map(({ type }) => kindOf(type));
  const onlyReads = !COLLECTIONS.has(first ?? "") || ["each", "choice"].includes(node.callee.name);
  return onlyReads ? undefined : node.arguments.find(({ position }) => position === 0)?.value;
}

function isCopy(value: Expression): boolean {
  if (value.kind === "index" || value.kind === "tupleElement") return isCopy(value.subject);
  if (value.kind === "propagate") return isCopy(value.value);
  if (value.kind === "call" && value.callee.kind === "library" && value.callee.name === "unwrap") {
    return value.arguments.some((argument) => isCopy(argument.value));
  }
  const straight = asArrival(value);
  if (!straight) return false;
  const { raw } = straight;
  return raw.kind !== "foreign" || raw.operation.kind !== "call";
}
