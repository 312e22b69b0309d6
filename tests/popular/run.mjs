// Runs each program here, and compares what it prints with the file beside it. It needs `npm ci` in this folder.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const cwd = import.meta.dirname;
const command = join(cwd, "../../lib/rpy.cjs");
const programs = readdirSync(cwd).filter((name) => name.endsWith(".rpy"));

const failed = programs.filter((name) => {
  const options = { cwd, encoding: "utf8", timeout: 120_000 };
  const { stdout, stderr, status } = spawnSync(process.execPath, [command, "run", name], options);
  const isRight = status === 0 && !stderr && stdout === readFileSync(join(cwd, name.replace(/rpy$/, "out")), "utf8");
  if (!isRight) console.log(`${name} ended with ${status}:\n${stdout}${stderr}`);
  return !isRight;
});

console.log(`${programs.length - failed.length} of ${programs.length} packages work`);
process.exitCode = failed.length > 0 ? 1 : 0;
