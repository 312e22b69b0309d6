// Built programs against the same algorithms in plain JavaScript, ReScript and Python.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { milliseconds, node, printHeader, printRow, race, ratio, rpy, run, SCRATCH } from "./measure.mjs";
import { buildRescript } from "./rescript.mjs";

/** Every program gets this on standard input: a count, then that many numbers. */
function writeNumbers() {
  const count = 1_000_000;
  const numbers = Array.from(
    { length: count },
    (_, i) => `${((i * 7919) % 1_000_003) - 500_000}${i % 10 === 9 ? "\n" : " "}`,
  );
  const path = join(SCRATCH, "numbers.txt");
  writeFileSync(path, `${count}\n${numbers.join("")}`);
  return path;
}

function geometricMean(values) {
  const known = values.filter(Number.isFinite);
  return Math.exp(known.reduce((sum, value) => sum + Math.log(value), 0) / known.length);
}

/** The folder holds `NAME.rpy` and `NAME.mjs`, and may hold `NAME.res` and `NAME.py`. */
export function measurePrograms(folder, { rounds, hasPeers }) {
  const input = writeNumbers();
  const names = readdirSync(folder).flatMap((file) => (file.endsWith(".rpy") ? [file.slice(0, -".rpy".length)] : []));
  const rivals = ["JavaScript", "ReScript", "CPython"];
  printHeader("Program", "Time", ...rivals.map((rival) => `Against ${rival}`));
  const rows = names.map((name) => {
    const source = (extension) => join(folder, `${name}.${extension}`);
    run(rpy("build", source("rpy"), "-o", "built"));
    const commands = { JavaScript: node(source("mjs")), rpy: node(`built/${name}.js`) };
    if (hasPeers && existsSync(source("res"))) commands.ReScript = node(buildRescript(source("res")));
    if (hasPeers && existsSync(source("py"))) commands.CPython = ["python3", source("py")];
    const times = race(commands, { rounds, input });
    const ratios = rivals.map((rival) => times.rpy / times[rival]);
    printRow(name, milliseconds(times.rpy), ...ratios.map(ratio));
    return ratios;
  });
  printRow(
    "**Geometric mean**",
    "",
    ...rivals.map((_, column) => ratio(geometricMean(rows.map((row) => row[column])))),
  );
}
