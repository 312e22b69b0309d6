import { COMPILED, effect, forAny, later, pure } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const LISTS: LibraryArea = {
  title: "Lists",
  entries: [
    effect("append", "Adds an element at the end of the list.", { "[T](xs: List[T], x: T)": "append" }),
    effect("pop", "Removes the last element, or the one at `index`, and gives it. Panics if there is none.", {
      "[T](xs: List[T]) -> T": "pop",
      "[T](xs: List[T], index: Int) -> T": "removeAt",
    }),
    effect(
      "insert",
      "Puts an element before the one at `index`. A negative index counts from the end; one out of range means the nearer end.",
      { "[T](xs: List[T], index: Int, x: T)": "insert" },
    ),
    effect(
      "remove_at",
      "Removes the element at `index` and gives it. A negative index counts from the end; one out of range panics.",
      { "[T](xs: List[T], index: Int) -> T": "removeAt" },
    ),
    effect("remove", "Removes the first element equal to `x`, and says whether there was one.", {
      "[T: Eq](xs: List[T], x: T) -> Boolean": "removeElement",
    }),
    effect("sort", "Puts the list itself in ascending order. Stable; `NaN` goes last.", {
      "[T: Ord](xs: List[T])": "sort",
    }),
    later(
      effect("sort", "Puts the list itself in the order that `sorted` gives.", {
        "[T: Ord](xs: List[T], *, reverse: Boolean)": "sortEitherWay",
        "[T, K: Ord](xs: List[T], *, key: fn(T) -> K, reverse: Boolean = False)": "sortBy",
      }),
    ),
    pure("len", "The number of elements.", {
      "[T](xs: List[T]) -> Int": "listLength",
      "(t: Tuple) -> Int": "listLength",
    }),
    forAny("len", "Int", "anyLength"),
    pure("copy", "A new list with the same elements, which are not copied themselves.", {
      "[T](xs: List[T]) -> List[T]": "toList",
    }),
    pure(
      "range",
      "The whole numbers from `start` (or 0) up to, but not including, `stop`; empty if the step leads away from it. Panics if `step` is 0.",
      {
        "(stop: Int) -> List[Int]": "range",
        "(start: Int, stop: Int, step: Int = 1) -> List[Int]": "range",
      },
    ),
    pure("get", "The element at `index`, or `Nothing` out of range. A negative index counts from the end.", {
      "[T](xs: List[T], index: Int) -> Maybe[T]": "listGet",
    }),
    pure("contains", "Whether some element equals `x`.", { "(t: Tuple, x: Any) -> Boolean": "tupleHas" }),
    pure("tuple_get", "The same as `t[i]`, and of the same type.", { "(t: Tuple, i: Int) -> Any": COMPILED }),
  ].flat(),
};
