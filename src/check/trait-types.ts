import type { TraitMethodSymbol, TraitSymbol } from "./symbols.ts";
import { type Bound, findInType, resolve, type Type } from "./types.ts";

/** The trait, if the type is that of its values. */
export function traitOfType(type: Type): TraitSymbol | undefined {
  const known = resolve(type);
  return known.kind === "nominal" && known.symbol.kind === "externType" ? known.symbol.trait : undefined;
}

/** A method that could not be called on a value whose own type is unknown. */
export function obstacleToBeingType({ methods, self }: TraitSymbol): TraitMethodSymbol | undefined {
  const holdsSelf = (type: Type): boolean => findInType(type, (part) => part === self) !== undefined;
  return methods.find(
    ({ signature: { typeParameters, parameters, result } }) =>
      typeParameters.length > 1 || holdsSelf(result) || parameters.slice(1).some(({ type }) => holdsSelf(type)),
  );
}

/** Generic code is handed an `impl` for such a bound. The runtime finds those of the others by itself. */
export function needsWitness(bound: Bound): boolean {
  return typeof bound !== "string" && !bound.isFoundByValue;
}
