import { bigRem, intMul, intRem } from "./arithmetic.ts";
import { realToInt } from "./conversion.ts";
import { isNegative, scaledDigits } from "./decimal.ts";

export const PI: number = Math.PI;
export const E: number = Math.E;

export const absNumber: (value: number) => number = Math.abs;
export const minInt: (...values: number[]) => number = Math.min;
export const maxInt: (...values: number[]) => number = Math.max;
export const minReal: (...values: number[]) => number = Math.min;
export const maxReal: (...values: number[]) => number = Math.max;
export const sqrt: (value: number) => number = Math.sqrt;
export const exp: (value: number) => number = Math.exp;
export const log: (value: number) => number = Math.log;
export const log2: (value: number) => number = Math.log2;
export const log10: (value: number) => number = Math.log10;
export const sin: (angle: number) => number = Math.sin;
export const cos: (angle: number) => number = Math.cos;
export const tan: (angle: number) => number = Math.tan;
export const asin: (value: number) => number = Math.asin;
export const acos: (value: number) => number = Math.acos;
export const atan: (value: number) => number = Math.atan;
export const atan2: (y: number, x: number) => number = Math.atan2;

export function logToBase(value: number, base: number): number {
  return Math.log(value) / Math.log(base);
}

export function absBig(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(left: number, right: number): number {
  return right === 0 ? Math.abs(left) : gcd(right, left % right);
}

export function lcm(left: number, right: number): number {
  return left === 0 || right === 0 ? 0 : intMul(Math.abs((left / gcd(left, right)) * right));
}

export function gcdBig(left: bigint, right: bigint): bigint {
  let [larger, smaller] = [left, right];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return absBig(larger);
}

export function lcmBig(left: bigint, right: bigint): bigint {
  return left === 0n || right === 0n ? 0n : absBig((left / gcdBig(left, right)) * right);
}

export function modInt(left: number, right: number): number {
  const remainder = intRem(left % right);
  return remainder !== 0 && remainder < 0 !== right < 0 ? remainder + right : remainder;
}

export function modReal(left: number, right: number): number {
  const remainder = left % right;
  if (remainder === 0) return right < 0 ? -0 : 0;
  return remainder < 0 !== right < 0 ? remainder + right : remainder;
}

export function modBig(left: bigint, right: bigint): bigint {
  const remainder = bigRem(left, right);
  return remainder !== 0n && remainder < 0n !== right < 0n ? remainder + right : remainder;
}

export function floor(value: number): number {
  return realToInt(Math.floor(value));
}

export function ceil(value: number): number {
  return realToInt(Math.ceil(value));
}

export function round(value: number): number {
  const nearest = Math.round(value);
  return realToInt(nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest);
}

export function roundReal(value: number, places: number): number {
  // A double has at most 1074 places.
  if (!Number.isFinite(value) || places > 1074) return value;
  const magnitude = Number(`${scaledDigits(Math.abs(value), places)}e${-places}`);
  return isNegative(value) ? -magnitude : magnitude;
}

export function roundInt(value: number, places: number): number {
  return realToInt(roundReal(value, places));
}
