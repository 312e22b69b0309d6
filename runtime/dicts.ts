import { elementsOf } from "./iterators.ts";
import { claimKey, hasKey, iterate, type Keyed, removeKey, storedKey } from "./keys.ts";
import { panic } from "./panic.ts";
import { brief } from "./show.ts";
import { Just, type Maybe, Nothing, tuple } from "./values.ts";

type Dict = Map<unknown, unknown>;

export function dictSet(dict: Dict, key: unknown, value: unknown): void {
  dict.set(claimKey(dict, key), value);
}

export function dictOf(entries: Iterable<readonly [unknown, unknown]>): Dict {
  const dict = new Map();
  for (const [key, value] of entries) dictSet(dict, key, value);
  return dict;
}

function missingKey(key: unknown): never {
  panic(`key ${brief(key)} is not in the dict; test with \`in\`, or use \`get\``);
}

export function dictAt(dict: Dict, key: unknown): unknown {
  const stored = storedKey(dict, key);
  const value = dict.get(stored);
  return value !== undefined || dict.has(stored) ? value : missingKey(key);
}

export function dictGet(dict: Dict, key: unknown): Maybe<unknown> {
  const stored = storedKey(dict, key);
  const value = dict.get(stored);
  return value !== undefined || dict.has(stored) ? new Just(value) : Nothing;
}

export function dictGetOr(dict: Dict, key: unknown, fallback: unknown): unknown {
  const stored = storedKey(dict, key);
  const value = dict.get(stored);
  return value !== undefined || dict.has(stored) ? value : fallback;
}

export function dictPop(dict: Dict, key: unknown): unknown {
  const value = dictAt(dict, key);
  removeKey(dict, key);
  return value;
}

export function mergeDicts(left: Dict, right: Dict): Dict {
  const merged = new Map(left);
  for (const [key, value] of right) dictSet(merged, key, value);
  return merged;
}

export function sizeOf(collection: Keyed): number {
  return collection.size;
}

export function copyDict(dict: Dict): Dict {
  return new Map(dict);
}

export function keys(dict: Dict): unknown[] {
  return [...dict.keys()];
}

export function values(dict: Dict): unknown[] {
  return [...dict.values()];
}

export function items(dict: Dict): [unknown, unknown][] {
  const entries = [...dict];
  for (const entry of entries) tuple(entry);
  return entries;
}

export function dictWithout(dict: Dict, key: unknown): Dict {
  const rest = new Map(dict);
  rest.delete(storedKey(dict, key));
  return rest;
}

export function mapValues(dict: Dict, change: (value: unknown) => unknown): Dict {
  const changed = new Map();
  for (const key of iterate(dict)) changed.set(key, change(dict.get(key)));
  return changed;
}

export function filterDict(dict: Dict, keeps: (key: unknown, value: unknown) => boolean): Dict {
  const kept = new Map();
  for (const key of iterate(dict)) {
    const value = dict.get(key);
    if (keeps(key, value)) kept.set(key, value);
  }
  return kept;
}

export function groupBy<T>(elements: Iterable<T>, keyOf: (element: T) => unknown): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (const element of elementsOf(elements)) {
    const key = claimKey(groups, keyOf(element));
    const group = groups.get(key);
    if (group) group.push(element);
    else groups.set(key, [element]);
  }
  return groups;
}

export function setAdd(set: Set<unknown>, element: unknown): void {
  set.add(claimKey(set, element));
}

export function setOf(elements: Iterable<unknown>): Set<unknown> {
  const set = new Set();
  for (const element of elements) setAdd(set, element);
  return set;
}

/** Copies a set, or takes the keys of a dict. */
export function keySet(collection: Keyed): Set<unknown> {
  return new Set(collection.keys());
}

export function toSet(elements: Iterable<unknown>): Set<unknown> {
  return elements instanceof Map || elements instanceof Set ? keySet(elements) : setOf(elementsOf(elements));
}

export function toDict(pairs: Iterable<readonly [unknown, unknown]>): Dict {
  return dictOf(elementsOf(pairs));
}

export function setWithout(set: Set<unknown>, element: unknown): Set<unknown> {
  const rest = new Set(set);
  rest.delete(storedKey(set, element));
  return rest;
}

export function union(left: Set<unknown>, right: Set<unknown>): Set<unknown> {
  const result = new Set(left);
  for (const element of right) if (!hasKey(left, element)) result.add(element);
  return result;
}

export function intersection(left: Set<unknown>, right: Set<unknown>): Set<unknown> {
  const result = new Set();
  for (const element of left) if (hasKey(right, element)) result.add(element);
  return result;
}

export function difference(left: Set<unknown>, right: Set<unknown>): Set<unknown> {
  const result = new Set();
  for (const element of left) if (!hasKey(right, element)) result.add(element);
  return result;
}

export function symmetricDifference(left: Set<unknown>, right: Set<unknown>): Set<unknown> {
  const result = difference(left, right);
  for (const element of right) if (!hasKey(left, element)) result.add(element);
  return result;
}

// The assignments `|=`, `-=`, `&=` and `^=`. The two sets may be one.

export function addAll(set: Set<unknown>, others: Set<unknown>): void {
  for (const element of others) setAdd(set, element);
}

export function removeAll(set: Set<unknown>, others: Set<unknown>): void {
  for (const element of others) if (hasKey(set, element)) removeKey(set, element);
}

export function keepOnly(set: Set<unknown>, others: Set<unknown>): void {
  for (const element of set) if (!hasKey(others, element)) removeKey(set, element);
}

export function toggleAll(set: Set<unknown>, others: Set<unknown>): void {
  for (const element of others) {
    if (hasKey(set, element)) removeKey(set, element);
    else setAdd(set, element);
  }
}
