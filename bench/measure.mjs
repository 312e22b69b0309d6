// Times whole processes. The sides of a comparison take turns, so that a busy moment burdens them alike.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const SCRATCH = mkdtempSync(join(tmpdir(), "rpy-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true }));
process.env.RPY_CACHE_DIR = join(SCRATCH, "cache");
// Reading certificates slows the start of every Node process, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

export const node = (...args) => [process.execPath, ...args];
export const rpy = (...args) => node(join(ROOT, "lib/rpy.cjs"), ...args);

/** Runs a command with files for its standard input and output. Gives the seconds it took, and what it printed. */
export function run([command, ...args], { input, cwd = SCRATCH } = {}) {
  const outputPath = join(SCRATCH, "output.txt");
  const files = [input ? openSync(input, "r") : "ignore", openSync(outputPath, "w")];
  const started = performance.now();
  const { status, stderr, error } = spawnSync(command, args, { cwd, stdio: [...files, "pipe"], encoding: "utf8" });
  const seconds = (performance.now() - started) / 1000;
  for (const file of files) if (file !== "ignore") closeSync(file);
  const output = readFileSync(outputPath, "utf8");
  if (status !== 0)
    throw new Error(`${[command, ...args].join(" ")} failed: ${error ?? stderr + output.slice(0, 2000)}`);
  return { seconds, output, stderr };
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median seconds of each named command. An untimed first round warms the file cache and compares the outputs. */
export function race(commands, { rounds, input, compare = true, beforeRound }) {
  const sides = Object.entries(commands).map(([name, command]) => ({ name, command, times: [] }));
  const outputs = sides.map(({ command }) => run(command, { input }).output);
  const odd = compare ? outputs.findIndex((output) => output !== outputs[0]) : -1;
  if (odd >= 0) throw new Error(`${sides[odd].command.at(-1)} and ${sides[0].command.at(-1)} print different text`);
  for (let round = 0; round < rounds; round++) {
    beforeRound?.(round);
    for (const { command, times } of sides) times.push(run(command, { input }).seconds);
  }
  return Object.fromEntries(sides.map(({ name, times }) => [name, median(times)]));
}

export const milliseconds = (seconds) => `${Math.round(seconds * 1000)} ms`;
export const ratio = (value) => (Number.isFinite(value) ? `${value.toFixed(2)}×` : "");

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(...cells) {
  console.log();
  printRow(...cells);
  console.log(`|${"---|".repeat(cells.length)}`);
}
