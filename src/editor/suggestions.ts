import { BUILT_IN_CONSTRUCTORS } from "../check/builtins.ts";
import { callablesOf } from "../check/calls/candidates.ts";
import { methodsOf } from "../check/calls/methods.ts";
import type { Context } from "../check/context.ts";
import { classField, fieldsOf } from "../check/fields.ts";
import type { Meaning } from "../check/foreign/guide.ts";
import type { Imported } from "../check/foreign/tree.ts";
import { findInLibrary, LIBRARY_NAMESPACES, libraryNames, shownSymbol } from "../check/library.ts";
import { membersOf, type Qualifier } from "../check/qualifiers.ts";
import { BUILT_IN_TYPE_NAMES, findTypeSymbol } from "../check/resolve-type.ts";
import { showType } from "../check/show-type.ts";
import type { AnySymbol, CallableSymbol } from "../check/symbols.ts";
import type { CheckedModule } from "../check/tree.ts";
import { resolve, type Type } from "../check/types.ts";
import { spellField } from "../source/spelling.ts";
import { type Description, describe, describeBuiltInType } from "./describe.ts";
import { describeLater, foreignNames, topicOfImport } from "./foreign.ts";
import { takesFirst } from "./viewpoint.ts";

// The lists that completion draws on. Each puts the likeliest names first.

export interface Suggestion extends Partial<Description> {
  readonly name: string;
  readonly kind:
    | Exclude<AnySymbol["kind"], "library" | "traitMethod">
    | "method"
    | "constant"
    | "argument"
    | "keyword"
    | "file"
    | "folder";
  readonly isDeprecated?: boolean;
  /** For a description that is too dear to make for every suggestion. */
  readonly describe?: () => Description | undefined;
}

function kindOfSymbol(symbol: AnySymbol): Suggestion["kind"] {
  if (symbol.kind === "library") return symbol.isConstant ? "constant" : "function";
  return symbol.kind === "traitMethod" || (symbol.kind === "function" && symbol.container) ? "method" : symbol.kind;
}

function suggest(symbol: AnySymbol, name = symbol.name): Suggestion {
  return { name, kind: kindOfSymbol(symbol), ...describe(symbol) };
}

function fromTable(table: ReadonlyMap<string, AnySymbol> | undefined): Suggestion[] {
  return [...(table ?? [])].map(([name, symbol]) => suggest(symbol, name));
}

type Named = readonly [name: string, symbol: CallableSymbol];

function overloadsIn(table: Iterable<readonly [string, readonly CallableSymbol[]]> | undefined): Named[] {
  return [...(table ?? [])].flatMap(([name, symbols]) => symbols.map((symbol): Named => [name, symbol]));
}

function programCallables({ scope }: Context): Named[] {
  return [...scope.outward()].flatMap(({ callables }) => overloadsIn(callables));
}

function libraryCallables(): Named[] {
  const names = libraryNames().filter((name) => !name.includes("."));
  return overloadsIn(names.map((name) => [name, [...new Set(findInLibrary(name).map(shownSymbol))]] as const));
}

function suggestAll(callables: readonly Named[]): Suggestion[] {
  return callables.map(([name, symbol]) => suggest(symbol, name));
}

export function functionsInSight(context: Context): Suggestion[] {
  return suggestAll([...programCallables(context), ...libraryCallables()]);
}

export function variablesInSight(module: CheckedModule, { scope }: Context, offset: number): Suggestion[] {
  return [...scope.outward()].flatMap((outer) =>
    [...(outer.bindings?.keys() ?? [])].flatMap((name) => {
      const variable = outer.ownVariable(name, offset);
      if (variable?.imported)
        return variable.imported.value ? [suggestImport(module, name, variable.imported, "values")] : [];
      return variable ? [suggest(variable, name)] : [];
    }),
  );
}

function suggestImport(module: CheckedModule, name: string, imported: Imported, wanted: Meaning): Suggestion {
  const kind = imported.name === undefined ? "module" : wanted === "types" ? "externType" : "variable";
  return { name, kind, describe: describeLater(module, name, topicOfImport(imported), wanted) };
}

/** The names from JavaScript that are types, or hold some. */
export function importedTypes(module: CheckedModule): Suggestion[] {
  const variables = [...(module.scope.bindings?.values() ?? [])].flat().map(({ variable }) => variable);
  return variables.flatMap(({ name, imported }) => {
    if (!imported) return [];
    const types = (): Suggestion[] => foreignNames(module, { source: imported.source, path: [] }, "types");
    const isOfTypes =
      imported.name === undefined || imported.name === "default" || types().some((it) => it.name === imported.name);
    return isOfTypes ? [suggestImport(module, name, imported, "types")] : [];
  });
}

export function modulesInSight({ scope }: Context): Suggestion[] {
  return [...scope.outward()].flatMap(({ modules }) => fromTable(modules));
}

export function libraryNamespaces(): Suggestion[] {
  return [...LIBRARY_NAMESPACES.keys()].map((name) => ({ name, kind: "module" }));
}

export function typesInSight(context: Context): Suggestion[] {
  const builtIn = BUILT_IN_TYPE_NAMES.map((name): Suggestion => {
    const symbol = findTypeSymbol(context, name);
    return symbol ? suggest(symbol, name) : { name, kind: "class", ...describeBuiltInType(name) };
  });
  return [...[...context.scope.outward()].flatMap(({ types }) => fromTable(types)), ...builtIn];
}

export function constructorsInSight(context: Context): Suggestion[] {
  const all = [...programCallables(context), ...BUILT_IN_CONSTRUCTORS];
  return suggestAll(all.filter(([, symbol]) => symbol.kind === "constructor"));
}

export function exportsOf({ exports }: CheckedModule): Suggestion[] {
  return [...fromTable(exports.variables), ...fromTable(exports.types), ...suggestAll(overloadsIn(exports.callables))];
}

export function membersOfQualifier(qualifier: Qualifier, wanted: "values" | "types"): Suggestion[] {
  if (qualifier.kind === "module") {
    const { module, members } = qualifier;
    const own = module && wanted === "values" ? exportsOf(module) : fromTable(module?.exports.types);
    return [...own, ...fromTable(members)];
  }
  const names = wanted === "values" ? membersOf(qualifier) : [];
  return suggestAll(overloadsIn(names.map((name) => [name, callablesOf(qualifier, name)] as const)));
}

/** Those that take anything at all come last. */
export function functionsTaking(context: Context, type: Type, companions: readonly Named[] = []): Suggestion[] {
  const fitting = [...programCallables(context), ...companions, ...libraryCallables()].filter(
    ([, symbol]) => symbol.kind !== "constructor" && symbol.kind !== "class" && takesFirst(context, symbol, type),
  );
  const takesAnything = ([, symbol]: Named): number => {
    const first = "signature" in symbol ? symbol.signature.parameters[0]?.type : undefined;
    return first?.kind === "Any" || first?.kind === "parameter" ? 1 : 0;
  };
  return suggestAll(fitting.sort((a, b) => takesAnything(a) - takesAnything(b)));
}

export function fieldsOfType(type: Type): Suggestion[] {
  return [...fieldsOf(type)].map(([name, held]): Suggestion => {
    const field = classField(type, name);
    const spelt = spellField(name);
    if (field) return suggest({ ...field, type: held }, spelt);
    return { name: spelt, kind: "field", code: `${spelt}: ${showType(held)}` };
  });
}

/** All that may follow a dot after a value. */
export function membersOfValue(context: Context, type: Type): Suggestion[] {
  const known = resolve(type);
  const home =
    known.kind === "nominal" && known.symbol.file ? context.module.reachable.get(known.symbol.file) : undefined;
  const members = [...fieldsOfType(type), ...methodsOf(context.module.impls, type).map((method) => suggest(method))];
  return [
    ...members.filter(({ name }) => !home || !name.startsWith("_")),
    ...functionsTaking(context, type, overloadsIn(home?.exports.callables)),
  ];
}
