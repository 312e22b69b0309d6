import type { Group } from "../../../runtime/host/group.ts";
import type { JobMessage } from "./job.ts";
import type { Runtime } from "./loader.ts";

/** A task may be meant to run for ever, so the wait for those that a test leaves has an end: after it, and after all. */
const PATIENCE_MILLISECONDS = { each: 1000, last: 2000 };

/** Ends when the groups have no task left, or none that anything could wake. */
function waitForTasks(groups: readonly Group[], milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      process.off("beforeExit", finish);
      // A rejection that nobody handles is reported before this.
      setImmediate(resolve);
    };
    const look = (): void => {
      if (groups.every((group) => group.isIdle)) finish();
    };
    const timer = setTimeout(finish, milliseconds).unref();
    process.on("beforeExit", finish);
    for (const group of groups) group.onIdle = look;
    look();
  });
}

class TestRun {
  readonly groups: Group[] = [];
  readonly #runtime: Runtime;
  readonly #send: (message: JobMessage) => void;

  constructor(runtime: Runtime, send: (message: JobMessage) => void) {
    this.#runtime = runtime;
    this.#send = send;
  }

  /** Gives what went wrong, ready to print. A failure that comes later still is reported under `name` when it does. */
  async attempt(name: string, body: () => unknown, patience: number): Promise<string> {
    let failure = "";
    let isOver = false;
    const group = this.#runtime.runApart((failures) => {
      const text = failures.map((error) => this.#describe(error)).join("");
      if (isOver) this.report(`${name}, in a task that it left running`, text, failure === "" && patience > 0);
      failure += text;
    });
    this.groups.push(group);
    await group.awaitTopLevel(body);
    await waitForTasks([group], patience);
    if (group.failed) await group.halt();
    isOver = true;
    if (process.exitCode) failure ||= "a `defer` panicked\n";
    process.exitCode = 0;
    return failure;
  }

  report(name: string, failure: string, hadPassed = false): void {
    this.#runtime.endOpenLine();
    this.#runtime.printText(`  ${failure ? "FAIL" : "ok  "}  ${name}\n${failure.replace(/^(?=.)/gm, "        ")}`);
    this.#runtime.flush();
    this.#send({ kind: "test", hasPassed: !failure, hadPassed });
  }

  #describe(error: unknown): string {
    const report = this.#runtime.describePanic(error);
    return error instanceof this.#runtime.Exit ? report.replace(/^panic: Exit: /, "") : report;
  }
}

/** Runs the top level once and then each test, going on after a failure. */
export async function runTests(
  topLevel: () => Promise<unknown>,
  runtime: Runtime,
  filter: string,
  send: (message: JobMessage) => void,
): Promise<void> {
  const run = new TestRun(runtime, send);
  // What the top level starts, a server say, is there for the tests, and is not waited for.
  const failure = await run.attempt("the top level", topLevel, 0);
  if (failure) run.report("the top level, so no test was run", failure);
  else {
    for (const { name, body } of runtime.declaredTests) {
      if (name.includes(filter)) run.report(name, await run.attempt(name, body, PATIENCE_MILLISECONDS.each));
    }
  }
  await waitForTasks(run.groups.slice(1), PATIENCE_MILLISECONDS.last);
  for (const group of run.groups.toReversed()) await group.halt();
  // A server or a timer that a test left behind must not keep the run waiting.
  process.exit();
}
