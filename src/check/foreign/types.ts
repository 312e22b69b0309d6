import type { ExternTypeSymbol } from "../symbols.ts";
import { type NominalType, resolve, type Type } from "../types.ts";
import type { Facts, Handle, NamedShape } from "./shape.ts";

/**
 * What makes an extern type a foreign one. The arguments of a `declared` type are the program's types in `facts.owns`,
 * and those of a `union` its members. A `named` one is written with a type parameter, so its arguments can change.
 */
export type Foreignness = { readonly facts: Facts } & (
  | { readonly kind: "declared"; readonly handle: Handle }
  | { readonly kind: "union" }
  | Omit<NamedShape, "arguments">
);

const NOWHERE = { start: 0, end: 0 };

export function foreignSymbol(name: string, foreign: Foreignness): ExternTypeSymbol {
  return {
    kind: "externType",
    name,
    file: undefined,
    span: NOWHERE,
    documentation: undefined,
    typeParameters: [],
    foreign,
  };
}

export function foreignnessOf(type: Type): Foreignness | undefined {
  const known = resolve(type);
  return known.kind === "nominal" && known.symbol.kind === "externType" ? known.symbol.foreign : undefined;
}

export function isForeign(type: Type): boolean {
  return foreignnessOf(type) !== undefined;
}

export function isForeignCallable(type: Type): boolean {
  return foreignnessOf(type)?.facts.isCallable === true;
}

const UNION = foreignSymbol("union", {
  kind: "union",
  facts: {
    shown: "union",
    isCallable: true,
    isClass: false,
    isInstance: false,
    mayBeAbsent: true,
    alternatives: Number.POSITIVE_INFINITY,
    owns: [],
  },
});

/** Where values of two foreign types meet, as in a list or the branches of an `if`. */
export function unionOf(first: NominalType, second: NominalType): NominalType {
  const membersOf = (type: NominalType): readonly Type[] => (type.symbol === UNION ? type.arguments : [type]);
  const isKnown = (member: Type): boolean =>
    membersOf(first).some(
      (other) => other.kind === "nominal" && member.kind === "nominal" && other.symbol === member.symbol,
    );
  const added = membersOf(second).filter((member) => !isKnown(member));
  return added.length === 0 ? first : { kind: "nominal", symbol: UNION, arguments: [...membersOf(first), ...added] };
}
