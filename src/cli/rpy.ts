#!/usr/bin/env node
import { loadBundle } from "./code-cache.ts";
import { libFile } from "./package-files.ts";

const { main } = loadBundle<typeof import("./main.ts")>(libFile("command.cjs")).exports;
main(process.argv.slice(2)).then((status) => {
  if (status !== 0) process.exitCode = status;
});
