import { pure } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const MATH: LibraryArea = {
  title: "Math",
  entries: [
    pure("PI", "The ratio of a circle's circumference to its diameter.", { ": Real": "PI" }),
    pure("E", "The base of the natural logarithm.", { ": Real": "E" }),
    pure("abs", "The number without its sign.", {
      "(x: Int) -> Int": "absNumber",
      "(x: Real) -> Real": "absNumber",
      "(x: BigInt) -> BigInt": "absBig",
    }),
    pure("min", "The smaller of two values; `NaN` if either is.", {
      "(a: Int, b: Int) -> Int": "minInt",
      "(a: Real, b: Real) -> Real": "minReal",
      "(a: BigInt, b: BigInt) -> BigInt": "minOf",
      "[T: Ord](a: T, b: T) -> T": "minOf",
    }),
    pure("min", "The smallest of three or more values; `NaN` if any is.", {
      "(a: Int, b: Int, c: Int, *rest: Int) -> Int": "minInt",
      "(a: Real, b: Real, c: Real, *rest: Real) -> Real": "minReal",
      "(a: BigInt, b: BigInt, c: BigInt, *rest: BigInt) -> BigInt": "minOf",
      "[T: Ord](a: T, b: T, c: T, *rest: T) -> T": "minOf",
    }),
    pure("max", "The larger of two values; `NaN` if either is.", {
      "(a: Int, b: Int) -> Int": "maxInt",
      "(a: Real, b: Real) -> Real": "maxReal",
      "(a: BigInt, b: BigInt) -> BigInt": "maxOf",
      "[T: Ord](a: T, b: T) -> T": "maxOf",
    }),
    pure("max", "The largest of three or more values; `NaN` if any is.", {
      "(a: Int, b: Int, c: Int, *rest: Int) -> Int": "maxInt",
      "(a: Real, b: Real, c: Real, *rest: Real) -> Real": "maxReal",
      "(a: BigInt, b: BigInt, c: BigInt, *rest: BigInt) -> BigInt": "maxOf",
      "[T: Ord](a: T, b: T, c: T, *rest: T) -> T": "maxOf",
    }),
    pure("clamp", "The value from `low` to `high` that is nearest to `x`. Panics unless `low <= high`.", {
      "(x: Int, low: Int, high: Int) -> Int": "clamp",
      "(x: Real, low: Real, high: Real) -> Real": "clamp",
      "(x: BigInt, low: BigInt, high: BigInt) -> BigInt": "clamp",
      "[T: Ord](x: T, low: T, high: T) -> T": "clamp",
    }),
    pure("sqrt", "The square root; `NaN` for a negative number.", { "(x: Real) -> Real": "sqrt" }),
    pure("exp", "`E` to the power `x`.", { "(x: Real) -> Real": "exp" }),
    pure("log", "The logarithm, natural unless a base is given; `-inf` for 0 and `NaN` for a negative number.", {
      "(x: Real) -> Real": "log",
      "(x: Real, base: Real) -> Real": "logToBase",
    }),
    pure("log2", "The logarithm to base 2; `-inf` for 0 and `NaN` for a negative number.", {
      "(x: Real) -> Real": "log2",
    }),
    pure("log10", "The logarithm to base 10; `-inf` for 0 and `NaN` for a negative number.", {
      "(x: Real) -> Real": "log10",
    }),
    pure("sin", "The sine of an angle in radians.", { "(x: Real) -> Real": "sin" }),
    pure("cos", "The cosine of an angle in radians.", { "(x: Real) -> Real": "cos" }),
    pure("tan", "The tangent of an angle in radians.", { "(x: Real) -> Real": "tan" }),
    pure("asin", "The angle in radians with this sine; `NaN` outside -1 to 1.", { "(x: Real) -> Real": "asin" }),
    pure("acos", "The angle in radians with this cosine; `NaN` outside -1 to 1.", { "(x: Real) -> Real": "acos" }),
    pure("atan", "The angle in radians with this tangent.", { "(x: Real) -> Real": "atan" }),
    pure("atan2", "The angle of the point `(x, y)` in radians, from `-PI` to `PI`.", {
      "(y: Real, x: Real) -> Real": "atan2",
    }),
    pure("gcd", "The greatest common divisor, never negative; `gcd(0, 0)` is 0.", {
      "(a: Int, b: Int) -> Int": "gcd",
      "(a: BigInt, b: BigInt) -> BigInt": "gcdBig",
    }),
    pure("lcm", "The least common multiple, never negative; 0 if either number is. Panics if an `Int` overflows.", {
      "(a: Int, b: Int) -> Int": "lcm",
      "(a: BigInt, b: BigInt) -> BigInt": "lcmBig",
    }),
    pure("mod", "The remainder with the sign of `b`. If `b` is 0, whole numbers panic and a `Real` gives `NaN`.", {
      "(a: Int, b: Int) -> Int": "modInt",
      "(a: Real, b: Real) -> Real": "modReal",
      "(a: BigInt, b: BigInt) -> BigInt": "modBig",
    }),
    pure("floor", "The nearest whole number that is not above `x`. Panics on `NaN` and outside the range of `Int`.", {
      "(x: Int) -> Int": "identity",
      "(x: Real) -> Int": "floor",
      "(x: BigInt) -> BigInt": "identity",
    }),
    pure("ceil", "The nearest whole number that is not below `x`. Panics on `NaN` and outside the range of `Int`.", {
      "(x: Int) -> Int": "identity",
      "(x: Real) -> Int": "ceil",
      "(x: BigInt) -> BigInt": "identity",
    }),
    pure("round", "The nearest whole number, ties to even. Panics on `NaN` and outside the range of `Int`.", {
      "(x: Int) -> Int": "identity",
      "(x: Real) -> Int": "round",
      "(x: BigInt) -> BigInt": "identity",
    }),
    pure(
      "round",
      "The exact value rounded to so many decimal places, ties to even; negative `places` round to tens, hundreds and so on.",
      {
        "(x: Int, places: Int) -> Int": "roundInt",
        "(x: Real, places: Int) -> Real": "roundReal",
      },
    ),
    pure("bit_and", "The bits set in both numbers, in two's complement of any width.", {
      "(a: Int, b: Int) -> Int": "bitAnd",
      "(a: BigInt, b: BigInt) -> BigInt": "bitAndBig",
    }),
    pure("bit_or", "The bits set in either number, in two's complement of any width.", {
      "(a: Int, b: Int) -> Int": "bitOr",
      "(a: BigInt, b: BigInt) -> BigInt": "bitOrBig",
    }),
    pure("bit_xor", "The bits set in just one of the numbers, in two's complement of any width.", {
      "(a: Int, b: Int) -> Int": "bitXor",
      "(a: BigInt, b: BigInt) -> BigInt": "bitXorBig",
    }),
    pure("shift_left", "`x * 2 ** count`. Panics if `count` is negative or an `Int` overflows.", {
      "(x: Int, count: Int) -> Int": "shiftLeft",
      "(x: BigInt, count: Int) -> BigInt": "shiftLeftBig",
    }),
    pure("shift_right", "`x / 2 ** count`, rounded down. Panics if `count` is negative.", {
      "(x: Int, count: Int) -> Int": "shiftRight",
      "(x: BigInt, count: Int) -> BigInt": "shiftRightBig",
    }),
  ].flat(),
};
