type Callback = (...values: unknown[]) => void;

/**
 * As in Node, a program is over when its top level is done and no timer is left. A worker cannot tell, so its timers
 * are counted. Gives the function that waits for the last one.
 */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const pending = new Set<unknown>();

  const once = (callback: Callback, delay?: number, ...values: unknown[]): unknown => {
    const timer = setTimeout(() => {
      pending.delete(timer);
      callback(...values);
    }, delay);
    pending.add(timer);
    return timer;
  };
  const repeat = (callback: Callback, delay?: number, ...values: unknown[]): unknown => {
    const timer = setInterval(() => callback(...values), delay);
    pending.add(timer);
    return timer;
  };
  const clear = (timer?: number): void => {
    pending.delete(timer);
    clearTimeout(timer);
  };
  Object.assign(globalThis, { setTimeout: once, setInterval: repeat, clearTimeout: clear, clearInterval: clear });

  return async () => {
    // It always waits once, as a rejection that nobody handles is reported a moment later.
    do await new Promise((resolve) => setTimeout(resolve, 5));
    while (pending.size > 0);
  };
}
