import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Knowledge } from "../../src/lower/analysis/ranges/knowledge.ts";
import { Context } from "../../src/lower/context.ts";
import { checkAgreement } from "./agreement.ts";
import { boundsPrograms, programs } from "./cases.ts";

/** Some case must fail while the fault is in place, and pass once it is gone. */
function expectToFind(cases, fault) {
  const property = fc.property(cases, (program) => void checkAgreement(program));
  const { counterexample, errorInstance } = fc.check(property, { numRuns: 5000, seed: 1, endOnFailure: true });
  fault.mockRestore();
  expect(errorInstance?.message).toMatch(/^The compiled program differs/);
  expect(checkAgreement(counterexample[0])).toMatch(/finished|panicked/);
}

test("generated programs notice operands that are not stored before a later one's statements", () => {
  const { store } = Context.prototype;
  const fault = vi.spyOn(Context.prototype, "store").mockImplementation(function (value, hint, ...rest) {
    return hint === "operand" ? value : store.call(this, value, hint, ...rest);
  });
  expectToFind(programs, fault);
});

test.each(["allow", "leave"])("they notice a range analysis whose `%s` does nothing", (method) => {
  expectToFind(boundsPrograms, vi.spyOn(Knowledge.prototype, method).mockReturnValue(undefined));
});
