import { Panic } from "../panic.ts";
import { Exit } from "./exit.ts";

/** Unwinds a task whose group has failed. The group reports the cause, so this is seen only from outside it. */
export class Stopped extends Panic {}

/** A task that waits with something deferred. */
export interface Holder {
  readonly age: number;
  readonly group: Group | undefined;
  /** It is running deferred code. */
  readonly isCleaning: boolean;
  /** Makes its `await` throw. */
  cancel(error: unknown): void;
  onWake: (() => void) | undefined;
}

export const holders = /* @__PURE__ */ new Set<Holder>();

/** Where each promise was started. One from JavaScript has no task to tell its group when it rejects. */
export const homes = /* @__PURE__ */ new WeakMap<object, Group>();

/** Hears of the failures of a group, the first one first, once the `defer`s of all its tasks have run. */
export type FailureListener = (failures: readonly unknown[]) => void;

/** Tasks that fail together: those of a program, a test, an `isolate` or one call from JavaScript. */
export class Group {
  readonly parent: Group | undefined;
  readonly root: Group;
  /** Without one, a failure is left to reject the promises of the tasks. */
  onFailure: FailureListener | undefined;
  /** It holds what deferred code starts, which must go on while the groups around it end. */
  isShield = false;
  /** Its work is done, and any task that is left belongs to its parent. */
  isClosed = false;
  /** What its tasks throw, once it has failed. */
  stop: unknown;
  /** A top level has thrown, and only the host will be told what. */
  awaitsCause = false;
  /** Of a root: how many tasks have not ended, how many of those are top levels, and who waits for the last. */
  running = 0;
  topLevels = 0;
  onIdle: (() => void) | undefined;
  readonly failures: unknown[] = [];
  #told = 0;
  #endWait: (() => void) | undefined;
  #unwinding: Promise<void> | undefined;

  constructor(parent?: Group, onFailure?: FailureListener) {
    this.parent = parent;
    this.root = parent?.root ?? this;
    this.onFailure = onFailure;
  }

  /** The group, this one or one around it, whose failure stops the tasks here. */
  get failed(): Group | undefined {
    if (this.stop !== undefined) return this;
    return this.isShield && !this.isClosed ? undefined : this.parent?.failed;
  }

  get isIdle(): boolean {
    return this.running === 0 || this.stop !== undefined;
  }

  /** Of a root: runs the code that it is there for, and waits until that is done, or the group has failed and ended. */
  awaitTopLevel(run: () => unknown): Promise<void> {
    return new Promise((resolve) => {
      this.#endWait = resolve;
      this.topLevels += 1;
      new Promise((done) => done(run()))
        .then(
          () => this.failed || resolve(),
          (error: unknown) => this.fail(error),
        )
        .finally(() => {
          this.topLevels -= 1;
        });
    });
  }

  /** Whether `error` is what this group, or one around it, stops its tasks with. */
  hasStopped(error: unknown): boolean {
    return (this.stop !== undefined && error === this.stop) || !!this.parent?.hasStopped(error);
  }

  /** The group that fails when a task here throws `error`. An `exit` ends all that it can reach. */
  ownerOf(error: unknown): Group | undefined {
    if (this.isClosed) return this.parent?.ownerOf(error);
    if (this.isShield) return undefined;
    return (error instanceof Exit && this.parent?.ownerOf(error)) || this;
  }

  /** Stops the tasks, though the cause may not be known yet. */
  halt(cause?: unknown): Promise<void> {
    const message = cause instanceof Error ? cause.message : "this task was stopped";
    this.stop ??= this.onFailure || cause === undefined ? new Stopped(message, { cause }) : cause;
    this.#unwinding ??= this.#unwind();
    return this.#unwinding;
  }

  fail(error: unknown): void {
    if (this.hasStopped(error)) return;
    const cause = causeOf(error);
    if (!this.failures.includes(cause)) this.failures.push(cause);
    void this.halt(cause);
  }

  /** `fail`, from where no code of the program is under way. With nothing deferred it ends the group at once. */
  failNow(error: unknown): void {
    this.fail(error);
    if (this.held().length === 0) this.#tell();
  }

  /** Those that are cleaning up come first, and then the latest. */
  held(): Holder[] {
    const isInside = (group: Group | undefined): boolean => !!group && (group === this || isInside(group.parent));
    return [...holders]
      .filter(({ group }) => isInside(group))
      .sort((one, other) => Number(other.isCleaning) - Number(one.isCleaning) || other.age - one.age);
  }

  async #unwind(): Promise<void> {
    const isDue = (task: Holder): boolean => holders.has(task) && (task.isCleaning || !!task.group?.failed);
    // The code that failed has its own `defer`s to run first.
    await undefined;
    for (let tasks = this.held(); tasks.some(isDue); tasks = this.held()) {
      for (const task of tasks) {
        while (isDue(task)) {
          if (!task.isCleaning) task.cancel(task.group?.failed?.stop);
          await wakeOf(task);
        }
      }
    }
    // An `exit` in deferred code must not end the program before that panic has come.
    const mayHidePanic =
      this.awaitsCause && this.failures.length > 0 && this.failures.every((it) => it instanceof Exit);
    if (mayHidePanic) await new Promise((resolve) => setTimeout(resolve));
    this.#unwinding = undefined;
    this.#tell();
    if (this.failures.length > 0) this.#endWait?.();
    this.onIdle?.();
  }

  #tell(): void {
    const news = this.failures.slice(this.#told);
    this.#told = this.failures.length;
    if (news.length > 0) this.onFailure?.(news);
  }
}

function wakeOf(task: Holder): Promise<void> {
  const other = task.onWake;
  return new Promise((resolve) => {
    task.onWake = () => {
      other?.();
      resolve();
    };
  });
}

/** Whoever awaits a task that a panic has stopped gets that panic. */
export function causeOf(error: unknown): unknown {
  return error instanceof Stopped && error.cause !== undefined ? error.cause : error;
}

interface Now {
  /** That of the whole program, or of the test or entry under way; none while JavaScript is in charge. */
  program?: Group;
  /** That of the code which is running, if it is not `program`. */
  group?: Group;
  /** A task of this group has failed before its first `await`, and the code that started it has yet to stop. */
  unthrown?: Group;
}

export const now: Now = {};

export function shieldIn(parent: Group | undefined): Group {
  const shield = new Group(parent);
  shield.isShield = true;
  return shield;
}

/** The group for what starts now. After a failure only deferred code can start anything, and that must not be stopped. */
export function currentGroup(): Group | undefined {
  const group = now.group ?? now.program;
  return group?.failed ? shieldIn(undefined) : group;
}
