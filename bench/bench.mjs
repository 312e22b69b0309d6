// npm run bench -- [programs | compiler] [--rounds N] [--folder DIR] [--no-peers]
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { measureCompiler } from "./compiler.mjs";
import { ROOT } from "./measure.mjs";
import { measurePrograms } from "./programs.mjs";
import { installRescript } from "./rescript.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    folder: { type: "string", default: join(ROOT, "bench/programs") },
    "no-peers": { type: "boolean", default: false },
  },
});
const options = { rounds: Number(values.rounds), hasPeers: !values["no-peers"] };
const wants = (part) => positionals.length === 0 || positionals.includes(part);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}; medians of ${options.rounds} rounds`);
if (options.hasPeers) installRescript();
if (wants("programs")) measurePrograms(resolve(values.folder), options);
if (wants("compiler")) await measureCompiler(options);
