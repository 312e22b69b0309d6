import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { loadProgram } from "../../modules/load.ts";
import { pathBeside } from "../../modules/paths.ts";
import { libFile } from "../../node/package-files.ts";
import { watchSources } from "./watch.ts";

/** Each run is a process, since nothing else can be stopped while it waits for input. */
export function rerunOnChange(entry: string, command: readonly string[]): Promise<never> {
  let child: ChildProcess | undefined;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      child?.kill();
      process.kill(process.pid, signal);
    });
  }
  return watchSources(async (host, cache) => {
    if (child?.kill()) await once(child, "exit");
    for (const { file, checked } of loadProgram([entry], host, cache)) {
      for (const statement of checked?.body.statements ?? []) {
        if (statement.kind !== "extern" || statement.source.kind !== "module") continue;
        if (statement.source.specifier.startsWith(".")) host.read(pathBeside(file.path, statement.source.specifier));
      }
    }
    child = spawn(process.execPath, [libFile("rpy.cjs"), ...command], { stdio: "inherit" });
  });
}
