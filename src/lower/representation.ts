import { ITERABLE } from "../check/builtins.ts";
import { kindOf, resolve, type Type } from "../check/types.ts";

// What a static type tells about the JavaScript values that it stands for.

/** `===`, `includes` and a native `Map` all agree with `==` on it. `Real` is left out for its NaN and its two zeros. */
export function isPrimitiveKey(type: Type): boolean {
  const kind = kindOf(type);
  if (kind === "nominal") return isExternType(type);
  return kind === "Int" || kind === "String" || kind === "Boolean" || kind === "BigInt" || kind === "Never";
}

export function isExternType(type: Type): boolean {
  const resolved = resolve(type);
  return (
    resolved.kind === "nominal" &&
    resolved.symbol.kind === "externType" &&
    resolved.symbol !== ITERABLE &&
    !resolved.symbol.trait
  );
}

/** The keys of this dict or set need no help from the runtime. */
export function hasPrimitiveKeys(collection: Type): boolean {
  const type = resolve(collection);
  return (type.kind === "Dict" && isPrimitiveKey(type.key)) || (type.kind === "Set" && isPrimitiveKey(type.element));
}

export function comparesByIdentity(type: Type): boolean {
  const resolved = resolve(type);
  if (resolved.kind === "nominal") return resolved.symbol.kind === "class" || isExternType(resolved);
  return resolved.kind === "Real" || resolved.kind === "Unit" || isPrimitiveKey(resolved);
}

/** A template literal prints it as the program would. */
export function printsNatively(type: Type): boolean {
  const kind = kindOf(type);
  return kind === "String" || kind === "Int" || kind === "BigInt";
}

export function mayBeUndefined(type: Type): boolean {
  const kind = kindOf(type);
  return kind === "Unit" || kind === "Any" || kind === "parameter" || isExternType(type);
}
