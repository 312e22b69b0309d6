// The entry of the thread or the process that runs a job.

import { closeSync, readFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import type { Stream } from "../../../runtime/host/platform.ts";
import { writeAll } from "../write-all.ts";
import { captureOutput } from "./capture.ts";
import { JOB_DESCRIPTOR, type Job, type JobMessage, MESSAGE_DESCRIPTOR, type Parcel } from "./job.ts";
import { LinkError, Loader, loadRuntime, type Runtime } from "./loader.ts";
import { runTests } from "./run-tests.ts";

function send(message: JobMessage): void {
  if (parentPort) parentPort.postMessage(message);
  else writeAll(MESSAGE_DESCRIPTOR, Buffer.from(`${JSON.stringify(message)}\n`));
}

/** From here on this thread is the program's, and looks as if Node had been started on it. */
async function run(job: Job, loader: Loader, runtime: Runtime): Promise<void> {
  process.argv = [process.execPath, job.entryPath, ...job.args];
  const write = (text: string, stream: Stream): void => send({ kind: "output", stream, text });
  if (job.input !== undefined) {
    const pieces = [job.input];
    globalThis.rpyHost = { read: () => pieces.pop(), write };
  }
  if (job.testFilter) captureOutput(write);
  const program = runtime.takeCharge((url) => loader.mapOf(url), job.inspectPort !== undefined);
  runtime.skipOutput(job.bytesWritten ?? 0);
  const topLevel = (): Promise<unknown> =>
    loader.run(job, runtime).catch((error: unknown) => {
      if (!(error instanceof LinkError)) throw error;
      runtime.printErrorText(`${error.message}\n`);
      process.exit(1);
    });
  if (job.testFilter === undefined) await program.awaitTopLevel(topLevel);
  else await runTests(topLevel, runtime, job.testFilter, job.firstTest ?? 0, send);
}

async function inProcess(): Promise<void> {
  const { job, env }: Parcel = JSON.parse(readFileSync(JOB_DESCRIPTOR, "utf8"));
  closeSync(JOB_DESCRIPTOR);
  // The shell that made room for the stack has added some variables, and dropped those whose names it dislikes.
  for (const name of Object.keys(process.env)) if (!Object.hasOwn(env, name)) delete process.env[name];
  Object.assign(process.env, env);
  // A thread that the program starts would refuse this flag.
  process.execArgv = process.execArgv.filter((flag) => !flag.startsWith("--stack-size="));

  const loader = new Loader();
  if (job.inspectPort === undefined) return run(job, loader, await loadRuntime());
  const { prepareForDebugger } = await import("./inspect.ts");
  const { mapped, runtime } = await prepareForDebugger(job, job.inspectPort, loader);
  return run(mapped, loader, runtime);
}

if (parentPort) void loadRuntime().then((runtime) => run(workerData, new Loader(), runtime));
else void inProcess();
