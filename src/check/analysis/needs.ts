import { append } from "../scope.ts";
import type { VariableSymbol } from "../symbols.ts";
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
  /** How many frames enclose the one that declares it. */
  readonly depth: number;
  readonly needs: Set<Fact>;
  readonly uses: Set<Closure>;
  verdict: Verdict | undefined;
}

export interface Lack {
  readonly missing: Fact;
  /** The closure that mentions the variable. */
  readonly neededBy: Closure;
}

/** Either way it outlasts the use that it was made for: while the fact is missing, or the last needed step holds. */
type Verdict = Lack | { readonly missing: undefined; readonly lastNeeded: Step<Fact> | undefined };

export function newClosure(label: string, depth: number): Closure {
  return { label, depth, needs: new Set(), uses: new Set(), verdict: undefined };
}

/** Something that the closure needs, itself or through others, and that does not hold on the trail of its frame. */
export function findLack(closure: Closure, trail: Trail<Fact>): Lack | undefined {
  if (!currentVerdict(closure, trail)) judgeFrom(closure, trail);
  return closure.verdict?.missing ? closure.verdict : undefined;
}

function currentVerdict({ verdict }: Closure, trail: Trail<Fact>): Verdict | undefined {
  if (!verdict) return undefined;
  const isCurrent = verdict.missing
    ? !trail.stepOf(verdict.missing)
    : !verdict.lastNeeded || trail.holds(verdict.lastNeeded);
  return isCurrent ? verdict : undefined;
}

/** Gives each closure within reach the strictest verdict among those that it reaches, cycles included. */
function judgeFrom(root: Closure, trail: Trail<Fact>): void {
  const reached = new Set([root]);
  const users = new Map<Closure, Closure[]>();
  const sources: { readonly closure: Closure; readonly verdict: Verdict }[] = [];
  for (const closure of reached) {
    const known = currentVerdict(closure, trail);
    sources.push({ closure, verdict: known ?? ownVerdict(closure, trail) });
    if (known) continue;
    for (const used of closure.uses) {
      reached.add(used);
      append(users, used, closure);
    }
  }
  const strictness = (verdict: Verdict): number => (verdict.missing ? trail.length : (verdict.lastNeeded?.index ?? -1));
  sources.sort((one, other) => strictness(other.verdict) - strictness(one.verdict));
  for (const { closure, verdict } of sources) {
    const pending = [closure];
    for (const next of pending) {
      if (!reached.delete(next)) continue;
      next.verdict = verdict;
      for (const user of users.get(next) ?? []) pending.push(user);
    }
  }
}

function ownVerdict(closure: Closure, trail: Trail<Fact>): Verdict {
  let lastNeeded: Step<Fact> | undefined;
  for (const fact of closure.needs) {
    const step = trail.stepOf(fact);
    if (!step) return { missing: fact, neededBy: closure };
    if (!lastNeeded || step.index > lastNeeded.index) lastNeeded = step;
  }
  return { missing: undefined, lastNeeded };
}
