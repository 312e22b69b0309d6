import { itemOf, lengthOf } from "../collections.ts";
import { compare } from "../comparison.ts";
import { Lazy } from "../lazy.ts";
import { ANY, BIG, GRID, INT, INTS, ITERATOR, listOf, MAYBE, REAL } from "../types.ts";
import { bounded, fail, int, maybe, tuple } from "../values.ts";
import { define, defineConstruction, defineEffect, defineOpen } from "./table.ts";

export const slice = (items, from, to) => [...items].slice(Number(from), Number(to));
export const repeat = (items, times) => Array.from({ length: Number(times) }, () => [...items]).flat();
export const total = (xs) => xs.reduce((sum, x) => int(sum + x), 0n);
export const largest = (xs) => xs.toSorted(compare).at(-1) ?? fail("empty");

for (const element of [INT, REAL, BIG, ANY]) {
  const list = listOf(element);
  defineConstruction(list, [element, element, element], "[$0, $1, $2]", (...items) => items, 3);
  defineOpen(list, [], "[]", () => []);
  define(list, [element], "[$0]", (item) => [item]);
  define(list, [list, list], "($0 + $1)", (a, b) => bounded([...a, ...b]));
  define(list, [list], "$0[1:]", (xs) => xs.slice(1));
  define(element, [list], "$0[-1]", (xs) => itemOf(xs, -1n));
  define(element, [list], "pop($0)", (xs) => xs.pop() ?? fail("empty"), 2);
  define(INT, [list], "len($0)", lengthOf, element === INT ? 2 : 1);
  defineEffect([list, element], "append($0, $1)", (xs, x) => bounded(xs).push(x), element === INT ? 3 : 1);
}

define(INT, [INTS], "sum($0)", total);
define(INT, [INTS], "max($0)", largest);
define(MAYBE, [INTS], "first($0)", (xs) => maybe(xs[0]));
define(INTS, [INTS, INT, INT], "$0[$1:$2]", slice);
define(INTS, [INT, INT], "([$0] * ($1 % 4))", (item, times) => repeat([item], times % 4n));
define(INTS, [INTS], "sorted($0)", (xs) => xs.toSorted(compare));
define("List[(Int, Int)]", [INTS], "enumerate($0)", (xs) => xs.map((x, at) => tuple(BigInt(at), x)));
defineConstruction(GRID, [INTS, INTS], "[$0, $1]", (...rows) => rows);
defineEffect([INTS], "sort($0)", (xs) => xs.sort(compare), 2);
define(INTS, [INTS], "$0[::-1]", (xs) => xs.toReversed());
define(INTS, [INTS], "$0[1::2]", (xs) => xs.filter((_, index) => index % 2 === 1));
define(INTS, [INT, INTS], "[$0, *$1]", (x, xs) => bounded([x, ...xs]));

function* elementsOf(xs) {
  for (const x of xs) yield x;
}

defineConstruction(ITERATOR, [INTS], "iter($0)", (xs) => new Lazy(elementsOf(xs)));
define(MAYBE, [ITERATOR], "next($0)", (lazy) => maybe(lazy.step()), 2);
