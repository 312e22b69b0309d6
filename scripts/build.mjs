// Bundles the package into lib/. With --full it also writes declarations, licences and the code cache.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { install } from "./install.mjs";
import { ROOT, removeFromLib, writeToLib } from "./lib-folder.mjs";
import { buildStandardModules } from "./standard-modules.mjs";
import { SHARED_PREFIX, TARGETS, TOOL_OPTIONS, TOOLS } from "./targets.mjs";

install();
const { build } = await import("esbuild");
const { dependencies = {}, peerDependencies = {} } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));

function runEsbuild({ external = [], ...options }) {
  return build({
    absWorkingDir: ROOT,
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
}

async function bundle([name, { entry, hasTypes: _, ...options }]) {
  const { outputFiles, metafile } = await runEsbuild({ entryPoints: [entry], ...options });
  let { text } = outputFiles[0];
  if (name === "command.cjs") {
    // It is read as Latin-1, and esbuild escapes everything but regular expressions. The hash ties it to its cache.
    text = text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
    text += `//${createHash("sha1").update(text).digest("hex")}\n`;
  }
  writeToLib(name, text);
  return Object.keys(metafile.inputs);
}

async function bundleTools() {
  const entryPoints = Object.entries(TOOLS).map(([name, { entry }]) => ({ in: entry, out: basename(name, ".js") }));
  const { outputFiles, metafile } = await runEsbuild({ entryPoints, ...TOOL_OPTIONS });
  const names = outputFiles.map(({ path }) => basename(path));
  for (const { path, text } of outputFiles) writeToLib(basename(path), text);
  // Shared files are named by their content, so earlier builds leave theirs behind.
  removeFromLib((name) => name.startsWith(SHARED_PREFIX) && name.endsWith(".js") && !names.includes(name));
  return Object.keys(metafile.inputs);
}

await buildStandardModules(runEsbuild).catch((error) => {
  if (!error.errors) console.error(error.message);
  process.exit(1);
});
const results = await Promise.allSettled([...Object.entries(TARGETS).map(bundle), bundleTools()]);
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
