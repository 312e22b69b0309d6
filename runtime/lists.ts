import { int, intMul, intSum } from "./arithmetic.ts";
import { comparesByValue } from "./handles.ts";
import { hashValue } from "./hash.ts";
import { asList, elementsOf, toList } from "./iterators.ts";
import { asKey, simpleKey } from "./keys.ts";
import { panic } from "./panic.ts";
import { checkListLength, index, listHas, positionOf, rangeStep } from "./sequences.ts";
import { ValueTable } from "./value-table.ts";
import { Just, type Maybe, Nothing, tuple } from "./values.ts";

type List = readonly unknown[];

export function append(list: unknown[], element: unknown): void {
  checkListLength(list.push(element));
}

export function pop(list: unknown[]): unknown {
  return list.length === 0 ? panic("cannot `pop` from an empty list") : list.pop();
}

export function removeAt(list: unknown[], position: number): unknown {
  const place = index(position, list.length);
  return place === 0 ? list.shift() : list.splice(place, 1)[0];
}

export function removeElement(list: unknown[], element: unknown): boolean {
  const position = positionOf(list, element);
  if (position >= 0) list.splice(position, 1);
  return position >= 0;
}

export function insert(list: unknown[], position: number, element: unknown): void {
  checkListLength(list.length + 1);
  list.splice(position, 0, element);
}

export function listLength(list: List): number {
  return list.length;
}

export const tupleHas: typeof listHas = listHas;

function rangeLength(start: number, stop: number, step: number): number {
  const span = stop - start;
  if (Number.isSafeInteger(span)) return Math.max(Math.ceil(span / step), 0);
  return span < 0 === step < 0
    ? Number((BigInt(stop) - BigInt(start) - BigInt(Math.sign(step))) / BigInt(step)) + 1
    : 0;
}

export function range(start: number, stop?: number, step = 1): number[] {
  if (stop === undefined) return range(0, start);
  const length = rangeLength(start, stop, rangeStep(step));
  checkListLength(length);
  const list = new Array<number>(length);
  for (let i = 0, value = start; i < length; i++, value += step) list[i] = value;
  return list;
}

export function listGet(list: List, position: number): Maybe<unknown> {
  return position < list.length && position >= -list.length ? new Just(list.at(position)) : Nothing;
}

export function listGetOr(list: List, position: number, fallback: unknown): unknown {
  return position < list.length && position >= -list.length ? list.at(position) : fallback;
}

export function first(list: List): Maybe<unknown> {
  return listGet(list, 0);
}

export function last(list: List): Maybe<unknown> {
  return listGet(list, -1);
}

export function listIndexOf(list: List, element: unknown): Maybe<number> {
  const position = positionOf(list, element);
  return position < 0 ? Nothing : new Just(position);
}

export function sumInts(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of elementsOf(numbers)) total = intSum(total + number);
  return total;
}

export function sumReals(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of elementsOf(numbers)) total += number;
  return total;
}

export function sumBigs(numbers: Iterable<bigint>): bigint {
  let total = 0n;
  for (const number of elementsOf(numbers)) total += number;
  return total;
}

export function productOfInts(numbers: Iterable<number>): number {
  // With no zero among the factors a product never shrinks, so one check at the end is enough.
  const factors = asList(numbers);
  return factors.includes(0) ? 0 : intMul(productOfReals(factors));
}

export function productOfReals(numbers: Iterable<number>): number {
  let total = 1;
  for (const number of elementsOf(numbers)) total *= number;
  return total;
}

export function productOfBigs(numbers: Iterable<bigint>): bigint {
  let total = 1n;
  for (const number of elementsOf(numbers)) total *= number;
  return total;
}

export function reversed(elements: Iterable<unknown>): unknown[] {
  return toList(elements).reverse();
}

export function take(list: List, count: number): unknown[] {
  return list.slice(0, Math.max(count, 0));
}

export function drop(elements: Iterable<unknown>, count: number): unknown[] {
  return asList(elements).slice(Math.max(count, 0));
}

export function flatten(elements: Iterable<List>): unknown[] {
  const lists = asList(elements);
  checkListLength(lists.reduce((length, list) => length + list.length, 0));
  const result = [];
  for (const list of lists) for (const element of list) result.push(element);
  return result;
}

export function zip(left: List, right: List): [unknown, unknown][] {
  const pairs: [unknown, unknown][] = [];
  for (let i = 0; i < left.length && i < right.length; i++) pairs.push(tuple([left[i], right[i]]));
  return pairs;
}

export function enumerate(elements: Iterable<unknown>, start = 0): [number, unknown][] {
  const pairs: [number, unknown][] = [];
  for (const element of elementsOf(elements)) checkListLength(pairs.push(tuple([int(start + pairs.length), element])));
  return pairs;
}

export function unique(elements: Iterable<unknown>): unknown[] {
  const simple = new Set<unknown>();
  const compound = new ValueTable();
  return asList(elements).filter((given) => {
    const element = asKey(given);
    if (Number.isNaN(element)) return true;
    const before = simple.size + compound.size;
    if (comparesByValue(element)) compound.claim(hashValue(element), element);
    else simple.add(simpleKey(simple, element));
    return simple.size + compound.size > before;
  });
}

export function chunks(elements: Iterable<unknown>, size: number): unknown[][] {
  if (size < 1) panic(`the size of \`chunks\` must be at least 1, but is ${size}`);
  const list = asList(elements);
  const result = [];
  for (let start = 0; start < list.length; start += size) result.push(list.slice(start, start + size));
  return result;
}
