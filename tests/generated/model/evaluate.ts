import "./nodes/index.ts";
import { execute } from "./node.ts";
import { Astray, Run } from "./run.ts";
import { Scope } from "./scope.ts";
import { Undecided } from "./values.ts";

// The reference evaluator: it walks a generated program as the language describes it, and imports nothing from the
// compiler or its runtime.

const MOST_RUNS = 200;

function outcomeOf(program, run) {
  try {
    const hasStopped = run.toEnd(execute(program, new Scope({ run }, true)));
    const { output, panics, exitStatus } = run;
    return { output, panics, hasStopped, status: exitStatus || Math.min(panics.length, 1) };
  } catch (thrown) {
    if (thrown instanceof Undecided || thrown instanceof Astray) return thrown;
    throw thrown;
  }
}

/**
 * Each thing that the program may do: its `output`, the reasons for its `panics`, whether it `hasStopped` early, and
 * its `status`. The last is `undefined` if it may also do things that cannot be said. Given an output, it leaves out
 * the runs that stray from that.
 */
export function* outcomesOf(program, wantedOutput) {
  let answers = [];
  for (let runs = 0; runs < MOST_RUNS; runs++) {
    const run = new Run(answers, wantedOutput);
    const outcome = outcomeOf(program, run);
    if (outcome instanceof Undecided) break;
    if (!(outcome instanceof Astray)) yield outcome;
    const last = run.choices.findLastIndex(({ answer, count }) => answer + 1 < count);
    if (last < 0) return;
    answers = run.choices.slice(0, last + 1).map(({ answer }, index) => (index === last ? answer + 1 : answer));
  }
  yield undefined;
}
