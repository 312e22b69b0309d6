import { lengthOf, set } from "../collections.ts";
import { CONVERSIONS } from "../conversion.ts";
import * as t from "../types.ts";
import { Big, fail, int, Keyed, undecided } from "../values.ts";
import { intFromBig } from "./big-integers.ts";
import { intFrom } from "./reals.ts";
import { define, defineConstruction, defineOpen } from "./table.ts";

const { ANY, BIG, INT, REAL } = t;

/** The types whose values go into an Any. Most are numbers and keys, so that equal ones often meet. */
export const HIDDEN_TYPES = [
  ...[INT, INT, INT, REAL, REAL, REAL, BIG, BIG, BIG, t.STRING, t.BOOLEAN, t.SHAPE, t.SHAPE, t.MARK, t.MARK],
  ...[t.PAIR, t.TWO_INTS, t.RECORD, t.MAYBE, t.BOX, t.INTS, t.REALS, t.INT_SET, t.COUNTS],
];

function length(value) {
  const items = value.tag === "" ? value.fields : value;
  return typeof items === "string" || Array.isArray(items) || items instanceof Keyed
    ? lengthOf(items)
    : fail("expected");
}

function toInt(value) {
  if (typeof value === "string") undecided();
  if (typeof value === "number") return intFrom(Math.trunc(value));
  if (value instanceof Big) return intFromBig(value);
  return typeof value === "object" ? fail("expected") : BigInt(value);
}

defineConstruction(ANY, [INT], "hide($0)", (value) => value);
for (const type of HIDDEN_TYPES) define(ANY, [type], "hide($0)", (value) => value);
defineOpen(t.ANYS, [INT, t.STRING, BIG], "[$0, $1, $2]", (...items) => items);
defineOpen(t.ANY_SET, [t.SHAPE, t.MARK, BIG, REAL], "{$0, $1, $2, $3}", (...elements) => set(elements));
define(INT, [ANY], "($0 + 1)", (value) => int(CONVERSIONS[INT](value) + 1n));
define(REAL, [ANY], "(0.5 * $0)", (value) => 0.5 * CONVERSIONS[REAL](value));
define(INT, [ANY], "len($0)", length);
define(INT, [ANY], "to_int($0)", toInt);
