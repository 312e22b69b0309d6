import type { NominalSymbol, TraitSymbol } from "../../check/symbols.ts";
import type { CheckedModule } from "../../check/tree.ts";

/** The module, this one or one that it reaches, whose top level declares the type. A local type has none. */
export function homeOf(symbol: NominalSymbol | TraitSymbol, from: CheckedModule): CheckedModule | undefined {
  const reached = new Set([from]);
  const earlier = symbol.file && (from.earlier?.entries.get(symbol.file) ?? from.earlier?.imported.get(symbol.file));
  if (earlier) reached.add(earlier);
  for (const module of reached) {
    if (module.file === symbol.file) return module.scope.types?.get(symbol.name) === symbol ? module : undefined;
    for (const imported of module.imports) reached.add(imported);
  }
  return undefined;
}
