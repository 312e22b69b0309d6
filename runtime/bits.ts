import { int, intMul } from "./arithmetic.ts";
import { panic } from "./panic.ts";

// JavaScript's bit operators keep 32 bits, so a larger Int is taken in two halves.

const HALF = 4294967296;

function areSmall(left: number, right: number): boolean {
  return (left | 0) === left && (right | 0) === right;
}

function high(value: number): number {
  return Math.floor(value / HALF);
}

function joinHalves(upper: number, lower: number): number {
  return int(upper * HALF + (lower >>> 0));
}

export function bitAnd(left: number, right: number): number {
  return areSmall(left, right) ? left & right : joinHalves(high(left) & high(right), left & right);
}

export function bitOr(left: number, right: number): number {
  return areSmall(left, right) ? left | right : joinHalves(high(left) | high(right), left | right);
}

export function bitXor(left: number, right: number): number {
  return areSmall(left, right) ? left ^ right : joinHalves(high(left) ^ high(right), left ^ right);
}

function negativeShift(count: number): never {
  panic(`the shift count cannot be negative, but is ${count}`);
}

/** Any count from 60 up has the same effect on an Int. */
function powerOfTwo(count: number): number {
  if (count < 0) negativeShift(count);
  return count <= 30 ? 1 << count : (1 << 30) * (1 << Math.min(count - 30, 30));
}

export function shiftLeft(value: number, count: number): number {
  return intMul(value * powerOfTwo(count));
}

export function shiftRight(value: number, count: number): number {
  return (value | 0) === value && count >= 0 && count < 32 ? value >> count : Math.floor(value / powerOfTwo(count));
}

export function bitAndBig(left: bigint, right: bigint): bigint {
  return left & right;
}

export function bitOrBig(left: bigint, right: bigint): bigint {
  return left | right;
}

export function bitXorBig(left: bigint, right: bigint): bigint {
  return left ^ right;
}

export function shiftLeftBig(value: bigint, count: number): bigint {
  return count < 0 ? negativeShift(count) : value << BigInt(count);
}

export function shiftRightBig(value: bigint, count: number): bigint {
  return count < 0 ? negativeShift(count) : value >> BigInt(count);
}
