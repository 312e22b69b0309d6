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
    pure("map", "The result of `f` for each element.", { "[T, U](xs: List[T], f: fn(T) -> U) -> List[U]": "map" }),
    pure("filter", "The elements for which `f` holds.", {
      "[T](xs: List[T], f: fn(T) -> Boolean) -> List[T]": "filter",
    }),
    pure("flat_map", "The lists that `f` gives for each element, joined.", {
      "[T, U](xs: List[T], f: fn(T) -> List[U]) -> List[U]": "flatMap",
    }),
    pure("flatten", "The inner lists, joined.", { "[T](xs: List[List[T]]) -> List[T]": "flatten" }),
    effect("each", "Calls `f` on each element.", { "[T](xs: List[T], f: fn(T) -> Unit)": "each" }),
    pure("any", "Whether `f` holds for some element; `False` if there are none.", {
      "[T](xs: List[T], f: fn(T) -> Boolean) -> Boolean": "any",
    }),
    later(pure("any", "Whether some element is `True`.", { "(flags: List[Boolean]) -> Boolean": "anyTrue" })),
    pure("all", "Whether `f` holds for every element; `True` if there are none.", {
      "[T](xs: List[T], f: fn(T) -> Boolean) -> Boolean": "all",
    }),
    later(pure("all", "Whether no element is `False`.", { "(flags: List[Boolean]) -> Boolean": "allTrue" })),
    pure("count", "For how many elements `f` holds.", { "[T](xs: List[T], f: fn(T) -> Boolean) -> Int": "count" }),
    later(pure("count", "How many elements equal `x`.", { "[T: Eq](xs: List[T], x: T) -> Int": "countEqual" })),
    pure("sum", "The elements added from left to right; 0 if there are none. Panics if an `Int` overflows.", {
      "(xs: List[Int]) -> Int": "sumInts",
      "(xs: List[Real]) -> Real": "sumReals",
      "(xs: List[BigInt]) -> BigInt": "sumBigs",
    }),
    pure("product", "The elements multiplied; 1 if there are none. Panics if an `Int` overflows.", {
      "(xs: List[Int]) -> Int": "productOfInts",
      "(xs: List[Real]) -> Real": "productOfReals",
      "(xs: List[BigInt]) -> BigInt": "productOfBigs",
    }),
    pure("min", "The smallest element; `NaN` if any is. Panics if there are none.", {
      "[T: Ord](xs: List[T]) -> T": "smallest",
    }),
    later(
      pure("min", "The first element that is, or whose `key` is, the smallest; `default` if there are none.", {
        "[T: Ord](xs: List[T], *, default: T) -> T": "smallestOr",
        "[T, K: Ord](xs: List[T], *, key: fn(T) -> K) -> T": "smallestBy",
        "[T, K: Ord](xs: List[T], *, key: fn(T) -> K, default: T) -> T": "smallestBy",
        "[T, K: Ord](a: T, b: T, *rest: T, key: fn(T) -> K) -> T": "smallestBy",
      }),
    ),
    pure("max", "The largest element; `NaN` if any is. Panics if there are none.", {
      "[T: Ord](xs: List[T]) -> T": "largest",
    }),
    later(
      pure("max", "The first element that is, or whose `key` is, the largest; `default` if there are none.", {
        "[T: Ord](xs: List[T], *, default: T) -> T": "largestOr",
        "[T, K: Ord](xs: List[T], *, key: fn(T) -> K) -> T": "largestBy",
        "[T, K: Ord](xs: List[T], *, key: fn(T) -> K, default: T) -> T": "largestBy",
        "[T, K: Ord](a: T, b: T, *rest: T, key: fn(T) -> K) -> T": "largestBy",
      }),
    ),
    pure("sorted", "A new list in ascending order. Stable; `NaN` goes last.", {
      "[T: Ord](xs: List[T]) -> List[T]": "sorted",
    }),
    later(
      pure(
        "sorted",
        "A new list in order of `key`, which is called once for each element, and descending if `reverse`. Ties keep their order either way.",
        {
          "[T: Ord](xs: List[T], *, reverse: Boolean) -> List[T]": "sortedEitherWay",
          "[T, K: Ord](xs: List[T], *, key: fn(T) -> K, reverse: Boolean = False) -> List[T]": "sortedBy",
        },
      ),
    ),
    pure("sorted_with", "A new list with `a` before `b` where `compare(a, b)` is negative. Stable.", {
      "[T](xs: List[T], compare: fn(T, T) -> Int) -> List[T]": "sortedWith",
    }),
    pure("sorted_by", "A new list in ascending order of `key`, which is called once for each element. Stable.", {
      "[T, K: Ord](xs: List[T], key: fn(T) -> K) -> List[T]": "sortedBy",
    }),
    pure("reversed", "A new list in the opposite order.", { "[T](xs: List[T]) -> List[T]": "reversed" }),
    pure("take", "The first `n` elements: all if there are fewer, none if `n` is negative.", {
      "[T](xs: List[T], n: Int) -> List[T]": "take",
    }),
    pure("drop", "All but the first `n` elements: none if there are fewer, all if `n` is negative.", {
      "[T](xs: List[T], n: Int) -> List[T]": "drop",
    }),
    pure("zip", "The elements paired by position, as far as the shorter list goes.", {
      "[A, B](xs: List[A], ys: List[B]) -> List[(A, B)]": "zip",
    }),
    pure("zip_with", "The result of `f` for the elements at each position, as far as the shorter list goes.", {
      "[A, B, C](xs: List[A], ys: List[B], f: fn(A, B) -> C) -> List[C]": "zipWith",
    }),
    pure("enumerate", "Each element after its position, counted from `start` or 0.", {
      "[T](xs: List[T]) -> List[(Int, T)]": "enumerate",
      "[T](xs: List[T], start: Int) -> List[(Int, T)]": "enumerateFrom",
    }),
    pure("unique", "The list without the elements that equal an earlier one.", {
      "[T: Eq](xs: List[T]) -> List[T]": "unique",
    }),
    pure("group_by", "The elements under their keys, both in the order first met.", {
      "[T, K: Key](xs: List[T], key: fn(T) -> K) -> Dict[K, List[T]]": "groupBy",
    }),
    pure(
      "chunks",
      "The list cut into pieces of `size` elements; the last may be shorter. Panics if `size` is below 1.",
      { "[T](xs: List[T], size: Int) -> List[List[T]]": "chunks" },
    ),
    pure("contains", "Whether some element equals `x`.", {
      "[T: Eq](xs: List[T], x: T) -> Boolean": "listHas",
      "(t: Tuple, x: Any) -> Boolean": "tupleHas",
    }),
    pure("fold", "Combines `start` with each element in turn, from the left.", {
      "[T, A](xs: List[T], start: A, f: fn(A, T) -> A) -> A": "fold",
    }),
    pure("scan", "Every value that `fold` passes through, beginning with `start`.", {
      "[T, A](xs: List[T], start: A, f: fn(A, T) -> A) -> List[A]": "scan",
    }),
    pure("reduce", "As `fold`, starting from the first element. Panics if there is none.", {
      "[T](xs: List[T], f: fn(T, T) -> T) -> T": "reduce",
    }),
    pure("get", "The element at `index`, or `Nothing` out of range. A negative index counts from the end.", {
      "[T](xs: List[T], index: Int) -> Maybe[T]": "listGet",
    }),
    pure("first", "The first element, or `Nothing`.", { "[T](xs: List[T]) -> Maybe[T]": "first" }),
    pure("last", "The last element, or `Nothing`.", { "[T](xs: List[T]) -> Maybe[T]": "last" }),
    pure("find", "The first element for which `f` holds, or `Nothing`.", {
      "[T](xs: List[T], f: fn(T) -> Boolean) -> Maybe[T]": "find",
    }),
    pure("index_of", "The position of the first element equal to `x`, or `Nothing`.", {
      "[T: Eq](xs: List[T], x: T) -> Maybe[Int]": "listIndexOf",
    }),
    pure("tuple_get", "The same as `t[i]`, and of the same type.", { "(t: Tuple, i: Int) -> Any": COMPILED }),
  ].flat(),
};
