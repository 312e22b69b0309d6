// Starting a thread takes as long as starting Node, and most small programs never need its deep stack. So one that can
// safely run twice starts on this thread, and only if the stack runs out starts again on another.

import { importUrl, loadTool } from "../load-tool.ts";
import { dataUrlOf } from "./data-url.ts";
import type { Job } from "./job.ts";
import { needsProcess } from "./launch.ts";
import type { Runtime } from "./loader.ts";

export function mayRunHere(job: Job): boolean {
  return job.isRepeatable === true && !needsProcess(job);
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
