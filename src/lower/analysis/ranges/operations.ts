import type { Call } from "../../../check/tree.ts";
import type { ArithmeticOperator } from "../../../syntax/tree.ts";
import { bitRange } from "./bits.ts";
import { ANY_INT, ANY_LENGTH, type Interval, intersection, magnitude, unchecked } from "./interval.ts";
import type { Moment, Range } from "./knowledge.ts";

const UNKNOWN: Range = ANY_INT;

/** The range of a result that has passed its check. */
export function arithmeticRange(operator: ArithmeticOperator, a: Range, b: Range): Range {
  const { low, high } = intersection(unchecked(operator, a, b), ANY_INT);
  if (low > high) return ANY_INT;
  if (operator === "+") return { low, high, limit: shifted(a, b.high) ?? shifted(b, a.high) };
  if (operator === "-") return { low, high, limit: shifted(a, -b.low) };
  return { low, high, limit: operator === "%" && b.low >= 0 ? shifted(b, -1) : undefined };
}

/** Offsets stay small, so that adding them up is exact. */
function shifted({ limit }: Range, by: number): Range["limit"] {
  const offset = limit && limit.offset + by;
  return limit && offset !== undefined && Math.abs(offset) <= ANY_LENGTH.high
    ? { list: limit.list, offset }
    : undefined;
}

/** The range of what a library function gives. `list` is its first argument, if that is a variable holding a list. */
export function libraryRange(call: Call, ranges: readonly Range[], list: Moment | undefined): Range {
  const [a = UNKNOWN, b = UNKNOWN] = ranges;
  const name = call.callee.kind === "library" ? call.callee.name : undefined;
  switch (name) {
    case "bit_and":
    case "bit_or":
    case "bit_xor":
    case "shift_left":
    case "shift_right":
      return bitRange(name, a, b);
    case "len":
      return { ...ANY_LENGTH, limit: list && { list, offset: 0 } };
    case "count":
      return ANY_LENGTH;
    case "ord":
      return { low: 0, high: 0x10ffff };
    case "abs":
      return { low: 0, high: magnitude(a) };
    case "mod":
      return b.low >= 0 && b.high > 0 ? { low: 0, high: b.high - 1, limit: shifted(b, -1) } : ANY_INT;
    case "min":
      return ranges.length === 2 ? { ...pairwise(Math.min, a, b), limit: a.limit ?? b.limit } : ANY_INT;
    case "max":
      return ranges.length === 2 ? pairwise(Math.max, a, b) : ANY_INT;
    default:
      return ANY_INT;
  }
}

function pairwise(pick: (x: number, y: number) => number, a: Interval, b: Interval): Interval {
  return { low: pick(a.low, b.low), high: pick(a.high, b.high) };
}

/** The values that `range(…)` counts through, given the ranges of its arguments. */
export function counterRange([first = ANY_INT, second, step = { low: 1, high: 1 }]: readonly Range[]): Range {
  const [start, stop]: [Range, Range] = second ? [first, second] : [{ low: 0, high: 0 }, first];
  const rising: Range = { low: start.low, high: stop.high - 1, limit: shifted(stop, -1) };
  const falling: Range = { low: stop.low + 1, high: start.high, limit: start.limit };
  const range = step.low >= 0 ? rising : step.high <= 0 ? falling : ANY_INT;
  return range.low <= range.high ? range : ANY_INT;
}
