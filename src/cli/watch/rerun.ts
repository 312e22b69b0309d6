import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { compileProgram } from "../../compile.ts";
import type { Layout } from "../../modules/layout.ts";
import { absolutePath } from "../../node/file-host.ts";
import { libFile } from "../../node/package-files.ts";
import { readImportedFiles } from "../copies/imported-files.ts";
import { watchSources } from "./watch.ts";

const IN_PLACE: Layout = { sourceOf: absolutePath, outputOf: absolutePath, runtimeSpecifier: () => "" };

/** How long a program that handles SIGTERM has to end. */
const GRACE_MILLISECONDS = 3000;

async function stop(child: ChildProcess): Promise<void> {
  if (!child.kill()) return;
  // A server that waits for its connections to close may wait for ever.
  const timer = setTimeout(() => child.kill("SIGKILL"), GRACE_MILLISECONDS);
  await once(child, "exit");
  clearTimeout(timer);
}

/** Each run is a process, since nothing else can be stopped while it waits for input. */
export function rerunOnChange(
  findEntries: () => string[],
  command: readonly string[],
  searched: readonly string[] = [],
): Promise<never> {
  let child: ChildProcess | undefined;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      child?.kill();
      process.kill(process.pid, signal);
    });
  }
  return watchSources(async (host, cache) => {
    if (child) await stop(child);
    const { outputs } = compileProgram(findEntries(), host, { layout: IN_PLACE, cache });
    // The program itself reports what is wrong with these files.
    await readImportedFiles(
      outputs.flatMap((output) => output.files),
      host,
    ).catch(() => {});
    child = spawn(process.execPath, [libFile("rpy.cjs"), ...command], { stdio: "inherit" });
  }, searched);
}
