import { asPanic } from "../panic.ts";
import { Err, Ok, type Result } from "../values.ts";
import { hasEnded, reportPanic } from "./ending.ts";
import { Exit } from "./exit.ts";
import { currentGroup, Group, now } from "./group.ts";

/**
 * Runs some code, and the tasks that it starts, as a group. If any of them fails before that code is done, the others
 * are stopped, and `recover` gives the outcome. An `exit`, or the failure of a group around this one, passes through.
 */
class Supervisor<R> {
  readonly #recover: (failure: unknown) => R;
  readonly #group: Group = new Group(currentGroup(), (failures) => this.#hear(failures));
  readonly #margin: string;
  #onFailure: (() => void) | undefined;

  constructor(recover: (failure: unknown) => R, margin = "") {
    this.#recover = recover;
    this.#margin = margin;
  }

  run<T, U>(action: () => T, then: (result: T) => U): R | U {
    const group = this.#group;
    const outer = now.group;
    let result: T;
    now.group = group;
    try {
      result = action();
    } catch (error) {
      group.ownerOf(error)?.fail(error);
      now.group = outer;
      if (group.parent?.failed) throw error;
      return this.#recover(group.failures[0]);
    } finally {
      now.group = outer;
      now.unthrown = undefined;
    }
    const around = group.parent?.failed;
    if (!around) return then(result);
    if (result instanceof Promise) result.catch(() => {});
    throw around.stop;
  }

  finish<T>(value: T): R | T {
    if (this.#group.failed === this.#group) return this.#recover(this.#group.failures[0]);
    this.#group.isClosed = true;
    return value;
  }

  finishAfter<T, U>(promise: Promise<T>, succeed: (value: T) => U): Promise<R | U> {
    const group = this.#group;
    return new Promise((resolve, reject) => {
      this.#onFailure = () => {
        this.#onFailure = undefined;
        try {
          resolve(this.#recover(group.failures[0]));
        } catch (error) {
          reject(error);
        }
      };
      promise.then(
        (value) => group.failed !== group && resolve(this.finish(succeed(value))),
        (error: unknown) => {
          group.ownerOf(error)?.fail(error);
          if (group.failed !== group) reject(error);
        },
      );
    });
  }

  /** Only the first failure is the outcome, but none is lost. */
  #hear(failures: readonly unknown[]): void {
    for (const failure of failures) {
      if (failure !== this.#group.failures[0] && !(failure instanceof Exit)) reportPanic(failure, this.#margin);
    }
    this.#onFailure?.();
  }
}

function rethrow(failure: unknown): never {
  throw failure;
}

/**
 * Every call from JavaScript into a function of the program goes through this. A panic in it, or in a task that it
 * has started, is then JavaScript's to catch, and does not by itself end the program.
 */
export function calledBack(action: () => unknown): unknown {
  if (hasEnded()) throw now.program?.stop;
  const supervisor = new Supervisor(rethrow);
  return supervisor.run(action, (result) =>
    result instanceof Promise ? supervisor.finishAfter(result, (value) => value) : supervisor.finish(result),
  );
}

/** In a log, this tells the panics that a program has survived from the one that ended it. */
const ISOLATED = "[isolated] ";

function asErr(failure: unknown): Err<string> {
  if (failure instanceof Exit) throw failure;
  reportPanic(failure, ISOLATED);
  return new Err(asPanic(failure)?.message ?? String(failure));
}

export function isolate<T>(action: () => T): Result<T, string> {
  const supervisor = new Supervisor(asErr, ISOLATED);
  return supervisor.run(action, (value) => supervisor.finish(new Ok(value)));
}

export function isolateAsync<T>(action: () => Promise<T>): Promise<Result<T, string>> {
  const supervisor = new Supervisor(asErr, ISOLATED);
  return Promise.resolve(
    supervisor.run(action, (promise) => supervisor.finishAfter(promise, (value) => new Ok(value))),
  );
}
