import { append } from "../scope.ts";
import type { Owner, VariableSymbol } from "../symbols.ts";
import type { Step, Trail } from "./trail.ts";

/** A variable stands for "it has a value". Assigning it from a closure needs only that its declaration has run. */
export type Fact = VariableSymbol | { readonly kind: "declared"; readonly variable: VariableSymbol };

export function variableOf(fact: Fact): VariableSymbol {
  return fact.kind === "variable" ? fact : fact.variable;
}

/**
 * Code that runs later than it is written: a function, a lambda, a default value or a test. It records what it, or
 * anything inside it, takes from the frame that declares it.
 */
export interface Closure {
  /** How messages refer to it. */
  readonly label: string;
  /** The frame that declares it. */
  readonly home: Owner | undefined;
  readonly needs: Set<Fact>;
  readonly uses: Set<Closure>;
  /** The methods of the instances that it makes, which whoever gets one may call. */
  readonly makes: Set<Closure>;
}

export interface Lack {
  readonly missing: Fact;
  /** The closure that mentions the variable. */
  readonly neededBy: Closure;
}

/** Either way it outlasts the use that it was made for: while the fact is missing, or the last needed step holds. */
type Verdict = Lack | { readonly missing: undefined; readonly lastNeeded: Step<Fact> | undefined };

export function newClosure(label: string, home: Owner | undefined): Closure {
  return { label, home, needs: new Set(), uses: new Set(), makes: new Set() };
}

/** Holds what closures need, themselves or through others, against the trail of the frame that declares them. */
export class Judge {
  readonly #verdicts = new Map<Closure, Verdict>();
  readonly #reach: (closure: Closure) => Iterable<Closure>;
  readonly #tolerate: ((fact: Fact) => void) | undefined;

  /** With `tolerate`, each missing fact is handed to that, and then counts as holding. */
  constructor(reach: (closure: Closure) => Iterable<Closure>, tolerate?: (fact: Fact) => void) {
    this.#reach = reach;
    this.#tolerate = tolerate;
  }

  findLack(closure: Closure, trail: Trail<Fact>): Lack | undefined {
    if (!this.#currentVerdict(closure, trail)) this.#judgeFrom(closure, trail);
    const verdict = this.#verdicts.get(closure);
    return verdict?.missing ? verdict : undefined;
  }

  #currentVerdict(closure: Closure, trail: Trail<Fact>): Verdict | undefined {
    const verdict = this.#verdicts.get(closure);
    if (!verdict) return undefined;
    const isCurrent = verdict.missing
      ? !trail.stepOf(verdict.missing)
      : !verdict.lastNeeded || trail.holds(verdict.lastNeeded);
    return isCurrent ? verdict : undefined;
  }

  /** Gives each closure within reach the strictest verdict among those that it reaches, cycles included. */
  #judgeFrom(root: Closure, trail: Trail<Fact>): void {
    const reached = new Set([root]);
    const users = new Map<Closure, Closure[]>();
    const sources: { readonly closure: Closure; readonly verdict: Verdict }[] = [];
    for (const closure of reached) {
      const known = this.#currentVerdict(closure, trail);
      sources.push({ closure, verdict: known ?? this.#ownVerdict(closure, trail) });
      if (known) continue;
      for (const used of this.#reach(closure)) {
        reached.add(used);
        append(users, used, closure);
      }
    }
    const strictness = (verdict: Verdict): number =>
      verdict.missing ? trail.length : (verdict.lastNeeded?.index ?? -1);
    sources.sort((one, other) => strictness(other.verdict) - strictness(one.verdict));
    for (const { closure, verdict } of sources) {
      const pending = [closure];
      for (const next of pending) {
        if (!reached.delete(next)) continue;
        this.#verdicts.set(next, verdict);
        for (const user of users.get(next) ?? []) pending.push(user);
      }
    }
  }

  #ownVerdict(closure: Closure, trail: Trail<Fact>): Verdict {
    let lastNeeded: Step<Fact> | undefined;
    for (const fact of closure.needs) {
      const step = trail.stepOf(fact);
      if (!step && !this.#tolerate) return { missing: fact, neededBy: closure };
      if (!step) this.#tolerate?.(fact);
      else if (!lastNeeded || step.index > lastNeeded.index) lastNeeded = step;
    }
    return { missing: undefined, lastNeeded };
  }
}
