import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { libFile } from "../../node/package-files.ts";
import { handOver } from "./hand-over.ts";
import { type Job, RUNTIME_SPECIFIER } from "./job.ts";

/** Runs a program that imports nothing on the main thread, as a `data:` URL. The program sets the status itself. */
export async function runHere(job: Job): Promise<number> {
  const require = createRequire(import.meta.url);
  const { load }: typeof import("./load.ts") = require(libFile("load.cjs"));
  const runtimeUrl = pathToFileURL(libFile("runtime.js")).href;
  // The same module either way, but `require` has less of Node to load first.
  handOver(job, process.features.require_module ? require(libFile("runtime.js")) : await load(runtimeUrl));
  for (const { url, code } of job.modules) {
    const linked = code.replace(`from "${RUNTIME_SPECIFIER}"`, () => `from "${runtimeUrl}"`);
    const text = `${linked}//# ${"sourceURL"}=${url}\n`;
    // Not awaited: a panic is the runtime's to report, as an uncaught error.
    void load(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
  }
  return 0;
}
