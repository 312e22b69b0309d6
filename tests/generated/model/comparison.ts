import { quote } from "./show.ts";
import { amountOf, fail, Keyed, undecided } from "./values.ts";

// These go by the values alone, so they give behind an Any or a type parameter what they give outside it.

const allEqual = (ones, others) =>
  ones.length === others.length && ones.every((one, index) => equal(one, others[index]));

export function equal(left, right) {
  const [one, other] = [amountOf(left), amountOf(right)];
  if (one !== undefined || other !== undefined) return one <= other && one >= other;
  if (typeof left !== "object" || left.identity) return left === right;
  if (Array.isArray(left)) return Array.isArray(right) && allEqual(left, right);
  if (left instanceof Keyed) return left.isSet === right.isSet && haveEqualEntries(left, right);
  return left.tag === right.tag && left.owner === right.owner && allEqual(left.fields, right.fields);
}

function haveEqualEntries({ entries, isSet }, { entries: others }) {
  const isShared = ([key, [, value]]) => others.has(key) && (isSet || equal(value, others.get(key)[1]));
  return entries.size === others.size && [...entries].every(isShared);
}

/** A text that two keys share just when they are equal. */
export function keyOf(value) {
  const amount = amountOf(value);
  if (Number.isNaN(amount)) undecided();
  if (amount !== undefined) return `${Number.isInteger(amount) ? BigInt(amount) : amount}`;
  if (typeof value !== "object") return quote(value);
  if (Array.isArray(value) || value instanceof Keyed) fail("key");
  return value.identity ? `#${value.identity}` : `${value.owner ?? ""}.${value.tag}(${value.fields.map(keyOf)})`;
}

/** -1, 0 or 1; NaN if either is. */
export function compare(left, right) {
  const [one, other] = [amountOf(left), amountOf(right)];
  if (one !== undefined) return one < other ? -1 : one > other ? 1 : equal(left, right) ? 0 : NaN;
  const itemsOf = (value) =>
    typeof value === "string" ? [...value].map((c) => BigInt(c.codePointAt(0))) : (value.fields ?? value);
  const [ones, others] = [itemsOf(left), itemsOf(right)];
  const orders = ones.slice(0, others.length).map((item, index) => compare(item, others[index]));
  return orders.find((order) => order !== 0) ?? Math.sign(ones.length - others.length);
}
