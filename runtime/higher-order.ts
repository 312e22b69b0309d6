import { equals } from "./equality.ts";
import { iterate } from "./keys.ts";
import { panic } from "./panic.ts";
import { extend } from "./sequences.ts";
import { Just, type Maybe, Nothing } from "./values.ts";

// Loops, not the methods of arrays: those pass an index too, and leave holes when the callback shortens the list.
// Like a `for`, these see the elements that a callback appends.

type List = readonly unknown[];
type Change = (element: unknown) => unknown;
type Predicate = (element: unknown) => boolean;
type Combine = (left: unknown, right: unknown) => unknown;

export function map(list: List, change: Change): unknown[] {
  const result = new Array<unknown>(list.length);
  let i = 0;
  for (; i < list.length; i++) result[i] = change(list[i]);
  if (i < result.length) result.length = i;
  return result;
}

export function filter(list: List, keeps: Predicate): unknown[] {
  const result = [];
  for (let i = 0; i < list.length; i++) {
    const element = list[i];
    if (keeps(element)) result.push(element);
  }
  return result;
}

export function flatMap(list: List, change: (element: unknown) => List): unknown[] {
  const result: unknown[] = [];
  for (let i = 0; i < list.length; i++) extend(result, change(list[i]));
  return result;
}

export function fold(list: List, start: unknown, combine: Combine): unknown {
  let result = start;
  for (let i = 0; i < list.length; i++) result = combine(result, list[i]);
  return result;
}

export function scan(list: List, start: unknown, combine: Combine): unknown[] {
  const results = [start];
  for (let i = 0; i < list.length; i++) results.push(combine(results[i], list[i]));
  return results;
}

export function reduce(list: List, combine: Combine): unknown {
  if (list.length === 0) panic("cannot `reduce` an empty list; `fold` takes a value to start from");
  let result = list[0];
  for (let i = 1; i < list.length; i++) result = combine(result, list[i]);
  return result;
}

export function zipWith(left: List, right: List, combine: Combine): unknown[] {
  const result = [];
  for (let i = 0; i < left.length && i < right.length; i++) result.push(combine(left[i], right[i]));
  return result;
}

export function find(list: List, matches: Predicate): Maybe<unknown> {
  for (const element of list) if (matches(element)) return new Just(element);
  return Nothing;
}

/** A list, a string or a set. */
type Elements = Iterable<unknown>;

function guarded(elements: Elements): Elements {
  return elements instanceof Set ? iterate(elements) : elements;
}

export function mapElements(elements: Elements, change: Change): unknown[] {
  return Array.from(guarded(elements), (element) => change(element));
}

export function each(elements: Elements, act: (element: unknown) => void): void {
  for (const element of guarded(elements)) act(element);
}

export function any(elements: Elements, matches: Predicate): boolean {
  for (const element of guarded(elements)) if (matches(element)) return true;
  return false;
}

export function all(elements: Elements, matches: Predicate): boolean {
  for (const element of guarded(elements)) if (!matches(element)) return false;
  return true;
}

export function count(elements: Elements, matches: Predicate): number {
  let total = 0;
  for (const element of guarded(elements)) if (matches(element)) total++;
  return total;
}

export function anyTrue(flags: Elements): boolean {
  return any(flags, Boolean);
}

export function allTrue(flags: Elements): boolean {
  return all(flags, Boolean);
}

export function countEqual(elements: Elements, wanted: unknown): number {
  return count(elements, (element) => equals(element, wanted));
}
