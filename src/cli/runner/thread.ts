import { Worker } from "node:worker_threads";
import { errorCode } from "../../../runtime/host/platform.ts";
import { libFile } from "../../node/package-files.ts";
import { STDERR, write } from "../terminal.ts";
import { type Job, type Outcome, STACK_MEGABYTES, type Supervision } from "./job.ts";

/** A thread with a deep stack, which the main one cannot be given once it runs. It reports its own death. */
export function startThread(bundle: string, workerData: unknown): Worker {
  const worker = new Worker(libFile(bundle), {
    workerData,
    execArgv: [],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // The program writes to the descriptors itself.
    stdout: true,
    stderr: true,
  });
  return worker.on("error", (error: Error) => {
    write(STDERR, `panic: ${errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? "out of memory" : error.message}\n`);
  });
}

export function runInThread(job: Job, { signal, hear }: Supervision): Promise<Outcome> {
  const worker = startThread("runner.cjs", job);
  signal?.addEventListener("abort", () => void worker.terminate());
  if (hear) worker.on("message", hear);
  return new Promise((resolve) => worker.on("exit", (status) => resolve({ status })));
}
