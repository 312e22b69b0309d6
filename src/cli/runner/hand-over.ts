import type { Job } from "./job.ts";

export type RuntimeExports = typeof import("../../../runtime/index.ts");

/** Makes this thread look as if Node had been started on the program. */
export function handOver(job: Job, runtime: RuntimeExports, isWatched = false): void {
  const maps = new Map(job.modules.map(({ url, map }) => [url, { ...map, file: "", sourceRoot: "" }]));
  process.argv = [process.execPath, job.entryPath, ...job.args];
  runtime.takeCharge((url) => maps.get(url), isWatched);
}
