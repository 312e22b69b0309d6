import { COMPILED, effect, later, pure, reads } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const RESULTS: LibraryArea = {
  title: "Maybe and Result",
  entries: [
    pure("isNothing", "Whether there is no value.", { "[T](m: Maybe[T]) -> Boolean": "isNothing" }),
    pure("isError", "Whether it is an `Err`.", { "[T, E](r: Result[T, E]) -> Boolean": "isError" }),
    effect("unwrap", "The value inside. Panics on `Nothing`, and on an `Err`, showing the error.", {
      "[T](m: Maybe[T]) -> T": "unwrap",
      "[T, E](r: Result[T, E]) -> T": "unwrap",
    }),
    effect("tryUnwrap", "The same as `?` after the argument.", {
      "[T](m: Maybe[T]) -> T": COMPILED,
      "[T, E](r: Result[T, E]) -> T": COMPILED,
    }),
    pure("unwrap_or", "The value inside, or else `fallback`.", {
      "[T](m: Maybe[T], fallback: T) -> T": "unwrapOr",
      "[T, E](r: Result[T, E], fallback: T) -> T": "unwrapOr",
    }),
    pure("map", "Applies `f` to the value inside, if there is one.", {
      "[T, U](m: Maybe[T], f: fn(T) -> U) -> Maybe[U]": "mapMaybe",
      "[T, E, U](r: Result[T, E], f: fn(T) -> U) -> Result[U, E]": "mapResult",
    }),
    later(
      effect("each", "Calls `f` on the value inside, if there is one.", {
        "[T](m: Maybe[T], f: fn(T) -> Unit)": "eachMaybe",
      }),
    ),
    pure("map_err", "Applies `f` to the error, if there is one.", {
      "[T, E, F](r: Result[T, E], f: fn(E) -> F) -> Result[T, F]": "mapErr",
    }),
    pure("and_then", "Goes on with `f` if there is a value, and else keeps the failure.", {
      "[T, U](m: Maybe[T], f: fn(T) -> Maybe[U]) -> Maybe[U]": "andThenMaybe",
      "[T, E, U](r: Result[T, E], f: fn(T) -> Result[U, E]) -> Result[U, E]": "andThenResult",
    }),
    pure("or_else", "Keeps a value, and else tries `f`.", {
      "[T](m: Maybe[T], f: fn() -> Maybe[T]) -> Maybe[T]": "orElseMaybe",
      "[T, E, F](r: Result[T, E], f: fn(E) -> Result[T, F]) -> Result[T, F]": "orElseResult",
    }),
    pure("filter", "Keeps the value if `f` holds for it, and else gives `Nothing`.", {
      "[T](m: Maybe[T], f: fn(T) -> Boolean) -> Maybe[T]": "filterMaybe",
    }),
    pure("ok_or", "`Ok` of the value, or `Err(error)` for `Nothing`.", {
      "[T, E](m: Maybe[T], error: E) -> Result[T, E]": "okOr",
    }),
    pure("ok", "`Just` the value, or `Nothing` for an `Err`.", { "[T, E](r: Result[T, E]) -> Maybe[T]": "ok" }),
    reads("all_ok", "All the values if nothing failed, and else all the errors; `Ok([])` if there are none.", {
      "[T, E](results: Iterable[Result[T, E]]) -> Result[List[T], List[E]]": "allOk",
    }),
  ].flat(),
};
