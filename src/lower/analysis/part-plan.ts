import { usesOf } from "../../check/analysis/variable-uses.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Block, CheckedModule, Expression, Statement } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { type Binding, temporary } from "../binding.ts";
import { PartSorts } from "./part-sorts.ts";
import { type PartRead, type Path, type PathStep, partUsesOf } from "./part-uses.ts";
import { codeReachedFrom, type ReachedCode } from "./reachable-code.ts";
import { Sight } from "./sight.ts";
import { isWithin } from "./variable-uses.ts";

/** A path that can be followed just before a statement, or when it is abandoned. Its keys take no code to evaluate. */
export interface Probe {
  readonly root: VariableSymbol;
  readonly steps: readonly (PathStep | { readonly kind: "anywhere" })[];
  /** The value at its end is read, with all that it holds. */
  readonly isWhole?: boolean;
}

/** What stands in the way of a statement. */
export interface PartNeeds {
  readonly probes: readonly Probe[];
  /** For what it reads through a variable that is out of sight. */
  readonly flags: readonly Binding[];
}

/** A sort of part that some statement may fail to assign. It gets a flag if a later one must go by the sort alone. */
export interface FailingSort {
  flag?: Binding;
}

/** What fails with a statement. */
export interface PartMarks {
  readonly probes: readonly Probe[];
  readonly sorts: readonly FailingSort[];
}

interface Reading {
  readonly read: PartRead;
  /** Where it stands, if not in the statement itself. */
  readonly code: ReachedCode | undefined;
  readonly isInSight: boolean;
}

/**
 * Plans how the statements of a `collect` learn of fields and elements that earlier ones failed to assign. Types rule
 * out most reads. The rest are decided at run time, by following their paths to the very objects.
 */
export class PartPlan {
  readonly #module: CheckedModule;
  readonly #body: Block;
  readonly #sorts = new PartSorts<FailingSort>(() => ({}));
  readonly #sight: Sight;
  #assigned: ReadonlySet<VariableSymbol> | undefined;
  #mayHaveFailed = false;

  constructor(module: CheckedModule, body: Block) {
    this.#module = module;
    this.#body = body;
    this.#sight = new Sight(module, body);
  }

  /** To be asked of each statement in the order in which they run, before `marksOf`. */
  needsOf(statement: Statement): PartNeeds {
    const probes: Probe[] = [];
    const flags = new Set<Binding>();
    if (!this.#mayHaveFailed) return { probes, flags: [] };
    for (const { read, code, isInSight } of this.#readsOf(statement)) {
      if (isInSight) {
        const isAtRisk = !this.#sorts.metBy(read).next().done;
        if (isAtRisk) probes.push({ ...this.#probe(read, code, statement), isWhole: read.whole !== undefined });
      } else if (mayBeShared(read)) {
        for (const sort of this.#sorts.metBy(read)) {
          sort.flag ??= temporary("partFailed", false);
          flags.add(sort.flag);
        }
      }
    }
    return { probes: distinct(probes), flags: [...flags] };
  }

  /** For a statement that may be abandoned. */
  marksOf(statement: Statement): PartMarks {
    const probes: Probe[] = [];
    const sorts = new Set<FailingSort>();
    const assigned = usesOf(statement).writes;
    for (const { root, steps } of partUsesOf(statement).writes) {
      const last = steps.at(-1);
      if (!last) continue;
      this.#mayHaveFailed = true;
      sorts.add(this.#sorts.at(last));
      const isInSight = root !== undefined && this.#sight.has(root, statement, undefined);
      if (isInSight) probes.push(this.#probe({ root, steps }, undefined, statement));
      if (!isInSight || assigned.has(root)) probes.push(...this.#sourcesOf(steps, statement));
    }
    return { probes: distinct(probes), sorts: [...sorts] };
  }

  /** The statement computes the object that it assigns to, which so may be anywhere in what it reads. */
  *#sourcesOf(steps: Path["steps"], statement: Statement): Generator<Probe> {
    const holders = new PartSorts(() => true);
    for (const step of steps.slice(-1)) holders.at(step);
    const rest = steps.map((step) => this.#withKnownKey(step, undefined, statement));
    for (const { read, code, isInSight } of this.#readsOf(statement)) {
      if (!isInSight || holders.metBy({ ...read, steps: [] }).next().done) continue;
      const source = this.#probe(read, code, statement);
      yield { root: source.root, steps: [...source.steps, { kind: "anywhere" }, ...rest] };
    }
  }

  /** Leaves out reads through the variables that the statement or its calls declare: what they are given is counted. */
  *#readsOf(statement: Statement): Generator<Reading> {
    for (const read of partUsesOf(statement).reads) {
      if (this.#sight.has(read.root, statement, undefined)) yield { read, code: undefined, isInSight: true };
    }
    const reached = codeReachedFrom(this.#module, statement);
    const newFrames = new Set(reached.filter((code) => !code.hasLeftClosures).map((code) => code.owner));
    for (const code of reached) {
      for (const read of partUsesOf(code.body).reads) {
        const { root } = read;
        const isInSight = this.#sight.has(root, statement, code);
        const isOwn = isWithin(root.owner, code.owner) && !(code.hasLeftClosures && root.isCaptured);
        const isNew = isOwn || newFrames.has(root.owner) || this.#sight.isLocal(root, statement);
        if (isInSight || !isNew) yield { read, code, isInSight };
      }
    }
  }

  #probe(path: Path & Pick<Probe, "root">, code: ReachedCode | undefined, statement: Statement): Probe {
    return { root: path.root, steps: path.steps.map((step) => this.#withKnownKey(step, code, statement)) };
  }

  #withKnownKey(step: PathStep, code: ReachedCode | undefined, statement: Statement): PathStep {
    const isKnown = (key: Expression): boolean => {
      if (key.kind === "tuple") return key.elements.every((element) => element.kind === "literal");
      if (key.kind !== "variable") return key.kind === "literal";
      const { variable } = key;
      this.#assigned ??= usesOf(this.#body).writes;
      const mayChange = this.#assigned.has(variable) || (variable.isCaptured && variable.isReassigned);
      return !mayChange && this.#sight.has(variable, statement, code);
    };
    return step.kind === "element" && step.key && !isKnown(step.key) ? { ...step, key: undefined } : step;
  }
}

function distinct(probes: readonly Probe[]): Probe[] {
  const ids = new Map<unknown, number>();
  const idOf = (thing: unknown): number => ids.get(thing) ?? ids.set(thing, ids.size).size - 1;
  const meaningOf = (step: Probe["steps"][number]): unknown => {
    if (step.kind !== "element") return step.kind === "member" ? step.name : null;
    if (step.key?.kind === "literal") return step.key.value;
    return step.key?.kind === "variable" ? step.key.variable : step.key;
  };
  const keyOf = ({ root, steps, isWhole }: Probe): string => [isWhole, root, ...steps.map(meaningOf)].map(idOf).join();
  return [...new Map(probes.map((probe) => [keyOf(probe), probe])).values()];
}

/** A list or dict in a module's constant is taken to be a table of its own, or each look-up in it would be skipped. */
function mayBeShared({ root }: PartRead): boolean {
  const isTable = !root.isMutable && (kindOf(root.type) === "List" || kindOf(root.type) === "Dict");
  return !(isTable && root.owner.kind === "module");
}
