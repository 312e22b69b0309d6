import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { ModuleState } from "../context.ts";
import { showType } from "../show-type.ts";
import { type Finding, type Foreseen, NOTHING_FORESEEN } from "./foresight.ts";

// While a type is open, a use may take it for something else: `sqrt(n)` makes a `Real` of an `n` that later code shows
// to be an `Int`. Whatever was checked in between has then relied on the wrong type. So such a module is checked again,
// with the type known from the start, as if it were written there. All other modules take one pass.

export interface Pass {
  readonly state: ModuleState;
  readonly diagnostics: readonly Diagnostic[];
}

/** Three are the rule; the rest go to telling apart the findings that bring errors. */
const MOST_PASSES = 50;

function errorsOf({ diagnostics }: Pass): Set<number> {
  return new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ span }) => span.start));
}

/** One finding may move an error to its true place. Among several, one that mends could hide one that harms. */
function isNoWorse(pass: Pass, earlier: Pass, findings: number): boolean {
  const [errors, known] = [errorsOf(pass), errorsOf(earlier)];
  return findings === 1 ? errors.size <= known.size : [...errors].every((place) => known.has(place));
}

/** The items that are not in the set yet, and are from now on. */
function takeNew<Item>(seen: Set<string>, items: Iterable<Item>, nameOf: (item: Item) => string): Item[] {
  const fresh = [...items].filter((item) => !seen.has(nameOf(item)));
  for (const item of fresh) seen.add(nameOf(item));
  return fresh;
}

/**
 * Checks until no use has mistaken a type, and gives that pass. A finding that brings errors is left out: after
 * `var best = max(xs)`, an assignment of `2.5` needs the `Real` that it has made of `best`.
 */
export function checkInPasses<P extends Pass>(check: (foreseen: Foreseen) => P): P {
  let { types } = NOTHING_FORESEEN;
  let best = check(NOTHING_FORESEEN);
  let last = best;
  let passes = 1;
  const run = (foreseen: Foreseen): P => {
    passes += 1;
    last = check(foreseen);
    return last;
  };
  const adopt = (findings: readonly Finding[]): void => {
    if (passes >= MOST_PASSES || !findings.some(({ isSurprise }) => isSurprise)) return;
    const more = new Map([...types, ...findings.map(({ place, type }) => [place, type] as const)]);
    const next = run({ types: more, isProbe: false });
    if (isNoWorse(next, best, findings.length)) [best, types] = [next, more];
    else if (findings.length > 1) {
      adopt(findings.slice(0, findings.length >> 1));
      adopt(findings.slice(findings.length >> 1));
    }
  };

  const probed = new Set<string>();
  const tried = new Set<string>();
  while (passes < MOST_PASSES) {
    const before = best;
    const probes = takeNew(probed, best.state.foresight.presumptions, String).length > 0;
    const source = probes ? run({ types, isProbe: true }) : best;
    const findings = [...source.state.foresight.findings.values()];
    if (findings.some(({ isSurprise }) => isSurprise))
      adopt(takeNew(tried, findings, ({ place, type, isSurprise }) => `${place} ${isSurprise} ${showType(type)}`));
    if (best === before && !probes) break;
  }
  // At a prompt, a pass also decides the open types of earlier entries, so the one that counts must be the latest.
  return last === best || !best.state.earlier ? best : run({ types, isProbe: false });
}
