import { append } from "../../scope.ts";
import type { Pattern } from "../../tree.ts";
import type { Type } from "../../types.ts";
import { type Case, casesBesides, isPossible } from "./cases.ts";
import { type Budget, itemsOf, type Link, narrow, Place, type Row, type SplitRow, splitRows } from "./rows.ts";
import { shapeOf, type Tag } from "./shape.ts";

// Maranget, "Warnings for pattern matching" (2007), asked for all arms at once: split the values by case, one place
// at a time, until the first row has nothing left to test or no row is left.

/** The value at the place is one of the cases. */
export interface Decision {
  readonly place: Place;
  readonly cases: readonly Case[];
}

/** Values that no arm takes. */
export type Gap = Link<Decision> | undefined;

export interface Coverage {
  readonly root: Place;
  readonly gaps: readonly Gap[];
  /** The patterns of arms, and alternatives, that some value gets to. */
  readonly reached: ReadonlySet<Pattern>;
  /** False if the search ran out of steps. */
  readonly isComplete: boolean;
}

/** More missing cases than this are not listed. */
export const MOST_GAPS = 40;
const BASE_STEPS = 1_000_000;
const STEPS_PER_CHARACTER = 20;

interface Task {
  readonly rows: readonly Row[];
  readonly decisions: Gap;
  readonly seeksGaps: boolean;
}

interface Split {
  /** The cases that some row names, each with the rows that test for it. */
  readonly named: Iterable<readonly [Case, readonly SplitRow[]]>;
  readonly unnamed: Iterable<Case>;
}

export function searchCoverage(arms: readonly { readonly pattern: Pattern; readonly guard?: unknown }[]): Coverage {
  const root = new Place();
  const rows = arms.map(({ pattern, guard }): Row => {
    const shape = shapeOf(pattern);
    const tests = shape && { item: { place: root, shape }, next: undefined };
    return { tests, patterns: { item: pattern, next: undefined }, hasGuard: guard !== undefined, isInQuestion: true };
  });
  const size = arms.reduce((sum, { pattern }) => sum + pattern.end - pattern.start, 0);
  const search = new Search({ steps: BASE_STEPS + STEPS_PER_CHARACTER * size });
  // A pattern may hold thousands of tests, so the search keeps its own stack.
  const stack = [search.explore({ rows, decisions: undefined, seeksGaps: !rows.some(takesAll) })];
  for (let top = stack.at(-1); top && search.budget.steps > 0; top = stack.at(-1)) {
    const next = top.next();
    if (next.done) stack.pop();
    else stack.push(search.explore(next.value));
  }
  return { root, gaps: search.gaps, reached: search.reached, isComplete: stack.length === 0 };
}

function takesAll(row: Row): boolean {
  return !row.tests && !row.hasGuard;
}

class Search {
  readonly gaps: Gap[] = [];
  readonly reached = new Set<Pattern>();
  readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  *explore({ rows, decisions, seeksGaps }: Task): Generator<Task, void> {
    for (const [index, row] of rows.entries()) {
      if (row.tests) {
        yield* this.#split(row.tests.item.place, { rows: rows.slice(index), decisions, seeksGaps });
        return;
      }
      for (const pattern of itemsOf(row.patterns)) this.reached.add(pattern);
      if (!row.hasGuard) return;
    }
    if (seeksGaps && this.#isPossible(decisions)) this.gaps.push(decisions);
  }

  *#split(place: Place, { rows, decisions, seeksGaps }: Task): Generator<Task, void> {
    const split = splitRows(rows, place, this.budget);
    const untested = split.filter(({ test }) => !test);
    const first = split.find(({ test }) => test)?.test;
    if (!first) {
      yield { rows: untested.map(({ row }) => row), decisions, seeksGaps };
      return;
    }
    const { named, unnamed } = (first.kind === "list" ? splitByLength : splitByTag)(first.type, split);
    const { hasUnnamed, possible } = sample(unnamed, seeksGaps);
    const decide = (cases: readonly Case[]): Gap => ({ item: { place, cases }, next: decisions });

    // The rows without a test here fare best on an unnamed case: if they leave no gap there they leave none at all,
    // and if they are not reached there they are reached nowhere.
    const gapsBefore = this.gaps.length;
    if (hasUnnamed) {
      yield { rows: untested.map(({ row }) => row), decisions: decide(possible), seeksGaps: possible.length > 0 };
    }
    const mayHaveGaps = seeksGaps && (possible.length === 0 || this.gaps.length > gapsBefore);
    const others = hasUnnamed ? untested.filter(({ row }) => !row.hasGuard).map(outOfQuestion) : untested;
    for (const [one, own] of named) {
      const seeks = mayHaveGaps && this.gaps.length <= MOST_GAPS;
      const length = one.kind === "length" ? one.length : 0;
      const narrowed: Row[] = [];
      for (const next of inOrder(own, others, seeks || !hasUnnamed)) {
        const row = narrow(next, place, length, this.budget);
        narrowed.push(row);
        if (takesAll(row)) break;
      }
      if (!seeks) narrowed.length = narrowed.findLastIndex((row) => row.isInQuestion) + 1;
      yield { rows: narrowed, decisions: decide([one]), seeksGaps: seeks };
    }
  }

  #isPossible(decisions: Gap): boolean {
    const all = itemsOf(decisions);
    this.budget.steps -= all.length;
    return all.every(({ cases }) => cases.some(isPossible));
  }
}

/** Merges two lists of rows in the order of the arms. */
function* inOrder(own: readonly SplitRow[], others: readonly SplitRow[], goesPastOwn: boolean): Generator<SplitRow> {
  let [ownIndex, otherIndex] = [0, 0];
  while (ownIndex < own.length || goesPastOwn) {
    const isOwn = (own[ownIndex]?.order ?? Infinity) < (others[otherIndex]?.order ?? Infinity);
    const next = isOwn ? own[ownIndex++] : others[otherIndex++];
    if (!next) return;
    yield next;
  }
}

function outOfQuestion(split: SplitRow): SplitRow {
  return { ...split, row: { ...split.row, isInQuestion: false } };
}

/** Whether there is any case, and if wanted, enough of the possible ones to list. */
function sample(cases: Iterable<Case>, wantsList: boolean): { hasUnnamed: boolean; possible: Case[] } {
  const possible: Case[] = [];
  let hasUnnamed = false;
  for (const one of cases) {
    hasUnnamed = true;
    if (!wantsList || possible.length > MOST_GAPS) break;
    if (isPossible(one)) possible.push(one);
  }
  return { hasUnnamed, possible };
}

function splitByTag(type: Type, rows: readonly SplitRow[]): Split {
  const groups = new Map<Tag, SplitRow[]>();
  for (const row of rows) if (row.test?.kind === "case") append(groups, row.test.tag, row);
  return {
    named: Array.from(groups, ([tag, own]) => [{ kind: "tagged", type, tag }, own]),
    unnamed: casesBesides(type, groups),
  };
}

/** From some length on, no pattern can tell one list from a longer one. */
function splitByLength(type: Type, rows: readonly SplitRow[]): Split {
  const exact = new Map<number, SplitRow[]>();
  const open: { readonly row: SplitRow; readonly least: number }[] = [];
  let [longest, mostBefore, mostAfter, shortestOpen] = [0, 0, 0, Infinity];
  for (const row of rows) {
    if (row.test?.kind !== "list") continue;
    const { before, after, hasRest } = row.test;
    const least = before.length + after.length;
    if (hasRest) {
      open.push({ row, least });
      mostBefore = Math.max(mostBefore, before.length);
      mostAfter = Math.max(mostAfter, after.length);
      shortestOpen = Math.min(shortestOpen, least);
    } else append(exact, least, row);
    longest = Math.max(longest, hasRest ? mostBefore + mostAfter : least + 1);
  }
  const caseOf = (length: number): Case => ({
    kind: "length",
    type,
    length,
    restAt: length === longest ? longest - mostAfter : undefined,
  });
  const lengths = Array.from({ length: longest + 1 }, (_, length) => length);
  const isNamed = (length: number): boolean => exact.has(length) || length >= shortestOpen;
  function* named(): Generator<readonly [Case, readonly SplitRow[]]> {
    for (const length of lengths.filter(isNamed)) {
      const fitting = open.filter(({ least }) => least <= length).map(({ row }) => row);
      yield [caseOf(length), fitting.concat(exact.get(length) ?? []).sort((one, other) => one.order - other.order)];
    }
  }
  return { named: named(), unnamed: lengths.filter((length) => !isNamed(length)).map(caseOf) };
}
