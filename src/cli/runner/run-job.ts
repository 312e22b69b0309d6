import { mayRunHere, runHere } from "./here.ts";
import type { Job } from "./job.ts";
import { launch } from "./launch.ts";

/** Runs a program to its end, and gives its exit status. */
export async function runJob(job: Job): Promise<number> {
  const rest = mayRunHere(job) ? await runHere(job) : job;
  if (rest === undefined) return 0;
  const { status, signal } = await launch(rest);
  // Whoever started this process is to see what they would have seen of the program's.
  if (signal) process.kill(process.pid, signal);
  return status;
}
