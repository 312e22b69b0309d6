import { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { ConstructorSymbol, DataSymbol, ExternTypeSymbol, TraitSymbol } from "./symbols.ts";
import { INT, type NominalType, resolve, STRING, type Type, type TypeParameter } from "./types.ts";

export const NOWHERE: Span = { start: 0, end: 0 };

/** The module in which the library's signatures are read. */
export const LIBRARY_FILE = new SourceFile("library", "");

function builtInData(name: string, parameters: readonly string[], documentation: string): DataSymbol {
  const typeParameters = parameters.map(
    (parameter): TypeParameter => ({ kind: "parameter", name: parameter, span: NOWHERE, bounds: [], age: 0 }),
  );
  return { kind: "data", name, file: undefined, span: NOWHERE, documentation, typeParameters, constructors: [] };
}

function builtInConstructor(data: DataSymbol, name: string, holds: string, documentation: string): ConstructorSymbol {
  const fields = data.typeParameters
    .filter((parameter) => parameter.name === holds)
    .map((type) => ({ name: undefined, type, span: NOWHERE }));
  const symbol: ConstructorSymbol = {
    kind: "constructor",
    name,
    file: undefined,
    span: NOWHERE,
    documentation,
    data,
    fields,
  };
  data.constructors.push(symbol);
  return symbol;
}

export const MAYBE = builtInData("Maybe", ["T"], "A value that may be absent.");
export const JUST = builtInConstructor(MAYBE, "Just", "T", "A value that is present.");
export const NOTHING = builtInConstructor(MAYBE, "Nothing", "", "No value.");

export const RESULT = builtInData("Result", ["T", "E"], "The outcome of something that may fail.");
export const OK = builtInConstructor(RESULT, "Ok", "T", "A success, with its value.");
export const ERR = builtInConstructor(RESULT, "Err", "E", "A failure, with its error.");

export const BUILT_IN_CONSTRUCTORS: ReadonlyMap<string, ConstructorSymbol> = new Map([
  ["Just", JUST],
  ["Some", JUST],
  ["Nothing", NOTHING],
  ["None", NOTHING],
  ["Ok", OK],
  ["Err", ERR],
]);

/** The bound of types that can be checked when the program runs. Its witness is a description of the type. */
export const PARSE: TraitSymbol = {
  kind: "trait",
  name: "Parse",
  file: undefined,
  span: NOWHERE,
  documentation: "The types that `parse` and `parse_json` can read.",
  self: { kind: "parameter", name: "Self", span: NOWHERE, bounds: [], age: 0 },
  methods: [],
};

function traitFoundByValue(
  name: string,
  documentation: string,
  method: string,
  parameters: readonly string[],
  result: Type,
): TraitSymbol {
  const self: TypeParameter = { kind: "parameter", name: "Self", span: NOWHERE, bounds: [], age: 0 };
  const declared = { file: undefined, span: NOWHERE, documentation };
  const trait: TraitSymbol = { kind: "trait", name, ...declared, self, methods: [], isFoundByValue: true };
  const signature = {
    typeParameters: [self],
    parameters: parameters.map((parameter) => ({ name: parameter, type: self, hasDefault: false, span: NOWHERE })),
    result,
    isVariadic: false,
  };
  self.bounds.push(name === "Ord" ? name : trait);
  trait.methods.push({ kind: "traitMethod", name: method, ...declared, trait, signature, isBroken: false });
  return trait;
}

export const SHOW = traitFoundByValue("Show", "Says how a value prints.", "show", ["self"], STRING);

/** For `impl`s. As a bound it is `"Ord"`, which numbers, strings, tuples and lists meet too. */
export const ORD = traitFoundByValue(
  "Ord",
  "Orders two values: negative if the first comes first, and 0 for a tie.",
  "compare",
  ["self", "other"],
  INT,
);

export function maybeOf(value: Type): NominalType {
  return { kind: "nominal", symbol: MAYBE, arguments: [value] };
}

export function resultOf(value: Type, error: Type): NominalType {
  return { kind: "nominal", symbol: RESULT, arguments: [value, error] };
}

/** The `T` of a `Maybe[T]`. */
export function asMaybe(type: Type): Type | undefined {
  const resolved = resolve(type);
  return resolved.kind === "nominal" && resolved.symbol === MAYBE ? resolved.arguments[0] : undefined;
}

export function asResult(type: Type): { readonly value: Type; readonly error: Type } | undefined {
  const resolved = resolve(type);
  if (resolved.kind !== "nominal" || resolved.symbol !== RESULT) return undefined;
  const [value, error] = resolved.arguments;
  return value && error && { value, error };
}

function opaqueOfElements(name: string, documentation: string): ExternTypeSymbol {
  const { typeParameters } = builtInData(name, ["T"], documentation);
  return { kind: "externType", name, file: undefined, span: NOWHERE, documentation, typeParameters };
}

export const ITERATOR = opaqueOfElements(
  "Iterator",
  "Gives its elements one at a time, as they are asked for, and only once.",
);
export const ITERABLE = opaqueOfElements(
  "Iterable",
  "Whatever `for` takes: a list, string, set, dict, tuple or iterator.",
);

export function iteratorOf(element: Type): NominalType {
  return { kind: "nominal", symbol: ITERATOR, arguments: [element] };
}

export function iterableOf(element: Type): NominalType {
  return { kind: "nominal", symbol: ITERABLE, arguments: [element] };
}

/** The `T` of an `Iterator[T]` or an `Iterable[T]`, or of `only` one of the two. */
export function elementOfLazy(type: Type, only?: ExternTypeSymbol): Type | undefined {
  const known = resolve(type);
  if (known.kind !== "nominal") return undefined;
  const fits = only ? known.symbol === only : known.symbol === ITERATOR || known.symbol === ITERABLE;
  return fits ? known.arguments[0] : undefined;
}
