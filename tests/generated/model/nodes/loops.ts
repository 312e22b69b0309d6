import { put, set } from "../collections.ts";
import { loopOver } from "../lazy.ts";
import { catching, defineNodes, execute, executeAll, finished } from "../node.ts";
import { matches, printPattern } from "../patterns.ts";
import { Scope } from "../scope.ts";
import { commas, operand, suite } from "../text.ts";
import { bounded } from "../values.ts";

function scopeOfRound(pattern, item, outer) {
  const scope = new Scope(outer);
  matches(pattern, item, scope);
  return scope;
}

/** Runs one round of a loop, and says whether that ends the loop. */
function* breaks(body, scope) {
  return (yield* catching(["break", "continue"], execute(body, scope), (jump) => jump.kind)) === "break";
}

export function printClauses({ value, pattern, over, condition }) {
  return `${operand(value)} for ${printPattern(pattern)} in ${operand(over)}${condition ? ` if ${operand(condition)}` : ""}`;
}

/** Hands the value of each round that meets the condition to `take`. */
export function selected({ value, pattern, condition }, source, scope, take) {
  return loopOver(source, function* (item) {
    const round = scopeOfRound(pattern, item, scope);
    if (!condition || (yield* execute(condition, round))) yield* take(yield* execute(value, round));
  });
}

defineNodes({
  while: {
    print({ condition, body, isWhileVal }) {
      const test = isWhileVal ? `val (True, _) = (${operand(condition)}, 0)` : operand(condition);
      return `${suite(`while ${test}`, body)}\nend`;
    },
    *run({ condition, body }, scope) {
      while (yield* execute(condition, scope)) if (yield* breaks(body, scope)) return;
    },
  },
  for: {
    print: ({ pattern, over, body }) => `${suite(`for ${printPattern(pattern)} in ${operand(over)}`, body)}\nend`,
    *run({ pattern, over, body }, scope) {
      yield* loopOver(yield* execute(over, scope), (item) => breaks(body, scopeOfRound(pattern, item, scope)));
    },
  },
  comprehension: {
    print: (node) => (node.isSet ? `{${printClauses(node)}}` : `[${printClauses(node)}]`),
    *run(node, scope) {
      const made = node.isSet ? set([]) : [];
      yield* selected(node, yield* execute(node.over, scope), scope, (element) =>
        finished(node.isSet ? put(made, element) : bounded(made).push(element)),
      );
      return made;
    },
  },
  range: {
    print: ({ from, to, step }) => `range(${commas([from, to])}${step === 1n ? "" : `, ${step}`})`,
    *run({ from, to, step }, scope) {
      const [start, end] = yield* executeAll([from, to], scope);
      const items = [];
      for (let n = start; step > 0n ? n < end : n > end; n += step) bounded(items).push(n);
      return items;
    },
  },
});
