// The reference evaluator's values. An Int is a bigint, so that its arithmetic owes nothing to floating point.

export const INT = "Int";
export const BOOLEAN = "Boolean";
export const STRING = "String";
export const INTS = "List[Int]";
export const GRID = "List[List[Int]]";
export const PAIR = "(Int, String)";
export const RECORD = "{n: Int, then: String}";
export const MAYBE = "Maybe[Int]";
export const RESULT = "Result[Int, String]";
export const SHAPE = "Shape";
export const BOX = "Box";
export const COUNTS = "Dict[String, Int]";
export const TABLE = "Dict[(Int, String), Int]";
export const STEP = "fn(Int) -> Int";
export const THUNK = "fn() -> Int";
export const THUNKS = "List[fn() -> Int]";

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

export const int = (n) => (n > LARGEST_INT || n < -LARGEST_INT ? fail("overflow") : n);
export const tuple = (...fields) => ({ tag: "", fields });
export const data = (tag, ...fields) => ({ tag, fields });
export const maybe = (value) => (value === undefined ? data("Nothing") : data("Just", value));
export const succeeded = (value) => value.tag === "Just" || value.tag === "Ok";
export const lengthOf = (value) => BigInt(value instanceof Map ? value.size : [...value].length);

export function bounded(sequence) {
  if (sequence.length > 300) throw new Undecided();
  return sequence;
}

/** A dict maps the text of each key to the key and its value. */
export function dict(entries) {
  return new Map(entries.map(([key, value]) => [quote(key), [key, value]]));
}

function positionIn(items, index) {
  const position = index < 0n ? index + lengthOf(items) : index;
  return position >= 0n && position < lengthOf(items) ? Number(position) : fail("index");
}

export function itemOf(container, key) {
  if (container instanceof Map) return container.get(quote(key))?.[1] ?? fail("key");
  return [...container][positionIn(container, key)];
}

export function setItem(container, key, value) {
  if (container instanceof Map) container.set(quote(key), [key, value]);
  else container[positionIn(container, key)] = value;
}

export function compare(left, right) {
  if (typeof left === "bigint") return Math.sign(Number(left - right));
  const itemsOf = (value) =>
    typeof value === "string" ? [...value].map((c) => BigInt(c.codePointAt(0))) : (value.fields ?? value);
  const [ones, others] = [itemsOf(left), itemsOf(right)];
  const orders = ones.slice(0, others.length).map((one, index) => compare(one, others[index]));
  return orders.find((order) => order !== 0) ?? Math.sign(ones.length - others.length);
}

export const show = (value) => (typeof value === "string" ? value : quote(value));

export function quote(value) {
  if (typeof value === "string") return `"${value.replace(/["\\]/g, "\\$&")}"`;
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value)) return `[${value.map(quote).join(", ")}]`;
  if (value instanceof Map) return `{${[...value].map(([key, entry]) => `${key}: ${quote(entry[1])}`).join(", ")}}`;
  if (value.tag === "Box") return `Box(n = ${value.fields[0]})`;
  if (value.tag === "record") return `{n = ${value.fields[0]}, then = ${quote(value.fields[1])}}`;
  return value.fields.length > 0 ? `${value.tag}(${value.fields.map(quote).join(", ")})` : value.tag;
}
