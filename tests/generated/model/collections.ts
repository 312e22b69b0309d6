import { keyOf } from "./comparison.ts";
import { fail, Keyed, undecided } from "./values.ts";

export const lengthOf = (value) => BigInt(value instanceof Keyed ? value.entries.size : [...value].length);

export const keysOf = (keyed) => [...keyed.entries.values()].map(([key]) => key);
export const hasKey = (keyed, key) => keyed.entries.has(keyOf(key));
export const lookUp = (keyed, key) => keyed.entries.get(keyOf(key))?.[1];

/** An equal key that is there already stays. As in JavaScript, a key of -0 is stored as 0. */
export function put(keyed, key, value) {
  const text = keyOf(key);
  const old = keyed.entries.get(text);
  if (!old) keyed.changes++;
  keyed.entries.set(text, [old ? old[0] : Object.is(key, -0) ? 0 : key, value]);
  return keyed.entries.size > 300 ? undecided() : keyed;
}

export function removeKey(keyed, key) {
  const wasThere = keyed.entries.delete(keyOf(key));
  if (wasThere) keyed.changes++;
  return wasThere;
}

export const dict = (entries) => entries.reduce((made, entry) => put(made, ...entry), new Keyed(false));
export const set = (elements) => elements.reduce((made, element) => put(made, element), new Keyed(true));

function positionIn(items, index) {
  const position = index < 0n ? index + lengthOf(items) : index;
  return position >= 0n && position < lengthOf(items) ? Number(position) : fail("index");
}

export function itemOf(container, key) {
  if (container instanceof Keyed) return lookUp(container, key) ?? fail("key");
  return [...container][positionIn(container, key)];
}

export function setItem(container, key, value) {
  if (container instanceof Keyed) put(container, key, value);
  else container[positionIn(container, key)] = value;
}

/** What a loop sees. A list is read as the loop goes, so that appended elements are visited. */
export const itemsInLoop = (container) => (container instanceof Keyed ? keysInLoop(container) : container);

function* keysInLoop(keyed) {
  const { changes } = keyed;
  for (const key of keysOf(keyed)) {
    yield key;
    if (keyed.changes !== changes) fail("changed");
  }
}
