import { hasSurrogate } from "./code-points.ts";
import { elementsOf, toList } from "./iterators.ts";
import { PairSet } from "./pair-set.ts";
import { panic } from "./panic.ts";
import { brief } from "./show.ts";
import { isObject, tagOf } from "./values.ts";

/** By code point. JavaScript's own order puts U+E000 to U+FFFF after the characters that take two units. */
export function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    if (left.charCodeAt(i) !== right.charCodeAt(i)) return (left.codePointAt(i) ?? 0) - (right.codePointAt(i) ?? 0);
  }
  return left.length - right.length;
}

/** Under these, a prototype holds the function of an `impl Ord`, if it has one, and its constructor's place. */
export const COMPARE: unique symbol = /* @__PURE__ */ Symbol.for("rpy.compare");
export const RANK: unique symbol = /* @__PURE__ */ Symbol.for("rpy.rank");

interface Ordered {
  readonly [COMPARE]: ((left: unknown, right: unknown) => number) | undefined;
  readonly [RANK]: number;
}

function isOrdered(value: unknown): value is Ordered {
  return isObject(value) && RANK in value;
}

/** Only a comparison that takes this long may be going round a cycle. */
const UNWATCHED_STEPS = 100;

/** Keeps its own stack, for long chains. A pair that is met again ties, as it is equal for `==`. */
function orderByFields(first: Ordered, second: Ordered, isNaNLast: boolean): number {
  const open: { left: readonly unknown[]; right: readonly unknown[]; place: number }[] = [];
  let met: PairSet | undefined;
  let steps = 0;
  // A cycle passes through something that can change, which a data value cannot.
  const isNew = (a: object, b: object): boolean => {
    if (++steps < UNWATCHED_STEPS || tagOf(a) !== undefined) return true;
    met ??= new PairSet();
    return met.add(a, b);
  };
  let [left, right]: unknown[] = [first, second];
  for (;;) {
    if (isOrdered(left) && isOrdered(right) && !left[COMPARE]) {
      if (left[RANK] !== right[RANK]) return left[RANK] - right[RANK];
      if (isNew(left, right)) open.push({ left: Object.values(left), right: Object.values(right), place: 0 });
    } else if (Array.isArray(left) && Array.isArray(right)) {
      if (isNew(left, right)) open.push({ left, right, place: 0 });
    } else {
      const result = order(left, right, isNaNLast);
      if (result !== 0) return result;
    }
    let top = open.at(-1);
    for (; top && top.place >= Math.min(top.left.length, top.right.length); top = open.at(-1)) {
      if (top.left.length !== top.right.length) return top.left.length - top.right.length;
      open.pop();
    }
    if (!top) return 0;
    left = top.left[top.place];
    right = top.right[top.place++];
    if (top.place === top.left.length && top.place === top.right.length) open.pop();
  }
}

function order(left: unknown, right: unknown, isNaNLast: boolean): number {
  if (typeof left === "number" && typeof right === "number") {
    if (left < right) return -1;
    if (left > right) return 1;
    if (left === right) return 0;
    return isNaNLast ? Number(Number.isNaN(left)) - Number(Number.isNaN(right)) : NaN;
  }
  if (typeof left === "string" && typeof right === "string") return compareText(left, right);
  if (typeof left === "bigint" && typeof right === "bigint") return left < right ? -1 : Number(left > right);
  if (isOrdered(left) && isOrdered(right)) return left[COMPARE]?.(left, right) ?? orderByFields(left, right, isNaNLast);
  if (!Array.isArray(left) || !Array.isArray(right)) panic(`${brief(left)} and ${brief(right)} have no order`);
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const result = order(left[i], right[i], isNaNLast);
    if (result !== 0) return result;
  }
  return left.length - right.length;
}

/** Most comparisons are settled by two numbers, or by those that begin two tuples. This is small enough to be inlined. */
function leadingOrder(left: unknown, right: unknown): number {
  if (typeof left === "number" && typeof right === "number") return left < right ? -1 : Number(left > right);
  if (!Array.isArray(left) || !Array.isArray(right)) return 0;
  for (let i = 0; i < left.length && i < right.length; i++) {
    const a: unknown = left[i];
    const b: unknown = right[i];
    if (typeof a !== "number" || typeof b !== "number") return 0;
    if (a !== b) return a < b ? -1 : Number(a > b);
  }
  return 0;
}

/** Negative, zero or positive; NaN when a NaN decides, so that every comparison of the result is false. */
export function compare(left: unknown, right: unknown): number {
  return leadingOrder(left, right) || order(left, right, false);
}

/** The method `compare`, whose result is an `Int`. */
export function compareWhole(left: unknown, right: unknown): number {
  return order(left, right, true);
}

function sortOrder(left: unknown, right: unknown): number {
  return leadingOrder(left, right) || order(left, right, true);
}

function isSmallInt(value: unknown): value is number {
  return typeof value === "number" && Object.is(value | 0, value);
}

/** Below this length, a typed array costs more to make than it saves. */
const WORTH_A_TYPED_ARRAY = 32;

export function sort(list: unknown[]): void {
  if (list.length >= WORTH_A_TYPED_ARRAY && list.every(isSmallInt)) {
    const numbers = new Int32Array(list).sort();
    const target: unknown[] = list;
    for (let i = 0; i < numbers.length; i++) target[i] = numbers[i];
  } else if (list.every((element) => typeof element === "string" && !hasSurrogate(element))) list.sort();
  else list.sort(sortOrder);
}

export function sorted<T>(elements: Iterable<T>): T[] {
  const list = toList(elements);
  sort(list);
  return list;
}

export function sortedBy<T>(elements: Iterable<T>, keyOf: (element: T) => unknown, isReversed = false): T[] {
  const keyed = toList(elements).map((element) => ({ element, key: keyOf(element) }));
  keyed.sort(isReversed ? (a, b) => sortOrder(b.key, a.key) : (a, b) => sortOrder(a.key, b.key));
  return keyed.map(({ element }) => element);
}

export function sortBy<T>(list: T[], keyOf: (element: T) => unknown, isReversed = false): void {
  const result = sortedBy(list, keyOf, isReversed);
  if (result.length !== list.length) panic("the `key` of `sort` changed the length of the list");
  for (const [position, element] of result.entries()) list[position] = element;
}

export function sortEitherWay(list: unknown[], isReversed: boolean): void {
  // Reversing twice keeps the order of ties.
  if (isReversed) list.reverse();
  sort(list);
  if (isReversed) list.reverse();
}

export function sortedEitherWay<T>(elements: Iterable<T>, isReversed: boolean): T[] {
  const list = toList(elements);
  sortEitherWay(list, isReversed);
  return list;
}

export function sortedWith<T>(elements: Iterable<T>, compareTwo: (left: T, right: T) => number): T[] {
  // JavaScript would put `undefined`, which is `()`, last without asking.
  const boxes = toList(elements).map((element) => ({ element }));
  return boxes.sort((a, b) => compareTwo(a.element, b.element)).map(({ element }) => element);
}

type KeyOf<T> = (element: T) => unknown;

/** The first of the extreme elements, or else the fallback if there is one. A NaN wins, as it does in arithmetic. */
function extreme<T>(elements: Iterable<T>, direction: number, keyOf?: KeyOf<T>, fallback: readonly T[] = []): T {
  const best = fallback.slice();
  let bestKey: unknown;
  for (const element of elementsOf(elements)) {
    const key = keyOf ? keyOf(element) : element;
    const lead = bestKey === undefined ? 1 : compare(key, bestKey) * direction;
    if (lead > 0 || (Number.isNaN(lead) && Number.isNaN(compare(key, key)))) {
      best[0] = element;
      bestKey = key;
    }
  }
  for (const element of best) return element;
  panic(`\`${direction < 0 ? "min" : "max"}\` needs at least one element, but the collection is empty`);
}

export function smallest<T>(elements: Iterable<T>): T {
  return extreme(elements, -1);
}

export function largest<T>(elements: Iterable<T>): T {
  return extreme(elements, 1);
}

export function smallestOr<T>(elements: Iterable<T>, fallback: T): T {
  return extreme(elements, -1, undefined, [fallback]);
}

export function largestOr<T>(elements: Iterable<T>, fallback: T): T {
  return extreme(elements, 1, undefined, [fallback]);
}

export function smallestBy<T>(elements: Iterable<T>, keyOf: KeyOf<T>, ...fallback: T[]): T {
  return extreme(elements, -1, keyOf, fallback);
}

export function largestBy<T>(elements: Iterable<T>, keyOf: KeyOf<T>, ...fallback: T[]): T {
  return extreme(elements, 1, keyOf, fallback);
}

export function minOf<T>(...values: T[]): T {
  return smallest(values);
}

export function maxOf<T>(...values: T[]): T {
  return largest(values);
}

export function clamp<T>(value: T, low: T, high: T): T {
  if (!(compare(low, high) <= 0)) panic(`\`clamp\` needs low <= high, but got ${brief(low)} and ${brief(high)}`);
  if (compare(value, low) < 0) return low;
  return compare(value, high) > 0 ? high : value;
}
