import { expect, test } from "vitest";
import { describeFailure, tally } from "./properties.ts";

const CASES = 300;

/** The share of the cases that each word is given to. A generator whose programs all stopped early would show nothing. */
function sharesOf(property, cases = CASES) {
  const { counts, failures } = tally(property, { count: cases, seed: 1 });
  if (failures.length > 0) throw new Error(describeFailure(failures[0]));
  return Object.fromEntries(Object.entries(counts).map(([word, count]) => [word, count / cases]));
}

test("compiled programs print and end as under the reference evaluator", () => {
  const { finished, panicked, exited, undecided = 0 } = sharesOf("programs");
  expect(finished).toBeGreaterThan(1 / 3);
  expect(panicked).toBeGreaterThan(1 / 10);
  expect(exited).toBeGreaterThan(0);
  expect(undecided).toBeLessThan(1 / 10);
});

test("removing annotations that inference would find changes nothing", () => {
  expect(sharesOf("annotations")["inferred otherwise"] ?? 0).toBeLessThan(1 / 5);
});

test("no check is left out that could fail", () => {
  expect(sharesOf("bounds").finished).toBeGreaterThan(1 / 2);
});

test("formatting keeps the tree and comments of generated programs, and settles at once", () => {
  expect(sharesOf("formatting").commented).toBeGreaterThan(1 / 2);
});

test("mutated fixtures are refused properly, or fail only by a panic", () => {
  const { refused, finished } = sharesOf("mutants");
  expect(refused).toBeGreaterThan(1 / 10);
  expect(finished).toBeGreaterThan(1 / 20);
});

test("after random edits, a compilation that remembers gives the bytes and diagnostics of a clean one", () => {
  expect(sharesOf("cache", 80).spared).toBeGreaterThan(1 / 2);
});
