import { effect, later, pure } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const DICTS: LibraryArea = {
  title: "Dicts and sets",
  entries: [
    effect("add", "Puts an element into the set, unless an equal one is there.", {
      "[T: Key](s: Set[T], x: T)": "setAdd",
    }),
    effect("add", "The same as `d[key] = value`.", { "[K: Key, V](d: Dict[K, V], key: K, value: V)": "dictSet" }),
    effect("remove", "Removes a key or an element, and says whether it was there.", {
      "[K: Key, V](d: Dict[K, V], key: K) -> Boolean": "removeKey",
      "[T: Key](s: Set[T], x: T) -> Boolean": "removeKey",
    }),
    effect("pop", "Removes a key and gives its value. Panics if the key is missing.", {
      "[K: Key, V](d: Dict[K, V], key: K) -> V": "dictPop",
    }),
    pure("get", "The value under the key, or `Nothing`.", {
      "[K: Key, V](d: Dict[K, V], key: K) -> Maybe[V]": "dictGet",
    }),
    pure("get", "The value under the key, or `fallback`.", {
      "[K: Key, V](d: Dict[K, V], key: K, fallback: V) -> V": "dictGetOr",
    }),
    pure("len", "The number of keys or elements.", {
      "[K, V](d: Dict[K, V]) -> Int": "sizeOf",
      "[T](s: Set[T]) -> Int": "sizeOf",
    }),
    pure("contains", "Whether the key or element is there.", {
      "[K: Key, V](d: Dict[K, V], key: K) -> Boolean": "hasKey",
      "[T: Key](s: Set[T], x: T) -> Boolean": "hasKey",
    }),
    pure("copy", "A new dict or set with the same contents, which are not copied themselves.", {
      "[K, V](d: Dict[K, V]) -> Dict[K, V]": "copyDict",
      "[T](s: Set[T]) -> Set[T]": "keySet",
    }),
    pure("keys", "A new list of the keys, in the order of insertion.", { "[K, V](d: Dict[K, V]) -> List[K]": "keys" }),
    pure("values", "A new list of the values, in the order of their keys.", {
      "[K, V](d: Dict[K, V]) -> List[V]": "values",
    }),
    pure("items", "A new list of the keys paired with their values.", {
      "[K, V](d: Dict[K, V]) -> List[(K, V)]": "items",
    }),
    pure("without", "A copy that lacks the key or element, whether or not it was there.", {
      "[K: Key, V](d: Dict[K, V], key: K) -> Dict[K, V]": "dictWithout",
      "[T: Key](s: Set[T], x: T) -> Set[T]": "setWithout",
    }),
    pure("map_values", "A new dict with the same keys, and the result of `f` for each value.", {
      "[K, V, U](d: Dict[K, V], f: fn(V) -> U) -> Dict[K, U]": "mapValues",
    }),
    later(
      pure("filter", "A new dict of the keys and values for which `f` holds.", {
        "[K, V](d: Dict[K, V], f: fn(K, V) -> Boolean) -> Dict[K, V]": "filterDict",
      }),
    ),
    pure("union", "A new set of the elements of `a`, and then those only in `b`.", {
      "[T](a: Set[T], b: Set[T]) -> Set[T]": "union",
    }),
    pure("intersection", "A new set of the elements of `a` that are also in `b`.", {
      "[T](a: Set[T], b: Set[T]) -> Set[T]": "intersection",
    }),
    pure("difference", "A new set of the elements of `a` that are not in `b`.", {
      "[T](a: Set[T], b: Set[T]) -> Set[T]": "difference",
    }),
    later(
      pure("symmetric_difference", "A new set of the elements only in `a`, and then those only in `b`.", {
        "[T](a: Set[T], b: Set[T]) -> Set[T]": "symmetricDifference",
      }),
    ),
  ].flat(),
};
