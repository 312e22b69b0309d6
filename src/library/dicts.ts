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
    pure("to_dict", "A new dict of the pairs. A key that comes twice keeps its first place and its last value.", {
      "[K: Key, V](pairs: List[(K, V)]) -> Dict[K, V]": "dictOf",
    }),
    pure("to_set", "A new set of the elements, characters or keys.", {
      "[T: Key](xs: List[T]) -> Set[T]": "setOf",
      "(s: String) -> Set[String]": "setOf",
      "[T](s: Set[T]) -> Set[T]": "keySet",
      "[K, V](d: Dict[K, V]) -> Set[K]": "keySet",
    }),
    pure("to_list", "A new list of the elements, characters or keys.", {
      "[T](s: Set[T]) -> List[T]": "toList",
      "[T](xs: List[T]) -> List[T]": "toList",
      "(s: String) -> List[String]": "chars",
      "[K, V](d: Dict[K, V]) -> List[K]": "keys",
    }),
    pure("union", "A new set of the elements of `a`, and then those only in `b`.", {
      "[T](a: Set[T], b: Set[T]) -> Set[T]": "union",
    }),
    pure("intersection", "A new set of the elements of `a` that are also in `b`.", {
      "[T](a: Set[T], b: Set[T]) -> Set[T]": "intersection",
    }),
    pure("difference", "A new set of the elements of `a` that are not in `b`.", {
      "[T](a: Set[T], b: Set[T]) -> Set[T]": "difference",
    }),
    pure("symmetric_difference", "A new set of the elements only in `a`, and then those only in `b`.", {
      "[T](a: Set[T], b: Set[T]) -> Set[T]": "symmetricDifference",
    }),
    pure("sorted", "The elements or keys in ascending order.", {
      "[T: Ord](s: Set[T]) -> List[T]": "sorted",
      "[K: Ord, V](d: Dict[K, V]) -> List[K]": "sortedKeys",
    }),
    pure("sorted_by", "The elements in ascending order of `key`. Stable.", {
      "[T, K: Ord](s: Set[T], key: fn(T) -> K) -> List[T]": "sortedBy",
    }),
    pure("enumerate", "Each element or key after its position.", {
      "[T](s: Set[T]) -> List[(Int, T)]": "enumerate",
      "[K, V](d: Dict[K, V]) -> List[(Int, K)]": "enumerateKeys",
    }),
    pure("sum", "The elements added; 0 if there are none. Panics if an `Int` overflows.", {
      "(s: Set[Int]) -> Int": "sumInts",
      "(s: Set[Real]) -> Real": "sumReals",
      "(s: Set[BigInt]) -> BigInt": "sumBigs",
    }),
    pure("min", "The smallest element. Panics if there are none.", { "[T: Ord](s: Set[T]) -> T": "smallest" }),
    pure("max", "The largest element. Panics if there are none.", { "[T: Ord](s: Set[T]) -> T": "largest" }),
    pure("map", "A list of the result of `f` for each element.", {
      "[T, U](s: Set[T], f: fn(T) -> U) -> List[U]": "mapElements",
    }),
    effect("each", "Calls `f` on each element.", { "[T](s: Set[T], f: fn(T) -> Unit)": "each" }),
    pure("any", "Whether `f` holds for some element; `False` if there are none.", {
      "[T](s: Set[T], f: fn(T) -> Boolean) -> Boolean": "any",
    }),
    pure("all", "Whether `f` holds for every element; `True` if there are none.", {
      "[T](s: Set[T], f: fn(T) -> Boolean) -> Boolean": "all",
    }),
    pure("count", "For how many elements `f` holds.", { "[T](s: Set[T], f: fn(T) -> Boolean) -> Int": "count" }),
  ].flat(),
};
