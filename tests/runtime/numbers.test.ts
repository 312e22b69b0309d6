import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as rt from "../../runtime/index.ts";
import { panicOf, SEEDED } from "./support.ts";

const MAX = Number.MAX_SAFE_INTEGER;

const ints = fc.oneof(
  fc.integer({ min: -20, max: 20 }),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.constantFrom(MAX, -MAX, MAX - 1, 2 ** 31, -(2 ** 31), 2 ** 32, 94906266),
);
const counts = fc.integer({ min: 0, max: 70 });

describe("Int agrees with exact arithmetic, or panics where that leaves the range", () => {
  type Row = [string, (a: number, b: number) => number, (a: bigint, b: bigint) => bigint, fc.Arbitrary<number>];
  const divisors = ints.filter((n) => n !== 0);
  test.each<Row>([
    ["+", (a, b) => rt.int(a + b), (a, b) => a + b, ints],
    ["-", (a, b) => rt.int(a - b), (a, b) => a - b, ints],
    ["*", (a, b) => rt.intMul(a * b), (a, b) => a * b, ints],
    ["/", (a, b) => rt.intDiv(a / b), (a, b) => a / b, divisors],
    ["%", (a, b) => rt.intRem(a % b), (a, b) => a % b, divisors],
    ["**", rt.intPow, (a, b) => a ** b, counts],
    ["mod", rt.modInt, (a, b) => ((a % b) + b) % b, divisors],
    ["gcd", rt.gcd, rt.gcdBig, ints],
    ["lcm", rt.lcm, rt.lcmBig, ints],
    ["bit_and", rt.bitAnd, (a, b) => a & b, ints],
    ["bit_or", rt.bitOr, (a, b) => a | b, ints],
    ["bit_xor", rt.bitXor, (a, b) => a ^ b, ints],
    ["shift_left", rt.shiftLeft, (a, b) => a << b, counts],
    ["shift_right", rt.shiftRight, (a, b) => a >> b, counts],
  ])("%s", (_, actual, exact, rights) => {
    const property = fc.property(ints, rights, (a, b) => {
      const expected = Number(exact(BigInt(a), BigInt(b)));
      if (Number.isSafeInteger(expected)) expect(actual(a, b)).toBe(expected);
      else expect(panicOf(() => actual(a, b))).toMatch(/overflow.*BigInt/);
    });
    fc.assert(property, SEEDED);
  });
});

test("powers of 0, 1 and -1 take any exponent", () => {
  expect([rt.intPow(0, 0), rt.intPow(0, MAX), rt.intPow(1, MAX), rt.intPow(-1, MAX)]).toEqual([1, 0, 1, -1]);
  expect([rt.realPow(1, NaN), rt.realPow(-1, Infinity), rt.realPow(2, -1)]).toEqual([1, 1, 0.5]);
});

test("a range is exact across the whole of Int", () => {
  expect(rt.range(-MAX, MAX, MAX)).toEqual([-MAX, 0]);
  expect(rt.range(MAX, -MAX, 1 - MAX)).toEqual([MAX, 1, 2 - MAX]);
  expect(rt.range(MAX, -MAX)).toEqual([]);
});

test("random_int reaches both ends, and the low bits of a wide range", () => {
  const draws = (low: number, high: number) => Array.from({ length: 500 }, () => rt.randomInt(low, high));
  expect(new Set(draws(-1, 1))).toEqual(new Set([-1, 0, 1]));
  const wide = draws(-MAX, MAX);
  expect(wide.every(Number.isSafeInteger)).toBe(true);
  expect(new Set(wide.map((n) => rt.modInt(n, 4))).size).toBe(4);
});

test("a printed Real has no exponent and reads back as itself", () => {
  const property = fc.property(fc.double(), (x) => {
    expect(rt.showReal(x)).toMatch(/^(-?\d+(\.\d*[1-9])?|-?inf|NaN)$/);
    expect(rt.textToReal(rt.showReal(x))).toBe(x);
  });
  fc.assert(property, SEEDED);
});

test.each([
  [0.5, 0, "0"],
  [1.5, 0, "2"],
  [-2.5, 0, "-2"],
  [0.0625, 3, "0.062"],
  [2.675, 2, "2.67"],
  [-0, 1, "-0.0"],
  [1e23, 1, "99999999999999991611392.0"],
  [0.1, 25, "0.1000000000000000055511151"],
  [0.5, 2000, `0.5${"0".repeat(1999)}`],
  [-Infinity, 2, "-inf"],
  [-12n, 2, "-12.00"],
])("%s to %i places", (value, places, text) => {
  expect(rt.toFixed(value, places)).toBe(text);
});

test.each(["", " ", "1 2", "0x10", "1e3", "1.0", "_1", "1__0", "--1", "١٢"])("%j is no Int", (text) => {
  expect(rt.readInt(text).error).toContain(`expected a whole number, found "${text}"`);
});

test.each(["", ".", "e5", "1e", "0x10", "1.2.3", "12abc"])("%j is no Real", (text) => {
  expect(rt.readReal(text).error).toBe(`expected a number, found "${text}"`);
});

test("numbers are read with signs, blanks and underscores", () => {
  expect([" +7\n", "-0", "007", "1_000"].map(rt.textToInt)).toEqual([7, 0, 7, 1000]);
  expect([".5", "5.", "-1E-2", "-Infinity", "nan"].map(rt.textToReal)).toEqual([0.5, 5, -0.01, -Infinity, NaN]);
});
