import { int } from "./arithmetic.ts";
import { equals } from "./equality.ts";
import { panic } from "./panic.ts";
import { areTwins } from "./twins.ts";

/** A little further, V8 ends the process instead of throwing. */
const LONGEST_LIST = 100_000_000;

function listTooLong(length: number): never {
  panic(`the list is too long: ${length} elements, and the limit is ${LONGEST_LIST}`);
}

export function checkListLength(length: number): void {
  if (length > LONGEST_LIST) listTooLong(length);
}

function fromEnd(position: number, length: number): number {
  if (position < 0 && position >= -length) return position + length;
  // Generated code leaves the last check for overflow to this one.
  panic(`index ${int(position)} is out of range: the length is ${length}`);
}

/** The place in a sequence that an index stands for. */
export function index(position: number, length: number): number {
  return position >= 0 && position < length ? position : fromEnd(position, length);
}

export function at(list: readonly unknown[], position: number): unknown {
  return list[index(position, list.length)];
}

export function setAt(list: unknown[], position: number, value: unknown): void {
  list[index(position, list.length)] = value;
}

/** Up to here, a loop is faster than a call of `fill`. */
const SHORT_LIST = 24;

/** `[element] * times` */
export function filled<T>(element: T, times: number): T[] {
  // An engine remembers at each place what its arrays have held, and would box the numbers in one that held anything else.
  const isNumber = typeof element === "number";
  const isWhole = isNumber && (element | 0) === element;
  if (times > SHORT_LIST) {
    checkListLength(times);
    return (isWhole ? new Array<T>(times) : isNumber ? new Array<T>(times) : new Array<T>(times)).fill(element);
  }
  const list: T[] = isWhole ? [] : isNumber ? [] : [];
  for (let i = 0; i < times; i++) list.push(element);
  return list;
}

export function repeatList(list: readonly unknown[], times: number): unknown[] {
  if (list.length === 1) return filled(list[0], times);
  const length = list.length * Math.max(times, 0);
  checkListLength(length);
  const result = new Array<unknown>(length);
  for (let i = 0; i < length; i++) result[i] = list[i % list.length];
  return result;
}

export function concat<T>(left: readonly T[], right: readonly T[]): T[] {
  checkListLength(left.length + right.length);
  return left.concat(right);
}

export function extend(list: unknown[], elements: readonly unknown[]): void {
  // Counted first, because the two may be one list.
  const count = elements.length;
  checkListLength(list.length + count);
  for (let i = 0; i < count; i++) list.push(elements[i]);
}

/** Going backward, the ends are moved to lie between the last element and the place before the first. */
export function sliceBy<T>(list: ArrayLike<T>, from: number | undefined, to: number | undefined, step: number): T[] {
  if (step === 0) panic("the step of a slice cannot be zero");
  const { length } = list;
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const place = (end: number): number => (end < 0 ? Math.max(end + length, low) : Math.min(end, high));
  const start = from === undefined ? (step > 0 ? low : high) : place(from);
  const stop = to === undefined ? (step > 0 ? high : low) : place(to);
  const taken: T[] = [];
  for (let i = start; step > 0 ? i < stop : i > stop; i += step) taken.push(list[i] as T);
  return taken;
}

/** Where the first element equal to the value is, or -1. */
export function positionOf(list: readonly unknown[], value: unknown): number {
  if (typeof value === "string") return list.indexOf(value);
  if (typeof value === "object") return list.findIndex((element) => equals(element, value));
  for (let i = 0; i < list.length; i++) if (list[i] === value || areTwins(list[i], value)) return i;
  return -1;
}

export function listHas(list: readonly unknown[], value: unknown): boolean {
  return positionOf(list, value) >= 0;
}

export function rangeStep(step: number): number {
  return step === 0 ? panic("the step of `range` cannot be zero") : step;
}
