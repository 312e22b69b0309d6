import { complete, defineNodes, execute, executeAll, Jump, print } from "../node.ts";
import { Exit } from "../run.ts";
import { Scope } from "../scope.ts";
import { lines, suite } from "../text.ts";
import { Panic, undecided } from "../values.ts";

function* endOf(work) {
  try {
    return { value: yield* work };
  } catch (thrown) {
    if (thrown instanceof Jump || thrown instanceof Panic || thrown instanceof Exit) return { leaving: thrown };
    throw thrown;
  }
}

/** Does the work, and then what it has deferred in the scope, however it ends. */
export function* withDefers(scope, work) {
  let { value, leaving } = yield* endOf(work);
  for (const body of scope.deferred.toReversed()) {
    const exit = runDeferred(body, scope);
    // No panic is lost, but the manual does not say which of two exits counts.
    if (exit && leaving instanceof Exit && exit.status !== leaving.status) undecided();
    if (exit && leaving instanceof Panic) scope.run.panics.push(leaving.reason);
    leaving = exit ?? leaving;
  }
  if (leaving) throw leaving;
  return value;
}

/** Gives the `Exit`, if the code calls `exit`. */
function runDeferred(body, scope) {
  scope.run.deferDepth++;
  try {
    complete(execute(body, scope));
  } catch (thrown) {
    if (thrown instanceof Exit) return thrown;
    if (!(thrown instanceof Panic)) throw thrown;
    scope.run.panics.push(thrown.reason);
  } finally {
    scope.run.deferDepth--;
  }
}

function* inOrder({ statements, value }, scope) {
  yield* executeAll(statements, scope);
  return value && (yield* execute(value, scope));
}

defineNodes({
  block: {
    print: lines,
    run(node, outer) {
      const scope = new Scope(outer);
      return withDefers(scope, inOrder(node, scope));
    },
  },
  defer: {
    print: ({ body }) => `${suite("defer", body)}\nend`,
    act({ body }, scope) {
      scope.deferred.push(body);
    },
  },
  jump: {
    print: ({ keyword, value }) => (value ? `${keyword} ${print(value)}` : keyword),
    *run({ keyword, value }, scope) {
      throw new Jump(keyword, value && (yield* execute(value, scope)));
    },
  },
});
