// Stops a debugger at a panic or an uncaught exception, for code compiled by src/lower/debugged.ts.
//
// DevTools shows the innermost frame of a pause even if it is ignored, so the stop cannot be made where the panic is
// thrown. The runtime's frames return first, and the program's frame then calls a built-in function that has a
// breakpoint. A built-in has no frame of its own.

import { asPanic } from "../panic.ts";
import { isException } from "./exit.ts";
import { Stopped } from "./group.ts";
import { printErrorText } from "./output.ts";
import { clock } from "./process.ts";

/** Reading `value` may throw. It is a property because a debugger's steps would stop at one more call. */
interface Outcome {
  readonly value: unknown;
}

const stoppedAt = /* @__PURE__ */ new WeakSet<object>();
let stopAt: ((error: Error, cause: string) => Outcome) | undefined;
/** The calls and `await`s under way that stand in a `catch:` block. While there is one, an exception may be expected. */
let catching = 0;

/** Node's `primordials` cannot be skipped by a debugger, and run when Node first sets something up. */
function setUpNode(): void {
  clock();
  const silent = new console.Console(new (process.getBuiltinModule("node:stream").PassThrough)());
  for (const method of ["log", "info", "debug", "warn", "error"] as const) silent[method]();
}

/**
 * "Step into" follows the first callback that Node schedules, and is lost if that is Node's own, as after a write. It
 * does not follow a promise that ignored code makes.
 */
function writeWithoutTicks(stream: NodeJS.WriteStream): void {
  const { write } = stream;
  stream.write = (...args: unknown[]): boolean => {
    const { nextTick } = process;
    process.nextTick = (callback, ...given) => void Promise.resolve().then(() => callback(...given));
    try {
      return Reflect.apply(write, stream, args);
    } finally {
      process.nextTick = nextTick;
    }
  };
}

/** Comes before the program starts. */
export function expectDebugger(): void {
  const inspector = process.getBuiltinModule("node:inspector");
  const session = new inspector.Session();
  session.connect();
  setUpNode();
  writeWithoutTicks(process.stdout);
  writeWithoutTicks(process.stderr);
  session.post("Runtime.evaluate", { expression: "[].findLastIndex" }, (_, { result: builtIn }) => {
    stopAt = (error, cause): Outcome => {
      const notice = `Stopped at ${cause}`;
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

/** Why to stop at this error, if at all. */
function causeToStop(error: Error, isCaught: boolean): string | undefined {
  if (error instanceof Stopped) return undefined;
  if (isException(error)) return isCaught || catching > 0 ? undefined : `an exception: ${error}`;
  const message = asPanic(error)?.message;
  // By the time there is stack enough to stop, the frames that overflowed it are gone.
  return message === undefined || message.startsWith("stack overflow") ? undefined : `a panic: ${message}`;
}

function failure(error: unknown, isCaught = false): Outcome {
  if (stopAt === undefined || !(error instanceof Error) || stoppedAt.has(error)) throw error;
  const cause = causeToStop(error, isCaught);
  if (cause === undefined) throw error;
  stoppedAt.add(error);
  return stopAt(error, cause);
}

type Callee = (...args: unknown[]) => unknown;

/** `attempt(f, a, b).value` is `f(a, b)`. */
export function attempt(callee: Callee, ...args: unknown[]): Outcome {
  try {
    return { value: callee(...args) };
  } catch (error) {
    return failure(error);
  }
}

export function attemptInCatch(callee: Callee, ...args: unknown[]): Outcome {
  catching += 1;
  try {
    return attempt(callee, ...args);
  } finally {
    catching -= 1;
  }
}

export function invoke<K extends PropertyKey>(owner: Record<K, Callee>, method: K, ...args: unknown[]): unknown {
  return owner[method](...args);
}

export function construct(Class: new (...args: unknown[]) => unknown, ...args: unknown[]): unknown {
  return new Class(...args);
}

/** `(await attemptAwait(promise, …)).outcome.value` is `await promise`, one microtask later. */
export function attemptAwait(promise: unknown, isInCatch: boolean): Promise<{ readonly outcome: Outcome }> {
  catching += Number(isInCatch);
  return Promise.resolve(promise).then(
    (value) => {
      catching -= Number(isInCatch);
      return { outcome: { value } };
    },
    (error: unknown) => {
      catching -= Number(isInCatch);
      return {
        get outcome(): Outcome {
          return failure(error, isInCatch);
        },
      };
    },
  );
}
