import type { Pattern } from "../../tree.ts";
import type { Choice, ListTest, Parts, Shape, Slot, Test } from "./shape.ts";

/** A part of the matched value, such as "the second field of the first element". */
export class Place {
  readonly parts = new Map<Slot, Place>();

  part(slot: Slot): Place {
    const place = this.parts.get(slot) ?? new Place();
    this.parts.set(slot, place);
    return place;
  }
}

/** Lists share their tails, so a row is narrowed without being copied. */
export interface Link<Item> {
  readonly item: Item;
  readonly next: Link<Item> | undefined;
}

export function itemsOf<Item>(list: Link<Item> | undefined): Item[] {
  const items: Item[] = [];
  for (let link = list; link; link = link.next) items.push(link.item);
  return items;
}

interface PendingTest {
  readonly place: Place;
  readonly shape: Test | Choice;
}

/** An arm, or one alternative of it, with the tests that it has yet to pass. */
export interface Row {
  readonly tests: Link<PendingTest> | undefined;
  /** The arm's pattern and the alternatives taken: all are reached if the row is. */
  readonly patterns: Link<Pattern>;
  readonly hasGuard: boolean;
  /** False where another branch of the search decides whether it is reached, and it only takes values away. */
  readonly isInQuestion: boolean;
}

export interface Budget {
  steps: number;
}

/** A row without its test of one place. `order` is its rank among the rows that were split. */
export interface SplitRow {
  readonly order: number;
  readonly row: Row;
  readonly test: Test | undefined;
}

/** Takes the test of the place out of each row, making one row of each alternative. */
export function splitRows(rows: readonly Row[], place: Place, budget: Budget): SplitRow[] {
  const split: SplitRow[] = [];
  const add = (row: Row, shape: Shape): void => {
    budget.steps--;
    if (shape?.kind !== "choice") split.push({ order: split.length, row, test: shape });
    else {
      for (const { shape: option, pattern } of shape.options) {
        add(pattern ? { ...row, patterns: { item: pattern, next: row.patterns } } : row, option);
      }
    }
  };
  for (const row of rows) {
    const passed: PendingTest[] = [];
    let link = row.tests;
    for (; link && link.item.place !== place; link = link.next) passed.push(link.item);
    budget.steps -= passed.length;
    if (link) add({ ...row, tests: passed.reduceRight((next, item) => ({ item, next }), link.next) }, link.item.shape);
    else add(row, undefined);
  }
  return split;
}

/** The row once the value at the place is known to pass its test; `length` is that of a list there. */
export function narrow({ row, test }: SplitRow, place: Place, length: number, budget: Budget): Row {
  const parts = test?.kind === "list" ? elementsOf(test, length) : (test?.parts ?? []);
  budget.steps -= parts.length + 1;
  const tests = parts.reduceRight(
    (next, [slot, shape]) => (shape ? { item: { place: place.part(slot), shape }, next } : next),
    row.tests,
  );
  return { ...row, tests };
}

function elementsOf({ before, after }: ListTest, length: number): Parts {
  const from = (start: number, shapes: readonly Shape[]): Parts => shapes.map((shape, index) => [start + index, shape]);
  return [...from(0, before), ...from(length - after.length, after)];
}
