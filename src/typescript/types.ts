import {
  type Checker,
  ElementFlags,
  type Signature,
  SymbolFlags,
  type Symbol as TsSymbol,
  type Type,
  TypeFlags,
} from "typescript/sync";

// Small questions about TypeScript's types.

export const ABSENT = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;
export const ANYTHING = TypeFlags.Any | TypeFlags.Unknown;

export function has(type: Type, flags: TypeFlags): boolean {
  return (type.flags & flags) !== 0;
}

export function membersOf(type: Type): readonly Type[] {
  if (has(type, TypeFlags.Never)) return [];
  return type.isUnionType() ? type.getTypes() : [type];
}

/** Also sees through a brand, as in `string & { brand: "Id" }`. */
export function isLike(type: Type, flags: TypeFlags): boolean {
  return has(type, flags) || (type.isIntersectionType() && type.getTypes().some((part) => has(part, flags)));
}

export function isPrimitive(type: Type): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike } = TypeFlags;
  return isLike(type, StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike | ABSENT);
}

export function literalOf(type: Type): string | number | boolean | undefined {
  return type.isLiteralType() && typeof type.value !== "bigint" ? type.value : undefined;
}

export function nameOf(type: Type): string | undefined {
  return type.getSymbol()?.name;
}

export function isInt(type: Type): boolean {
  return has(type, TypeFlags.Enum) && nameOf(type) === "$Int";
}

export function typeArgumentsOf(checker: Checker, type: Type): readonly Type[] {
  return type.isTypeReference() ? checker.getTypeArguments(type) : [];
}

/** The id of the program's type that this stands for. */
export function ownIdOf(checker: Checker, type: Type): string | undefined {
  for (const part of type.isIntersectionType() ? type.getTypes() : [type]) {
    const [id] = part.isTypeReference() && nameOf(part) === "$Own" ? checker.getTypeArguments(part) : [];
    if (id?.isStringLiteralType()) return id.value;
  }
  return undefined;
}

/** The elements of a tuple that has neither optional ones nor a rest. */
export function fixedElementsOf(checker: Checker, type: Type): readonly Type[] | undefined {
  if (!type.isTupleType()) return undefined;
  const { elementFlags } = type.getTarget();
  if (!elementFlags.every((flags) => flags & ElementFlags.Required)) return undefined;
  return checker.getTypeArguments(type).slice(0, elementFlags.length);
}

/** The properties that a program can name. */
export function propertiesOf(type: Type): TsSymbol[] {
  return type.getApparentProperties().filter(({ name }) => !/^(__@|#|\uFFFD)/.test(name));
}

/** How many arguments a signature takes. */
export function arityOf(checker: Checker, signature: Signature): { least: number; most: number } {
  const parameters = signature.getParameters();
  const last = signature.hasRestParameter ? parameters.at(-1) : undefined;
  const fixed = last ? parameters.slice(0, -1) : parameters;
  const isNeeded = (parameter: TsSymbol): boolean => {
    const node = parameter.valueDeclaration?.resolve();
    const isOptional = node && (Reflect.get(node, "questionToken") ?? Reflect.get(node, "initializer"));
    return !isOptional && !membersOf(checker.getTypeOfSymbol(parameter)).some((type) => has(type, TypeFlags.Void));
  };
  const least = fixed.findLastIndex(isNeeded) + 1;
  if (!last) return { least, most: fixed.length };
  const rest = fixedElementsOf(checker, checker.getTypeOfSymbol(last));
  if (rest?.length) return { least: fixed.length + rest.length, most: fixed.length + rest.length };
  return { least, most: rest ? fixed.length : Number.MAX_SAFE_INTEGER };
}

const ONLY_CALLED: ReadonlySet<string | undefined> = new Set([
  "NumberConstructor",
  "StringConstructor",
  "BooleanConstructor",
]);

/** Whether calling it takes `new`. */
export function isConstructed(callee: Type): boolean {
  return callee.getConstructSignatures().length > 0 && !ONLY_CALLED.has(nameOf(callee));
}

/** That of a class, or of an interface with a constructor of its name, as the DOM declares its classes. */
export function isInstance(type: Type): boolean {
  const symbol = type.getSymbol();
  const hasMaker = symbol !== undefined && (symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable)) !== 0;
  return hasMaker && !/^(Map|Set|Object)$/.test(symbol.name) && !type.getProperty("splice") && !type.getProperty("$");
}
