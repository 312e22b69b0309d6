import { effect, later, pure, reads, withExact } from "./declare.ts";
import type { LibraryArea, LibraryEntry } from "./entry.ts";

const TEXT_AND_SETS = { exactly: ["List", "String", "Set"] } as const;
const SETS = { exactly: ["List", "Set"] } as const;
const ALL = { exactly: ["List", "String", "Set", "Dict"] } as const;

function lazily(name: string, signature: string, runtime: string): LibraryEntry[] {
  return later(pure(name, "The same, one element at a time.", { [signature]: runtime }));
}

function extreme(name: "min" | "max", which: "smallest" | "largest"): LibraryEntry[] {
  const description = `The first element that is, or whose \`key\` is, the ${which}; \`NaN\` if any is. If there are none, it gives \`default\` or panics.`;
  const chosen = {
    "[T: Ord](xs: Iterable[T], *, default: T) -> T": `${which}Or`,
    "[T, K: Ord](xs: Iterable[T], *, key: fn(T) -> K) -> T": `${which}By`,
    "[T, K: Ord](xs: Iterable[T], *, key: fn(T) -> K, default: T) -> T": `${which}By`,
  };
  return [
    ...reads(name, description, { "[T: Ord](xs: Iterable[T]) -> T": which }, TEXT_AND_SETS),
    ...later(reads(name, description, chosen)),
    ...later(pure(name, description, { "[T, K: Ord](a: T, b: T, *rest: T, key: fn(T) -> K) -> T": `${which}By` })),
  ];
}

export const ITERABLES: LibraryArea = {
  title: "Iterables and iterators",
  entries: [
    later(
      reads("iter", "An iterator over the elements. Given an iterator, it gives that.", {
        "[T](xs: Iterable[T]) -> Iterator[T]": "iter",
      }),
    ),
    later(
      effect("next", "The next element, or `Nothing` at the end. It leaves the iterator open.", {
        "[T](it: Iterator[T]) -> Maybe[T]": "next",
      }),
    ),
    reads(
      "to_list",
      "A new list of the elements.",
      { "[T](xs: Iterable[T]) -> List[T]": "toList" },
      { exactly: ["Set", "List", "String", "Dict"] },
    ),
    reads("to_set", "A new set of the elements.", { "[T: Key](xs: Iterable[T]) -> Set[T]": "toSet" }, ALL),
    later(
      reads("to_dict", "A new dict of the pairs. A key that comes twice keeps its first place and its last value.", {
        "[K: Key, V](pairs: Iterable[(K, V)]) -> Dict[K, V]": "toDict",
      }),
    ),
    reads(
      "map",
      "The result of `f` for each element.",
      { "[T, U](xs: Iterable[T], f: fn(T) -> U) -> List[U]": "mapElements" },
      { ...TEXT_AND_SETS, onList: "map" },
    ),
    lazily("map", "[T, U](xs: Iterator[T], f: fn(T) -> U) -> Iterator[U]", "mapLazily"),
    reads(
      "filter",
      "The elements for which `f` holds.",
      { "[T](xs: Iterable[T], f: fn(T) -> Boolean) -> List[T]": "filterElements" },
      { onList: "filter" },
    ),
    lazily("filter", "[T](xs: Iterator[T], f: fn(T) -> Boolean) -> Iterator[T]", "filterLazily"),
    reads("flat_map", "What `f` gives for each element, joined.", {
      "[T, U](xs: Iterable[T], f: fn(T) -> List[U]) -> List[U]": "flatMap",
    }),
    lazily("flat_map", "[T, U](xs: Iterator[T], f: fn(T) -> Iterable[U]) -> Iterator[U]", "flatMapLazily"),
    reads(
      "take",
      "The first `n` elements: all if there are fewer, none if `n` is negative.",
      { "[T](xs: Iterable[T], n: Int) -> List[T]": "takeElements" },
      { onList: "take" },
    ),
    lazily("take", "[T](xs: Iterator[T], n: Int) -> Iterator[T]", "takeLazily"),
    reads("drop", "All but the first `n` elements: none if there are fewer, all if `n` is negative.", {
      "[T](xs: Iterable[T], n: Int) -> List[T]": "drop",
    }),
    lazily("drop", "[T](xs: Iterator[T], n: Int) -> Iterator[T]", "dropLazily"),
    later(
      reads("take_while", "The elements before the first for which `f` fails.", {
        "[T](xs: Iterable[T], f: fn(T) -> Boolean) -> List[T]": "takeWhile",
      }),
    ),
    lazily("take_while", "[T](xs: Iterator[T], f: fn(T) -> Boolean) -> Iterator[T]", "takeWhileLazily"),
    later(
      reads("drop_while", "The elements from the first for which `f` fails.", {
        "[T](xs: Iterable[T], f: fn(T) -> Boolean) -> List[T]": "dropWhile",
      }),
    ),
    lazily("drop_while", "[T](xs: Iterator[T], f: fn(T) -> Boolean) -> Iterator[T]", "dropWhileLazily"),
    withExact(
      reads(
        "zip",
        "The elements paired by position, as far as the shorter goes.",
        { "[A, B](xs: Iterable[A], ys: Iterable[B]) -> List[(A, B)]": "zipElements" },
        { onList: "zip" },
      ),
      "(a: String, b: String) -> List[(String, String)]",
    ),
    lazily("zip", "[A, B](xs: Iterator[A], ys: Iterable[B]) -> Iterator[(A, B)]", "zipLazily"),
    reads(
      "enumerate",
      "Each element after its position, counted from `start` or 0.",
      { "[T](xs: Iterable[T]) -> List[(Int, T)]": "enumerate" },
      ALL,
    ),
    reads("enumerate", "Each element after its position, counted from `start` or 0.", {
      "[T](xs: Iterable[T], start: Int) -> List[(Int, T)]": "enumerate",
    }),
    lazily("enumerate", "[T](xs: Iterator[T], start: Int = 0) -> Iterator[(Int, T)]", "enumerateLazily"),
    reads(
      "zip_with",
      "The result of `f` for the elements at each position, as far as the shorter goes.",
      { "[A, B, C](xs: Iterable[A], ys: Iterable[B], f: fn(A, B) -> C) -> List[C]": "zipElements" },
      { onList: "zipWith" },
    ),
    reads("flatten", "The inner lists, joined.", { "[T](xs: Iterable[List[T]]) -> List[T]": "flatten" }),
    reads(
      "each",
      "Calls `f` on each element.",
      { "[T](xs: Iterable[T], f: fn(T) -> Unit)": "each" },
      { ...SETS, hasEffect: true },
    ),
    reads(
      "any",
      "Whether `f` holds for some element; `False` if there are none.",
      { "[T](xs: Iterable[T], f: fn(T) -> Boolean) -> Boolean": "any" },
      TEXT_AND_SETS,
    ),
    later(reads("any", "Whether some element is `True`.", { "(flags: Iterable[Boolean]) -> Boolean": "anyTrue" })),
    reads(
      "all",
      "Whether `f` holds for every element; `True` if there are none.",
      { "[T](xs: Iterable[T], f: fn(T) -> Boolean) -> Boolean": "all" },
      TEXT_AND_SETS,
    ),
    later(reads("all", "Whether no element is `False`.", { "(flags: Iterable[Boolean]) -> Boolean": "allTrue" })),
    reads(
      "count",
      "For how many elements `f` holds.",
      { "[T](xs: Iterable[T], f: fn(T) -> Boolean) -> Int": "count" },
      TEXT_AND_SETS,
    ),
    later(reads("count", "How many elements equal `x`.", { "[T: Eq](xs: Iterable[T], x: T) -> Int": "countEqual" })),
    reads(
      "sum",
      "The elements added from left to right; 0 if there are none. Panics if an `Int` overflows.",
      {
        "(xs: Iterable[Int]) -> Int": "sumInts",
        "(xs: Iterable[Real]) -> Real": "sumReals",
        "(xs: Iterable[BigInt]) -> BigInt": "sumBigs",
      },
      SETS,
    ),
    reads("product", "The elements multiplied; 1 if there are none. Panics if an `Int` overflows.", {
      "(xs: Iterable[Int]) -> Int": "productOfInts",
      "(xs: Iterable[Real]) -> Real": "productOfReals",
      "(xs: Iterable[BigInt]) -> BigInt": "productOfBigs",
    }),
    extreme("min", "smallest"),
    extreme("max", "largest"),
    reads(
      "sorted",
      "A new list in ascending order. Stable; `NaN` goes last.",
      { "[T: Ord](xs: Iterable[T]) -> List[T]": "sorted" },
      ALL,
    ),
    later(
      reads(
        "sorted",
        "A new list in order of `key`, which is called once for each element, and descending if `reverse`. Ties keep their order either way.",
        {
          "[T: Ord](xs: Iterable[T], *, reverse: Boolean) -> List[T]": "sortedEitherWay",
          "[T, K: Ord](xs: Iterable[T], *, key: fn(T) -> K, reverse: Boolean = False) -> List[T]": "sortedBy",
        },
      ),
    ),
    reads(
      "sorted_by",
      "The same as `sorted(xs, key = key)`.",
      { "[T, K: Ord](xs: Iterable[T], key: fn(T) -> K) -> List[T]": "sortedBy" },
      SETS,
    ),
    later(
      reads("sorted_with", "A new list with `a` before `b` where `compare(a, b)` is negative. Stable.", {
        "[T](xs: Iterable[T], compare: fn(T, T) -> Int) -> List[T]": "sortedWith",
      }),
    ),
    reads("reversed", "A new list in the opposite order.", { "[T](xs: Iterable[T]) -> List[T]": "reversed" }),
    reads("unique", "The elements that equal no earlier one.", { "[T: Eq](xs: Iterable[T]) -> List[T]": "unique" }),
    reads("group_by", "The elements under their keys, both in the order first met.", {
      "[T, K: Key](xs: Iterable[T], key: fn(T) -> K) -> Dict[K, List[T]]": "groupBy",
    }),
    reads("chunks", "The elements in lists of `size`; the last may be shorter. Panics if `size` is below 1.", {
      "[T](xs: Iterable[T], size: Int) -> List[List[T]]": "chunks",
    }),
    reads(
      "fold",
      "Combines `start` with each element in turn, from the left.",
      { "[T, A](xs: Iterable[T], start: A, f: fn(A, T) -> A) -> A": "foldElements" },
      { onList: "fold" },
    ),
    reads("scan", "Every value that `fold` passes through, beginning with `start`.", {
      "[T, A](xs: Iterable[T], start: A, f: fn(A, T) -> A) -> List[A]": "scan",
    }),
    reads("reduce", "As `fold`, starting from the first element. Panics if there is none.", {
      "[T](xs: Iterable[T], f: fn(T, T) -> T) -> T": "reduce",
    }),
    reads(
      "first",
      "The first element, or `Nothing`.",
      { "[T](xs: Iterable[T]) -> Maybe[T]": "firstElement" },
      { onList: "first" },
    ),
    reads(
      "last",
      "The last element, or `Nothing`.",
      { "[T](xs: Iterable[T]) -> Maybe[T]": "lastElement" },
      { onList: "last" },
    ),
    reads("find", "The first element for which `f` holds, or `Nothing`.", {
      "[T](xs: Iterable[T], f: fn(T) -> Boolean) -> Maybe[T]": "find",
    }),
    reads(
      "contains",
      "Whether some element equals `x`.",
      { "[T: Eq](xs: Iterable[T], x: T) -> Boolean": "hasElement" },
      { onList: "listHas" },
    ),
    reads(
      "index_of",
      "The position of the first element equal to `x`, or `Nothing`.",
      { "[T: Eq](xs: Iterable[T], x: T) -> Maybe[Int]": "indexOfElement" },
      { onList: "listIndexOf" },
    ),
  ].flat(),
};
