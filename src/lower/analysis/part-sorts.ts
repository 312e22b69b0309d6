import { elementOfLazy, ITERABLE } from "../../check/builtins.ts";
import { traitOfType } from "../../check/trait-types.ts";
import { resolve, type Type } from "../../check/types.ts";
import { typesWithin } from "./held-values.ts";
import type { PartRead, PathStep } from "./part-uses.ts";

/** A class's symbol, `"List"` or `"Dict"`. */
type Holder = object | string;

/** A field's name, or the symbol or kind of the elements' type. `undefined` agrees with any. */
type Detail = object | string | number | undefined;

/** Files things under a sort of part, as far as types tell parts apart: one field of a class, or lists of one type. */
export class PartSorts<T> {
  readonly #sorts = new Map<Holder, Map<Detail, T>>();
  readonly #make: () => T;

  constructor(make: () => T) {
    this.#make = make;
  }

  /** What is filed under the part that the step leads to; it is made on first use. */
  at(step: PathStep): T {
    const holder = holderOf(step.holder) ?? "";
    const details = this.#sorts.get(holder) ?? new Map<Detail, T>();
    const filed = details.get(detailOf(step)) ?? this.#make();
    this.#sorts.set(holder, details.set(detailOf(step), filed));
    return filed;
  }

  /** What is filed under the sorts that the read may meet. */
  *metBy({ steps, whole }: PartRead): Generator<T> {
    for (const step of steps) yield* this.#matching(step.holder, detailOf(step));
    if (whole === undefined) return;
    for (const type of typesWithin(whole)) {
      if (isOpaque(type)) for (const details of this.#sorts.values()) yield* details.values();
      else yield* this.#matching(type, elementsOf(type));
    }
  }

  *#matching(type: Type, detail: Detail): Generator<T> {
    const holder = holderOf(type);
    const details = holder === undefined ? undefined : this.#sorts.get(holder);
    if (details === undefined) return;
    if (detail === undefined) yield* details.values();
    else for (const filed of [details.get(detail), details.get(undefined)]) if (filed !== undefined) yield filed;
  }
}

function holderOf(type: Type): Holder | undefined {
  const resolved = resolve(type);
  if (resolved.kind === "nominal") return resolved.symbol;
  return resolved.kind === "List" || resolved.kind === "Dict" ? resolved.kind : undefined;
}

function detailOf(step: PathStep): Detail {
  return step.kind === "member" ? step.name : elementsOf(step.holder);
}

function elementsOf(holder: Type): Detail {
  const type = resolve(holder);
  if (type.kind !== "List" && type.kind !== "Dict") return undefined;
  const element = resolve(type.kind === "Dict" ? type.value : type.element);
  if (element.kind === "parameter") return undefined;
  return element.kind === "nominal" ? element.symbol : element.kind;
}

function isOpaque(type: Type): boolean {
  if (type.kind === "Any" || type.kind === "parameter") return true;
  return traitOfType(type) !== undefined || elementOfLazy(type, ITERABLE) !== undefined;
}
