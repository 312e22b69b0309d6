import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { Duplex } from "node:stream";
import { libFile } from "../../node/package-files.ts";
import { nodeWithDeepStack } from "./deep-stack.ts";
import {
  IS_NODE,
  JOB_DESCRIPTOR,
  type Job,
  MESSAGE_DESCRIPTOR,
  type Outcome,
  type Parcel,
  type Supervision,
} from "./job.ts";
import { SignalRelay } from "./signals.ts";

export async function runInProcess(job: Job, { signal: abort, hear }: Supervision): Promise<Outcome> {
  if (!IS_NODE && spawnSync("node", ["--version"]).error) {
    throw new Error("running a program from its source needs Node.js; without it, use `rpy build` and run the output");
  }
  // A debugger's port is taken already.
  const flags = process.execArgv.filter((flag) => IS_NODE && !flag.startsWith("--inspect"));
  // V8 cannot skip the code in Node's start-up snapshot, so a step into `print` would end up there.
  if (IS_NODE && job.inspectPort !== undefined) flags.push("--no-node-snapshot");
  const [command, ...args] = nodeWithDeepStack([...flags, libFile("runner.cjs")]);
  const streams = job.input === undefined ? "inherit" : "ignore";
  const child = spawn(command, args, { stdio: [streams, streams, streams, "pipe", "pipe"] });
  const [jobPipe, messagePipe] = [child.stdio[JOB_DESCRIPTOR], child.stdio[MESSAGE_DESCRIPTOR]];
  const relay = new SignalRelay(child);
  abort?.addEventListener("abort", () => child.kill("SIGKILL"));

  let received = "";
  if (jobPipe instanceof Duplex && messagePipe instanceof Duplex) {
    const parcel: Parcel = { job, env: process.env };
    // If it dies before it has read the job, its status says so.
    jobPipe.on("error", () => {}).end(JSON.stringify(parcel));
    messagePipe.setEncoding("utf8").on("data", (text: string) => {
      const [first = "", ...others] = text.split("\n");
      const lines = [received + first, ...others];
      received = lines.pop() ?? "";
      for (const line of lines) hear?.(JSON.parse(line));
    });
  }
  await once(child, "close").finally(() => relay.stop());
  const signal = child.signalCode ?? undefined;
  return {
    status: signal ? 128 + constants.signals[signal] : (child.exitCode ?? 1),
    signal,
    interruption: relay.interruption,
  };
}
