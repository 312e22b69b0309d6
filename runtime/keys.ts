import { equals } from "./equality.ts";
import { comparesByValue, hashKey } from "./hash.ts";
import { panic } from "./panic.ts";
import type { Fields } from "./values.ts";

// Dicts and sets are native Maps and Sets, which compare objects by identity. An index beside each leads from a key to
// the equal key that is stored.

export type Keyed = Map<unknown, unknown> | Set<unknown>;

interface KeyIndex {
  readonly buckets: Map<number, Fields[]>;
  /** Differs from the collection's size once JavaScript has changed it. */
  size: number;
  /** Some keys need no index, so the sizes say nothing. */
  isPartial: boolean;
}

const indexes = /* @__PURE__ */ new WeakMap<Keyed, KeyIndex>();

function enter(index: KeyIndex, hash: number, key: Fields): void {
  const bucket = index.buckets.get(hash);
  if (bucket) bucket.push(key);
  else index.buckets.set(hash, [key]);
  index.size++;
}

function buildIndex(collection: Keyed): KeyIndex {
  const index: KeyIndex = { buckets: new Map(), size: 0, isPartial: false };
  for (const key of collection.keys()) {
    if (comparesByValue(key)) enter(index, hashKey(key), key);
    else index.isPartial = true;
  }
  indexes.set(collection, index);
  return index;
}

function indexOf(collection: Keyed): KeyIndex {
  const index = indexes.get(collection);
  return index && (index.size === collection.size || index.isPartial) ? index : buildIndex(collection);
}

function lookUp(index: KeyIndex, hash: number, key: Fields): Fields | undefined {
  const bucket = index.buckets.get(hash);
  if (bucket) for (const stored of bucket) if (stored === key || equals(stored, key)) return stored;
  return undefined;
}

/** The stored key that equals this one, or else this one. */
export function storedKey(collection: Keyed, key: unknown): unknown {
  return comparesByValue(key) ? (lookUp(indexOf(collection), hashKey(key), key) ?? key) : key;
}

/** As `storedKey`, for a caller who is about to store the result. */
export function claimKey(collection: Keyed, key: unknown): unknown {
  if (!comparesByValue(key)) return key;
  const index = indexOf(collection);
  const hash = hashKey(key);
  const stored = lookUp(index, hash, key);
  if (!stored) enter(index, hash, key);
  return stored ?? key;
}

export function hasKey(collection: Keyed, key: unknown): boolean {
  return collection.has(storedKey(collection, key));
}

function releaseKey(collection: Keyed, key: Fields): Fields {
  const index = indexOf(collection);
  const hash = hashKey(key);
  const stored = lookUp(index, hash, key);
  if (!stored) return key;
  const others = index.buckets.get(hash)?.filter((other) => other !== stored);
  if (others?.length) index.buckets.set(hash, others);
  else index.buckets.delete(hash);
  index.size--;
  return stored;
}

/** A size cannot tell a loop that one key went and another came, so removals are counted and dated. */
let removalCount = 0;
const lastRemovals = /* @__PURE__ */ new WeakMap<Keyed, number>();

export function removeKey(collection: Keyed, key: unknown): boolean {
  if (!collection.delete(comparesByValue(key) ? releaseKey(collection, key) : key)) return false;
  lastRemovals.set(collection, ++removalCount);
  return true;
}

class KeyIterator implements IterableIterator<unknown> {
  private readonly collection: Keyed;
  private readonly keys: Iterator<unknown>;
  private readonly size: number;
  private readonly removalsBefore = removalCount;

  constructor(collection: Keyed) {
    this.collection = collection;
    this.keys = collection.keys();
    this.size = collection.size;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    if (this.collection.size !== this.size || this.removalsBefore !== removalCount) this.checkUnchanged();
    return this.keys.next();
  }

  private checkUnchanged(): void {
    const { collection } = this;
    if (collection.size === this.size && (lastRemovals.get(collection) ?? 0) <= this.removalsBefore) return;
    const [kind, copy] = collection instanceof Map ? ["dict", "keys"] : ["set", "to_list"];
    panic(`the ${kind} changed during a loop over it: a key was added or removed; loop over \`${copy}(…)\` instead`);
  }
}

export function iterate(collection: Keyed): Iterable<unknown> {
  return new KeyIterator(collection);
}
