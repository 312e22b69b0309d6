// Stops a debugger at a panic, for code compiled by src/lower/debugged.ts.
//
// DevTools shows the innermost frame of a pause even if it is ignored, so the stop cannot be made where the panic is
// thrown. The runtime's frames return first, and the program's frame then calls a built-in function that has a
// breakpoint. A built-in has no frame of its own.

import { asPanic } from "../panic.ts";
import { printErrorText } from "./output.ts";
import { clock } from "./process.ts";

/** Reading `value` may throw. It is a property because a debugger's steps would stop at one more call. */
interface Outcome {
  readonly value: unknown;
}

const stoppedAt = /* @__PURE__ */ new WeakSet<object>();
let stopAt: ((error: Error, message: string) => Outcome) | undefined;

/**
 * Comes before the program starts. Node's `primordials` are the one part of it that no debugger can skip, and they run
 * when Node first sets something up, so that is done here and not in the middle of a step.
 */
export function expectDebugger(): void {
  const inspector = process.getBuiltinModule("node:inspector");
  const session = new inspector.Session();
  session.connect();
  clock();
  session.post("Runtime.evaluate", { expression: "[].findLastIndex" }, (_, { result: builtIn }) => {
    stopAt = (error, message): Outcome => {
      const notice = `Stopped at a panic: ${message}`;
      printErrorText(`${notice}\n`);
      inspector.console.error(notice);
      // V8 skips only what every session ignores, and honours breakpoints if any session does: the user's decides both.
      session.post("Debugger.setBlackboxPatterns", { patterns: [""] });
      session.post("Debugger.enable");
      session.post("Debugger.setBreakpointsActive", { active: false });
      session.post("Debugger.setBreakpointOnFunctionCall", { objectId: builtIn.objectId });
      const get = [].findLastIndex.bind([error], () => {
        session.post("Debugger.disable");
        throw error;
      });
      return Object.defineProperty({ value: undefined }, "value", { get });
    };
  });
}

function failure(error: unknown): Outcome {
  const message = asPanic(error)?.message;
  // By the time there is stack enough to stop, the frames that overflowed it are gone.
  if (message === undefined || message.startsWith("stack overflow")) throw error;
  if (stopAt === undefined || !(error instanceof Error) || stoppedAt.has(error)) throw error;
  stoppedAt.add(error);
  return stopAt(error, message);
}

/** `attempt(f, a, b).value` is `f(a, b)`. */
export function attempt(callee: (...args: unknown[]) => unknown, ...args: unknown[]): Outcome {
  try {
    return { value: callee(...args) };
  } catch (error) {
    return failure(error);
  }
}

/** `(await attemptAwait(promise)).outcome.value` is `await promise`, one microtask later. */
export function attemptAwait(promise: unknown): Promise<{ readonly outcome: Outcome }> {
  return Promise.resolve(promise).then(
    (value) => ({ outcome: { value } }),
    (error: unknown) => ({
      get outcome(): Outcome {
        return failure(error);
      },
    }),
  );
}
