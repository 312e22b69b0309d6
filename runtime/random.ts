import { panic } from "./panic.ts";

const DRAW = 4294967296;

export function random(): number {
  return Math.random();
}

export function randomInt(low: number, high: number): number {
  if (low > high) panic(`\`random_int\` needs low <= high, but got ${low} and ${high}`);
  if (high - low < DRAW) return low + Math.floor(Math.random() * (high - low + 1));
  // One draw has too few bits to reach every number of a wide range.
  let bits = 0n;
  for (let i = 0; i < 3; i++) bits = (bits << 32n) + BigInt(Math.floor(Math.random() * DRAW));
  return Number(BigInt(low) + (bits % (BigInt(high) - BigInt(low) + 1n)));
}
