import type { OrderOperator } from "../../../syntax/tree.ts";
import { ANY_INT } from "./interval.ts";
import type { Fact, Moment, Range } from "./knowledge.ts";

/** What each outcome of a condition tells. */
export interface Outcomes {
  readonly ifTrue: readonly Fact[];
  readonly ifFalse: readonly Fact[];
}

/** An `Int` operand; it has a moment if it is a variable. */
export interface Operand {
  readonly range: Range;
  readonly moment: Moment | undefined;
}

export const TELLS_NOTHING: Outcomes = { ifTrue: [], ifFalse: [] };

/** Each link of a chain of `and`s assumes the facts before it; a cap keeps that linear. */
const MOST_FACTS = 12;

export function both(first: readonly Fact[], second: readonly Fact[]): readonly Fact[] {
  return [...first, ...second].slice(-MOST_FACTS);
}

export function negated({ ifTrue, ifFalse }: Outcomes): Outcomes {
  return { ifTrue: ifFalse, ifFalse: ifTrue };
}

/** The facts in `small + gap <= large`. */
function atMost(small: Operand, large: Operand, gap: 0 | 1): Fact[] {
  const facts: Fact[] = [];
  if (small.moment) {
    const limit = large.range.limit && { list: large.range.limit.list, offset: large.range.limit.offset - gap };
    facts.push({ moment: small.moment, range: { low: ANY_INT.low, high: large.range.high - gap, limit } });
  }
  if (large.moment) facts.push({ moment: large.moment, range: { low: small.range.low + gap, high: ANY_INT.high } });
  return facts;
}

export function ordered(operator: OrderOperator, left: Operand, right: Operand): Outcomes {
  const [small, large] = operator === "<" || operator === "<=" ? [left, right] : [right, left];
  const isStrict = operator === "<" || operator === ">";
  return { ifTrue: atMost(small, large, isStrict ? 1 : 0), ifFalse: atMost(large, small, isStrict ? 0 : 1) };
}

export function equal(left: Operand, right: Operand): Outcomes {
  const { low, high } = right.range;
  // A value that differs from its own bound lies beyond it.
  const ifFalse =
    low !== high
      ? []
      : left.range.low === low
        ? atMost(right, left, 1)
        : left.range.high === high
          ? atMost(left, right, 1)
          : [];
  return { ifTrue: [...atMost(left, right, 0), ...atMost(right, left, 0)], ifFalse };
}
