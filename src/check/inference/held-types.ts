import type { DataSymbol } from "../symbols.ts";
import { partsOf, resolve, type Type } from "../types.ts";

/**
 * The first type that passes the test among those that a value of this type holds, through the fields of data too.
 * Instances, promises and extern values are opaque.
 */
export function findHeld(type: Type, test: (held: Type) => boolean): Type | undefined {
  const pending = new Set([resolve(type)]);
  const opened = new Set<DataSymbol>();
  // A data type's own parameters stand for its arguments, which are looked at instead.
  const standIns = new Set<Type>();
  for (const held of pending) {
    if (standIns.has(held)) continue;
    if (test(held)) return held;
    if (held.kind === "Promise" || (held.kind === "nominal" && held.symbol.kind !== "data")) continue;
    for (const part of partsOf(held)) pending.add(resolve(part));
    if (held.kind !== "nominal" || held.symbol.kind !== "data" || opened.has(held.symbol)) continue;
    opened.add(held.symbol);
    for (const parameter of held.symbol.typeParameters) standIns.add(parameter);
    for (const field of fieldTypesOf(held.symbol)) pending.add(field);
  }
  return undefined;
}

const fieldTypes = new WeakMap<DataSymbol, readonly Type[]>();

/** Without plain repeats, so that a type of many constructors costs little at each use. */
function fieldTypesOf(data: DataSymbol): readonly Type[] {
  const known = fieldTypes.get(data);
  if (known) return known;
  const distinct = new Map<unknown, Type>();
  for (const field of data.constructors.flatMap(({ fields }) => fields)) {
    const type = resolve(field.type);
    distinct.set(type.kind === "nominal" && type.arguments.length === 0 ? type.symbol : type, type);
  }
  const types = [...distinct.values()];
  fieldTypes.set(data, types);
  return types;
}
