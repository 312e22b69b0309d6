// Checks many cases of each property, in batches that each have a seed. It runs a bundle and not the test runner,
// whose module loader makes the compiler much slower.

import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const USAGE = "usage: npm run test:long -- [--cases N] [--seed N] [--workers N] [PROPERTY...]";
const BATCH = 1000;
/** One case of this property is a dozen compilations. */
const SHARES = { cache: 0.1 };

// Each program is compiled by V8 once, so its cache would only fill memory. Most objects die within one case.
const WORKER_FLAGS = ["--no-compilation-cache", "--max-semi-space-size=64", "--single-threaded-gc"];

function refuse(reason) {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const defaults = { cases: 100_000, seed: 1, workers: availableParallelism() };
  const options = Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: "string" }]));
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const numbers = Object.entries(values).map(([name, text]) =>
      /^[1-9]\d*$/.test(text) ? [name, Number(text)] : refuse(`--${name} takes a whole number above zero`),
    );
    return { ...defaults, ...Object.fromEntries(numbers), wanted: positionals };
  } catch (error) {
    refuse(error.message);
  }
}

async function bundleWorker() {
  const folder = mkdtempSync(join(tmpdir(), "rpy-long-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const keepPackages = ({ onResolve }) =>
    onResolve({ filter: /^[^./]/ }, ({ path }) => ({ path: import.meta.resolve(path), external: true }));
  await build({
    entryPoints: [join(import.meta.dirname, "long-worker.ts")],
    outfile: join(folder, "worker.mjs"),
    bundle: true,
    format: "esm",
    plugins: [{ name: "keep-packages", setup: keepPackages }],
    // The files that use these are all two folders below the root, as this one is.
    define: {
      "import.meta.url": JSON.stringify(import.meta.url),
      "import.meta.dirname": JSON.stringify(import.meta.dirname),
    },
  });
  return join(folder, "worker.mjs");
}

class Worker {
  constructor(path) {
    this.child = fork(path, { execArgv: WORKER_FLAGS });
    process.on("exit", () => this.child.kill());
  }

  /** Its first message has the names of the properties, and each later one answers a batch. */
  async nextMessage() {
    const done = new AbortController();
    const death = once(this.child, "exit", done).then(([status, signal]) => ({ death: signal ?? `status ${status}` }));
    const [first] = await Promise.race([once(this.child, "message", done), death.then((message) => [message])]);
    done.abort();
    return first;
  }
}

const started = performance.now();
const minutes = () => `${((performance.now() - started) / 60_000).toFixed(1)} min`;

const { cases, seed, workers: workerCount, wanted } = readArguments();
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
const workerPath = await bundleWorker();
const workers = Array.from({ length: workerCount }, () => new Worker(workerPath));
const [{ names: known, death }] = await Promise.all(workers.map((worker) => worker.nextMessage()));
if (death) process.exit(1);
for (const name of wanted)
  if (!known.includes(name)) refuse(`There is no property "${name}", only ${known.join(", ")}`);

const totals = new Map(
  (wanted.length > 0 ? wanted : known).map((name) => [name, { counts: {}, failed: 0, seconds: 0 }]),
);
const batches = Array.from({ length: Math.ceil(cases / BATCH) }, (_, index) => index).flatMap((index) =>
  [...totals.keys()].map((name) => ({
    name,
    seed: seed + index,
    count: Math.ceil(Math.min(BATCH, cases - index * BATCH) * (SHARES[name] ?? 1)),
  })),
);
const batchCount = batches.length;
const failures = [];
let batchesDone = 0;

async function keepBusy(first) {
  let worker = first;
  for (let batch = batches.shift(); batch; batch = batches.shift()) {
    const total = totals.get(batch.name);
    // One fault may fail every batch, and shrinking costs as much as a batch.
    worker.child.send({ ...batch, shrinks: total.failed === 0 });
    const { counts = {}, failed = 0, seconds = 0, megabytes, report, death } = await worker.nextMessage();
    total.failed += failed;
    total.seconds += seconds;
    for (const [word, count] of Object.entries(counts)) total.counts[word] = (total.counts[word] ?? 0) + count;
    const state = death
      ? `the worker died of ${death}`
      : `${failed > 0 ? `${failed} FAILED` : "ok"}, ${seconds.toFixed(1)} s of CPU time, ${megabytes} MB`;
    console.log(`[${++batchesDone}/${batchCount}, ${minutes()}] ${batch.name}, seed ${batch.seed}: ${state}`);
    if (report) console.log(report);
    if (death || failed > 0) failures.push(batch);
    if (death) {
      worker = new Worker(workerPath);
      await worker.nextMessage();
    }
  }
  worker.child.disconnect();
}

await Promise.all(workers.map(keepBusy));

console.log(`\nIn ${minutes()}:`);
for (const [name, { counts, failed, seconds }] of totals) {
  const passed = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const words = Object.entries(counts).sort(([, one], [, other]) => other - one);
  const kinds = words.map(([word, count]) => `${count} ${word}`).join(", ");
  console.log(`${name}: ${passed} passed (${kinds}), ${failed} failed, ${seconds.toFixed(0)} s of CPU time`);
}
for (const batch of failures) {
  console.log(`FAILED: npm run test:long -- --seed ${batch.seed} --cases ${batch.count} ${batch.name}`);
}
process.exitCode = failures.length > 0 ? 1 : 0;
