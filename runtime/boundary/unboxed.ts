import { Box, inside } from "../boxes.ts";
import { isHandle } from "../handles.ts";
import { isObject, isPlain, isTuple, tagOf, tuple } from "../values.ts";

/** Nothing for what goes by identity, such as an instance. */
function partsOf(value: unknown): unknown[] {
  if (value instanceof Box) return [value.value];
  if (!isObject(value) || isHandle(value)) return [];
  if (Array.isArray(value) || value instanceof Set) return [...value];
  if (value instanceof Map) return [...value].flat();
  if (!isPlain(value) && tagOf(value) === undefined) return [];
  // A getter of JavaScript's is not to be run.
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((property) => property.value);
}

function emptyLike(value: object): object {
  if (Array.isArray(value)) return isTuple(value) ? tuple([]) : [];
  return value instanceof Set
    ? new Set()
    : value instanceof Map
      ? new Map()
      : Object.create(Object.getPrototypeOf(value));
}

/** An `Any` with the values of traits in it as JavaScript is to see them. Only what leads to a box is copied. */
export function unboxed(root: unknown): unknown {
  const holders = new Map<unknown, object[]>([[root, []]]);
  for (const value of holders.keys()) {
    if (!isObject(value)) continue;
    for (const part of partsOf(value).filter(isObject)) {
      const known = holders.get(part) ?? [];
      holders.set(part, known);
      known.push(value);
    }
  }
  const changed = new Set<object>([...holders.keys()].filter((value) => value instanceof Box));
  for (const value of changed) for (const holder of holders.get(value) ?? []) changed.add(holder);

  const copies = new Map<unknown, object>();
  for (const value of changed) if (!(value instanceof Box)) copies.set(value, emptyLike(value));
  const outside = (part: unknown): unknown => copies.get(inside(part)) ?? inside(part);
  for (const [value, copy] of copies) {
    if (value instanceof Map && copy instanceof Map)
      for (const [key, item] of value) copy.set(outside(key), outside(item));
    else if (value instanceof Set && copy instanceof Set) for (const item of value) copy.add(outside(item));
    else for (const [key, item] of Object.entries(Object(value))) Reflect.set(copy, key, outside(item));
  }
  return outside(root);
}
