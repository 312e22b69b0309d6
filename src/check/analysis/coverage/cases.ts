import { foreignnessOf } from "../../foreign/types.ts";
import type { ConstructorSymbol } from "../../symbols.ts";
import { memberType, type NominalType, partsOf, resolve, type Type } from "../../types.ts";
import { alternativeTag, type Tag } from "./shape.ts";

/** One way that a value can be built. */
export type Case =
  | { readonly kind: "tagged"; readonly type: Type; readonly tag: Tag }
  /** With `restAt`, it stands for longer lists too, whose further elements come at that position. */
  | { readonly kind: "length"; readonly type: Type; readonly length: number; readonly restAt: number | undefined }
  /** Stands for all the values of an endless type that no pattern names. */
  | { readonly kind: "other"; readonly example: string };

/** The cases of a type that are not among the tags. */
export function* casesBesides(type: Type, tags: ReadonlyMap<Tag, unknown>): Generator<Case> {
  const all = tagsOf(type);
  if (!all) yield { kind: "other", example: exampleBesides(type, tags) };
  for (const tag of all ?? []) if (!tags.has(tag)) yield { kind: "tagged", type, tag };
}

function tagsOf(type: Type): readonly Tag[] | undefined {
  const resolved = resolve(type);
  switch (resolved.kind) {
    case "Boolean":
      return [true, false];
    case "Unit":
    case "Tuple":
    case "record":
      return [undefined];
    case "Never":
      return [];
    case "nominal": {
      if (resolved.symbol.kind === "data") return resolved.symbol.constructors;
      const count = foreignnessOf(resolved)?.facts.alternatives ?? 1;
      if (count === 1) return [undefined];
      return Number.isFinite(count) ? Array.from({ length: count }, (_, index) => alternativeTag(index)) : undefined;
    }
    default:
      return undefined;
  }
}

function exampleBesides(type: Type, tags: ReadonlyMap<Tag, unknown>): string {
  const { kind } = resolve(type);
  for (let count = 0; ; count++) {
    if (kind === "String") {
      const text = count === 0 ? "" : (count + 9).toString(36);
      if (!tags.has(text)) return `"${text}"`;
    } else if (kind === "BigInt") {
      if (!tags.has(BigInt(count))) return `${count}n`;
    } else if (kind === "Int" || kind === "Real") {
      if (!tags.has(count)) return `${count}`;
    } else return "_";
  }
}

/** Types can be recursive, so the search for a `Never` looks at this many parts and then assumes that there is none. */
const PARTS_TO_SEARCH = 200;

/** Whether a case has any value, which it has not if it must hold a `Never`. */
export function isPossible(one: Case): boolean {
  if (one.kind === "other") return true;
  const type = resolve(one.type);
  if (one.kind === "length") return one.length === 0 || partsOf(type).every((element) => hasValues(element));
  if (typeof one.tag !== "object" || type.kind !== "nominal") return hasValues(type);
  return canConstruct(type, one.tag, { left: PARTS_TO_SEARCH });
}

export function hasValues(type: Type, search = { left: PARTS_TO_SEARCH }): boolean {
  const resolved = resolve(type);
  if (resolved.kind === "Never") return false;
  if (search.left-- <= 0) return true;
  if (resolved.kind === "Tuple" || resolved.kind === "record") {
    return partsOf(resolved).every((part) => hasValues(part, search));
  }
  if (resolved.kind !== "nominal" || resolved.symbol.kind !== "data") return true;
  return resolved.symbol.constructors.some((symbol) => canConstruct(resolved, symbol, search));
}

function canConstruct(type: NominalType, symbol: ConstructorSymbol, search: { left: number }): boolean {
  return symbol.fields.every((field) => hasValues(memberType(type, field.type), search));
}
