// ReScript is a large download that only the benchmark needs, so it has a package of its own.
import { copyFileSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT, run, SCRATCH } from "./measure.mjs";

const FOLDER = join(ROOT, "bench/rescript");
const MODULES = join(FOLDER, "node_modules");

export function installRescript() {
  if (!existsSync(join(MODULES, "rescript"))) run(["npm", "ci"], { cwd: FOLDER });
  symlinkSync(MODULES, join(SCRATCH, "node_modules"));
  writeFileSync(join(SCRATCH, "rescript.json"), JSON.stringify({ name: "bench", sources: "." }));
}

/** The native compiler itself, without the Node script that starts it. It prints an ES module. */
export function bsc(file) {
  const binary = join(MODULES, `@rescript/${process.platform}-${process.arch}/bin/bsc.exe`);
  const runtime = ["-runtime-path", join(MODULES, "@rescript/runtime")];
  const output = ["-bs-package-name", "bench", "-bs-package-output", "esmodule:.:.res.mjs"];
  return [binary, ...runtime, ...output, "-w", "-a", file];
}

/** Gives the path of the compiled program. */
export function buildRescript(source) {
  copyFileSync(source, join(SCRATCH, basename(source)));
  run(bsc(basename(source)));
  return join(SCRATCH, `${basename(source)}.mjs`);
}
