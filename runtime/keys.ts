import { comparesByValue } from "./handles.ts";
import { hashKey, UNEQUAL } from "./hash.ts";
import { indexOf, type Keyed } from "./key-index.ts";
import { panic } from "./panic.ts";
import { brief } from "./show.ts";
import { twinOf } from "./twins.ts";
import { type Fields, Nothing } from "./values.ts";

export type { Keyed };

/** Until a BigInt is used as a key here, no number need look for its twin. */
let hasMetBigInt = false;

/** A native Map would find NaN, and the very object that holds one, though `==` says that they are unequal. */
const NOT_STORED: unique symbol = /* @__PURE__ */ Symbol();

function unequalKey<K>(collection: Keyed, key: K): K {
  if (!collection.has(key)) return key;
  panic(`${brief(key)} cannot be a key twice: NaN equals nothing, so the first cannot be found and replaced`);
}

/** The `null` that an `Any` may hold equals `Nothing`, and is stored as that. */
export function asKey(value: unknown): unknown {
  return value === null ? Nothing : value;
}

/** Whether a native Map treats the key as `==` does. It is kept small, so that engines inline it. */
function needsNoHelp(key: unknown): boolean {
  return typeof key === "string" || (typeof key === "number" && !hasMetBigInt && !Number.isNaN(key));
}

/** As `storedKey`, for a key that has no parts. */
export function simpleKey(collection: Keyed, key: unknown): unknown {
  return needsNoHelp(key) ? key : inStoredForm(collection, key);
}

function inStoredForm(collection: Keyed, key: unknown): unknown {
  if (Number.isNaN(key)) return NOT_STORED;
  if (typeof key === "bigint") hasMetBigInt = true;
  else if (typeof key !== "number") return key;
  if (collection.has(key)) return key;
  const twin = twinOf(key);
  return twin !== undefined && collection.has(twin) ? twin : key;
}

/** The stored key that equals this one, or else one that is not stored. */
export function storedKey(collection: Keyed, key: unknown): unknown {
  return needsNoHelp(key) ? key : searchFor(collection, key);
}

function searchFor(collection: Keyed, given: unknown): unknown {
  const key = asKey(given);
  if (!comparesByValue(key)) return inStoredForm(collection, key);
  return indexOf(collection).table.find(hashKey(key), key) ?? NOT_STORED;
}

/** As `storedKey`, for a caller who is about to store the result. */
export function claimKey(collection: Keyed, key: unknown): unknown {
  return needsNoHelp(key) ? key : searchAndClaim(collection, key);
}

function searchAndClaim(collection: Keyed, given: unknown): unknown {
  const key = asKey(given);
  if (!comparesByValue(key)) return Number.isNaN(key) ? unequalKey(collection, key) : inStoredForm(collection, key);
  const index = indexOf(collection);
  const hash = hashKey(key);
  const stored = index.table.claim(hash, hash === UNEQUAL ? unequalKey(collection, key) : key);
  if (index.isPartial) index.claimed = stored;
  return stored;
}

export function hasKey(collection: Keyed, given: unknown): boolean {
  const key = asKey(given);
  if (!comparesByValue(key)) return collection.has(simpleKey(collection, key));
  return indexOf(collection).table.find(hashKey(key), key) !== undefined;
}

/** A size cannot tell a loop that one key went and another came, so removals are counted and dated. */
let removalCount = 0;
const lastRemovals = /* @__PURE__ */ new WeakMap<Keyed, number>();

function removeCompound(collection: Keyed, key: Fields): boolean {
  const index = indexOf(collection);
  const stored = index.table.release(hashKey(key), key);
  if (stored === undefined) return false;
  if (!index.hasRepeats) index.released = stored;
  collection.delete(stored);
  if (index.hasRepeats) removeCompound(collection, key);
  return true;
}

export function removeKey(collection: Keyed, given: unknown): boolean {
  const key = asKey(given);
  if (!(comparesByValue(key) ? removeCompound(collection, key) : collection.delete(simpleKey(collection, key))))
    return false;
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
