import { itemsInLoop, put, set } from "../collections.ts";
import { catching, defineNodes, execute, executeAll } from "../node.ts";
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

defineNodes({
  while: {
    print: ({ condition, body }) => `${suite(`while ${operand(condition)}`, body)}\nend`,
    *run({ condition, body }, scope) {
      while (yield* execute(condition, scope)) if (yield* breaks(body, scope)) return;
    },
  },
  for: {
    print: ({ pattern, over, body }) => `${suite(`for ${printPattern(pattern)} in ${operand(over)}`, body)}\nend`,
    *run({ pattern, over, body }, scope) {
      for (const item of itemsInLoop(yield* execute(over, scope))) {
        if (yield* breaks(body, scopeOfRound(pattern, item, scope))) return;
      }
    },
  },
  comprehension: {
    print({ value, pattern, over, condition, isSet }) {
      const filter = condition ? ` if ${operand(condition)}` : "";
      const text = `${operand(value)} for ${printPattern(pattern)} in ${operand(over)}${filter}`;
      return isSet ? `{${text}}` : `[${text}]`;
    },
    *run({ value, pattern, over, condition, isSet }, scope) {
      const made = isSet ? set([]) : [];
      for (const item of itemsInLoop(yield* execute(over, scope))) {
        const round = scopeOfRound(pattern, item, scope);
        if (condition && !(yield* execute(condition, round))) continue;
        const element = yield* execute(value, round);
        if (isSet) put(made, element);
        else made.push(element);
      }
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
