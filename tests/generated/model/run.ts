import { Panic, undecided } from "./values.ts";

export class Exit {
  constructor(status) {
    this.status = status;
  }
}

/** This run has printed something other than what is being looked for. */
export class Astray {}

/** One run of a program: what it has printed, and its tasks. */
export class Run {
  output = "";
  /** The reason for each panic, in the order of the reports. */
  panics = [];
  exitStatus = 0;
  steps = 0;
  callDepth = 0;
  deferDepth = 0;
  /** What `choose` has answered, and out of how many. */
  choices = [];
  #answers;
  #wanted;
  #waiting = [];

  constructor(answers, wantedOutput) {
    this.#answers = answers;
    this.#wanted = wantedOutput;
  }

  /** Where the language allows several things, each is tried in a run of its own. */
  choose(count) {
    if (count === 1) return 0;
    const answer = this.#answers[this.choices.length] ?? 0;
    this.choices.push({ answer, count });
    return answer;
  }

  write(text) {
    if (this.#wanted?.startsWith(text, this.output.length) === false) throw new Astray();
    this.output += text;
  }

  /** Runs the work up to its first `await`, and gives its promise. */
  start(work) {
    // The manual does not say whether a panic in such a task is one that the program survives.
    if (this.deferDepth > 0) undecided();
    const task = { work, isSettled: false, value: undefined, awaited: undefined };
    this.#advance(task);
    return task;
  }

  #advance(task) {
    const { done, value } = task.work.next(task.awaited?.value);
    Object.assign(task, done ? { isSettled: true, value } : { awaited: value });
    if (!done) this.#waiting.push(task);
  }

  #takeOneOf(tasks) {
    const task = tasks[this.choose(tasks.length)];
    this.#waiting = this.#waiting.filter((other) => other !== task);
    return task;
  }

  /**
   * Tasks that can go on do so in any order. Once one panics or exits, only the pending defers of the others run. Says
   * whether that happened.
   */
  toEnd(main) {
    const hasEnded = this.#endsProgram(() => {
      this.start(main);
      while (this.#waiting.length > 0) {
        const ready = this.#waiting.filter(({ awaited }) => awaited.isSettled);
        this.#advance(ready.length > 0 ? this.#takeOneOf(ready) : undecided());
      }
    });
    while (hasEnded && this.#waiting.length > 0) {
      this.#endsProgram(() => this.#takeOneOf(this.#waiting).work.throw(new Exit(this.exitStatus)));
    }
    return hasEnded;
  }

  #endsProgram(work) {
    try {
      work();
      return false;
    } catch (thrown) {
      if (thrown instanceof Panic) this.panics.push(thrown.reason);
      else if (thrown instanceof Exit) this.exitStatus = thrown.status;
      else throw thrown;
      return true;
    }
  }
}
