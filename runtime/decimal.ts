import { panic } from "./panic.ts";
import { showReal } from "./show.ts";

/** No double has more places than this, nor more digits before the point. */
const MOST_PLACES = 1100;

/** The exact `magnitude * 10 ** places`, rounded to a whole number with ties to even. */
export function scaledDigits(magnitude: number, places: number): string {
  if (places > MOST_PLACES) return scaledDigits(magnitude, MOST_PLACES) + "0".repeat(places - MOST_PLACES);
  let whole = magnitude;
  let denominator = 1n;
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  let numerator = BigInt(whole);
  if (places >= 0) numerator *= 10n ** BigInt(places);
  else denominator *= 10n ** BigInt(Math.min(-places, MOST_PLACES));
  const quotient = numerator / denominator;
  const excess = (numerator % denominator) * 2n - denominator;
  return String(excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

export function isNegative(value: number | bigint): boolean {
  return value < 0 || Object.is(value, -0);
}

function fixedMagnitude(magnitude: number, places: number): string {
  // JavaScript's own is exact too, but rounds a tie up. A tie is an odd multiple of 2 ** -(places + 1).
  if (magnitude < 1e21 && places <= 20 && (magnitude * (2 << places)) % 2 !== 1) return magnitude.toFixed(places);
  const digits = scaledDigits(magnitude, places).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export function toFixed(value: number | bigint, places: number): string {
  if (places < 0) panic(`the number of decimal places cannot be negative, but is ${places}`);
  if (typeof value === "bigint") return places === 0 ? `${value}` : `${value}.${"0".repeat(places)}`;
  if (!Number.isFinite(value)) return showReal(value);
  return isNegative(value) ? `-${fixedMagnitude(-value, places)}` : fixedMagnitude(value, places);
}

/** The first `count` digits of a finite magnitude, rounded, and the power of ten of the first. */
export function significantDigits(magnitude: number, count: number): { digits: string; exponent: number } {
  if (magnitude === 0) return { digits: "0".repeat(count), exponent: 0 };
  const exponent = Number(magnitude.toExponential(40).split("e")[1]);
  const digits = scaledDigits(magnitude, count - 1 - exponent);
  return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
}
