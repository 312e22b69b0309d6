// The reference evaluator's values. An Int is a bigint, so that its arithmetic owes nothing to floating point, and a
// Real is a number. A list is an array. An Any is the value that it holds.

export const LARGEST_INT = 2n ** 53n - 1n;

/** `reason` is a word that the real panic's message must hold. */
export class Panic {
  constructor(reason) {
    this.reason = reason;
  }
}

/** The program runs too long, grows too big, or does something whose outcome the language leaves open. */
export class Undecided {}

export function fail(reason) {
  throw new Panic(reason);
}

export function undecided() {
  throw new Undecided();
}

/** A BigInt. */
export class Big {
  constructor(whole) {
    this.whole = whole;
  }
}

/** A dict, or a set, whose values are `undefined`. It maps the `keyOf` each key to the key and its value. */
export class Keyed {
  entries = new Map();
  /** How often a key has been added or removed. */
  changes = 0;

  constructor(isSet) {
    this.isSet = isSet;
  }
}

export const int = (n) => (n > LARGEST_INT || n < -LARGEST_INT ? fail("overflow") : n);
export const big = (n) => (n > 2n ** 400n || n < -(2n ** 400n) ? undecided() : new Big(n));
export const tuple = (...fields) => ({ tag: "", fields });
export const record = (...fields) => ({ tag: "record", fields });
export const data = (tag, ...fields) => ({ tag, fields });
export const maybe = (value) => (value === undefined ? data("Nothing") : data("Just", value));
export const succeeded = (value) => value.tag === "Just" || value.tag === "Ok";

let lastIdentity = 0;
export const instance = (tag, ...fields) => ({ tag, fields, identity: ++lastIdentity });

export const FIELD_NAMES = { record: ["n", "then"], Box: ["n", "m", "xs"] };

/** A number of any type as a bigint or a number, which JavaScript compares exactly; otherwise `undefined`. */
export function amountOf(value) {
  return typeof value === "bigint" || typeof value === "number" ? value : value.whole;
}

export const bounded = (sequence) => (sequence.length > 300 ? undecided() : sequence);
