import { IS_NODE, type Job, type Outcome, type Supervision } from "./job.ts";

export function needsProcess(job: Job): boolean {
  return job.usesJavaScript || job.mayBlock || job.inspectPort !== undefined || !IS_NODE;
}

/**
 * JavaScript and debuggers expect a main thread, so they get a process. Any other program cannot tell, and gets a
 * thread: that starts sooner, has its deep stack on every system, and can report that the memory is full.
 */
export async function launch(job: Job, supervision: Supervision = {}): Promise<Outcome> {
  return needsProcess(job)
    ? (await import("./process.ts")).runInProcess(job, supervision)
    : (await import("./thread.ts")).runInThread(job, supervision);
}
