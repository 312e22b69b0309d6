import { textAt, textLength } from "./code-points.ts";
import { panic } from "./panic.ts";
import { twister } from "./twister.ts";

// Bits are used just as Python uses them, so that a seed gives its results.

const DRAW = 4294967296;

let seeded: (() => number) | undefined;

export function seed(value: number): void {
  seeded = twister(value);
}

function draw(): number {
  return seeded ? seeded() : Math.floor(Math.random() * DRAW);
}

export function random(): number {
  return seeded ? ((seeded() >>> 5) * 2 ** 26 + (seeded() >>> 6)) / 2 ** 53 : Math.random();
}

/** For a limit that one draw can reach. */
function below(limit: number): number {
  if (!seeded) return Math.floor(Math.random() * limit);
  for (;;) {
    const drawn = seeded() >>> Math.clz32(limit);
    if (drawn < limit) return drawn;
  }
}

export function randomInt(low: number, high: number): number {
  if (low > high) panic(`\`random_int\` needs low <= high, but got ${low} and ${high}`);
  if (high - low + 1 < DRAW) return low + below(high - low + 1);
  const limit = BigInt(high) - BigInt(low) + 1n;
  const unused = Math.clz32(Number(limit >> 32n));
  for (;;) {
    const drawn = BigInt(draw()) + (BigInt(draw() >>> unused) << 32n);
    if (drawn < limit) return Number(BigInt(low) + drawn);
  }
}

function randomIndex(length: number): number {
  return length > 0 ? below(length) : panic("`choice` needs at least one element, but there are none");
}

export function choice(list: readonly unknown[]): unknown {
  return list[randomIndex(list.length)];
}

export function choiceOfText(text: string): string {
  return textAt(text, randomIndex(textLength(text)));
}

export function shuffle(list: unknown[]): void {
  for (let last = list.length - 1; last > 0; last--) {
    const other = below(last + 1);
    [list[last], list[other]] = [list[other], list[last]];
  }
}
