import { expect, test } from "vitest";
import { checkAgreement } from "./agreement.ts";
import { boundsPrograms, CASES, programs, TIMEOUT, tally } from "./cases.ts";

test("compiled programs print and panic as under the reference evaluator", { timeout: TIMEOUT }, () => {
  const counts = tally("programs", programs, checkAgreement);
  // A generator whose programs all stopped early would show nothing.
  expect(counts.finished).toBeGreaterThan(CASES / 3);
  expect(counts.panicked).toBeGreaterThan(CASES / 10);
});

test("no check is left out that could fail", { timeout: TIMEOUT }, () => {
  const counts = tally("bounds", boundsPrograms, checkAgreement);
  expect(counts.finished).toBeGreaterThan(CASES / 2);
});
