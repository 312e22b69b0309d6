import { dict, keysOf, set } from "./collections.ts";
import * as t from "./types.ts";
import { Big, fail, Keyed, tuple, undecided } from "./values.ts";

export const isInt = (value) => typeof value === "bigint" || Number.isSafeInteger(value);
export const isReal = (value) => typeof value === "bigint" || typeof value === "number";

const misfit = () => fail("wrong type");
const isScalar = (value) => typeof value !== "object" || value instanceof Big;

/** The manual does not say which values with parts pass for each other, such as a tuple for a list. */
const withParts = (fits, copy) => (value) => (fits(value) ? copy(value) : isScalar(value) ? misfit() : undecided());
const listOf = (element) => withParts(Array.isArray, (items) => items.map(CONVERSIONS[element]));
const unchanged = (value) => value;

/** How an Int is widened to a type, and how an Any is checked against one. */
export const CONVERSIONS = {
  [t.ANY]: unchanged,
  [t.INT]: (value) => (isInt(value) ? BigInt(value) : misfit()),
  [t.REAL]: (value) => (isReal(value) ? Number(value) : misfit()),
  [t.BIG]: (value) => (value instanceof Big ? value : new Big(CONVERSIONS[t.INT](value))),
  [t.STRING]: (value) => (typeof value === "string" ? value : misfit()),
  [t.BOOLEAN]: (value) => (typeof value === "boolean" ? value : misfit()),
  [t.BOX]: (value) => (value.tag === "Box" ? value : misfit()),
};

Object.assign(CONVERSIONS, {
  [t.INTS]: listOf(t.INT),
  [t.REALS]: listOf(t.REAL),
  [t.ANYS]: listOf(t.ANY),
  [t.PAIR]: withParts(
    ({ tag }) => tag === "",
    ({ fields }) => tuple(CONVERSIONS[t.INT](fields[0]), CONVERSIONS[t.STRING](fields[1])),
  ),
  [t.SHAPE]: withParts(({ owner }) => owner === t.SHAPE, unchanged),
  [t.INT_SET]: withParts(
    ({ isSet }) => isSet,
    (elements) => set(keysOf(elements).map(CONVERSIONS[t.INT])),
  ),
  [t.COUNTS]: withParts(
    (value) => value instanceof Keyed && !value.isSet,
    ({ entries }) => dict([...entries.values()].map(([key, count]) => [CONVERSIONS[t.STRING](key), count])),
  ),
});
