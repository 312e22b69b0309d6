import { quote } from "../show.ts";
import * as t from "../types.ts";
import { bounded, undecided } from "../values.ts";
import { define, defineConstruction, defineEffect, defineOpen } from "./table.ts";

const { INT, INTS, PROMISE, STEP, THUNK, THUNKS } = t;

/** The language does not say what `map` sees of a list that its callback changes. */
function map(list, step) {
  const before = quote(list);
  return list.map((item) => {
    const result = step(item);
    return quote(list) === before ? result : undecided();
  });
}

define(INT, [STEP, INT], "$0($1)", (step, n) => step(n), 4);
define(INT, [THUNK], "$0()", (thunk) => thunk(), 4);
define(INTS, [INTS, STEP], "map($0, $1)", map, 2);
define(STEP, [STEP, STEP], "pipe($0, $1)", (first, second) => (n) => second(first(n)));

defineConstruction(THUNKS, [THUNK], "[$0]", (thunk) => [thunk]);
defineOpen(THUNKS, [], "[]", () => []);
defineEffect([THUNKS, THUNK], "$0.append($1)", (thunks, thunk) => bounded(thunks).push(thunk), 3);
define(INTS, [THUNKS], "call_all($0)", (thunks) => {
  const results = [];
  for (const thunk of thunks) bounded(results).push(thunk());
  return results;
});

const settled = (value) => ({ isSettled: true, value });

const all = (...promises) => ({
  get isSettled() {
    return promises.every((promise) => promise.isSettled);
  },
  get value() {
    return promises.map((promise) => promise.value);
  },
});

defineConstruction(PROMISE, [INT], "soon($0)", settled);
defineConstruction(t.PROMISED_RESULT, [t.RESULT], "soon($0)", settled);
defineConstruction(t.promiseOf(INTS), [PROMISE, PROMISE], "all([$0, $1])", all);
define(PROMISE, [t.ASYNC_THUNK], "$0()", (thunk) => thunk(), 2);
