import { equals, haveSameElements } from "./equality.ts";
import { UNEQUAL } from "./hash.ts";
import { type Fields, isObject, isPlain, isTuple, tagOf } from "./values.ts";

const FIRST_CAPACITY = 8;

/** A quick way to see that most equal keys are equal. */
function haveSameParts(member: unknown, value: Fields): boolean {
  if (isTuple(value)) return isTuple(member) && haveSameElements(member, value);
  if (!isObject(member) || member.constructor !== value.constructor || isPlain(value) || !tagOf(value)) return false;
  for (const property in value) if (member[property] !== value[property]) return false;
  return true;
}

function isSameKey(member: unknown, value: Fields): boolean {
  return member === value || haveSameParts(member, value) || equals(member, value);
}

/** Finds the member that equals a value: a hash table with linear probing (Knuth's algorithms 6.4 L and R). */
export class ValueTable {
  size = 0;
  /** Two cells for each slot: a hash and its member. */
  private cells: (number | Fields | undefined)[] = new Array(2 * FIRST_CAPACITY).fill(undefined);

  /** Where the equal member's slot starts, or else the free slot that ends the search. */
  private slotOf(hash: number, value: Fields): number {
    const { cells } = this;
    const mask = cells.length - 2;
    let slot = (hash << 1) & mask;
    for (let other = cells[slot]; other !== undefined; other = cells[slot]) {
      if (other === hash && isSameKey(cells[slot + 1], value)) break;
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  find(hash: number, value: Fields): unknown {
    return this.cells[this.slotOf(hash, value) + 1];
  }

  /** Gives the equal member; if there was none, that is now the value itself. What equals nothing is only counted. */
  claim(hash: number, value: Fields): unknown {
    if (hash === UNEQUAL) {
      this.size++;
      return value;
    }
    const slot = this.slotOf(hash, value);
    if (this.cells[slot] !== undefined) return this.cells[slot + 1];
    this.cells[slot] = hash;
    this.cells[slot + 1] = value;
    if (++this.size * 3 > this.cells.length) this.grow();
    return value;
  }

  /** Takes out the equal member, if there is one, and gives it. */
  release(hash: number, value: Fields): unknown {
    const { cells } = this;
    const mask = cells.length - 2;
    let gap = this.slotOf(hash, value);
    const member = cells[gap + 1];
    if (member === undefined) return undefined;
    // Later members move up, so that no search stops at the gap before it reaches them.
    for (let slot = (gap + 2) & mask; ; slot = (slot + 2) & mask) {
      const other = cells[slot];
      if (typeof other !== "number") break;
      if (((slot - (other << 1)) & mask) < ((slot - gap) & mask)) continue;
      cells[gap] = other;
      cells[gap + 1] = cells[slot + 1];
      gap = slot;
    }
    cells[gap] = undefined;
    cells[gap + 1] = undefined;
    this.size--;
    return member;
  }

  /** Whether the collection has every member, as that very object. */
  isWithin(collection: { has(key: unknown): boolean }): boolean {
    const { cells } = this;
    for (let i = 1; i < cells.length; i += 2) if (cells[i] !== undefined && !collection.has(cells[i])) return false;
    return true;
  }

  private grow(): void {
    const old = this.cells;
    const cells = new Array<number | Fields | undefined>(2 * old.length).fill(undefined);
    const mask = cells.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from];
      if (typeof hash !== "number") continue;
      let slot = (hash << 1) & mask;
      while (cells[slot] !== undefined) slot = (slot + 2) & mask;
      cells[slot] = hash;
      cells[slot + 1] = old[from + 1];
    }
    this.cells = cells;
  }
}
