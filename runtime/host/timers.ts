// What the module `time` asks of the host.

import { Just, type Maybe, Nothing } from "../values.ts";

/** A longer delay would overflow, and `setTimeout` would not wait at all. */
const LONGEST_DELAY = 2_147_483_647;

interface Timer {
  readonly ringing: Promise<void>;
  stop(): void;
}

export function secondsSinceEpoch(): number {
  return Date.now() / 1000;
}

export function startTimer(seconds: number): Timer {
  const due = performance.now() + seconds * 1000;
  let handle: ReturnType<typeof setTimeout>;
  const ringing = new Promise<void>((ring) => {
    // Timers may also fire a little early.
    const wait = (): void => {
      const delay = Math.min(Math.max(Math.ceil(due - performance.now()), 0), LONGEST_DELAY);
      handle = setTimeout(() => (performance.now() < due ? wait() : ring()), delay);
    };
    wait();
  });
  return { ringing, stop: () => clearTimeout(handle) };
}

export function stopTimer(timer: Timer): void {
  timer.stop();
}

export function timerRinging(timer: Timer): Promise<void> {
  return timer.ringing;
}

export function beforeTimer<T>(promise: Promise<T>, timer: Timer): Promise<Maybe<T>> {
  return Promise.race([promise.then((value) => new Just(value)), timer.ringing.then(() => Nothing)]);
}
