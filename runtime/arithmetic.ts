import { panic } from "./panic.ts";

// The Int checks take the result of the native operator, so that each site keeps its own type feedback.
// Rounding is monotonic, so a true result outside the range never rounds into it. Adding 0 turns -0 into 0.

function overflow(): never {
  panic("Int overflow: the result is outside ±9007199254740991; use BigInt (`10n`, `to_big(n)`) for larger numbers");
}

function divisionByZero(): never {
  panic("division by zero");
}

function negativeExponent(exponent: number | bigint): never {
  panic(`negative exponent ${exponent} on a whole number; make the base a Real, as in \`2.0 ** -1\``);
}

/**
 * The checks choose between this and a panic, and call their choice. V8 makes one guard of that. A branch to a call that
 * has never run would stop it from peeling the loop around, whose large and fractional numbers would then stay boxed.
 */
function passed(result: number): number {
  return result;
}

/** Checks a sum or a difference that may well be large, as a running total is. */
export function intSum(result: number): number {
  return (result <= 9007199254740991 && result >= -9007199254740991 ? passed : overflow)(result);
}

/** The same check. It costs nothing where an engine has seen only 32 bits, and a little more than `intSum` elsewhere. */
export function int(result: number): number {
  return (result | 0) === result ? result : intSum(result);
}

/** Runs the second branch of `int` often enough for V8 to note it, for the reason that `passed` gives. */
export function primeIntCheck(): void {
  for (let i = 0; i < 64; i++) int(2 ** 40 + i);
}

export function intMul(product: number): number {
  return (product <= 9007199254740991 && product >= -9007199254740991 ? passed : overflow)(product + 0);
}

/** A quotient of two Ints that is not whole is too far from any whole number to round to it. */
export function intDiv(quotient: number): number {
  return (Math.abs(quotient) < Infinity ? passed : divisionByZero)(Math.trunc(quotient) + 0);
}

export function intRem(remainder: number): number {
  return (Number.isNaN(remainder) ? divisionByZero : passed)(remainder + 0);
}

/** By squaring, because engines do not promise that `**` is exact. */
export function intPow(base: number, exponent: number): number {
  if (exponent < 0) negativeExponent(exponent);
  let result = 1;
  let square = base;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result *= square;
    square *= square;
  }
  return intMul(result);
}

export function bigDiv(left: bigint, right: bigint): bigint {
  return right === 0n ? divisionByZero() : left / right;
}

export function bigRem(left: bigint, right: bigint): bigint {
  return right === 0n ? divisionByZero() : left % right;
}

export function bigPow(base: bigint, exponent: bigint): bigint {
  return exponent < 0n ? negativeExponent(exponent) : base ** exponent;
}

/** JavaScript gives NaN in the two cases where IEEE 754 gives 1. */
export function realPow(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}
