import { spawnSync } from "node:child_process";

/** Programs run on the built runtime, so every test run starts with a build. The tests that need it fail if it does. */
export function setup() {
  spawnSync(process.execPath, ["scripts/build.mjs"], { stdio: "inherit" });
}
