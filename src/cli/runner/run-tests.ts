import type { RuntimeExports } from "./hand-over.ts";
import { settle, type Task } from "./settle.ts";

/** Gives what went wrong, ready to print, or nothing. */
async function attempt(task: Task, runtime: RuntimeExports): Promise<string | undefined> {
  const failures: string[] = [];
  const fail = (error: unknown): void => {
    const isExit = error instanceof runtime.Exit;
    failures.push(
      runtime
        .describePanic(error)
        .replace(/^panic: /, isExit ? "" : "$&")
        .replace(/^Exit: /, ""),
    );
  };
  // A panic in a callback, or in a promise that nobody awaits, belongs to the test that is running.
  process.removeAllListeners("uncaughtException").on("uncaughtException", fail);
  await settle(task, runtime).catch(fail);
  await new Promise((resolve) => setImmediate(resolve));
  if (process.exitCode && failures.length === 0) failures.push("a `defer` panicked\n");
  process.exitCode = 0;
  return failures.length === 0 ? undefined : failures.join("");
}

/** Runs the top level once and then each test, going on after a failure. */
export async function runTests(
  topLevel: Task,
  runtime: RuntimeExports,
  filter: string,
  onTest?: (hasPassed: boolean) => void,
): Promise<void> {
  const report = (name: string, failure: string | undefined): void => {
    const details = failure?.replace(/^(?=.)/gm, "        ") ?? "";
    runtime.endOpenLine();
    runtime.printText(`  ${failure === undefined ? "ok  " : "FAIL"}  ${name}\n${details}`);
    runtime.flush();
    onTest?.(failure === undefined);
  };
  const failure = await attempt(topLevel, runtime);
  if (failure !== undefined) report("the top level, so no test was run", failure);
  else {
    for (const { name, body } of runtime.declaredTests) {
      if (name.includes(filter)) report(name, await attempt(body, runtime));
    }
  }
  // A server or a timer that a test left behind must not keep the run waiting.
  process.exit(0);
}
