import { BUILT_IN_CONSTRUCTORS } from "../builtins.ts";
import { type Context, isTopLevel } from "../context.ts";
import { findInLibrary, shownSymbol } from "../library.ts";
import type { Qualifier } from "../qualifiers.ts";
import type { Scope } from "../scope.ts";
import type { CallableSymbol, ClassSymbol, ConstructorSymbol, Signature, VariableSymbol } from "../symbols.ts";
import type { Callee, Expression } from "../tree.ts";
import { type FunctionType, INVALID, substitute, type Type } from "../types.ts";

/** Something that a call may mean. */
export interface Candidate {
  readonly callee: Callee;
  readonly signature: Signature;
  /** The variable that holds the function, to be marked as read if it is chosen. */
  readonly variable?: VariableSymbol;
}

/** Groups of candidates, nearest first. A later group counts only if nothing in an earlier one fits. */
export type Tiers = readonly (readonly Candidate[])[];

function constructionSignature(symbol: ConstructorSymbol | ClassSymbol): Signature {
  const owner = symbol.kind === "class" ? symbol : symbol.data;
  const parameters = symbol.fields.map((field) => ({
    name: field.name ?? "",
    type: field.type,
    hasDefault: "hasDefault" in field && field.hasDefault,
    span: field.span,
  }));
  const result: Type = { kind: "nominal", symbol: owner, arguments: owner.typeParameters };
  return { typeParameters: owner.typeParameters, parameters, result, isVariadic: false };
}

export function candidateOf(callee: CallableSymbol): Candidate {
  const isConstruction = callee.kind === "constructor" || callee.kind === "class";
  return { callee, signature: isConstruction ? constructionSignature(callee) : callee.signature };
}

export function isForAny({ callee }: Candidate): boolean {
  return callee.kind === "library" && callee.entry.isForAny === true;
}

export function isLater({ callee }: Candidate): boolean {
  return callee.kind === "library" && callee.entry.tier !== undefined;
}

/** Messages and editors show another signature in its place. */
export function isCovered({ callee }: Candidate): boolean {
  return callee.kind === "library" && callee.entry.coveredBy !== undefined;
}

/** The signature by which people know it. */
export function shownSignature({ callee, signature }: Candidate): Signature {
  return callee.kind === "library" ? shownSymbol(callee).signature : signature;
}

export function valueCandidate(value: Expression, type: FunctionType): Candidate {
  const parameters = type.parameters.map((parameter) => ({
    name: "",
    type: parameter,
    hasDefault: false,
    span: value,
  }));
  return {
    callee: { kind: "value", value },
    signature: { typeParameters: [], parameters, result: type.result, isVariadic: false },
  };
}

/** The functions of that name in each scope, from the innermost out to `limit`, which is left out. */
export function scopeTiers(context: Context, name: string, limit?: Scope): Candidate[][] {
  const { earlier } = context.module;
  const tiers: Candidate[][] = [];
  for (let scope: Scope | undefined = context.scope; scope && scope !== limit; scope = scope.parent) {
    const symbols = scope.callables?.get(name);
    if (!symbols) continue;
    if (earlier && isTopLevel(context, scope)) return [...tiers, earlier.withOverloads(name, symbols).map(candidateOf)];
    tiers.push(symbols.map(candidateOf));
  }
  return tiers;
}

export function libraryTiers(name: string): Candidate[][] {
  const all = findInLibrary(name).map(candidateOf);
  return [undefined, "later", "general"]
    .map((tier) => all.filter(({ callee }) => (callee.kind === "library" ? callee.entry.tier : undefined) === tier))
    .filter((tier) => tier.length > 0);
}

export function functionTiers(context: Context, name: string): Tiers {
  return [...scopeTiers(context, name), ...libraryTiers(name)];
}

export function callablesOf(qualifier: Qualifier, name: string): readonly CallableSymbol[] {
  if (qualifier.kind === "module") return qualifier.module?.exports.callables.get(name) ?? [];
  if (qualifier.kind === "namespace") return findInLibrary(`${qualifier.name}.${name}`);
  if (qualifier.kind === "broken") return [];
  if (qualifier.kind === "class") return qualifier.methods.filter((method) => method.isStatic && method.name === name);
  return qualifier.constructors.filter((symbol) => symbol.name === name || symbol === BUILT_IN_CONSTRUCTORS.get(name));
}

/** A signature with fresh variables for its type parameters. */
export interface Instance {
  readonly typeArguments: readonly Type[];
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** `written` are the types of the last parameters. */
export function instantiate(context: Context, signature: Signature, written: readonly Type[] = []): Instance {
  const { typeParameters } = signature;
  const inferred = typeParameters.length - written.length;
  const typeArguments = typeParameters.map((_, index) => written[index - inferred] ?? context.module.solver.fresh());
  return {
    typeArguments,
    parameters: signature.parameters.map((parameter) => substitute(parameter.type, typeParameters, typeArguments)),
    result: substitute(signature.result, typeParameters, typeArguments),
  };
}

/** The type for an argument at a position, which for a variadic function may lie past the last parameter. */
export function parameterAt(instance: Instance, position: number): Type {
  return instance.parameters[Math.min(position, instance.parameters.length - 1)] ?? INVALID;
}
