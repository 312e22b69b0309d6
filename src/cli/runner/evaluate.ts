import { handOver } from "./hand-over.ts";
import type { Job } from "./job.ts";
import { LinkError, linkProgram, type Runtime } from "./link.ts";
import { runTests } from "./run-tests.ts";
import { settle } from "./settle.ts";

interface Settings {
  /** A debugger is attached, so output must not wait. */
  readonly isWatched?: boolean;
  onTest?(hasPassed: boolean): void;
}

/** Runs a program in this thread, which from then on is the program's, and ends with its status. */
export async function runJob(job: Job, runtime: Runtime, { isWatched, onTest }: Settings): Promise<void> {
  handOver(job, runtime.exports, isWatched);

  const entry = await linkProgram(job, runtime).catch((error: unknown) => {
    if (!(error instanceof LinkError)) throw error;
    runtime.exports.printErrorText(`${error.message}\n`);
    return process.exit(1);
  });
  const topLevel = (): Promise<void> | undefined => entry?.evaluate();
  if (job.testFilter === undefined) await settle(topLevel, runtime.exports);
  else await runTests(topLevel, runtime.exports, job.testFilter, onTest);
}
