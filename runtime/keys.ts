import { comparesByValue } from "./handles.ts";
import { hashKey } from "./hash.ts";
import { panic } from "./panic.ts";
import { twinOf } from "./twins.ts";
import { ValueTable } from "./value-table.ts";

// Dicts and sets are native Maps and Sets, which compare objects by identity. An index beside each leads from a key to
// the equal key that is stored.

export type Keyed = Map<unknown, unknown> | Set<unknown>;

interface KeyIndex {
  readonly table: ValueTable;
  /** Some keys need no index. Unless so, a size that differs from the table's shows a change made by JavaScript. */
  readonly isPartial: boolean;
}

const indexes = /* @__PURE__ */ new WeakMap<Keyed, KeyIndex>();

function buildIndex(collection: Keyed): KeyIndex {
  const table = new ValueTable();
  for (const key of collection.keys()) {
    if (comparesByValue(key)) table.claim(hashKey(key), key);
  }
  const index = { table, isPartial: table.size < collection.size };
  indexes.set(collection, index);
  return index;
}

function tableOf(collection: Keyed): ValueTable {
  const index = indexes.get(collection);
  return (index && (index.table.size === collection.size || index.isPartial) ? index : buildIndex(collection)).table;
}

/** Until a BigInt is used as a key here, no number need look for its twin. */
let hasMetBigInt = false;

/** As `storedKey`, for a key that has no parts. */
export function simpleKey(collection: Keyed, key: unknown): unknown {
  if (typeof key === "bigint") hasMetBigInt = true;
  if (!hasMetBigInt || typeof key === "string" || collection.has(key)) return key;
  const twin = twinOf(key);
  return twin !== undefined && collection.has(twin) ? twin : key;
}

/** The stored key that equals this one, or else one that is not stored. */
export function storedKey(collection: Keyed, key: unknown): unknown {
  if (!comparesByValue(key)) return simpleKey(collection, key);
  return tableOf(collection).find(hashKey(key), key) ?? key;
}

/** As `storedKey`, for a caller who is about to store the result. */
export function claimKey(collection: Keyed, key: unknown): unknown {
  if (!comparesByValue(key)) return simpleKey(collection, key);
  return tableOf(collection).claim(hashKey(key), key);
}

export function hasKey(collection: Keyed, key: unknown): boolean {
  if (!comparesByValue(key)) return collection.has(simpleKey(collection, key));
  return tableOf(collection).find(hashKey(key), key) !== undefined;
}

/** A size cannot tell a loop that one key went and another came, so removals are counted and dated. */
let removalCount = 0;
const lastRemovals = /* @__PURE__ */ new WeakMap<Keyed, number>();

export function removeKey(collection: Keyed, key: unknown): boolean {
  const stored = comparesByValue(key)
    ? (tableOf(collection).release(hashKey(key), key) ?? key)
    : simpleKey(collection, key);
  if (!collection.delete(stored)) return false;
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
