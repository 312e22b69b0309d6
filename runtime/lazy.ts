// The library functions that make one iterator of another. Of any other collection, some give those elements as a list.

import { int } from "./arithmetic.ts";
import { close, elementsOf, iter, toList } from "./iterators.ts";
import { tuple } from "./values.ts";

type Elements = Iterable<unknown>;
type Change = (element: unknown) => unknown;
type Predicate = (element: unknown) => boolean;

/** A generator that has not started has no loop under way which would close its sources. */
export function closing<T>(generator: Generator<T>, ...sources: readonly Elements[]): Generator<T> {
  const end = generator.return.bind(generator);
  generator.return = (value): IteratorResult<T> => {
    const result = end(value);
    for (const source of sources) close(iter(source));
    return result;
  };
  return generator;
}

function* mapped(source: Elements, change: Change): Generator<unknown> {
  for (const element of elementsOf(source)) yield change(element);
}

function* filtered(source: Elements, keeps: Predicate): Generator<unknown> {
  for (const element of elementsOf(source)) if (keeps(element)) yield element;
}

function* flatMapped(source: Elements, change: (element: unknown) => Elements): Generator<unknown> {
  for (const element of elementsOf(source)) yield* elementsOf(change(element));
}

function* taken(source: Elements, count: number): Generator<unknown> {
  let left = count;
  if (left <= 0) return close(iter(source));
  for (const element of elementsOf(source)) {
    yield element;
    if (--left === 0) return;
  }
}

function* takenWhile(source: Elements, holds: Predicate): Generator<unknown> {
  for (const element of elementsOf(source)) {
    if (!holds(element)) return;
    yield element;
  }
}

function* droppedWhile(source: Elements, holds: Predicate): Generator<unknown> {
  let isDropping = true;
  for (const element of elementsOf(source)) {
    isDropping &&= holds(element);
    if (!isDropping) yield element;
  }
}

function* combined(left: Elements, right: Elements, combine: (a: unknown, b: unknown) => unknown): Generator<unknown> {
  const others = elementsOf(right)[Symbol.iterator]();
  try {
    for (const element of elementsOf(left)) {
      const other = others.next();
      if (other.done) return;
      yield combine(element, other.value);
    }
  } finally {
    others.return?.();
  }
}

const paired = (a: unknown, b: unknown): unknown => tuple([a, b]);

export function mapLazily(source: Elements, change: Change): Elements {
  return closing(mapped(source, change), source);
}

export function filterLazily(source: Elements, keeps: Predicate): Elements {
  return closing(filtered(source, keeps), source);
}

export function flatMapLazily(source: Elements, change: (element: unknown) => Elements): Elements {
  return closing(flatMapped(source, change), source);
}

export function takeLazily(source: Elements, count: number): Elements {
  return closing(taken(source, count), source);
}

export function dropLazily(source: Elements, count: number): Elements {
  let left = count;
  return dropWhileLazily(source, () => left-- > 0);
}

export function takeWhileLazily(source: Elements, holds: Predicate): Elements {
  return closing(takenWhile(source, holds), source);
}

export function dropWhileLazily(source: Elements, holds: Predicate): Elements {
  return closing(droppedWhile(source, holds), source);
}

export function zipLazily(left: Elements, right: Elements): Elements {
  return closing(combined(left, right, paired), left, right);
}

export function enumerateLazily(source: Elements, start = 0): Elements {
  let count = 0;
  return mapLazily(source, (element) => paired(int(start + count++), element));
}

export function mapElements(source: Elements, change: Change): unknown[] {
  return toList(mapped(source, change));
}

export function filterElements(source: Elements, keeps: Predicate): unknown[] {
  return toList(filtered(source, keeps));
}

export function takeElements(source: Elements, count: number): unknown[] {
  return toList(taken(source, count));
}

export function takeWhile(source: Elements, holds: Predicate): unknown[] {
  return toList(takenWhile(source, holds));
}

export function dropWhile(source: Elements, holds: Predicate): unknown[] {
  return toList(droppedWhile(source, holds));
}

export function zipElements(left: Elements, right: Elements, combine = paired): unknown[] {
  return toList(combined(left, right, combine));
}
