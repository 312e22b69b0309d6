#!/usr/bin/env node
import { libFile } from "../node/package-files.ts";
import { loadBundle } from "./code-cache.ts";

if (typeof process.getBuiltinModule !== "function") {
  console.error(`error: rpy needs Node.js 20.19, or 22.12 or later, and this is ${process.version}`);
  process.exit(2);
}

const { main } = loadBundle<typeof import("./main.ts")>(libFile("command.cjs")).exports;
main(process.argv.slice(2)).then((status) => {
  if (status !== 0) process.exitCode = status;
});
