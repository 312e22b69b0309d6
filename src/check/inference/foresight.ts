import type { Span } from "../../source/span.ts";
import type { ModuleState } from "../context.ts";
import type { Expression } from "../tree.ts";
import { INT, kindOf, mapLeaves, mapParts, partsOf, resolve, type Type } from "../types.ts";
import { holdsInvalid } from "./solver.ts";

/** The type that code proved to have, once later code had decided. */
export interface Finding {
  readonly place: string;
  readonly type: Type;
  /** Its uses had taken it for another. */
  readonly isSurprise: boolean;
}

export interface Foreseen {
  /** What earlier passes over the module have found, by place. */
  readonly types: ReadonlyMap<string, Type>;
  /** The pass only finds out what stored values are if no use as a `Real` or `BigInt` decides that. */
  readonly isProbe: boolean;
}

export const NOTHING_FORESEEN: Foreseen = { types: new Map(), isProbe: false };

/** One piece of code may have several open types. */
type Role = "value" | "element" | "field" | "widened";

/** What one pass over a module knows beforehand about the types that are decided late, and what it learns. */
export class Foresight {
  readonly findings = new Map<string, Finding>();
  /** The places where a use has made a `Real` or `BigInt` of what may only have needed widening. */
  readonly presumptions = new Set<string>();
  readonly #module: ModuleState;
  readonly #foreseen: Foreseen;

  constructor(module: ModuleState, foreseen: Foreseen) {
    this.#module = module;
    this.#foreseen = foreseen;
  }

  /** The type for postponed code to have in the meantime. */
  typeAt(span: Span, role: Role): Type {
    const type = this.#foreseen.types.get(placeOf(span, role));
    return type ? this.#renew(type, new Map()) : this.#module.solver.fresh();
  }

  /** To be told what the code has proved to be, before that is fitted to the type that it had in the meantime. */
  note(span: Span, role: Role, meanwhile: Type, found: Type): void {
    if (kindOf(found) === "variable" || kindOf(found) === "Never" || holdsInvalid(found)) return;
    const { solver } = this.#module;
    const place = placeOf(span, role);
    const type = mapLeaves(found, (leaf) => (leaf.kind === "variable" ? { ...leaf } : leaf));
    const isSurprise = !solver.trial(() => solver.unify(found, meanwhile, span));
    this.findings.set(place, { place, type, isSurprise });
  }

  /** A stored value of an undecided type is used as a `Real` or `BigInt`. Says whether to take it for an `Int`. */
  widens(value: Expression, to: Type): boolean {
    const { solver, agenda } = this.#module;
    const place = placeOf(value, "widened");
    if (this.#foreseen.types.has(place)) return solver.unify(value.type, INT, value);
    this.presumptions.add(place);
    if (!this.#foreseen.isProbe) return false;
    agenda.guessLater(() => solver.unify(value.type, to, value));
    agenda.atEnd(() => {
      if (kindOf(value.type) === "Int") this.findings.set(place, { place, type: INT, isSurprise: true });
    });
    return true;
  }

  /** Every pass makes its own symbols for the module's declarations. */
  #renew(type: Type, made: Map<Type, Type>): Type {
    const old = resolve(type);
    const renewed = made.get(old) ?? this.#renewOutermost(old, (part) => this.#renew(part, made));
    made.set(old, renewed);
    return renewed;
  }

  #renewOutermost(old: Type, renew: (part: Type) => Type): Type {
    const { solver, file, declaredTypes } = this.#module;
    if (old.kind === "variable") return solver.fresh();
    if (old.kind === "parameter") {
      const parameter = declaredTypes.get(old.span.start);
      return parameter?.kind === "parameter" ? parameter : solver.fresh();
    }
    if (old.kind !== "nominal" || old.symbol.file !== file) return mapParts(old, renew);
    const symbol = declaredTypes.get(old.symbol.span.start);
    if (!symbol || symbol.kind === "parameter") return solver.fresh();
    return { kind: "nominal", symbol, arguments: partsOf(old).map(renew) };
  }
}

function placeOf({ start, end }: Span, role: Role): string {
  return `${role} ${start} ${end}`;
}
