import { spawn } from "node:child_process";
import { once } from "node:events";
import { ignoredMap, withInlineMap } from "../../emit/source-map.ts";
import { RUNTIME_NAME } from "../../modules/layout.ts";
import { fileHost } from "../../node/file-host.ts";
import { libFile } from "../../node/package-files.ts";
import { pauseAtStart } from "../inspect.ts";
import { printDiagnostics } from "../terminal.ts";
import { runJob } from "./evaluate.ts";
import { loadRuntime } from "./link.ts";
import { prepareJob } from "./prepare.ts";
import { RUNNER_FLAGS } from "./thread.ts";

async function restartWithFlags(): Promise<number> {
  // In kilobytes, and within the 8 MB that a main thread has everywhere but on Windows.
  const stack = process.platform === "win32" ? [] : ["--stack-size=7000"];
  const args = [...RUNNER_FLAGS, ...stack, libFile("rpy.cjs"), ...process.argv.slice(2)];
  const child = spawn(process.execPath, args, { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "exit");
  return status ?? 1;
}

/** Runs a program on a main thread, where debuggers look for it. */
export async function debugProgram(entry: string, args: readonly string[], port: string | undefined): Promise<number> {
  if (!RUNNER_FLAGS.every((flag) => process.execArgv.includes(flag))) return restartWithFlags();
  const { modules, job } = prepareJob(entry, fileHost(), { args });
  await printDiagnostics(modules);
  const main = job?.modules.at(-1);
  if (job === undefined || main === undefined) return 1;
  const runtime = await loadRuntime((code) => withInlineMap(code, ignoredMap(code, `${RUNTIME_NAME}.js`)));
  pauseAtStart(main.url, main.map, port);
  const mapped = job.modules.map((module) => ({ ...module, code: withInlineMap(module.code, module.map) }));
  // Not awaited: a panic is the runtime's to report, as an uncaught error.
  void runJob({ ...job, modules: mapped }, runtime, { isWatched: true });
  return 0;
}
