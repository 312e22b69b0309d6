import { Worker } from "node:worker_threads";
import { errorCode } from "../../../runtime/host/platform.ts";
import { libFile } from "../package-files.ts";
import type { Job, JobMessage, Outcome } from "./job.ts";

/** Room for 50,000 calls of 5 KB each. Only the pages that are reached take memory. */
const STACK_MEGABYTES = 256;

export const RUNNER_FLAGS = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"];

export interface Thread {
  run(job: Job): Promise<Outcome>;
  stop(): void;
}

/** A thread for one program, because the stack of the main one cannot grow. Until it has a job it keeps nothing alive. */
export function startThread(): Thread {
  const worker = new Worker(libFile("runner.cjs"), {
    execArgv: RUNNER_FLAGS,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // The program writes to the descriptors itself.
    stdout: true,
    stderr: true,
  });
  worker.unref();
  const messages: JobMessage[] = [];
  return {
    run: (job) =>
      new Promise((resolve) => {
        worker.on("message", (message: JobMessage) => messages.push(message));
        worker.on("error", (error: Error) => {
          const reason = errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? "out of memory" : error.message;
          process.stderr.write(`panic: ${reason}\n`);
        });
        worker.on("exit", (status) => resolve({ status, messages }));
        worker.ref();
        worker.postMessage(job);
      }),
    stop: () => void worker.terminate(),
  };
}
