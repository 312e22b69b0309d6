import { Worker } from "node:worker_threads";
import { errorCode } from "../../../runtime/host/platform.ts";
import { libFile } from "../../node/package-files.ts";
import { STDERR, write } from "../terminal.ts";
import type { Job, JobMessage, Outcome } from "./job.ts";

/** Room for 50,000 calls of 5 KB each. Only the pages that are reached take memory. */
const STACK_MEGABYTES = 256;

export const RUNNER_FLAGS = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"];

/** A thread for a program to run in, because the stack of the main one cannot grow. It reports its own death. */
export function startThread(bundle: string, workerData: unknown): Worker {
  const worker = new Worker(libFile(bundle), {
    workerData,
    execArgv: RUNNER_FLAGS,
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
