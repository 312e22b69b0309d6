import { undecided } from "./values.ts";

const MOST_STEPS = 5000;

const KINDS = {};

/**
 * Each kind of node has `print(node)`, which gives its source, and `*run(node, scope)`, which gives its value. That is
 * a generator so that an `await` can suspend it. A kind that runs no other node has a plain `act` in its place.
 */
export function defineNodes(kinds) {
  Object.assign(KINDS, kinds);
}

export const print = (node) => KINDS[node.kind].print(node);

export const finished = (value) => ({ [Symbol.iterator]: () => ({ next: () => ({ done: true, value }) }) });

export function execute(node, scope) {
  if (++scope.run.steps > MOST_STEPS) undecided();
  const { run, act } = KINDS[node.kind];
  return run ? run(node, scope) : finished(act(node, scope));
}

/** From left to right. */
export function* executeAll(nodes, scope) {
  const values = [];
  for (const node of nodes) values.push(yield* execute(node, scope));
  return values;
}

/** Runs work that has no `await`. */
export const complete = (work) => work[Symbol.iterator]().next().value;

/** A `return`, `break` or `continue`, or a `?` that failed, on its way out. */
export class Jump {
  constructor(kind, value) {
    this.kind = kind;
    this.value = value;
  }
}

export function* catching(kinds, work, handle = (jump) => jump.value) {
  try {
    return yield* work;
  } catch (thrown) {
    if (thrown instanceof Jump && kinds.includes(thrown.kind)) return handle(thrown);
    throw thrown;
  }
}
