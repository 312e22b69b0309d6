import { expect, test } from "vitest";
import { CASES, TIMEOUT, tally } from "./cases.ts";
import { mutants } from "./mutation.ts";
import { checkRobustness } from "./robustness.ts";

test("mutated fixtures are refused properly, or fail only by a panic", { timeout: TIMEOUT }, () => {
  const counts = tally("mutants", mutants, checkRobustness);
  expect(counts.refused).toBeGreaterThan(CASES / 10);
  expect(counts.finished).toBeGreaterThan(CASES / 20);
});
