import { expect, test } from "vitest";
import { asPanic } from "../../runtime/panic.ts";

test("a stack that runs out inside a regular expression has overflowed, and a bad pattern has not", () => {
  const refusal = (reason) => new SyntaxError(`Invalid regular expression: /call stack/i: ${reason}`);
  expect(asPanic(refusal("Maximum call stack size exceeded")).message).toMatch(/^stack overflow/);
  expect(asPanic(refusal("Unterminated group"))).toBeUndefined();
});
