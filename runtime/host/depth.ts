// A stack that is deep enough for plain calls takes many seconds to unwind through `defer`s or tasks.

const DEEPEST = 200_000;

function overflow(): never {
  throw new RangeError("Maximum call stack size exceeded");
}

/** Generated code counts down by itself, since at the end of the stack a call could fail. */
export const defers = { pending: 0 };

export function countDefer(): void {
  if (defers.pending === DEEPEST) overflow();
  defers.pending += 1;
}

const SHALLOW = 256;
const TASKS_BETWEEN_PROBES = 16;
const PROBE_WORDS = 12_000;
let probe: number[] | undefined;

/** Node needs stack to take note of a rejected promise, and prints an error of its own if there is none. */
export function checkTaskDepth(depth: number): void {
  if (depth < SHALLOW || depth % TASKS_BETWEEN_PROBES !== 0) return;
  if (depth > DEEPEST) overflow();
  probe ??= new Array<number>(PROBE_WORDS).fill(0);
  Reflect.apply(Function.prototype, undefined, probe);
}
