import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { libFile } from "../package-files.ts";
import { handOver, type RuntimeExports } from "./hand-over.ts";
import { type Job, RUNTIME_SPECIFIER } from "./job.ts";

/** Runs a program that imports nothing on the main thread, as a `data:` URL. The program sets the status itself. */
export async function runHere(job: Job): Promise<number> {
  const { load }: typeof import("./load.ts") = createRequire(import.meta.url)(libFile("load.cjs"));
  const runtimeUrl = pathToFileURL(libFile("runtime.js")).href;
  handOver(job, await load<RuntimeExports>(runtimeUrl));
  for (const { url, code } of job.modules) {
    const linked = code.replace(`from "${RUNTIME_SPECIFIER}"`, () => `from "${runtimeUrl}"`);
    const text = `${linked}//# ${"sourceURL"}=${url}\n`;
    // Not awaited: a panic is the runtime's to report, as an uncaught error.
    void load(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
  }
  return 0;
}
