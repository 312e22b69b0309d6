// JavaScript's `i` flag covers a whole pattern, and pairs some letters otherwise than Python does. So a set that
// ignores case is given the other cases of its members.

import { lazyPattern } from "../lazy-pattern.ts";
import type { Range } from "./tree.ts";

/** Each character in lower case, whatever stands beside it, and as long as it was. */
export function lowered(text: string): string {
  return text.replaceAll("İ", "i").replaceAll("Σ", "σ").toLowerCase();
}

const cased = /* @__PURE__ */ lazyPattern("\\p{Changes_When_Casemapped}", "gu");
let allFamilies: number[][] | undefined;

/** The characters that differ only in case. */
function families(): readonly number[][] {
  if (allFamilies) return allFamilies;
  const byKey = new Map<string, number[]>();
  for (let start = 0; start < 0x20000; start += 0x400) {
    const block = String.fromCodePoint(...Array.from({ length: 0x400 }, (_, index) => start + index));
    for (const character of block.match(cased()) ?? []) {
      const key = lowered(character).toUpperCase();
      byKey.set(key, [...(byKey.get(key) ?? []), character.codePointAt(0) ?? 0]);
    }
  }
  allFamilies = [...byKey.values()];
  return allFamilies;
}

/** Spares most patterns the search through Unicode. */
function asciiFamilies(isAscii: boolean): number[][] {
  const beyond: Record<string, number[]> = isAscii ? {} : { I: [0x130, 0x131], K: [0x212a], S: [0x17f] };
  return Array.from({ length: 26 }, (_, i) => [65 + i, 97 + i, ...(beyond[String.fromCharCode(65 + i)] ?? [])]);
}

export function withOtherCases(ranges: readonly Range[], isAscii: boolean): Range[] {
  const holds = (code: number): boolean => ranges.some(([low, high]) => low <= code && code <= high);
  const known = isAscii || ranges.every(([, high]) => high < 128) ? asciiFamilies(isAscii) : families();
  const others = known.flatMap((family) => (family.some(holds) ? family.filter((code) => !holds(code)) : []));
  return [...ranges, ...others.map((code): Range => [code, code])];
}
