import { Lazy, loopOver } from "../lazy.ts";
import { catching, complete, defineNodes, execute, finished } from "../node.ts";
import { Scope } from "../scope.ts";
import { operand, suite } from "../text.ts";
import { bounded, fail, int } from "../values.ts";
import { printClauses, selected } from "./loops.ts";

// No `await` can stand in these, so whatever their code yields is an element.

/** Each takes in one element, and says whether that settles the result. */
const REDUCTIONS = {
  sum: { start: () => 0n, take: (total, item) => [int(total + item), false] },
  max: { start: () => undefined, take: (most, item) => [most === undefined || item > most ? item : most, false] },
  to_list: { start: () => [], take: (items, item) => [bounded([...items, item]), false] },
  any: { start: () => false, take: (_, item) => [item, item] },
  all: { start: () => true, take: (_, item) => [item, !item] },
};

function* yielded(item) {
  yield item;
}

defineNodes({
  /** A function that yields, and its call. */
  generator: {
    print: ({ body }) => `(${suite("lambda () -> Iterator[Int]", body)}\nend)()`,
    act: ({ body }, scope) => new Lazy(catching(["return"], execute(body, new Scope(scope, true)))),
  },
  yield: {
    print: ({ value, isDelegating }) => `yield ${isDelegating ? "from " : ""}${operand(value)}`,
    *run({ value, isDelegating }, scope) {
      const given = yield* execute(value, scope);
      yield* isDelegating ? loopOver(given, yielded) : yielded(given);
    },
  },
  iteratorExpression: {
    print: (node) => `(${printClauses(node)})`,
    *run(node, scope) {
      const source = yield* execute(node.over, scope);
      return new Lazy(selected(node, source, scope, yielded));
    },
  },
  reduction: {
    print: ({ name, source }) => `${name}(${operand(source)})`,
    *run({ name, source }, scope) {
      const { start, take } = REDUCTIONS[name];
      let result = start();
      const round = (item) => {
        const [next, isSettled] = take(result, item);
        result = next;
        return finished(isSettled);
      };
      complete(loopOver(yield* execute(source, scope), round));
      return result ?? fail("empty");
    },
  },
});
