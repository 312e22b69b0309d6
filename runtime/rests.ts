// A pattern's `*rest` is a new list. Where that is taken apart in turn, the copy is put off, or the whole would be quadratic.

/** Up to here a copy is as fast, and a debugger shows a plain array. */
const LONGEST_COPIED = 64;

/** Stands for a list, and has as much of an array's interface as a pattern needs. */
class Rest<T> {
  /** No program has these, so they never change. */
  readonly items: readonly T[];
  readonly from: number;
  readonly to: number;
  /** Made when the program needs the list itself. From then on, that is what counts. */
  list: T[] | undefined;

  constructor(items: readonly T[], from: number, to: number) {
    this.items = items;
    this.from = from;
    this.to = to;
  }

  get length(): number {
    return this.list ? this.list.length : this.to - this.from;
  }

  at(position: number): T | undefined {
    return this.list ? this.list[position] : this.items[this.from + position];
  }

  slice(start: number, fromEnd?: number): T[] {
    return this.list ? this.list.slice(start, fromEnd) : this.items.slice(this.from + start, this.to + (fromEnd ?? 0));
  }
}

/** As `slice`, whose end is left out or negative. */
export function restOf<T>(whole: T[] | Rest<T>, start: number, fromEnd?: number): T[] | Rest<T> {
  if (whole.length <= LONGEST_COPIED) return whole.slice(start, fromEnd);
  if (whole instanceof Rest && !whole.list) return new Rest(whole.items, whole.from + start, whole.to + (fromEnd ?? 0));
  const items = whole.slice(start, fromEnd);
  return new Rest(items, 0, items.length);
}

export function wholeList<T>(held: T[] | Rest<T>): T[] {
  if (!(held instanceof Rest)) return held;
  held.list ??= held.slice(0);
  return held.list;
}
