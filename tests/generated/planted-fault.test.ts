import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Context } from "../../src/lower/context.ts";
import { checkAgreement } from "./agreement.ts";
import { programs } from "./cases.ts";

test("generated programs find a fault planted in the lowering", () => {
  // The fault: operands are not stored before the statements that are lifted out of a later one.
  const { store } = Context.prototype;
  const fault = vi.spyOn(Context.prototype, "store").mockImplementation(function (value, hint, ...rest) {
    return hint === "operand" ? value : store.call(this, value, hint, ...rest);
  });
  const property = fc.property(programs, (program) => void checkAgreement(program));
  const { counterexample, errorInstance } = fc.check(property, { numRuns: 2000, seed: 1, endOnFailure: true });
  fault.mockRestore();

  expect(errorInstance?.message).toMatch(/^The compiled program differs/);
  expect(checkAgreement(counterexample[0])).toMatch(/finished|panicked/);
});
