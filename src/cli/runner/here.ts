// Starting a thread takes as long as starting Node, and most small programs never need its deep stack. So one that can
// safely run twice starts on this thread, and only if the stack runs out starts again on another.

import { forEachChild, type TreeNode } from "../../check/walk.ts";
import { FILES, INPUT, PROCESS } from "../../library/host.ts";
import type { LoadedModule } from "../../modules/load.ts";
import { StandardFile } from "../../source/standard-file.ts";
import { importUrl, loadTool } from "../load-tool.ts";
import { dataUrlOf } from "./data-url.ts";
import type { Job } from "./job.ts";
import { needsProcess } from "./launch.ts";
import type { Runtime } from "./loader.ts";

/** What cannot be done twice. Output can, as a second run leaves out that of the first. */
const UNREPEATABLE = [INPUT, FILES, PROCESS]
  .flatMap(({ entries }) => entries)
  .filter(({ name }) => name !== "args" && name !== "exit");

function rulesOutHere(node: TreeNode): boolean {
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

export function mayRunHere(job: Job, modules: readonly LoadedModule[]): boolean {
  const body = modules[0]?.checked?.body;
  if (!body || modules.length > 1 || needsProcess(job)) return false;
  const waiting: TreeNode[] = [body];
  for (const node of waiting) {
    if (rulesOutHere(node)) return false;
    forEachChild(node, (child) => waiting.push(child));
  }
  const mayRecurse = waiting.some(({ kind }) => kind === "function" || kind === "lambda" || kind === "class");
  return !(mayRecurse && waiting.some(callsHostModule));
}

/** Gives the job that is left to do if the stack has run out. A panic or an `exit` ends the process. */
export async function runHere(job: Job): Promise<Job | undefined> {
  const runtime = await loadTool<Runtime>("runtime.js");
  process.argv = [process.execPath, job.entryPath, ...job.args];
  const map = job.modules[0] && { ...job.modules[0].map, file: "", sourceRoot: "" };
  const program = runtime.takeCharge((url) => (url === job.modules[0]?.url ? map : undefined));
  try {
    for (const module of job.modules) await importUrl(dataUrlOf(module));
  } catch (error) {
    const isOverflow = error instanceof RangeError && runtime.asPanic(error)?.message.startsWith("stack overflow");
    if (isOverflow) return { ...job, bytesWritten: runtime.finishOutput() };
    program.failNow(error);
  }
  return undefined;
}
