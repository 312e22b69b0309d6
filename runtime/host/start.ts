import { primeIntCheck } from "../arithmetic.ts";
import { isCalledByDenosEntry, mayReadFiles } from "./deno.ts";
import { failProgram, failUnawaited, ownEnding, reportPanic, stallRemedy, unreportedPanics } from "./ending.ts";
import { isEntryGenerated, mapOnDisk } from "./entry.ts";
import { Exit, isException } from "./exit.ts";
import type { MapFinder } from "./frames.ts";
import { type Group, Stopped } from "./group.ts";
import { flush, ownOutput, printErrorText, quietly } from "./output.ts";
import { describePanic, traceErrors } from "./report.ts";

let hasStarted = false;
let isPlain = false;

function ownStreams(isWatched: boolean): void {
  // Loading `node:tty` takes a few milliseconds, which a pipe or a file need not pay.
  const mayBeTerminal = process.getBuiltinModule("node:fs").fstatSync(1).isCharacterDevice();
  ownOutput(isWatched || (mayBeTerminal && process.getBuiltinModule("node:tty").isatty(1)));
  process.on("exit", () => quietly(flush));
}

function end(status: number, report: string): void {
  quietly(() => (report ? printErrorText(report) : flush()));
  process.exit(status || process.exitCode);
}

function spoil(): void {
  process.exitCode = 1;
}

/** As in Node, a listener of the program's own takes an exception over, but no panic and no failure of the top level. */
function failUncaught(error: unknown, origin: NodeJS.UncaughtExceptionOrigin): void {
  // Loading `node:domain` adds a listener that handles nothing.
  const isHeard = process
    .listeners("uncaughtException")
    .some((it) => it !== failUncaught && it.name !== "domainUncaughtExceptionClear");
  if (!isHeard || origin !== "uncaughtException" || !isException(error) || error instanceof Stopped) failProgram(error);
}

/** Makes the process the program's own: output is buffered, and a panic is reported and ends it. */
export function takeCharge(findMap: MapFinder, isWatched = false): Group {
  hasStarted = true;
  traceErrors(findMap);
  ownStreams(isWatched);
  process.off("uncaughtException", endPlainly).on("uncaughtException", failUncaught);
  process.on("unhandledRejection", (reason, promise) => {
    // As in Node, a listener of the program's own takes the matter over.
    if (process.listenerCount("unhandledRejection") === 1) failUnawaited(reason, promise);
  });
  // Node would warn when a failed task is awaited after all.
  process.on("rejectionHandled", () => {});
  process.on("beforeExit", () => {
    const remedy = stallRemedy();
    // A new turn of the event loop brings this event again.
    if (remedy) setImmediate(remedy);
  });
  process.on("exit", () => {
    for (const panic of unreportedPanics()) {
      reportPanic(panic);
      process.exitCode ||= 1;
    }
  });
  return ownEnding({ describe: describePanic, end, spoil });
}

/** Every generated module begins with this. It does something only if the host was started on such a module. */
export function start(): void {
  primeIntCheck();
  if (hasStarted) return;
  hasStarted = true;
  const page = globalThis.rpyHost?.takeOver?.({ failProgram, failUnawaited });
  if (page) ownEnding(page);
  else if (isPlain || isEntryGenerated()) takeCharge(mapOnDisk);
  else if (!mayReadFiles()) {
    hasStarted = isCalledByDenosEntry(start);
    if (hasStarted) takeCharge(mapOnDisk);
  }
}

function endPlainly(error: unknown): void {
  if (error instanceof Exit) end(0, "");
  else end(1, `panic: ${error}\n`);
}

/** `start` for a module in which nothing can panic, so that its bundle goes without the code that traces one. */
export function startPlain(): void {
  if (hasStarted || isPlain || !isEntryGenerated()) return;
  isPlain = true;
  ownStreams(false);
  process.on("uncaughtException", endPlainly);
}
