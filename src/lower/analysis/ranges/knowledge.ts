import type { VariableSymbol } from "../../../check/symbols.ts";
import type { Changes, Trend } from "./changes.ts";
import { ANY_INT, type Interval, intersection } from "./interval.ts";

/** A variable at one moment. What was learnt of it then holds for as long as the moment lasts. */
export interface Moment {
  readonly variable: VariableSymbol;
  /** How often the variable had been assigned. */
  readonly version: number;
  /** How often unpredictable code had run. */
  readonly epoch: number;
}

export interface Range extends Interval {
  /** The value is at most the length of this list, plus `offset`. */
  readonly limit?: { readonly list: Moment; readonly offset: number } | undefined;
}

export interface Fact {
  readonly moment: Moment;
  readonly range: Range;
}

/** What is known of the variables at one point of a walk in the order of evaluation. Facts expire, and are not erased. */
export class Knowledge {
  /** The range that an immutable variable was given: true wherever it can be read. */
  readonly #constants = new Map<VariableSymbol, Range>();
  readonly #versions = new Map<VariableSymbol, number>();
  #facts = new Map<VariableSymbol, Fact>();
  #trail: [VariableSymbol, Fact | undefined][] = [];
  #epoch = 0;

  now(variable: VariableSymbol): Moment {
    return { variable, version: this.#versions.get(variable) ?? 0, epoch: this.#epoch };
  }

  /** The variable holds the same list, which has become no shorter. */
  isListAsAt({ variable, version, epoch }: Moment): boolean {
    return epoch === this.#epoch && version === (this.#versions.get(variable) ?? 0);
  }

  rangeOf(variable: VariableSymbol): Range {
    const fact = this.#facts.get(variable);
    return fact && this.#holds(fact.moment) ? fact.range : (this.#constants.get(variable) ?? ANY_INT);
  }

  define(variable: VariableSymbol, range: Range): void {
    if (!variable.isMutable) {
      this.#constants.set(variable, range);
      return;
    }
    this.#versions.set(variable, (this.#versions.get(variable) ?? 0) + 1);
    if (range !== ANY_INT) this.#record({ moment: this.now(variable), range });
  }

  assume(facts: readonly Fact[]): void {
    for (const { moment, range } of facts) {
      if (!this.#holds(moment)) continue;
      const known = this.rangeOf(moment.variable);
      const narrowed = intersection(known, range);
      // An empty interval belongs to code that never runs, and the rules of arithmetic do not hold for it.
      if (narrowed.low <= narrowed.high)
        this.#record({ moment, range: { ...narrowed, limit: range.limit ?? known.limit } });
    }
  }

  runUnpredictableCode(): void {
    this.#epoch += 1;
  }

  /** Keeps only what holds however often the code has run. */
  allow({ assigned, mayChangeAnything }: Changes): void {
    if (mayChangeAnything) this.runUnpredictableCode();
    for (const [variable, trend] of assigned) this.define(variable, following(trend, this.rangeOf(variable)));
  }

  /** What is learnt between this and `leave` holds only there, as in a branch that may not be taken. */
  enter(): number {
    return this.#trail.length;
  }

  leave(mark: number): void {
    for (const [variable, earlier] of this.#trail.splice(mark).reverse()) {
      if (earlier) this.#facts.set(variable, earlier);
      else this.#facts.delete(variable);
    }
  }

  /** For code that runs at some other time, such as a function's body. */
  elsewhen(walk: () => void): void {
    const facts = this.#facts;
    const trail = this.#trail;
    this.#facts = new Map();
    this.#trail = [];
    this.runUnpredictableCode();
    walk();
    this.runUnpredictableCode();
    this.#facts = facts;
    this.#trail = trail;
  }

  #record(fact: Fact): void {
    const { variable } = fact.moment;
    this.#trail.push([variable, this.#facts.get(variable)]);
    this.#facts.set(variable, fact);
  }

  #holds({ variable, version, epoch }: Moment): boolean {
    const isShared = variable.isMutable && (variable.isCaptured || variable.owner.kind === "module");
    return version === (this.#versions.get(variable) ?? 0) && (!isShared || epoch === this.#epoch);
  }
}

/** Every value that a variable may come to have, from the one that it has. */
function following(trend: Trend, { low, high }: Interval): Interval {
  if (trend === "up") return { low, high: ANY_INT.high };
  if (trend === "down") return { low: ANY_INT.low, high };
  return trend === "toZero" ? { low: Math.min(low, 0), high: Math.max(high, 0) } : ANY_INT;
}
