import { MeasuredText } from "./measured-text.ts";
import { index, sliceBy } from "./sequences.ts";

// JavaScript counts UTF-16 units, and RPython counts code points. The two agree on a string without surrogates, so
// the work here is to know that, or else where they are, without reading the string at every access.

const SURROGATE = /[\ud800-\udfff]/;
const PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

export function hasSurrogate(text: string): boolean {
  if (text.length > 8) return SURROGATE.test(text);
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xf800) === 0xd800) return true;
  return false;
}

function measure(text: string): MeasuredText {
  if (!hasSurrogate(text)) return new MeasuredText(text);
  const pairs: number[] = [];
  for (PAIRS.lastIndex = 0; PAIRS.test(text); ) pairs.push(PAIRS.lastIndex - 2 - pairs.length);
  return new MeasuredText(text, pairs);
}

const LONGEST_UNCACHED = 32;
const CACHE_CAPACITY = 8_000_000;
const COST_OF_ENTRY = 256;

/** An object and not a Map: a property key is interned, after which finding or comparing it reads no characters. */
let cache: Record<string, MeasuredText> | undefined;
let cacheRoom = 0;
const lengthsSeen = /* @__PURE__ */ new Set<number>();

function measureOnce(text: string, known?: MeasuredText): MeasuredText {
  const isNewLength = !known && !lengthsSeen.has(text.length);
  const cached = isNewLength ? undefined : cache?.[text];
  if (cached !== undefined) return cached;
  if (cacheRoom <= 0) {
    cache = undefined;
    cacheRoom = CACHE_CAPACITY;
    lengthsSeen.clear();
  }
  const measured = known ?? measure(text);
  lengthsSeen.add(text.length);
  // A string that is being built has a new length each time, and is not worth keeping. One entry never takes more
  // than a share of the room, so that a few huge strings do not evict each other.
  cacheRoom -= COST_OF_ENTRY + (isNewLength ? 0 : Math.min(text.length, CACHE_CAPACITY / 8));
  if (isNewLength) return measured;
  const table: Record<string, MeasuredText> = cache ?? Object.create(null);
  table[text] = measured;
  cache = table;
  return measured;
}

/** The long strings that were used or made last, the latest first. */
const recent: MeasuredText[] = [];
const MOST_RECENT = 8;

/**
 * `===` reads both strings when they are equal but not interned. So now and then a hit goes to the cache all the same,
 * which interns it. The period is prime, so that each of several strings used in turn gets its visit.
 */
const HITS_BETWEEN_VISITS = 251;

function bringToFront(measured: MeasuredText, from = Math.min(recent.length, MOST_RECENT - 1)): MeasuredText {
  for (let place = from; place > 0; place--) recent[place] = recent[place - 1] ?? measured;
  recent[0] = measured;
  return measured;
}

function recall(text: string): MeasuredText | undefined {
  for (let place = 0; place < recent.length; place++) {
    const measured = recent[place];
    if (measured === undefined || measured.text !== text) continue;
    if (++measured.hits === HITS_BETWEEN_VISITS) {
      measured.hits = 0;
      measureOnce(text, measured);
    }
    return place < 2 ? measured : bringToFront(measured, place);
  }
  return undefined;
}

/** A loop calls this once for a string that it indexes. */
export function measured(text: string): MeasuredText {
  return text.length > LONGEST_UNCACHED ? (recall(text) ?? bringToFront(measureOnce(text))) : measure(text);
}

/** The last string without surrogates to be indexed. A scanner asks about the same one all the time. */
let latestPlain: unknown;
let hitsLeft = 0;

/** Small enough to be inlined everywhere. Unlike `===`, `Object.is` needs no call where the two are one in memory. */
function isLatestPlain(text: string): boolean {
  return Object.is(text, latestPlain) && --hitsLeft > 0;
}

function measuredAsLatest(text: string): MeasuredText {
  const found = measured(text);
  if (hitsLeft <= 0) {
    if (text.length > LONGEST_UNCACHED) measureOnce(text, found);
    hitsLeft = HITS_BETWEEN_VISITS;
  }
  if (found.length === text.length) latestPlain = text;
  return found;
}

function otherLength(text: string): number {
  if (text.length > LONGEST_UNCACHED) return measuredAsLatest(text).length;
  return hasSurrogate(text) ? measure(text).length : text.length;
}

function otherAt(text: string, position: number): string {
  if (text.length > LONGEST_UNCACHED || hasSurrogate(text)) return measuredAsLatest(text).at(position);
  latestPlain = text;
  if (hitsLeft <= 0) hitsLeft = HITS_BETWEEN_VISITS;
  return text.charAt(index(position, text.length));
}

export function textLength(text: string): number {
  return isLatestPlain(text) ? text.length : otherLength(text);
}

export function textAt(text: string, position: number): string {
  return isLatestPlain(text) ? text.charAt(index(position, text.length)) : otherAt(text, position);
}

export function textSlice(text: string, from = 0, to: number = text.length): string {
  const part = text.slice(from, to);
  const isPlain = text.length > LONGEST_UNCACHED ? isLatestPlain(text) : !hasSurrogate(text);
  return isPlain && part.length <= LONGEST_UNCACHED ? part : measuredSlice(text, from, to);
}

/** A long part is remembered, so that taking a text apart from its front measures it once. */
function measuredSlice(text: string, from: number, to: number): string {
  const part = measuredAsLatest(text).slice(from, to);
  return (part.text.length > LONGEST_UNCACHED ? bringToFront(part) : part).text;
}

export function textSliceBy(text: string, from: number | undefined, to: number | undefined, step: number): string {
  return sliceBy(textLength(text) === text.length ? text : [...text], from, to, step).join("");
}

/** `+` for a string that is measured as it grows. */
export function joinTexts(left: string, right: string): string {
  const isAppended = left.length >= right.length;
  const longer = isAppended ? left : right;
  const known = longer.length > LONGEST_UNCACHED ? recall(longer) : undefined;
  // Half a pair from JavaScript may meet its other half here.
  const seam = isAppended ? right.charCodeAt(0) - 0xdc00 : left.charCodeAt(left.length - 1) - 0xd800;
  if (!known || (seam >= 0 && seam < 0x400)) return left + right;
  return bringToFront(isAppended ? known.followedBy(measure(right)) : measure(left).followedBy(known)).text;
}
