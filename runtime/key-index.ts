import { comparesByValue } from "./handles.ts";
import { hashKey } from "./hash.ts";
import { ValueTable } from "./value-table.ts";

// Dicts and sets are native Maps and Sets, which compare objects by identity. An index beside each leads from a key to
// the equal key that is stored. JavaScript may change the collection at any time. A key that it adds shows in the size,
// unless another has gone, so the methods that remove are overridden on the collection to make the index stale.

export type Keyed = Map<unknown, unknown> | Set<unknown>;

export interface KeyIndex {
  table: ValueTable;
  /** Counted only until the methods are overridden. */
  searches: number;
  isStale: boolean;
  /** Some keys are not in the table, so the size tells nothing, and the method that adds is overridden too. */
  isPartial: boolean;
  /** JavaScript has stored two equal keys. The table has the later one. */
  hasRepeats: boolean;
  /** The keys that the runtime itself is about to add and to remove, which the table knows of already. */
  claimed: unknown;
  released: unknown;
}

const indexes = /* @__PURE__ */ new WeakMap<Keyed, KeyIndex>();

/** Overriding costs more than a few searches, so a collection's first ones compare the table with it instead. */
const UNWATCHED_SEARCHES = 8;

export function indexOf(collection: Keyed): KeyIndex {
  const index = indexes.get(collection) ?? newIndex(collection);
  if (index.searches <= UNWATCHED_SEARCHES) checkUnwatched(index, collection);
  if (index.isStale || (index.table.size !== collection.size && !index.isPartial)) fill(index, collection);
  return index;
}

function newIndex(collection: Keyed): KeyIndex {
  const table = new ValueTable();
  const index = {
    table,
    searches: 0,
    isStale: false,
    isPartial: false,
    hasRepeats: false,
    claimed: null,
    released: null,
  };
  indexes.set(collection, index);
  return index;
}

function checkUnwatched(index: KeyIndex, collection: Keyed): void {
  index.isStale ||= index.isPartial || !index.table.isWithin(collection);
  if (index.searches++ < UNWATCHED_SEARCHES && collection.size <= UNWATCHED_SEARCHES) return;
  index.searches = UNWATCHED_SEARCHES + 1;
  watch(collection, "delete", index);
  watch(collection, "clear", index);
}

function fill(index: KeyIndex, collection: Keyed): void {
  const table = new ValueTable();
  index.hasRepeats = false;
  for (const key of collection.keys()) {
    if (!comparesByValue(key)) continue;
    const hash = hashKey(key);
    if (table.claim(hash, key) === key) continue;
    table.release(hash, key);
    table.claim(hash, key);
    index.hasRepeats = true;
  }
  index.table = table;
  index.isStale = false;
  if (index.isPartial || table.size === collection.size) return;
  index.isPartial = true;
  watch(collection, collection instanceof Map ? "set" : "add", index);
}

/** The override is not enumerable, so the collection prints and compares in JavaScript as it did. */
function watch(collection: Keyed, method: "delete" | "clear" | "set" | "add", index: KeyIndex): void {
  const usual = Reflect.get(collection, method);
  function value(this: Keyed, key: unknown, item: unknown): unknown {
    const isExpected = key === (method === "delete" ? index.released : index.claimed);
    if (method === "clear" || (!isExpected && comparesByValue(key))) index.isStale = true;
    index.claimed = index.released = undefined;
    return usual.call(this, key, item);
  }
  // A frozen collection refuses, and is taken at its word.
  Reflect.defineProperty(collection, method, { value, writable: true, configurable: true });
}
