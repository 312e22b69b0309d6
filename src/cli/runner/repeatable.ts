import type { CheckedModule } from "../../check/tree.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";
import { FILES, INPUT, PROCESS } from "../../library/host.ts";
import { StandardFile } from "../../source/standard-file.ts";

/** What cannot be done twice. Output can, as a second run leaves out that of the first. */
const UNREPEATABLE = [INPUT, FILES, PROCESS]
  .flatMap(({ entries }) => entries)
  .filter(({ name }) => name !== "args" && name !== "exit");

function rulesOutRepeating(node: TreeNode): boolean {
  if (node.kind === "call" && node.callee.kind === "library") {
    const { entry } = node.callee;
    return UNREPEATABLE.includes(entry) || entry.name === "assertfails" || entry.name === "isolate";
  }
  // Like the last two, a `defer` or a task would see the stack run out. An endless loop may fill the memory.
  if (node.kind === "function") return node.symbol.isAsync;
  return node.kind === "lambda" ? node.isAsync : node.kind === "defer" || node.kind === "while";
}

/** Such a module's externs come from `runtime/host`. */
function callsHostModule(node: TreeNode): boolean {
  const file = node.kind === "call" && node.callee.kind === "function" ? node.callee.file : undefined;
  return file instanceof StandardFile && file.text.includes("/runtime/host/");
}

/** Whether the module can be run again from its start, should the stack run out. */
export function isRepeatable({ body }: CheckedModule): boolean {
  const waiting: TreeNode[] = [body];
  for (const node of waiting) {
    if (rulesOutRepeating(node)) return false;
    forEachChild(node, (child) => waiting.push(child));
  }
  const mayRecurse = waiting.some(({ kind }) => kind === "function" || kind === "lambda" || kind === "class");
  return !(mayRecurse && waiting.some(callsHostModule));
}
