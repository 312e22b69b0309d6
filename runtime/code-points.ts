import { index, sliceBy } from "./sequences.ts";

// JavaScript counts UTF-16 units, and RPython counts code points. The two agree on a string without surrogates, so
// the work here is to know that, or else where each character starts, without reading the string at every access.

const SURROGATE = /[\ud800-\udfff]/;

export function hasSurrogate(text: string): boolean {
  if (text.length > 8) return SURROGATE.test(text);
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xf800) === 0xd800) return true;
  return false;
}

/** The offset of each character and then of the end; null when every character is one unit. */
type Offsets = readonly number[] | null;

function measure(text: string): Offsets {
  if (!hasSurrogate(text)) return null;
  const offsets = [];
  for (let offset = 0; offset < text.length; offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1) {
    offsets.push(offset);
  }
  offsets.push(text.length);
  return offsets;
}

const LONGEST_UNCACHED = 32;
const CACHE_CAPACITY = 8_000_000;
const COST_OF_ENTRY = 256;

/** An object and not a Map: a property key is interned, after which finding or comparing it reads no characters. */
let cache: Record<string, Offsets> | undefined;
let cacheRoom = 0;
const lengthsSeen = /* @__PURE__ */ new Set<number>();

function measureOnce(text: string): Offsets {
  const isNewLength = !lengthsSeen.has(text.length);
  const known = isNewLength ? undefined : cache?.[text];
  if (known !== undefined) return known;
  if (cacheRoom <= 0) {
    cache = undefined;
    cacheRoom = CACHE_CAPACITY;
    lengthsSeen.clear();
  }
  const offsets = measure(text);
  lengthsSeen.add(text.length);
  // A string that is being built has a new length each time, and is not worth keeping. One entry never takes more
  // than a share of the room, so that a few huge strings do not evict each other.
  cacheRoom -= COST_OF_ENTRY + (isNewLength ? 0 : Math.min(text.length, CACHE_CAPACITY / 8));
  if (isNewLength) return offsets;
  const table: Record<string, Offsets> = cache ?? Object.create(null);
  table[text] = offsets;
  cache = table;
  return offsets;
}

/** The last two strings found to have no surrogate. */
let latest = "";
let previous = "";

/**
 * `===` reads both strings when they are equal but not interned. So now and then a hit goes to the cache all the same,
 * which interns it. The period is prime, so that each of several strings used in turn gets its visit.
 */
const HITS_BETWEEN_VISITS = 251;
let hitsLeft = 0;

function examine(text: string): Offsets {
  if (hitsLeft <= 0) hitsLeft = HITS_BETWEEN_VISITS;
  const offsets = text.length > LONGEST_UNCACHED ? measureOnce(text) : measure(text);
  if (offsets === null && text !== latest) {
    previous = latest;
    latest = text;
  }
  return offsets;
}

function offsetsOf(text: string): Offsets {
  return (text === latest || text === previous) && --hitsLeft > 0 ? null : examine(text);
}

export function textLength(text: string): number {
  const offsets = offsetsOf(text);
  return offsets === null ? text.length : offsets.length - 1;
}

function wideCharacterAt(text: string, offsets: readonly number[], position: number): string {
  const place = index(position, offsets.length - 1);
  return text.slice(offsets[place], offsets[place + 1]);
}

export function textAt(text: string, position: number): string {
  const offsets = offsetsOf(text);
  return offsets === null ? text.charAt(index(position, text.length)) : wideCharacterAt(text, offsets, position);
}

export function textSlice(text: string, from = 0, to: number = text.length): string {
  const offsets = offsetsOf(text);
  if (offsets === null) return text.slice(from, to);
  const length = offsets.length - 1;
  const start = offsets[from < 0 ? Math.max(from + length, 0) : Math.min(from, length)];
  const end = offsets[to < 0 ? Math.max(to + length, 0) : Math.min(to, length)];
  return text.slice(start, end);
}

export function textSliceBy(text: string, from: number | undefined, to: number | undefined, step: number): string {
  return sliceBy(offsetsOf(text) === null ? text : [...text], from, to, step).join("");
}
