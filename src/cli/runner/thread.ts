import { Worker } from "node:worker_threads";
import { errorCode } from "../../../runtime/host/platform.ts";
import { libFile } from "../../node/package-files.ts";
import { STDERR, write } from "../terminal.ts";
import { type Job, type JobMessage, type Outcome, STACK_MEGABYTES } from "./job.ts";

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

export function runInThread(job: Job, signal?: AbortSignal): Promise<Outcome> {
  const worker = startThread("runner.cjs", job);
  signal?.addEventListener("abort", () => void worker.terminate());
  const messages: JobMessage[] = [];
  worker.on("message", (message: JobMessage) => messages.push(message));
  return new Promise((resolve) => worker.on("exit", (status) => resolve({ status, messages })));
}
