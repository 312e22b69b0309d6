import { lengthOf, set } from "../collections.ts";
import { compare, equal } from "../comparison.ts";
import * as t from "../types.ts";
import { maybe } from "../values.ts";
import { define } from "./table.ts";

const { ANY, BIG, BOOLEAN, INT, REAL } = t;

const positionOf = (item, items) => items.findIndex((other) => equal(other, item));
const unique = (items) => items.filter((item, index) => positionOf(item, items.slice(0, index)) < 0);

const COMPOUNDS = [t.INTS, t.REALS, t.ANYS, t.PAIR, t.RECORD, t.MAYBE, t.SHAPE, t.BOX, t.INT_SET, t.ANY_SET, t.COUNTS];

for (const type of [INT, INT, INT, INT, REAL, BIG, ANY, ANY, ANY, BOOLEAN, t.STRING, ...COMPOUNDS]) {
  define(BOOLEAN, [type, type], "($0 == $1)", equal);
}
for (const type of [REAL, BIG, ANY, t.REALS, t.SHAPE, t.BOX]) define(BOOLEAN, [type, type], "same($0, $1)", equal);
for (const type of [REAL, BIG, ANY]) define(BOOLEAN, [INT, type], "($0 == $1)", equal);
for (const type of [BIG, t.MARK]) define(BOOLEAN, [ANY, type], "($0 == $1)", equal);
for (const type of [INT, INT, REAL, ANY]) define(BOOLEAN, [type, type], "($0 != $1)", (a, b) => !equal(a, b));
for (const type of [t.STRING, t.INTS, t.PAIR]) define(BOOLEAN, [type, type], "($0 < $1)", (a, b) => compare(a, b) < 0);
define(BOOLEAN, [BOOLEAN], "(not $0)", (a) => !a, 6);

for (const element of [INT, REAL, BIG, ANY]) {
  const list = t.listOf(element);
  define(BOOLEAN, [element, list], "($0 not in $1)", (item, items) => positionOf(item, items) < 0);
  define(BOOLEAN, [list, element], "holds($0, $1)", (items, item) => positionOf(item, items) >= 0);
  define(list, [list], "unique($0)", unique);
}
for (const list of [t.REALS, t.ANYS]) define(INT, [list], "distinct($0)", (items) => lengthOf(set(items)));
define(t.MAYBE, [t.ANYS, ANY], "index_of($0, $1)", (items, item) => {
  const position = positionOf(item, items);
  return maybe(position < 0 ? undefined : BigInt(position));
});
