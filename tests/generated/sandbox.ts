import { fileURLToPath } from "node:url";
import { promiseHooks } from "node:v8";
import vm from "node:vm";
import { parse } from "acorn";
import { buildSync } from "esbuild";
import { compileProgram } from "../../src/compile.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";

// Runs compiled programs in this process, in a context that has no `process`, and so no files either.

const RUNTIME = "runtime";

const layout = {
  sourceOf: (path) => path,
  outputOf: (path) => path.replace(/\.rpy$/, ".js"),
  runtimeSpecifier: () => RUNTIME,
};

/** Compiles main.rpy and what it imports; throws if a module is not valid JavaScript. */
export function compileFiles(files) {
  const { modules, outputs } = compileProgram(["main.rpy"], memoryHost(files), { layout });
  const parsed = outputs.map(({ code }) => ({
    code,
    tree: parse(code, { ecmaVersion: "latest", sourceType: "module" }),
  }));
  return { modules, outputs: parsed };
}

/** The offsets just inside the body of each loop and function. */
function bodyStarts(node, found = []) {
  if (node.body?.type === "BlockStatement") found.push(node.body.start + 1);
  for (const key in node) if (typeof node[key] === "object" && node[key] !== null) bodyStarts(node[key], found);
  return found;
}

/** A module that imports only the runtime, as the body of a function that counts its steps. */
function asFunctionBody({ code, tree }) {
  const statements = tree.body.map((node) => {
    if (node.type === "ImportDeclaration") {
      if (node.source.value !== RUNTIME) throw new Error(`The sandbox cannot import ${node.source.value}`);
      return `const ${node.specifiers[0].local.name} = $$runtime;`;
    }
    const kept = node.type === "ExportNamedDeclaration" ? node.declaration : node;
    if (!kept) return "";
    const starts = [kept.start, ...bodyStarts(kept).sort((one, other) => one - other)];
    return starts.map((start, index) => code.slice(start, starts[index + 1] ?? kept.end)).join("$$step();");
  });
  return statements.join("\n");
}

const runtime = buildSync({
  stdin: {
    contents: 'export * from "./index.ts"; export { asPanic } from "./panic.ts";',
    resolveDir: fileURLToPath(new URL("../../runtime", import.meta.url)),
  },
  bundle: true,
  format: "iife",
  globalName: "$$runtime",
  write: false,
}).outputFiles[0].text;

const MOST_STEPS = 100_000;
const MOST_OUTPUT = 100_000;

// Written inside the context, so that running out of stack here throws an error that the runtime knows for its own.
const HOST = `globalThis.rpyHost = {
  read: () => null,
  write(text, stream) {
    if ($$streams[stream].length < ${MOST_OUTPUT}) $$streams[stream] += text;
  },
};`;

let context = newContext();

function newContext() {
  const globals = { performance, TextDecoder, TextEncoder };
  // This mode puts what follows an `await` under the time limit too.
  const fresh = vm.createContext(globals, { microtaskMode: "afterEvaluate" });
  vm.runInContext(HOST + runtime, fresh);
  return fresh;
}

/**
 * Gives what the module printed, with `panic` if it panicked and `crash` if it threw anything else. A module that
 * runs out of steps, or of the time that it may be given, is stopped and gives `undefined`.
 */
export function runModule(output, milliseconds) {
  const streams = { stdout: "", stderr: "" };
  context.$$streams = streams;
  const script = `"use strict";
    (($$run) => {
      const $$step = () => { if (--$$run.stepsLeft < 0) throw new Error("out of steps"); };
      (async () => {\n${asFunctionBody(output)}\n})().catch((error) => { $$run.thrown = error; });
      return $$run;
    })({ stepsLeft: ${MOST_STEPS} })`;
  const promises = [];
  const stopWatching = promiseHooks.onInit((promise) => promises.push(promise));
  try {
    const { stepsLeft, thrown } = vm.runInContext(script, context, { timeout: milliseconds });
    const panic = context.$$runtime.asPanic(thrown)?.message;
    const hasCrashed = thrown !== undefined && panic === undefined && thrown.name !== "Exit";
    return stepsLeft < 0 ? undefined : { ...streams, panic, crash: hasCrashed ? `${thrown.stack}` : undefined };
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    // The runtime may have been stopped half-way through something.
    context = newContext();
    return undefined;
  } finally {
    stopWatching();
    // A promise that the program never awaits must not be reported as this process's own unhandled rejection.
    for (const promise of promises) promise.catch(() => {});
  }
}
