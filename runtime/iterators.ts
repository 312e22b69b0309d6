import { iterate } from "./keys.ts";
import { panic } from "./panic.ts";
import { checkListLength } from "./sequences.ts";
import { Just, type Maybe, Nothing } from "./values.ts";

// An `Iterator` is one of JavaScript's. An `Iterable` is that, or the very list, tuple, string, set or dict.

/** Registered, so that separately built programs agree on it. */
const USED: unique symbol = /* @__PURE__ */ Symbol.for("rpy.used");

type Source<T> = Iterator<T> & { [USED]?: true };

function step<T>(source: Source<T>): IteratorResult<T> {
  if (source[USED]) {
    panic(
      "this iterator is used up: an earlier loop has read it to its end or closed it; keep its elements with `to_list`",
    );
  }
  return source.next();
}

/** One loop over an iterator, which is used up when the loop ends. */
class Pass<T> implements IterableIterator<T> {
  readonly #source: Source<T>;

  constructor(source: Source<T>) {
    this.#source = source;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<T> {
    let result: IteratorResult<T> | undefined;
    try {
      result = step(this.#source);
      return result;
    } finally {
      // A panic ends it too, and a later loop must not find it merely empty.
      if (!result || result.done) this.#source[USED] = true;
    }
  }

  return(): IteratorResult<T> {
    close(this.#source);
    return { done: true, value: undefined };
  }
}

export function close(source: Source<unknown>): void {
  source[USED] = true;
  source.return?.();
}

/** What `for` goes through. */
export function elementsOf<T>(elements: Iterable<T>): Iterable<T>;
export function elementsOf(elements: Iterable<unknown>): Iterable<unknown> {
  if (Array.isArray(elements) || typeof elements === "string") return elements;
  return elements instanceof Map || elements instanceof Set ? iterate(elements) : new Pass(elements[Symbol.iterator]());
}

export function iter<T>(elements: Iterable<T>): Iterator<T>;
export function iter(elements: Iterable<unknown>): Iterator<unknown> {
  return (elements instanceof Map || elements instanceof Set ? iterate(elements) : elements)[Symbol.iterator]();
}

export function next<T>(source: Iterator<T>): Maybe<T> {
  const result = step(source);
  return result.done ? Nothing : new Just(result.value);
}

export function toList<T>(elements: Iterable<T>): T[] {
  if (Array.isArray(elements) || elements instanceof Set) return [...elements];
  const list: T[] = [];
  for (const element of elementsOf(elements)) checkListLength(list.push(element));
  return list;
}

/** For code that only reads the list. */
export function asList<T>(elements: Iterable<T>): readonly T[] {
  return Array.isArray(elements) ? elements : toList(elements);
}
