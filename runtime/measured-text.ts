import { index } from "./sequences.ts";

/** Nothing is ever added to it. */
const NO_PAIRS: number[] = [];

/** An engine compares by address at an `===` that has met only interned strings, as single Latin-1 characters are. */
function interned(character: string): string {
  for (const key in { __proto__: null, [character]: 0 }) return key;
  return character;
}

/** A string, with the places of the characters that take two UTF-16 units. Slices and joins share that list. */
export class MeasuredText {
  declare readonly text: string;
  /** In code points, as all positions here are. */
  declare readonly length: number;
  /** This text's are those from `first` up to `last`, each greater by `origin` than its position. */
  declare private readonly pairs: number[];
  declare private readonly first: number;
  declare private readonly last: number;
  declare private readonly origin: number;
  /** The stretch without pairs that was read last, and how many pairs come before it. */
  declare private low: number;
  declare private high: number;
  declare private extra: number;
  /** How often it has been found among the recent texts. */
  declare hits: number;

  constructor(text: string, pairs = NO_PAIRS, first = 0, last = pairs.length, origin = 0) {
    this.text = text;
    this.length = text.length - (last - first);
    this.pairs = pairs;
    this.first = first;
    this.last = last;
    this.origin = origin;
    this.low = 0;
    this.high = first === last ? this.length : 0;
    this.extra = 0;
    this.hits = 0;
  }

  at(position: number): string {
    return position >= this.low && position < this.high ? this.text.charAt(position + this.extra) : this.seek(position);
  }

  private seek(position: number): string {
    const place = index(position, this.length);
    const extra = this.pairsBefore(place);
    const next = this.pairAt(extra) ?? this.length;
    if (next === place) return interned(this.text.slice(place + extra, place + extra + 2));
    this.low = (this.pairAt(extra - 1) ?? -1) + 1;
    this.high = next;
    this.extra = extra;
    return this.text.charAt(place + extra);
  }

  private pairAt(count: number): number | undefined {
    return count >= 0 && this.first + count < this.last
      ? (this.pairs[this.first + count] ?? 0) - this.origin
      : undefined;
  }

  private pairsBefore(position: number): number {
    let low = this.first;
    for (let high = this.last; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((this.pairs[middle] ?? 0) - this.origin < position) low = middle + 1;
      else high = middle;
    }
    return low - this.first;
  }

  slice(from: number, to: number): MeasuredText {
    const { length, first } = this;
    const start = from < 0 ? Math.max(from + length, 0) : Math.min(from, length);
    const end = Math.max(start, to < 0 ? to + length : Math.min(to, length));
    const before = this.pairsBefore(start);
    const upToEnd = this.pairsBefore(end);
    const text = this.text.slice(start + before, end + upToEnd);
    return new MeasuredText(text, this.pairs, first + before, first + upToEnd, this.origin + start);
  }

  /** Reads neither text, which would make the engine copy a string that is still growing. */
  followedBy(other: MeasuredText): MeasuredText {
    const text = this.text + other.text;
    const { first, last, origin } = this;
    if (other.first === other.last) return new MeasuredText(text, this.pairs, first, last, origin);
    if (first === last) return new MeasuredText(text, other.pairs, other.first, other.last, other.origin - this.length);
    // Those who share the list do not look past their own part of it.
    const isShared = last === this.pairs.length;
    const pairs = isShared ? this.pairs : this.pairs.slice(first, last);
    for (const pair of other.pairs.slice(other.first, other.last))
      pairs.push(pair - other.origin + this.length + origin);
    return new MeasuredText(text, pairs, isShared ? first : 0, pairs.length, origin);
  }
}
