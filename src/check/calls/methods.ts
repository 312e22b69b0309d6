import type { Context } from "../context.ts";
import { matchImpl } from "../inference/bounds.ts";
import type { CallableSymbol, FunctionSymbol, ImplSymbol, TraitMethodSymbol, TraitSymbol } from "../symbols.ts";
import { traitOfType } from "../trait-types.ts";
import { resolve, type Type } from "../types.ts";

/** The methods of a value: those of its class, then those of the traits that it meets. */
export function methodsOf(
  impls: Iterable<ImplSymbol>,
  type: Type,
  name?: string,
): (FunctionSymbol | TraitMethodSymbol)[] {
  const known = resolve(type);
  const isWanted = (method: { readonly name: string }): boolean => name === undefined || method.name === name;
  const traits = new Set<TraitSymbol>([traitOfType(known) ?? []].flat());
  for (const bound of known.kind === "parameter" ? known.bounds : []) if (typeof bound !== "string") traits.add(bound);
  for (const impl of impls) if (impl.trait.methods.some(isWanted) && matchImpl(impl, known)) traits.add(impl.trait);
  const own =
    known.kind === "nominal" && known.symbol.kind === "class" ? known.symbol.methods.filter((it) => !it.isStatic) : [];
  return [...own, ...[...traits].flatMap((trait) => trait.methods)].filter(isWanted);
}

export function methodNamesOf(context: Context, type: Type): string[] {
  return methodsOf(context.module.impls.near(type), type).map((method) => method.name);
}

/** The public functions of that name in the module that declares the type, which need no import after a dot. */
export function companionsOf(context: Context, type: Type, name: string): readonly CallableSymbol[] {
  const known = resolve(type);
  const file = known.kind === "nominal" ? known.symbol.file : undefined;
  return (file && context.module.reachable.get(file)?.exports.callables.get(name)) ?? [];
}

export function hasOwnMethod(type: Type, name: string): boolean {
  return methodsOf([], type, name).length > 0;
}

/** For an instance that is used as a collection. */
export function iterAdvice(type: Type): string | undefined {
  return hasOwnMethod(type, "iter") ? "Get its elements with `.iter()`." : undefined;
}
