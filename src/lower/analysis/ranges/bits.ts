import { ANY_INT, type Interval, intersection, magnitude, unchecked } from "./interval.ts";

/** The range of what one of the library's bit functions gives, once it has passed its checks. */
export function bitRange(name: string, a: Interval, b: Interval): Interval {
  if (name === "shift_left") return withinInt(shiftedLeft(a, b));
  if (name === "shift_right") {
    const { low, high } = powers(b);
    return withinInt({
      low: Math.floor(a.low / (a.low < 0 ? low : high)),
      high: Math.floor(a.high / (a.high < 0 ? high : low)),
    });
  }
  const masks = [a, b].filter(({ low }) => low >= 0);
  if (name === "bit_and" && masks.length > 0) return { low: 0, high: Math.min(...masks.map(({ high }) => high)) };
  // No bit above the operands' highest differs from the sign.
  const size = 2 ** Math.max(magnitude(a), magnitude(b)).toString(2).length;
  return withinInt({ low: masks.length === 2 ? 0 : -size, high: size - 1 });
}

/** Before the check for overflow. */
export function shiftedLeft(value: Interval, count: Interval): Interval {
  return unchecked("*", value, powers(count));
}

/** A negative count panics, and all from 60 up have the same effect. */
function powers({ low, high }: Interval): Interval {
  const power = (count: number): number => 2 ** Math.min(Math.max(count, 0), 60);
  return { low: power(low), high: power(high) };
}

function withinInt(interval: Interval): Interval {
  const kept = intersection(interval, ANY_INT);
  return kept.low <= kept.high ? kept : ANY_INT;
}
