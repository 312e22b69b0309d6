import type { AliasSymbol, NominalSymbol, TraitSymbol } from "../../check/symbols.ts";
import type { CheckedModule } from "../../check/tree.ts";
import type { SourceFile } from "../../source/source-file.ts";

/** The module, this one or one that it reaches, whose top level declares the type. A local type has none. */
export function homeOf(
  symbol: AliasSymbol | NominalSymbol | TraitSymbol,
  from: CheckedModule,
): CheckedModule | undefined {
  const module = symbol.file && moduleOfFile(symbol.file, from);
  return module?.scope.types?.get(symbol.name) === symbol ? module : undefined;
}

export function moduleOfFile(file: SourceFile, from: CheckedModule): CheckedModule | undefined {
  const reached = new Set([from]);
  const earlier = from.earlier?.entries.get(file) ?? from.earlier?.imported.get(file);
  if (earlier) reached.add(earlier);
  for (const module of reached) {
    if (module.file === file) return module;
    for (const imported of module.imports) reached.add(imported);
  }
  return undefined;
}
