import type { Group } from "../../../runtime/host/group.ts";
import { type JobMessage, TEST_PATIENCE_MILLISECONDS as PATIENCE, passesFilter, type TestFilter } from "./job.ts";
import type { Runtime } from "./loader.ts";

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
  async attempt(name: string, body: () => unknown, index?: number): Promise<string> {
    this.#send({ kind: "begin", name, index });
    let failure = "";
    let isOver = false;
    const group = this.#runtime.runApart((failures) => {
      const text = failures.map((error) => this.#describe(error)).join("");
      if (isOver) this.#send({ kind: "late", name: `${name}, in a task that it left running`, failure: text, index });
      failure += text;
    });
    this.groups.push(group);
    await group.awaitTopLevel(body);
    this.#send({ kind: "linger" });
    // What the top level starts, a server say, is there for the tests, and is not waited for.
    await waitForTasks([group], index === undefined ? 0 : PATIENCE.each);
    if (group.failed) await group.halt();
    isOver = true;
    if (process.exitCode) failure ||= "a `defer` panicked\n";
    process.exitCode = 0;
    this.sendCounts();
    return failure;
  }

  sendCounts(): void {
    for (const [path, counts] of this.#runtime.counters) {
      if (counts.some((count) => count > 0)) this.#send({ kind: "counts", path, counts: [...counts] });
      counts.fill(0);
    }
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
  filter: TestFilter,
  firstTest: number,
  send: (message: JobMessage) => void,
): Promise<void> {
  const run = new TestRun(runtime, send);
  const failure = await run.attempt("the top level", topLevel);
  if (failure) send({ kind: "result", name: "the top level, so no test was run", failure });
  const tests = failure ? [] : runtime.declaredTests.filter(({ name }) => passesFilter(name, filter));
  for (const [index, { name, body }] of tests.entries()) {
    if (index >= firstTest) send({ kind: "result", name, failure: await run.attempt(name, body, index) });
  }
  send({ kind: "begin", name: "a task or a `defer` that was left running" });
  await waitForTasks(run.groups.slice(1), PATIENCE.last);
  for (const group of run.groups.toReversed()) await group.halt();
  run.sendCounts();
  // A server or a timer that a test left behind must not keep the run waiting.
  process.exit();
}
