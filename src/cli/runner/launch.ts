import type { Job, Outcome } from "./job.ts";
import { JobThread } from "./thread.ts";

/**
 * JavaScript and debuggers expect a main thread, so they get a process. Any other program cannot tell, and gets a
 * thread: that starts sooner, has its deep stack on every system, and can report that the memory is full.
 */
export async function launch(job: Job, spare?: JobThread, signal?: AbortSignal): Promise<Outcome> {
  if (!job.usesJavaScript && job.inspectPort === undefined) return (spare ?? new JobThread()).run(job, signal);
  spare?.stop();
  return (await import("./process.ts")).runInProcess(job, signal);
}
