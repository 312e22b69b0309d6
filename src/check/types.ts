import type { Span } from "../source/span.ts";
import type { NominalSymbol, TraitSymbol } from "./symbols.ts";

/** Always look at a type through `resolve`: it may be a variable that stands for another type. */
export type Type = KnownType | TypeVariable;

export type KnownType =
  PrimitiveType | ElementType | DictType | TupleType | RecordType | FunctionType | NominalType | TypeParameter;

/** `invalid` is the type of what has been reported already: it fits everywhere, so one fault gives one message. */
export interface PrimitiveType {
  readonly kind: "Int" | "BigInt" | "Real" | "Boolean" | "String" | "Unit" | "Any" | "Never" | "invalid";
}

export interface ElementType {
  readonly kind: "List" | "Set" | "Promise";
  readonly element: Type;
}

export interface DictType {
  readonly kind: "Dict";
  readonly key: Type;
  readonly value: Type;
}

export interface TupleType {
  readonly kind: "Tuple";
  readonly elements: readonly Type[];
}

/** The fields keep their written order, which is not part of the type. */
export interface RecordType {
  readonly kind: "record";
  readonly fields: ReadonlyMap<string, Type>;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** A data type (`Maybe` and `Result` too), a class or an extern type. */
export interface NominalType {
  readonly kind: "nominal";
  readonly symbol: NominalSymbol;
  readonly arguments: readonly Type[];
}

/** The built-in bounds need nothing at run time; a trait is passed as a witness. */
export type Bound = TraitSymbol | "Ord" | "Eq" | "Key";

/** The `T` of a generic declaration, compared by identity. */
export interface TypeParameter {
  readonly kind: "parameter";
  readonly name: string;
  readonly span: Span;
  readonly bounds: Bound[];
  /** Variables older than this cannot stand for the parameter: it would escape its function. */
  age: number;
  /** An `async` function returns it, here or further down, so it cannot stand for a promise. */
  isPromised?: boolean;
}

/** A type still to be inferred. Once its module is checked, every variable has a value. */
export interface TypeVariable {
  readonly kind: "variable";
  value: Type | undefined;
  /** The code that gave it its value. */
  decidedAt: Span | undefined;
  age: number;
  /** Set for the type of `{}`, which can only be a dict or a set, and is this dict unless a use says otherwise. */
  readonly fallback: DictType | undefined;
  /** Part of what a variable holds. What is put there decides it, rather than a use that would widen it. */
  isStored: boolean;
}

export const INT: PrimitiveType = { kind: "Int" };
export const BIG_INT: PrimitiveType = { kind: "BigInt" };
export const REAL: PrimitiveType = { kind: "Real" };
export const BOOLEAN: PrimitiveType = { kind: "Boolean" };
export const STRING: PrimitiveType = { kind: "String" };
export const UNIT: PrimitiveType = { kind: "Unit" };
export const ANY: PrimitiveType = { kind: "Any" };
export const NEVER: PrimitiveType = { kind: "Never" };
export const INVALID: PrimitiveType = { kind: "invalid" };

export function listOf(element: Type): ElementType {
  return { kind: "List", element };
}

export function resolve(type: Type): Type {
  let current = type;
  while (current.kind === "variable" && current.value !== undefined) current = current.value;
  return current;
}

/** As `resolve`, but an undecided `{}` counts as the dict that it will be if nothing makes it a set. */
export function presumed(type: Type): Type {
  const resolved = resolve(type);
  return resolved.kind === "variable" ? (resolved.fallback ?? resolved) : resolved;
}

export function kindOf(type: Type): Type["kind"] {
  return resolve(type).kind;
}

/** The types directly inside one; for a nominal type, its arguments and not its fields. */
export function partsOf(type: Type): readonly Type[] {
  const resolved = resolve(type);
  switch (resolved.kind) {
    case "List":
    case "Set":
    case "Promise":
      return [resolved.element];
    case "Dict":
      return [resolved.key, resolved.value];
    case "Tuple":
      return resolved.elements;
    case "record":
      return [...resolved.fields.values()];
    case "function":
      return [...resolved.parameters, resolved.result];
    case "nominal":
      return resolved.arguments;
    default:
      return [];
  }
}

/** The same type with each direct part replaced; `index` counts as `partsOf` does. */
export function mapParts(type: Type, change: (part: Type, index: number) => Type): Type {
  const resolved = resolve(type);
  switch (resolved.kind) {
    case "List":
    case "Set":
    case "Promise":
      return { kind: resolved.kind, element: change(resolved.element, 0) };
    case "Dict":
      return { kind: "Dict", key: change(resolved.key, 0), value: change(resolved.value, 1) };
    case "Tuple":
      return { kind: "Tuple", elements: resolved.elements.map(change) };
    case "record":
      return {
        kind: "record",
        fields: new Map([...resolved.fields].map(([name, part], index) => [name, change(part, index)])),
      };
    case "function":
      return {
        kind: "function",
        parameters: resolved.parameters.map(change),
        result: change(resolved.result, resolved.parameters.length),
      };
    case "nominal":
      return { kind: "nominal", symbol: resolved.symbol, arguments: resolved.arguments.map(change) };
    default:
      return resolved;
  }
}

/** The first type, at any depth, that passes the test. Shared parts are visited once. */
export function findInType(type: Type, test: (part: Type) => boolean): Type | undefined {
  const root = resolve(type);
  if (test(root)) return root;
  const direct = partsOf(root);
  if (direct.length === 0) return undefined;
  const pending = new Set(direct);
  for (const part of pending) {
    if (test(resolve(part))) return resolve(part);
    for (const inner of partsOf(part)) pending.add(inner);
  }
  return undefined;
}

/** A copy that goes past decided variables, with its innermost parts changed. Shared parts stay shared. */
export function mapLeaves(type: Type, change: (leaf: Type) => Type): Type {
  let copies: Map<Type, Type> | undefined;
  const copy = (part: Type): Type => {
    const resolved = resolve(part);
    if (partsOf(resolved).length === 0) return change(resolved);
    const made = copies?.get(resolved) ?? mapParts(resolved, copy);
    if (part === type) return made;
    copies ??= new Map();
    copies.set(resolved, made);
    return made;
  };
  return copy(type);
}

export function substitute(type: Type, parameters: readonly TypeParameter[], values: readonly Type[]): Type {
  if (parameters.length === 0) return type;
  return mapLeaves(type, (leaf) => (leaf.kind === "parameter" ? (values[parameters.indexOf(leaf)] ?? leaf) : leaf));
}

/** The type of a field of a data type or class, in one instance of it. */
export function memberType(owner: NominalType, declared: Type): Type {
  return substitute(declared, owner.symbol.typeParameters, owner.arguments);
}
