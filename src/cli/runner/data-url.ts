import { pathToFileURL } from "node:url";
import { libFile } from "../../node/package-files.ts";
import { type JobModule, RUNTIME_SPECIFIER } from "./job.ts";

export const RUNTIME_URL = pathToFileURL(libFile("runtime.js")).href;

/** For a module that imports only the runtime. It then loads without hooks, which are slow to start. */
export function dataUrlOf({ url, code }: JobModule): string {
  // Only the opening lines are touched, since the program's own strings may hold anything.
  const linked = code.replace(/(?:^import [^;]*;\n)+/m, (imports) =>
    imports.replaceAll(`from "${RUNTIME_SPECIFIER}"`, () => `from "${RUNTIME_URL}"`),
  );
  return `data:text/javascript;base64,${Buffer.from(`${linked}//# ${"sourceURL"}=${url}\n`).toString("base64")}`;
}
