import { elementsOf } from "./iterators.ts";
import { panic } from "./panic.ts";
import { brief } from "./show.ts";
import { Err, Just, type Maybe, Nothing, Ok, type Result } from "./values.ts";

/** An error is worth showing at more length than most values. */
const LONGEST_ERROR = 2000;

export function isNothing(maybe: Maybe<unknown>): boolean {
  return maybe.$ === "Nothing";
}

export function isError(result: Result<unknown, unknown>): boolean {
  return result.$ === "Err";
}

/** Small enough for an engine to inline at any number of places. */
export function unwrap<T>(wrapped: Maybe<T> | Result<T, unknown>): T {
  const fields: { readonly $: string; readonly value?: T } = wrapped;
  return fields.value ?? unwrapByTag(wrapped);
}

function unwrapByTag<T>(wrapped: Maybe<T> | Result<T, unknown>): T {
  if (wrapped.$ === "Ok" || wrapped.$ === "Just") return wrapped.value;
  panic(`\`unwrap\` of ${brief(wrapped, LONGEST_ERROR)}`);
}

export function unwrapOr<T>(wrapped: Maybe<T> | Result<T, unknown>, fallback: T): T {
  return wrapped.$ === "Just" || wrapped.$ === "Ok" ? wrapped.value : fallback;
}

/** For a `?` with no function to return from. */
function propagationFailed(failure: Err<unknown> | typeof Nothing): never {
  panic(`\`?\` met ${brief(failure, LONGEST_ERROR)}`);
}

export function unwrapOrExit<T>(wrapped: Maybe<T> | Result<T, unknown>): T {
  return wrapped.$ === "Ok" || wrapped.$ === "Just" ? wrapped.value : propagationFailed(wrapped);
}

export function mapMaybe<T, U>(maybe: Maybe<T>, change: (value: T) => U): Maybe<U> {
  return maybe.$ === "Just" ? new Just(change(maybe.value)) : maybe;
}

export function eachMaybe<T>(maybe: Maybe<T>, act: (value: T) => void): void {
  if (maybe.$ === "Just") act(maybe.value);
}

export function mapResult<T, U, E>(result: Result<T, E>, change: (value: T) => U): Result<U, E> {
  return result.$ === "Ok" ? new Ok(change(result.value)) : result;
}

export function mapErr<T, E, F>(result: Result<T, E>, change: (error: E) => F): Result<T, F> {
  return result.$ === "Err" ? new Err(change(result.error)) : result;
}

export function andThenMaybe<T, U>(maybe: Maybe<T>, next: (value: T) => Maybe<U>): Maybe<U> {
  return maybe.$ === "Just" ? next(maybe.value) : maybe;
}

export function andThenResult<T, U, E>(result: Result<T, E>, next: (value: T) => Result<U, E>): Result<U, E> {
  return result.$ === "Ok" ? next(result.value) : result;
}

export function orElseMaybe<T>(maybe: Maybe<T>, recover: () => Maybe<T>): Maybe<T> {
  return maybe.$ === "Just" ? maybe : recover();
}

export function orElseResult<T, E, F>(result: Result<T, E>, recover: (error: E) => Result<T, F>): Result<T, F> {
  return result.$ === "Ok" ? result : recover(result.error);
}

export function filterMaybe<T>(maybe: Maybe<T>, keeps: (value: T) => boolean): Maybe<T> {
  return maybe.$ === "Just" && keeps(maybe.value) ? maybe : Nothing;
}

export function okOr<T, E>(maybe: Maybe<T>, error: E): Result<T, E> {
  return maybe.$ === "Just" ? new Ok(maybe.value) : new Err(error);
}

export function ok<T>(result: Result<T, unknown>): Maybe<T> {
  return result.$ === "Ok" ? new Just(result.value) : Nothing;
}

export function allOk<T, E>(results: Iterable<Result<T, E>>): Result<T[], E[]> {
  const values = [];
  const errors = [];
  for (const result of elementsOf(results)) {
    if (result.$ === "Ok") values.push(result.value);
    else errors.push(result.error);
  }
  return errors.length === 0 ? new Ok(values) : new Err(errors);
}
