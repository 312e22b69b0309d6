import { asList } from "./iterators.ts";
import { panic } from "./panic.ts";
import { isObject } from "./values.ts";

export function identity<T>(value: T): T {
  return value;
}

export function compose<A, B, C>(outer: (value: B) => C, inner: (value: A) => B): (value: A) => C {
  return (value) => outer(inner(value));
}

export function pipe<A, B, C>(first: (value: A) => B, second: (value: B) => C): (value: A) => C {
  return compose(second, first);
}

export function allPromises<T>(promises: Iterable<Promise<T>>): Promise<T[]> {
  return Promise.all(asList(promises));
}

/** What an `async` function returns, where its type does not rule out a promise that JavaScript would await. */
export function notPromise<T>(value: T): T {
  const isThenable = isObject(value) && "then" in value && typeof value.then === "function";
  if (isThenable) panic("an `async` function cannot return a promise: `await` it first, or wrap it, as in `Just(…)`");
  return value;
}
