import { itemOf, lengthOf } from "../collections.ts";
import { show } from "../show.ts";
import * as t from "../types.ts";
import { bounded } from "../values.ts";
import { repeat, slice } from "./lists.ts";
import { define } from "./table.ts";

const { BOOLEAN, INT, STRING } = t;

define(STRING, [STRING, STRING], "($0 + $1)", (a, b) => bounded(a + b), 5);
define(STRING, [STRING, INT], "$0[$1]", itemOf, 2);
define(STRING, [STRING, INT, INT], "$0[$1:$2]", (text, from, to) => slice(text, from, to).join(""), 2);
define(STRING, [STRING, INT], "($0 * ($1 % 3))", (text, times) => bounded(repeat(text, times % 3n).join("")));
define(STRING, [STRING], "reversed($0)", (text) => [...text].reverse().join(""));
define(STRING, [t.TWO_STRINGS, STRING], "join($0, $1)", ({ fields }, between) => bounded(fields.join(between)), 2);
define(INT, [STRING], "len($0)", lengthOf);
define(BOOLEAN, [STRING, STRING], "($0 in $1)", (part, text) => text.includes(part));

for (const type of [INT, INT, t.REAL, t.BIG, BOOLEAN, STRING, t.ANY, t.INTS, t.PAIR, t.RECORD, t.MAYBE, t.SHAPE]) {
  define(STRING, [type], "to_string($0)", (value) => bounded(show(value)));
}
