import type { ModuleHost } from "../modules/host.ts";

/** Below this many bytes of source, a build ends before the optimiser matters. */
const LARGE_PROGRAM = 40_000;

function favourShortRuns(): void {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-turbo-inlining");
  // Later versions have no such flag, and would complain of it.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=500000");
}

/**
 * A compiler runs thousands of functions briefly, and V8 spends more on optimising them than it wins back. This host
 * asks it to try less once the program proves large. It is not for commands that go on to run the program.
 */
export function tuningEngine(host: ModuleHost): ModuleHost {
  let total = 0;
  return {
    ...host,
    read(path) {
      const content = host.read(path);
      const before = total;
      total += content?.length ?? 0;
      if (before < LARGE_PROGRAM && total >= LARGE_PROGRAM) favourShortRuns();
      return content;
    },
  };
}
