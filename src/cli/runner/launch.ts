import type { Job, Outcome } from "./job.ts";

/**
 * JavaScript and debuggers expect a main thread, so they get a process. Any other program cannot tell, and gets a
 * thread: that starts sooner, has its deep stack on every system, and can report that the memory is full.
 */
export async function launch(job: Job, signal?: AbortSignal): Promise<Outcome> {
  return job.usesJavaScript || job.inspectPort !== undefined
    ? (await import("./process.ts")).runInProcess(job, signal)
    : (await import("./thread.ts")).runInThread(job, signal);
}
