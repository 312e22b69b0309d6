// Runs one program. The program imports this very module as its runtime, so the two share one `Panic`.

import type { Frame } from "../../../runtime/host/frames.ts";
import type { Stream } from "../../../runtime/host/platform.ts";
import { formatPanic } from "../../../runtime/host/report.ts";
import { asPanic, show } from "../../../runtime/index.ts";
import { withInlineMap } from "../../emit/source-map.ts";
import { hostProgram } from "../../page/ending.ts";
import { traceBundle } from "../../page/frames.ts";
import { type Job, MOST_OUTPUT, type RunEvent } from "./protocol.ts";
import { watchTimers } from "./timers.ts";

export * from "#standard-code";
export * from "../../../runtime/index.ts";

const SCRIPT_NAME = "main.js";
const DEEPEST_STACK = 1000;

let room = MOST_OUTPUT;
let framesOf = (_: Error): Frame[] => [];

function tell(event: RunEvent): void {
  postMessage(event);
}

/** Nothing is held back, as the program may go on to a loop that never gives this thread another turn. */
function write(text: string, stream: Stream): void {
  if (room < 0 || text === "") return;
  tell({ kind: "write", stream, text: text.slice(0, room) });
  room -= text.length;
  if (room < 0) tell({ kind: "overflow" });
}

function describe(thrown: unknown): string {
  const error = thrown instanceof Error ? thrown : undefined;
  const message = `${asPanic(thrown)?.message ?? thrown}`.slice(0, MOST_OUTPUT);
  const isCut = (error?.stack ?? "").split("\n    at ").length > DEEPEST_STACK;
  return formatPanic(message, error ? framesOf(error) : [], isCut);
}

function connectConsole(): void {
  const logTo =
    (stream: Stream) =>
    (...values: unknown[]): void =>
      write(`${values.map((value) => show(value)).join(" ")}\n`, stream);
  Object.assign(console, {
    log: logTo("stdout"),
    info: logTo("stdout"),
    warn: logTo("stderr"),
    error: logTo("stderr"),
  });
}

function run({ code, map, input }: Job): void {
  const text = `${withInlineMap(code, map)}//# ${"sourceURL"}=${SCRIPT_NAME}\n`;
  const url = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  const started = performance.now();
  const unread = [input];
  let ownStatus = 0;
  const end = (status: number, report: string): void =>
    tell(report ? { kind: "panic", report } : { kind: "exit", status, milliseconds: performance.now() - started });
  const spoil = (): void => {
    ownStatus = 1;
  };

  Error.stackTraceLimit = DEEPEST_STACK;
  framesOf = traceBundle(SCRIPT_NAME, map);
  connectConsole();
  const fail = hostProgram({ write, read: () => unread.pop() }, { describe, end, spoil });
  const timersDone = watchTimers();
  import(url).then(timersDone).then(() => end(ownStatus, ""), fail);
}

addEventListener("message", ({ data }: MessageEvent<Job>) => run(data), { once: true });
tell({ kind: "ready", runtimeUrl: import.meta.url });
