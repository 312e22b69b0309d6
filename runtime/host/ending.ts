// How a program ends: whatever fails, everything deferred runs, every panic is reported, and then nothing else runs.

import { asPanic, Panic, STALLED } from "../panic.ts";
import { Exit } from "./exit.ts";
import { causeOf, type FailureListener, Group, holders, homes, now, Stopped } from "./group.ts";
import { printErrorText, quietly } from "./output.ts";
import type { Ending } from "./platform.ts";

let ending: Ending | undefined;
let isSpoilt = false;
let isOver = false;

export function hasEnded(): boolean {
  return isOver;
}

/** From now on, a failure in any task ends the program. */
export function ownEnding(host: Ending): Group {
  ending = host;
  now.program = new Group(undefined, (failures) => {
    if (isOver) return;
    isOver = true;
    const panics = failures.filter((failure) => !(failure instanceof Exit));
    const status = failures.findLast((failure) => failure instanceof Exit)?.status;
    host.end(status || Number(isSpoilt || panics.length > 0), panics.map(host.describe).join(""));
  });
  return now.program;
}

/** What runs from now on fails by itself, and the process goes on: a test, or an entry at the prompt. */
export function runApart(onFailure: FailureListener): Group {
  now.group = undefined;
  now.program = new Group(undefined, onFailure);
  return now.program;
}

/** Takes what was thrown to the host. */
export function failProgram(error: unknown): void {
  now.program?.failNow(error);
}

/** Takes a rejection that nobody waits for. That of a stopped task has been dealt with. */
export function failUnawaited(error: unknown, promise: object): void {
  if (!(error instanceof Stopped)) (homes.get(promise)?.ownerOf(error) ?? now.program)?.failNow(error);
}

/** What to do now that nothing is left which could wake a task, if anything is still owed. */
export function stallRemedy(): (() => void) | undefined {
  const { program } = now;
  if (program?.failed) {
    // Deferred code is waiting, and holds up the end.
    const task = program.held().find(({ group }) => !group?.failed);
    return task && (() => task.cancel(new Panic(STALLED)));
  }
  if (program?.topLevels) return () => program.fail(new Panic(STALLED));
  return program?.held().length ? () => void program.halt() : undefined;
}

/** The panics that JavaScript would cut off by ending the process while deferred code waits. */
export function unreportedPanics(): unknown[] {
  return isOver || holders.size === 0 ? [] : (now.program?.failures ?? []).filter((it) => !(it instanceof Exit));
}

export function reportPanic(error: unknown, margin = ""): void {
  const report = ending?.describe(error) ?? `panic: ${asPanic(error)?.message ?? error}\n`;
  quietly(() => printErrorText(report.replace(/^(?=.)/gm, margin)));
}

/** Deferred code has thrown `error`, while the code before it was throwing `thrown`, if anything. */
export function deferFailed(error: unknown, thrown: unknown): void {
  if (error instanceof Exit) {
    if (thrown === undefined || thrown instanceof Exit || thrown instanceof Stopped) throw error;
    // The `exit` takes the place of a panic, which must not be lost.
    deferFailed(thrown, undefined);
    throw Object.assign(error, { status: error.status || 1 });
  }
  const cause = causeOf(error);
  // It has awaited a task whose failure is the one that ends the program.
  if ((now.group ?? now.program)?.hasStopped(error)) return;
  reportPanic(cause);
  isSpoilt = true;
  ending?.spoil();
}
