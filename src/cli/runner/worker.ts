import { parentPort } from "node:worker_threads";
import { runJob } from "./evaluate.ts";
import type { Job, JobMessage } from "./job.ts";
import { loadRuntime } from "./link.ts";
import { useRealStreams } from "./streams.ts";

const send = (message: JobMessage): void => parentPort?.postMessage(message);
const loading = loadRuntime();

parentPort?.once("message", async (job: Job) => {
  const runtime = await loading;
  if (job.input === undefined) useRealStreams(runtime.exports.flush);
  else {
    const pieces = [job.input];
    globalThis.rpyHost = { read: () => pieces.pop(), write: (text, stream) => send({ kind: "output", stream, text }) };
  }
  await runJob(job, runtime, { onTest: (hasPassed) => send({ kind: "test", hasPassed }) });
});
