import type { Span } from "../../source/span.ts";
import { isForeign } from "../foreign/types.ts";
import { PairTable } from "../pair-table.ts";
import {
  type DictType,
  findInType,
  INVALID,
  kindOf,
  NEVER,
  partsOf,
  presumed,
  resolve,
  type Type,
  type TypeVariable,
} from "../types.ts";

const BRACES: ReadonlySet<Type["kind"]> = new Set(["Dict", "Set", "variable", "invalid"]);

/** Unification (Robinson) over mutable variables, with a trail so that a trial can be taken back. */
export class Solver {
  /** Called whenever a variable gets a value, in a trial too. */
  onDecided: (variable: TypeVariable) => void = () => {};
  /** Two foreign types may be one under different names. */
  areSameForeign: (a: Type, b: Type, at: Span) => boolean = () => false;
  readonly #variables: TypeVariable[] = [];
  readonly #trail: TypeVariable[] = [];
  #clock = 0;

  tick(): number {
    this.#clock += 1;
    return this.#clock;
  }

  fresh(fallback?: DictType): TypeVariable {
    const variable: TypeVariable = {
      kind: "variable",
      value: undefined,
      decidedAt: undefined,
      age: this.tick(),
      fallback,
      isStored: false,
    };
    this.#variables.push(variable);
    return variable;
  }

  /** Makes two types the same, or changes nothing and says that it cannot. */
  unify(a: Type, b: Type, at: Span): boolean {
    if (a === b) return true;
    const mark = this.mark();
    const unified = this.#unify(a, b, at, new PairTable());
    if (!unified) this.undo(mark);
    return unified;
  }

  mark(): number {
    return this.#trail.length;
  }

  undo(mark: number): void {
    if (mark === this.#trail.length) return;
    for (const variable of this.#trail.splice(mark)) {
      variable.value = undefined;
      variable.decidedAt = undefined;
    }
  }

  /** Runs something and takes back all that it decided. */
  trial<T>(attempt: () => T): T {
    const mark = this.mark();
    const made = this.#variables.length;
    const outcome = attempt();
    this.undo(mark);
    this.#variables.length = made;
    return outcome;
  }

  /** Gives a value to every undecided variable in a type. */
  fill(type: Type, value: Type, at: Span): void {
    findInType(type, (part) => {
      if (part.kind === "variable") this.#decide(part, value === INVALID ? value : (part.fallback ?? value), at);
      return false;
    });
  }

  /** Takes over variables that an earlier entry at a prompt left undecided. */
  adopt(variables: readonly TypeVariable[]): void {
    for (const variable of variables) this.#variables.push(variable);
  }

  /** What nothing has decided holds no value. Gives those variables. */
  settle(): TypeVariable[] {
    const open = this.#variables.filter((variable) => variable.value === undefined);
    for (const variable of open) variable.value = NEVER;
    return open;
  }

  /** The places are offsets into this module, and would mislead one that imports it. */
  forgetPlaces(): void {
    for (const variable of this.#variables) variable.decidedAt = undefined;
  }

  #unify(left: Type, right: Type, at: Span, met: PairTable<boolean>): boolean {
    const a = resolve(left);
    const b = resolve(right);
    if (a === b) return true;
    if (b.kind === "variable" && (a.kind !== "variable" || yieldsTo(b, a))) return this.#bind(b, left, at);
    if (a.kind === "variable") return this.#bind(a, right, at);
    if (a.kind === "invalid" || b.kind === "invalid") {
      this.fill(a.kind === "invalid" ? b : a, INVALID, at);
      return true;
    }
    const pairs = pairParts(a, b);
    if (!pairs) return isForeign(a) && isForeign(b) && this.areSameForeign(a, b, at);
    const unifyParts = (): boolean => pairs.every(([x, y]) => this.#unify(x, y, at, met));
    return pairs.length < 2 ? unifyParts() : met.once(a, b, unifyParts);
  }

  #bind(variable: TypeVariable, type: Type, at: Span): boolean {
    if (variable.fallback && !BRACES.has(kindOf(type))) return false;
    const obstacle = findInType(type, (part) => {
      if (part.kind === "variable") {
        part.age = Math.min(part.age, variable.age);
        part.isStored ||= variable.isStored && kindOf(type) !== "function";
      }
      return part === variable || wouldEscape(part, variable);
    });
    if (obstacle) return false;
    this.#decide(variable, lastLink(type), at);
    return true;
  }

  #decide(variable: TypeVariable, value: Type, at: Span): void {
    variable.value = value;
    variable.decidedAt = at;
    this.#trail.push(variable);
    this.onDecided(variable);
  }
}

/** Of two variables, a `{}` stays, or else the older: so each use neither lengthens a chain nor wakes what waits. */
function yieldsTo(variable: TypeVariable, other: TypeVariable): boolean {
  return !variable.fallback === !other.fallback ? variable.age > other.age : !variable.fallback;
}

/** A type parameter, and a type declared in sight of one, mean something else in each call of their function. */
export function wouldEscape(part: Type, variable: TypeVariable): boolean {
  const local = part.kind === "nominal" && part.symbol.kind !== "externType" ? part.symbol.outerParameter : part;
  return local?.kind === "parameter" && local.age > variable.age;
}

/** The last variable on the way to a type: it knows where the type was decided, and linking to it keeps chains short. */
export function lastLink(type: Type): Type {
  let link = type;
  while (link.kind === "variable" && link.value?.kind === "variable") link = link.value;
  return link;
}

/** The corresponding parts of two resolved types of one shape, in the order of the first; nothing if shapes differ. */
export function pairParts(a: Type, b: Type): (readonly [Type, Type])[] | undefined {
  if (a.kind !== b.kind) return undefined;
  if (a.kind === "parameter" || a.kind === "variable") return a === b ? [] : undefined;
  if (a.kind === "nominal" && b.kind === "nominal" && a.symbol !== b.symbol) return undefined;
  const own = partsOf(a);
  if (own.length !== partsOf(b).length) return undefined;
  const others =
    a.kind === "record" && b.kind === "record" ? [...a.fields.keys()].map((name) => b.fields.get(name)) : partsOf(b);
  const pairs: (readonly [Type, Type])[] = [];
  for (const [index, part] of own.entries()) {
    const other = others[index];
    if (!other) return undefined;
    pairs.push([part, other]);
  }
  return pairs;
}

/** Those of the types that are wholly undecided. */
export function undecided(types: readonly Type[]): TypeVariable[] {
  return types.map(resolve).filter((type) => type.kind === "variable");
}

/** The undecided variables at any depth of the types. */
export function undecidedParts(types: readonly Type[]): TypeVariable[] {
  const found: TypeVariable[] = [];
  for (const type of types) {
    findInType(type, (part) => {
      if (part.kind === "variable") found.push(part);
      return false;
    });
  }
  return found;
}

/** Marks the open parts of a variable's type, but for the older ones that the parameters around it have brought. */
export function markStored(type: Type, frameAge: number): void {
  if (kindOf(type) !== "variable" && partsOf(type).length === 0) return;
  const pending = new Set([resolve(type)]);
  for (const part of pending) {
    if (part.kind === "variable" && part.age >= frameAge) part.isStored = true;
    if (part.kind !== "function") for (const inner of partsOf(presumed(part))) pending.add(resolve(inner));
  }
}

export function holdsInvalid(type: Type): boolean {
  return findInType(type, (part) => part.kind === "invalid") !== undefined;
}
