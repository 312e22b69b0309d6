import { itemsInLoop } from "./collections.ts";
import { Jump } from "./node.ts";
import { Exit } from "./run.ts";
import { fail, undecided } from "./values.ts";

/** An iterator. `work` is a generator of its elements. */
export class Lazy {
  #work;
  #isUsedUp = false;
  #isRunning = false;

  constructor(work) {
    this.#work = work;
  }

  #resume(resume) {
    if (this.#isRunning) undecided();
    this.#isRunning = true;
    try {
      return resume();
    } finally {
      this.#isRunning = false;
    }
  }

  /** The next element, or `undefined`. */
  step() {
    return this.#isUsedUp ? fail("used up") : this.#resume(() => this.#work.next().value);
  }

  close() {
    this.#isUsedUp = true;
    const closing = new Jump("close");
    try {
      this.#resume(() => this.#work.throw(closing));
    } catch (thrown) {
      // The manual does not say whether such an `exit` outranks whatever is leaving the loop.
      if (thrown instanceof Exit) undecided();
      if (thrown !== closing) throw thrown;
    }
  }
}

/** Does `round` for each element until that gives true. However the loop ends, an iterator is closed. */
export function* loopOver(container, round) {
  if (!(container instanceof Lazy)) {
    for (const item of itemsInLoop(container)) if (yield* round(item)) return;
    return;
  }
  try {
    for (let item = container.step(); item !== undefined; item = container.step()) if (yield* round(item)) return;
  } finally {
    container.close();
  }
}
