#!/usr/bin/env node
import { libFile } from "../node/package-files.ts";
import { unchangedJob } from "./cache/last-run.ts";
import { loadBundle } from "./code-cache.ts";
import { runJob } from "./runner/run-job.ts";

if (typeof process.getBuiltinModule !== "function") {
  console.error(`error: rpy needs Node.js 20.19, or 22.12 or later, and this is ${process.version}`);
  process.exit(2);
}

const args = process.argv.slice(2);
const job = unchangedJob(args);
const ending = job ? runJob(job) : loadBundle<typeof import("./main.ts")>(libFile("command.cjs")).exports.main(args);
ending.then((status) => {
  if (status !== 0) process.exitCode = status;
});
