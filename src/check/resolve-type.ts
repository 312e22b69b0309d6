import { recursiveAlias, traitAsType, typeArgumentCount } from "../diagnostics/messages/declarations.ts";
import type * as Syntax from "../syntax/tree.ts";
import { ITERABLE, ITERATOR, LIBRARY_FILE, MAYBE, RESULT } from "./builtins.ts";
import { type Context, report } from "./context.ts";
import { rejectDuplicates } from "./declarations/duplicates.ts";
import { resolveForeignType } from "./foreign/imports.ts";
import { requireBound } from "./inference/bounds.ts";
import { findQualifiedType } from "./qualifiers.ts";
import type { AliasSymbol, TraitSymbol, TypeSymbol } from "./symbols.ts";
import { obstacleToBeingType } from "./trait-types.ts";
import {
  ANY,
  BIG_INT,
  BOOLEAN,
  INT,
  INVALID,
  listOf,
  NEVER,
  REAL,
  STRING,
  substitute,
  type Type,
  UNIT,
} from "./types.ts";
import { reportUnknownType } from "./unknown-names.ts";

const PRIMITIVES: ReadonlyMap<string, Type> = new Map(
  [INT, BIG_INT, REAL, BOOLEAN, STRING, UNIT, ANY, NEVER].map((type) => [type.kind, type]),
);

const BUILT_IN_DATA = new Map<string, TypeSymbol>([
  ["Maybe", MAYBE],
  ["Option", MAYBE],
  ["Result", RESULT],
  ["Iterator", ITERATOR],
  ["Iterable", ITERABLE],
]);

/** Each with the names of its parameters. */
const CONTAINERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["List", ["T"]],
  ["Set", ["T"]],
  ["Promise", ["T"]],
  ["Dict", ["K", "V"]],
  ["Tuple", ["A", "B"]],
]);

export const BUILT_IN_TYPE_NAMES: readonly string[] = [
  ...PRIMITIVES.keys(),
  ...BUILT_IN_DATA.keys(),
  ...CONTAINERS.keys(),
];

export function findTypeSymbol(context: Context, name: string): TypeSymbol | undefined {
  return context.scope.findType(name) ?? BUILT_IN_DATA.get(name);
}

export function resolveType(context: Context, syntax: Syntax.TypeSyntax): Type {
  const inner = (part: Syntax.TypeSyntax): Type => resolveType(context, part);
  switch (syntax.kind) {
    case "namedType":
      return resolveNamedType(context, syntax);
    case "listType":
      return listOf(inner(syntax.element));
    case "tupleType":
      return syntax.elements.length === 0 ? UNIT : { kind: "Tuple", elements: syntax.elements.map(inner) };
    case "recordType": {
      rejectDuplicates(context, "field", syntax.fields);
      const fields = new Map(syntax.fields.map(({ name, type }) => [name.text, inner(type)]));
      const type: Type = { kind: "record", fields };
      for (const { name } of syntax.fields) context.module.labels.push({ name, type, role: "declaration" });
      return type;
    }
    case "functionType":
      return {
        kind: "function",
        parameters: syntax.parameters.map(inner),
        result: syntax.result ? inner(syntax.result) : UNIT,
      };
    case "invalid":
      return INVALID;
  }
}

function resolveNamedType(context: Context, syntax: Syntax.NamedType): Type {
  const name = syntax.path.at(-1);
  const types = syntax.arguments.map((argument) => resolveType(context, argument));
  if (!name || name.text === "") return INVALID;
  const foreign = resolveForeignType(context, syntax, types);
  if (foreign) return foreign;
  const isQualified = syntax.path.length > 1;
  const symbol = isQualified ? findQualifiedType(context, syntax.path) : findTypeSymbol(context, name.text);
  const takes = (parameters: readonly string[]): boolean => {
    if (parameters.length !== types.length)
      report(context, typeArgumentCount(syntax, name.text, parameters, types.length));
    return parameters.length === types.length;
  };
  if (!symbol) return isQualified ? INVALID : resolveBuiltIn(context, syntax, name, types, takes);

  context.module.record(name, symbol);
  if (symbol.kind === "parameter") return takes([]) ? symbol : INVALID;
  if (symbol.kind === "trait") return takes([]) ? typeOfTrait(context, syntax, symbol) : INVALID;
  const aliased = symbol.kind === "alias" ? expandAlias(context, symbol, name) : undefined;
  if (aliased === INVALID || !takes(symbol.typeParameters.map((parameter) => parameter.name))) return INVALID;
  if (symbol.kind === "alias") return instanceOfAlias(symbol, aliased ?? INVALID, types);
  return { kind: "nominal", symbol, arguments: types };
}

function typeOfTrait(context: Context, syntax: Syntax.NamedType, trait: TraitSymbol): Type {
  const isRefused = (): boolean => {
    const method = obstacleToBeingType(trait);
    if (method)
      report(context, traitAsType(syntax, trait.name, method.name, method.signature.typeParameters.length > 1));
    return method !== undefined;
  };
  if (!trait.valueType || isRefused()) return INVALID;
  // Its methods may be yet to come.
  context.module.agenda.atEnd(isRefused);
  return { kind: "nominal", symbol: trait.valueType, arguments: [] };
}

const lastInstances = new WeakMap<AliasSymbol, { readonly types: readonly Type[]; readonly type: Type }>();

/** Both halves of `(Pair[T], Pair[T])` are one object, or aliases built on each other would double in size. */
function instanceOfAlias(symbol: AliasSymbol, aliased: Type, types: readonly Type[]): Type {
  if (types.length === 0) return aliased;
  const last = lastInstances.get(symbol);
  if (last?.types.every((type, index) => type === types[index])) return last.type;
  const type = substitute(aliased, symbol.typeParameters, types);
  lastInstances.set(symbol, { types, type });
  return type;
}

function resolveBuiltIn(
  context: Context,
  syntax: Syntax.NamedType,
  name: Syntax.Name,
  types: readonly Type[],
  takes: (parameters: readonly string[]) => boolean,
): Type {
  const primitive = PRIMITIVES.get(name.text);
  if (primitive) return takes([]) ? primitive : INVALID;
  const parameters = CONTAINERS.get(name.text);
  if (!parameters) {
    reportUnknownType(context, name);
    return INVALID;
  }
  const isLibrary = context.module.file === LIBRARY_FILE;
  if (name.text === "Tuple" && (types.length > 0 || isLibrary)) return { kind: "Tuple", elements: types };
  if (!takes(parameters)) return INVALID;
  const [first = INVALID, second = INVALID] = types;
  if (name.text === "List" || name.text === "Promise") return { kind: name.text, element: first };
  requireBound(context, syntax.arguments[0] ?? syntax, "Key", first);
  return name.text === "Set" ? { kind: "Set", element: first } : { kind: "Dict", key: first, value: second };
}

export function expandAlias(context: Context, symbol: AliasSymbol, use: Syntax.Name): Type {
  if (symbol.type) return symbol.type;
  const { unexpandedAliases } = context.module;
  const expand = unexpandedAliases.get(symbol);
  if (!expand) {
    report(context, recursiveAlias(use, symbol.name));
    return INVALID;
  }
  unexpandedAliases.delete(symbol);
  symbol.type = expand();
  return symbol.type;
}
