import { parentPort, workerData } from "node:worker_threads";
import { runJob } from "./evaluate.ts";
import type { Job, JobMessage } from "./job.ts";
import { loadRuntime } from "./link.ts";
import { useRealStreams } from "./streams.ts";

const send = (message: JobMessage): void => parentPort?.postMessage(message);

async function work(job: Job): Promise<void> {
  const runtime = await loadRuntime();
  if (job.input === undefined) useRealStreams(runtime.exports.flush);
  else {
    const pieces = [job.input];
    globalThis.rpyHost = { read: () => pieces.pop(), write: (text, stream) => send({ kind: "output", stream, text }) };
  }
  await runJob(job, runtime, { onTest: (hasPassed) => send({ kind: "test", hasPassed }) });
}

void work(workerData);
