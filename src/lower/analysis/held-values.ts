import type { NominalSymbol } from "../../check/symbols.ts";
import { findInType, partsOf, resolve, type Type } from "../../check/types.ts";

const known = new WeakMap<Type, readonly Type[]>();

/** The type, and those of whatever its values hold at any depth. A field has the type that it was declared with. */
export function typesWithin(whole: Type): readonly Type[] {
  const root = resolve(whole);
  const earlier = known.get(root);
  if (earlier) return earlier;
  const types = new Set([root]);
  const opened = new Set<NominalSymbol>();
  for (const type of types) {
    if (type.kind !== "function") for (const part of partsOf(type)) types.add(resolve(part));
    if (type.kind !== "nominal" || type.symbol.kind === "externType" || opened.has(type.symbol)) continue;
    const { symbol } = type;
    opened.add(symbol);
    const fields = symbol.kind === "class" ? symbol.fields : symbol.constructors.flatMap((each) => each.fields);
    for (const field of fields) types.add(resolve(field.type));
  }
  // The arguments say what the parameters of those declarations stand for.
  const declared = new Set<Type>([...opened].flatMap((symbol) => symbol.typeParameters));
  const found = [...types].filter((type) => !declared.has(type) || findInType(root, (part) => part === type));
  known.set(root, found);
  return found;
}
