// Bundles the package into lib/. With --full it also writes declarations, licences and the code cache.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { install } from "./install.mjs";
import { ROOT, writeToLib } from "./lib-folder.mjs";
import { TARGETS } from "./targets.mjs";

install();
const { build } = await import("esbuild");
const { dependencies = {}, peerDependencies = {} } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));

async function bundle([name, { entry, external = [], hasTypes: _, ...options }]) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    platform: "node",
    target: "es2023",
    logLevel: "warning",
    external: [...Object.keys({ ...dependencies, ...peerDependencies }), ...external],
    ...options,
  });
  let { text } = outputFiles[0];
  if (name === "command.cjs") {
    // It is read as Latin-1, and esbuild escapes everything but regular expressions. The hash ties it to its cache.
    text = text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
    text += `//${createHash("sha1").update(text).digest("hex")}\n`;
  }
  writeToLib(name, text);
  return Object.keys(metafile.inputs);
}

const results = await Promise.allSettled(Object.entries(TARGETS).map(bundle));
const failure = results.find((result) => result.status === "rejected");
// esbuild has printed its own errors.
if (failure?.reason.errors) process.exit(1);
if (failure) throw failure.reason;

if (process.argv.includes("--full")) {
  const { writeCodeCache, writeDeclarations, writeLicences } = await import("./finish-package.mjs");
  writeLicences(results.flatMap((result) => result.value));
  writeDeclarations();
  writeCodeCache();
}
