import { quote } from "../show.ts";
import * as t from "../types.ts";
import { data, fail, instance, int, maybe, record, succeeded, tuple } from "../values.ts";
import { largest, total } from "./lists.ts";
import { define, defineConstruction, defineOpen } from "./table.ts";

const { BOX, INT, MARK, MAYBE, PAIR, RECORD, RESULT, SHAPE, STRING, TWO_INTS } = t;

defineConstruction(PAIR, [INT, STRING], "($0, $1)", tuple);
define(INT, [PAIR], "$0[0]", (pair) => pair.fields[0]);
define(STRING, [PAIR], "$0[1]", (pair) => pair.fields[1]);
defineConstruction(t.TWO_STRINGS, [STRING, STRING], "($0, $1)", tuple);
defineConstruction(TWO_INTS, [INT, INT], "($0, $1)", tuple);
define(INT, [TWO_INTS], "sum($0)", ({ fields }) => total(fields));
define(INT, [TWO_INTS], "max($0)", ({ fields }) => largest(fields));

defineConstruction(RECORD, [INT, STRING], "{n = $0, then = $1}", record);
define(RECORD, [RECORD, INT], "($0 with {n = $1})", ({ fields }, n) => record(n, fields[1]));
define(INT, [RECORD], "$0.n", ({ fields }) => fields[0]);
define(STRING, [RECORD], "$0.then", ({ fields }) => fields[1]);

defineConstruction(BOX, [INT], "Box($0)", (n) => instance("Box", n, 0n, [0n, 0n]));
define(BOX, [t.INTS, INT], "Box(xs = $0, n = $1)", (xs, n) => instance("Box", n, 0n, xs));
define(INT, [BOX, INT], "$0.bump($1)", ({ fields }, by) => fields.fill(int(fields[0] + by), 0, 1)[0], 2);

const constructorOf =
  (owner, tag) =>
  (...fields) => ({ owner, tag, fields });

defineConstruction(SHAPE, [], "Dot", constructorOf(SHAPE, "Dot"));
define(SHAPE, [INT], "Circle($0)", constructorOf(SHAPE, "Circle"));
define(SHAPE, [INT, INT], "Rect($0, $1)", constructorOf(SHAPE, "Rect"));
define(SHAPE, [INT, INT], "Rect(h = $0, w = $1)", (h, w) => constructorOf(SHAPE, "Rect")(w, h));
// Two types share this constructor's name.
define(SHAPE, [INT], "Shape.Ring($0)", constructorOf(SHAPE, "Ring"));
defineConstruction(MARK, [INT], "Mark.Ring($0)", constructorOf(MARK, "Ring"));

const unwrap = (value) => (succeeded(value) ? value.fields[0] : fail(quote(value.fields[0] ?? value)));

defineConstruction(MAYBE, [INT], "Just($0)", maybe);
defineOpen(MAYBE, [], "Nothing", () => maybe(undefined));
define(MAYBE, [INT], "positive($0)", (n) => maybe(n > 0n ? n : undefined), 3);
define(INT, [MAYBE], "unwrap($0)", unwrap);

defineConstruction(RESULT, [INT], "even($0)", (n) => (n % 2n === 0n ? data("Ok", n) : data("Err", `odd ${n}`)), 3);
defineOpen(RESULT, [INT], "Ok($0)", (n) => data("Ok", n));
defineOpen(RESULT, [STRING], "Err($0)", (error) => data("Err", error));
define(RESULT, [MAYBE, STRING], "ok_or($0, $1)", (value, error) =>
  succeeded(value) ? data("Ok", value.fields[0]) : data("Err", error),
);
define(t.BOOLEAN, [RESULT], "isError($0)", (result) => !succeeded(result));

for (const type of [MAYBE, RESULT]) {
  define(INT, [type, INT], "$0.unwrap_or($1)", (value, other) => (succeeded(value) ? value.fields[0] : other), 2);
}
// As a value it has no function to leave.
define(t.INTS, [RESULT, RESULT], "map([$0, $1], tryUnwrap)", (...results) => results.map(unwrap));
