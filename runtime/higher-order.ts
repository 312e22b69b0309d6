import { equals } from "./equality.ts";
import { elementsOf } from "./iterators.ts";
import { panic } from "./panic.ts";
import { checkListLength, extend } from "./sequences.ts";
import { Just, type Maybe, Nothing } from "./values.ts";

// Loops, not the methods of arrays: those pass an index too, and leave holes when the callback shortens the list.
// Like a `for`, these see the elements that a callback appends.

type List = readonly unknown[];
type Elements = Iterable<unknown>;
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

export function flatMap(elements: Elements, change: (element: unknown) => List): unknown[] {
  const result: unknown[] = [];
  for (const element of elementsOf(elements)) extend(result, change(element));
  return result;
}

export function fold(list: List, start: unknown, combine: Combine): unknown {
  let result = start;
  for (let i = 0; i < list.length; i++) result = combine(result, list[i]);
  return result;
}

export function foldElements(elements: Elements, start: unknown, combine: Combine): unknown {
  let result = start;
  for (const element of elementsOf(elements)) result = combine(result, element);
  return result;
}

export function scan(elements: Elements, start: unknown, combine: Combine): unknown[] {
  const results = [start];
  for (const element of elementsOf(elements)) checkListLength(results.push(combine(results.at(-1), element)));
  return results;
}

export function reduce(elements: Elements, combine: Combine): unknown {
  let result: unknown;
  let isFirst = true;
  for (const element of elementsOf(elements)) {
    result = isFirst ? element : combine(result, element);
    isFirst = false;
  }
  return isFirst ? panic("cannot `reduce` an empty list; `fold` takes a value to start from") : result;
}

export function zipWith(left: List, right: List, combine: Combine): unknown[] {
  const result = [];
  for (let i = 0; i < left.length && i < right.length; i++) result.push(combine(left[i], right[i]));
  return result;
}

export function find(elements: Elements, matches: Predicate): Maybe<unknown> {
  for (const element of elementsOf(elements)) if (matches(element)) return new Just(element);
  return Nothing;
}

export function firstElement(elements: Elements): Maybe<unknown> {
  return find(elements, () => true);
}

export function lastElement(elements: Elements): Maybe<unknown> {
  let found: Maybe<unknown> = Nothing;
  for (const element of elementsOf(elements)) found = new Just(element);
  return found;
}

export function indexOfElement(elements: Elements, wanted: unknown): Maybe<number> {
  let position = 0;
  for (const element of elementsOf(elements)) {
    if (equals(element, wanted)) return new Just(position);
    position++;
  }
  return Nothing;
}

export function hasElement(elements: Elements, wanted: unknown): boolean {
  return indexOfElement(elements, wanted).$ === "Just";
}

export function each(elements: Elements, act: (element: unknown) => void): void {
  for (const element of elementsOf(elements)) act(element);
}

export function any(elements: Elements, matches: Predicate): boolean {
  for (const element of elementsOf(elements)) if (matches(element)) return true;
  return false;
}

export function all(elements: Elements, matches: Predicate): boolean {
  for (const element of elementsOf(elements)) if (!matches(element)) return false;
  return true;
}

export function count(elements: Elements, matches: Predicate): number {
  let total = 0;
  for (const element of elementsOf(elements)) if (matches(element)) total++;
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
