import { checkTaskDepth } from "./depth.ts";
import { isException } from "./exit.ts";
// What generated code tells the runtime about each `async` call, and about a top level that meets one.

import { deferFailed } from "./ending.ts";
import { currentGroup, Group, type Holder, holders, homes, now, shieldIn } from "./group.ts";

let births = 0;
/** How many tasks are on the stack. */
let depth = 0;
/** The task that has just handed its promise to its caller. */
let lastStarted: Task | undefined;
/** The top level that is running. It has no `catch`, so if other code finds it here, it has thrown. */
let runningTopLevel: Task | undefined;

function ignore(): void {}

export class Task implements Holder {
  readonly age = ++births;
  group: Group | undefined;
  onWake: (() => void) | undefined;
  cancel: (error: unknown) => void = ignore;
  /** Its own, if the code that started it has told. */
  promise: Promise<unknown> | undefined;
  readonly #root: Group | undefined;
  readonly #isTopLevel: boolean;
  #caller = now.group;
  #depthBelow = depth;
  #isRunning = true;
  #hasWaited = false;
  #hasEnded = false;
  #openDefers = 0;

  constructor(group: Group | undefined, isTopLevel: boolean) {
    this.group = group;
    this.#root = group?.root;
    this.#isTopLevel = isTopLevel;
    if (this.#root) {
      this.#root.running += 1;
      if (isTopLevel) this.#root.topLevels += 1;
    }
    this.#enter();
  }

  get isCleaning(): boolean {
    return this.#openDefers > 0;
  }

  /** Comes before an `await` with nothing deferred. Should the group fail meanwhile, `resume` goes no further. */
  wait<T>(awaited: T): T {
    if (this.group?.failed) {
      now.unthrown = undefined;
      if (awaited instanceof Promise) awaited.catch(ignore);
      this.#goOn();
    }
    this.#leave();
    this.#hasWaited = true;
    return awaited;
  }

  /** Comes before an `await` with something deferred, which a failure elsewhere must be able to cut short. */
  hold<T>(awaited: T): Promise<Awaited<T>> {
    const promise = Promise.resolve(this.wait(awaited));
    holders.add(this);
    return new Promise((resolve, reject) => {
      this.cancel = reject;
      // Once stopped it waits for its turn, so that `defer`s run in one order.
      promise.then(resolve, (error: unknown) => error !== this.group?.failed?.stop && reject(error));
    });
  }

  /** Is assigned the value of each `await`. */
  set resumed(_: unknown) {
    this.resume();
  }

  /** Comes after an `await`, and at the start of a `catch` around one. */
  resume(): void {
    this.#wake();
    this.#goOn();
  }

  beginDefer(): void {
    this.#wake();
    now.unthrown = undefined;
    this.#openDefers += 1;
    this.group = now.group = shieldIn(this.group);
  }

  deferFailed(error: unknown, thrown: unknown): void {
    this.#wake();
    try {
      deferFailed(error, thrown);
    } catch (exit) {
      this.endDefer(exit);
      // A top level could tell its group only after the end.
      this.group?.failed?.fail(exit);
      throw exit;
    }
  }

  /** `thrown` is what the task was throwing before the deferred code, and will go on throwing. */
  endDefer(thrown: unknown): void {
    this.#wake();
    this.#openDefers -= 1;
    if (this.group) this.group.isClosed = true;
    this.group = now.group = this.group?.parent;
    if (thrown === undefined) this.#goOn();
  }

  end<T>(result: T): T {
    this.#leave();
    if (this.#hasEnded || !this.#root) return result;
    this.#hasEnded = true;
    if (this.#isTopLevel) this.#root.topLevels -= 1;
    this.#root.running -= 1;
    if (this.#root.running === 0) this.#root.onIdle?.();
    return result;
  }

  /** Gives what the task's promise is to reject with. */
  fail(error: unknown): unknown {
    this.#wake();
    // Whoever awaits the task may catch it. If nobody does, it comes back as a rejection that is unhandled.
    if (isException(error) && !this.group?.failed) return this.end(error);
    const isStopped = error === this.group?.failed?.stop;
    const owner = isStopped ? this.group?.failed : this.group?.ownerOf(error);
    owner?.fail(error);
    if (owner && !this.#hasWaited) now.unthrown = owner;
    if (isStopped || owner?.onFailure) this.promise?.catch(ignore);
    return this.end(owner?.onFailure ? owner.stop : error);
  }

  /** Nothing else tells a top level that it has thrown; what it threw reaches the host a moment later. */
  #noteDeath(): void {
    this.end(undefined);
    const owner = this.group?.ownerOf(undefined);
    if (owner) owner.awaitsCause = true;
    void owner?.halt();
  }

  #goOn(): void {
    const failed = this.group?.failed;
    if (failed) throw failed.stop;
  }

  #wake(): void {
    if (this.#isRunning) return;
    if (runningTopLevel) runningTopLevel.#noteDeath();
    holders.delete(this);
    this.onWake?.();
    this.onWake = undefined;
    this.#caller = now.unthrown = undefined;
    this.#depthBelow = 0;
    this.#enter();
  }

  #enter(): void {
    this.#isRunning = true;
    depth = this.#depthBelow + 1;
    now.group = this.group;
    if (!this.#isTopLevel) return;
    runningTopLevel = this;
    void Promise.resolve().then(() => runningTopLevel === this && this.#noteDeath());
  }

  #leave(): void {
    this.#isRunning = false;
    depth = this.#depthBelow;
    now.group = this.#caller;
    if (this.#isTopLevel) runningTopLevel = undefined;
    lastStarted = this.#hasWaited ? undefined : this;
  }
}

export function beginTask(): Task {
  // As when `map` goes on to the next element.
  if (now.unthrown && now.unthrown === (now.group ?? now.program)?.failed) throw now.unthrown.stop;
  checkTaskDepth(depth);
  return new Task(currentGroup(), false);
}

export function beginTopLevel(): Task {
  return new Task(now.group ?? now.program ?? new Group(), true);
}

/** Takes the result of a call that may have started tasks. If one has failed already, the caller goes no further. */
export function started<T>(result: T): T {
  const { unthrown } = now;
  const group = now.group ?? now.program;
  if (result instanceof Promise) {
    if (lastStarted) lastStarted.promise ??= result;
    if (group) homes.set(result, group);
  }
  lastStarted = now.unthrown = undefined;
  if (!unthrown || unthrown !== group?.failed) return result;
  for (const promise of [result].flat()) if (promise instanceof Promise) promise.catch(ignore);
  throw unthrown.stop;
}
