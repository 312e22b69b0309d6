import type { Ending, Failures } from "../../runtime/host/platform.ts";

/**
 * Has the runtime end the program that is about to be loaded, whatever is thrown in this page or worker. Gives the
 * function that takes a failure to load it.
 */
export function hostProgram(streams: NonNullable<typeof rpyHost>, ending: Ending): (error: unknown) => void {
  // Until the runtime starts, and for good in a program too simple to need it.
  const failAtOnce = (error: unknown): void => ending.end(1, ending.describe(error));
  let failures: Failures = { failProgram: failAtOnce, failUnawaited: failAtOnce };
  globalThis.rpyHost = {
    ...streams,
    takeOver(ofRuntime) {
      failures = ofRuntime;
      return ending;
    },
  };
  addEventListener("error", (event) => {
    event.preventDefault();
    failures.failProgram(event.error ?? event.message);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    failures.failUnawaited(event.reason, event.promise);
  });
  return (error) => failures.failProgram(error);
}
