import { describe, expect, test } from "vitest";
import * as rt from "../../runtime/index.ts";
import { Err, Just, Nothing, tuple } from "../../runtime/index.ts";
import { Counter, data, panicOf } from "./support.ts";

const recurse = (): number => recurse() + 1;

test.each<[string, () => unknown]>([
  ["division by zero", () => rt.intDiv(0 / 0)],
  ["division by zero", () => rt.intRem(1 % 0)],
  ["division by zero", () => rt.bigDiv(1n, 0n)],
  ["division by zero", () => rt.modBig(1n, 0n)],
  ["negative exponent -1", () => rt.intPow(1, -1)],
  ["negative exponent -2", () => rt.bigPow(2n, -2n)],
  ["index 3 is out of range: the length is 3", () => rt.setAt([1, 2, 3], 3, 0)],
  ["index -1 is out of range: the length is 0", () => rt.at([], -1)],
  ['key (1, "a") is not in the dict', () => rt.dictAt(new Map(), tuple([1, "a"]))],
  ["a key cannot be or hold a list, dict or set", () => rt.setOf([new Just([1])])],
  ["the step of `range` cannot be zero", () => rt.range(0, 1, 0)],
  ['write a decimal point, not a comma: "3.14"', () => rt.textToReal("3,14")],
  ['found "2.5"; a whole number has only digits', () => rt.textToInt("2.5")],
  ['overflow: "9007199254740992"', () => rt.textToInt("9007199254740992")],
  ["NaN cannot be converted to a whole number", () => rt.round(NaN)],
  ["too large for a Real", () => rt.toReal(10n ** 400n)],
  ["the format `d` needs a whole number, but got 1.5", () => rt.format(1.5, { style: "d" })],
  ['the format `f` needs a number, but got "a"', () => rt.format("a", { style: "f" })],
  ["width in a format cannot be negative", () => rt.format(1, { width: -1 })],
  ['`unwrap` of Err("cause")', () => rt.unwrap(new Err("cause"))],
  ["`?` met Nothing", () => rt.unwrapOrExit(Nothing)],
  ["not implemented: later", () => rt.todo("later")],
  ["the list is too long", () => rt.repeatList([0], 1e12)],
  ["the list is too long", () => rt.range(1e9)],
  ["the string is too long", () => rt.repeatText("ab", 1e12)],
  ["the string is too long", () => rt.toFixed(1, 1e12)],
  ["the BigInt is too big", () => rt.bigPow(2n, 10n ** 12n)],
  ["the BigInt is too big", () => rt.shiftLeftBig(1n, 1e12)],
  ["stack overflow", recurse],
])("%s", (message, action) => {
  expect(panicOf(action)).toContain(message);
});

test("a long value is cut short in a message, between characters", () => {
  const message = panicOf(() => rt.dictAt(new Map(), "😀".repeat(5000)));
  expect(message).toMatch(/^key "(😀){99}… is not/u);
});

test("other errors of JavaScript are no panics", () => {
  expect(rt.asPanic(new RangeError("Invalid time value"))).toBeUndefined();
  expect(() => rt.assertFails("f", () => JSON.parse("{"))).toThrow(SyntaxError);
});

test("a panic keeps many frames, and leaves the engine's setting alone", () => {
  const limit = Error.stackTraceLimit;
  const descend = (depth: number): number => (depth === 0 ? rt.panic("deep") : descend(depth - 1) + 1);
  expect(() => descend(150)).toThrow(
    expect.objectContaining({ stack: expect.stringMatching(/(at descend.*\s*){151}/) }),
  );
  expect(Error.stackTraceLimit).toBe(limit);
});

describe("assertions", () => {
  test("show their source and message", () => {
    expect(panicOf(() => rt.assert("n > 0", false))).toBe("assertion failed: n > 0");
    expect(panicOf(() => rt.assertFalse("a or b", true, "why"))).toBe(
      "assertion failed: why\n  expected: not (a or b)",
    );
    expect(panicOf(() => rt.assertEqual("f(2)", "4", 5, 4))).toBe(
      "assertion failed: f(2) == 4\n  left:  5\n  right: 4",
    );
    expect(panicOf(() => rt.assertNotEqual("a", "b", [1], [1]))).toBe("assertion failed: a != b\n  both: [1]");
    expect(panicOf(() => rt.assertFails("f", () => 1))).toBe("assertion failed: `f` panics\n  it returned 1");
  });

  test.each<[unknown, unknown, string]>([
    [[{ a: 1, b: [2, 3] }], [{ b: [2, 4], a: 1 }], " at [0].b[1]: 3 != 4"],
    [[1, 2], [1, 2, 3], ": the lengths are 2 and 3"],
    [[1, 9], [1, 2, 3], " at [1]: 9 != 2"],
    ["😀 one", "😀 once", ' at [4:]: "e" != "ce"'],
    [data("Pair", 1, Nothing), data("Pair", 1, new Just(2)), " at .1: Nothing != Just(2)"],
    [new Map([["k", 1]]), new Map([["k", 2]]), ' at ["k"]: 1 != 2'],
    [new Set([1]), new Set([1, 2]), ": only the right has 2"],
    [[NaN], [NaN], " at [0]: NaN != NaN, though they print alike"],
    [new Counter(), new Counter(), ": Counter(count = 0) != Counter(count = 0), though they print alike"],
  ])("asserteq finds the first difference, case %#", (left, right, place) => {
    const lines = panicOf(() => rt.assertEqual("a", "b", left, right)).split("\n");
    expect(lines.at(-1)).toBe(`  first difference${place}`);
  });
});
