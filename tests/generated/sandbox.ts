import { fileURLToPath } from "node:url";
import { promiseHooks } from "node:v8";
import vm from "node:vm";
import { buildSync } from "esbuild";
import { asScript, evaluate } from "./script.ts";

// Runs compiled programs in this process, in a context that has no `process`, and so no files either.

const [runtime, exportList] = buildSync({
  stdin: {
    contents: 'export * from "./index.ts"; export * from "#standard-code";',
    resolveDir: fileURLToPath(new URL("../../runtime", import.meta.url)),
  },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles[0].text.split(/^export (?=\{)/m);

// A plain object is much quicker to make than the getters of esbuild's own namespace.
const NEW_RUNTIME = `() => { "use strict"; ${runtime}return ${exportList.replace(/(\S+) as ([\w$]+)/g, "$2: $1")} }`;

/**
 * Only its text is used, inside the context, so that running out of stack here throws an error that the runtime knows
 * for its own. Each program gets a new runtime, since that remembers how the last one ended.
 */
function launch(runtime, program) {
  const MOST_OUTPUT = 100_000;
  // Too few to run out of stack, where compiling a regular expression would end the whole process.
  const MOST_STEPS = 3000;
  const run = { stepsLeft: MOST_STEPS, stdout: "", stderr: "", status: 0, hasEnded: false };
  const host = {
    describe: (error) => `panic: ${runtime.asPanic(error)?.message ?? `${error}\n${error.stack}`}\n`,
    end(status, report) {
      globalThis.rpyHost.write(report, "stderr");
      Object.assign(run, { status, hasEnded: true });
    },
    spoil: () => Object.assign(run, { status: 1 }),
  };
  let failProgram = (error) => (error.name === "Exit" ? host.end(error.status, "") : host.end(1, host.describe(error)));
  globalThis.rpyHost = {
    read: () => null,
    write(text, stream) {
      if (!run.hasEnded && run[stream].length < MOST_OUTPUT) run[stream] += text;
    },
    takeOver(failures) {
      failProgram = failures.failProgram;
      return host;
    },
  };
  // The context runs only promises, so a timer is a long chain of them.
  const step = () => {
    if (--run.stepsLeft < 0) throw new Error("out of steps");
  };
  const cleared = new Set();
  globalThis.clearTimeout = (timer) => cleared.add(timer);
  globalThis.setTimeout = (callback) => {
    const timer = (async () => {
      for (let turn = 0; turn < 100; turn++) await undefined;
      if (!cleared.has(timer) && --run.stepsLeft >= 0) callback();
    })();
    return timer;
  };
  program(runtime, step).catch((error) => failProgram(error));
  return run;
}

let context = newContext();

function newContext() {
  const globals = { performance, TextDecoder, TextEncoder };
  // This mode puts what follows an `await` under the time limit too.
  const fresh = vm.createContext(globals, { microtaskMode: "afterEvaluate" });
  vm.runInContext(`var $$launch = ${launch}, $$evaluate = ${evaluate}, $$newRuntime = ${NEW_RUNTIME};`, fresh);
  return fresh;
}

/**
 * Gives the program's `stdout`, `status` and the messages of its `panics`, with `crash` if it threw anything else. A
 * program that runs out of steps, or of time, is stopped and gives `undefined`.
 */
export function runProgram(outputs, milliseconds = 30_000) {
  const script = `$$launch($$newRuntime(), ${asScript(outputs)})`;
  const promises = [];
  const stopWatching = promiseHooks.onInit((promise) => promises.push(promise));
  try {
    const { stepsLeft, stdout, stderr, status } = vm.runInContext(script, context, { timeout: milliseconds });
    const panics = stderr.match(/(?<=^panic: ).*/gm) ?? [];
    const crash = /^panic: \w*Error: .*/ms.exec(stderr)?.[0];
    return stepsLeft < 0 ? undefined : { stdout, status: status || Math.min(panics.length, 1), panics, crash };
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    // Work that was cut short may still be queued.
    context = newContext();
    return undefined;
  } finally {
    stopWatching();
    // A promise that the program never awaits must not be reported as this process's own unhandled rejection.
    for (const promise of promises) promise.catch(() => {});
  }
}
