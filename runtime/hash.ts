import { Box } from "./boxes.ts";
import { comparesByValue } from "./handles.ts";
import { panic } from "./panic.ts";
import { brief } from "./show.ts";
import { twinOf } from "./twins.ts";
import { type Fields, isObject, isTuple, Nothing } from "./values.ts";

// A hash is a sum over the value's leaves, each mixed with the path that leads to it. A sum can be taken in any order,
// so the order of a record's fields does not count, and deep parts can wait in a work list.

const RECURSION_DEPTH = 24;

/** How many lists deep a hash reads, where lists are allowed at all. The bound is what ends a cycle. */
const LIST_LEVELS = 3;
const NO_LISTS = -1;

/** The hash of a value that holds NaN, and so equals nothing, not even itself. */
export const UNEQUAL = -1;
let hasMetNaN = false;

const pending: [value: Fields, path: number, listLevels: number][] = [];
const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;

/** The finaliser of MurmurHash3, over both numbers. */
function mix(path: number, part: number): number {
  let hash = (Math.imul(path, 0x9e3779b1) + part + 1) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** FNV-1a. */
function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

export function identityOf(value: object): number {
  const identity = identities.get(value) ?? ++identityCount;
  identities.set(value, identity);
  return identity;
}

function hashPart(value: unknown, path: number, depth: number, listLevels: number): number {
  if (typeof value === "number" && (value | 0) === value) return mix(path, value | 0);
  if (typeof value === "bigint") return hashBig(value, path);
  if (typeof value === "function") return mix(path, identityOf(value));
  if (value === null) return hashParts(Nothing, path, depth, listLevels);
  if (Number.isNaN(value)) hasMetNaN = true;
  if (!isObject(value)) return mix(path, hashText(String(value)));
  if (depth > 0) return hashParts(value, path, depth - 1, listLevels);
  pending.push([value, path, listLevels]);
  return 0;
}

function hashBig(value: bigint, path: number): number {
  const twin = twinOf(value);
  return twin === undefined ? mix(path, hashText(value.toString(32))) : hashPart(twin, path, 0, NO_LISTS);
}

function hashElements(elements: readonly unknown[], path: number, depth: number, listLevels: number): number {
  let sum = mix(path, ~elements.length);
  for (let i = 0; i < elements.length; i++) sum = (sum + hashPart(elements[i], mix(path, i), depth, listLevels)) | 0;
  return sum;
}

function hashMutable(
  value: unknown[] | Map<unknown, unknown> | Set<unknown>,
  path: number,
  depth: number,
  listLevels: number,
): number {
  if (listLevels === NO_LISTS) {
    pending.length = 0;
    panic(`a key cannot be or hold a list, dict or set, which may change; found ${brief(value)}`);
  }
  if (listLevels === 0) return path;
  if (Array.isArray(value)) return hashElements(value, path, depth, listLevels - 1);
  let sum = path;
  for (const entry of value) sum = (sum + hashPart(entry, path, depth, listLevels - 1)) | 0;
  return sum;
}

/** Enough to tell most fields of one value apart, and much quicker than reading the whole name for every key. */
function hashName(name: string): number {
  return (name.length * 65599 + name.charCodeAt(0) * 257 + name.charCodeAt(name.length - 1)) | 0;
}

function hashParts(value: Fields, path: number, depth: number, listLevels: number): number {
  if (value instanceof Box) return hashPart(value.value, path, depth, listLevels);
  if (isTuple(value)) return hashElements(value, path, depth, listLevels);
  if (!comparesByValue(value)) return mix(path, identityOf(value));
  if (isMutable(value)) return hashMutable(value, path, depth, listLevels);
  let sum = 0;
  for (const property in value) {
    sum = (sum + hashPart(value[property], mix(path, hashName(property)), depth, listLevels)) | 0;
  }
  return sum;
}

function isMutable(value: object): value is unknown[] | Map<unknown, unknown> | Set<unknown> {
  return Array.isArray(value) || value instanceof Map || value instanceof Set;
}

function hash(value: Fields, listLevels: number): number {
  hasMetNaN = false;
  let sum = hashParts(value, 0, RECURSION_DEPTH, listLevels);
  for (let part = pending.pop(); part; part = pending.pop()) {
    sum = (sum + hashParts(part[0], part[1], RECURSION_DEPTH, part[2])) | 0;
  }
  // Thirty bits are a small integer in every engine.
  return hasMetNaN ? UNEQUAL : sum & 0x3fffffff;
}

/** Panics if the key could change while it is stored. */
export function hashKey(key: Fields): number {
  if (!isTuple(key)) return hash(key, NO_LISTS);
  // The same sum, without the recursion, for the commonest keys.
  let sum = mix(0, ~key.length);
  for (let i = 0; i < key.length; i++) {
    const part = key[i];
    if (typeof part !== "number" || (part | 0) !== part) return hash(key, NO_LISTS);
    sum = (sum + mix(mix(0, i), part | 0)) | 0;
  }
  return sum & 0x3fffffff;
}

export function hashValue(value: Fields): number {
  return hash(value, LIST_LEVELS);
}
