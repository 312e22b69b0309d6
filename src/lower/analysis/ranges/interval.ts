import type { ArithmeticOperator } from "../../../syntax/tree.ts";

/** The least and the greatest value that an `Int` can have. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

export const ANY_INT: Interval = { low: Number.MIN_SAFE_INTEGER, high: Number.MAX_SAFE_INTEGER };

/** No engine has a longer list or string, or a larger dict. */
export const ANY_LENGTH: Interval = { low: 0, high: 2 ** 32 };

export function fitsInt({ low, high }: Interval): boolean {
  return low >= ANY_INT.low && high <= ANY_INT.high;
}

export function fits32Bits(interval: Interval): boolean {
  return magnitude(interval) < 2 ** 31;
}

export function holdsZero({ low, high }: Interval): boolean {
  return low <= 0 && high >= 0;
}

export function intersection(a: Interval, b: Interval): Interval {
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

export function union(a: Interval, b: Interval): Interval {
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

export function magnitude({ low, high }: Interval): number {
  return Math.max(Math.abs(low), Math.abs(high));
}

/** What an operation can give before its check. Rounding is monotonic, so a bound outside `Int` stays outside. */
export function unchecked(operator: ArithmeticOperator, a: Interval, b: Interval): Interval {
  switch (operator) {
    case "+":
      return { low: a.low + b.low, high: a.high + b.high };
    case "-":
      return { low: a.low - b.high, high: a.high - b.low };
    case "*":
      return overCorners(a, b, (x, y) => x * y);
    case "/":
      if (!holdsZero(b)) return overCorners(a, b, (x, y) => Math.trunc(x / y));
      return { low: a.low >= 0 && b.low >= 0 ? 0 : -magnitude(a), high: magnitude(a) };
    case "%": {
      const most = Math.max(magnitude(b) - 1, 0);
      return { low: Math.min(0, Math.max(a.low, -most)), high: Math.max(0, Math.min(a.high, most)) };
    }
    case "**":
      return { low: a.low >= 0 ? 0 : -Infinity, high: Infinity };
  }
}

function overCorners(a: Interval, b: Interval, apply: (x: number, y: number) => number): Interval {
  const corners = [apply(a.low, b.low), apply(a.low, b.high), apply(a.high, b.low), apply(a.high, b.high)];
  return { low: Math.min(...corners), high: Math.max(...corners) };
}

/** JavaScript's product, quotient or remainder may be -0, which no `Int` is. */
export function mayBeNegativeZero(operator: ArithmeticOperator, a: Interval, b: Interval): boolean {
  if (operator === "*") return (holdsZero(a) && b.low < 0) || (holdsZero(b) && a.low < 0);
  if (operator === "/") return a.low < 0 || b.low < 0;
  return operator === "%" && a.low < 0;
}
