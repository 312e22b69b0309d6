import { notATrait } from "../../diagnostics/messages/declarations.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { LIBRARY_FILE, PARSE, SHOW } from "../builtins.ts";
import { type Context, report } from "../context.ts";
import { findQualifiedType } from "../qualifiers.ts";
import { BUILT_IN_TYPE_NAMES, findTypeSymbol } from "../resolve-type.ts";
import type { Bound, TypeParameter } from "../types.ts";
import { reportUnknownType } from "../unknown-names.ts";
import { rejectDuplicates } from "./duplicates.ts";

/** Declares them in the context's scope. Their bounds come later, when every trait has a name. */
export function declareTypeParameters(context: Context, syntax: readonly Syntax.TypeParameter[]): TypeParameter[] {
  rejectDuplicates(context, "type parameter", syntax);
  return syntax.map(({ name }) => {
    const parameter: TypeParameter = { kind: "parameter", name: name.text, span: name, bounds: [], age: 0 };
    context.scope.addType(name.text, parameter);
    context.module.declaredTypes.set(name.start, parameter);
    context.module.record(name, parameter, "declaration");
    return parameter;
  });
}

export function resolveBounds(
  context: Context,
  syntax: readonly Syntax.TypeParameter[],
  parameters: readonly TypeParameter[],
): void {
  for (const [index, parameter] of parameters.entries()) {
    for (const written of syntax[index]?.bounds ?? []) {
      const bound = resolveBound(context, written);
      if (!bound) context.module.faultyParameters.add(parameter);
      else if (!parameter.bounds.includes(bound)) parameter.bounds.push(bound);
    }
  }
}

export function resolveBound(context: Context, syntax: Syntax.NamedType): Bound | undefined {
  const name = syntax.path.at(-1);
  if (!name || name.text === "") return undefined;
  const { text } = name;
  const isQualified = syntax.path.length > 1;
  const symbol = isQualified ? findQualifiedType(context, syntax.path) : findTypeSymbol(context, text);
  if (symbol) context.module.record(name, symbol);
  if (symbol?.kind === "trait" && syntax.arguments.length === 0) return symbol;
  if (symbol ? symbol.kind === "alias" && symbol.file === undefined : isQualified) return undefined;
  if (!symbol && text === "Ord") return text;
  if (!symbol && text === PARSE.name) return PARSE;
  if (!symbol && text === SHOW.name) return SHOW;
  if (context.module.file === LIBRARY_FILE && (text === "Eq" || text === "Key")) return text;
  if (symbol || BUILT_IN_TYPE_NAMES.includes(text))
    report(context, notATrait(syntax, context.module.file.slice(syntax)));
  else reportUnknownType(context, name, "trait");
  return undefined;
}

/** From here on the parameters are in use: no variable made before may come to stand for one. */
export function openTypeParameters(context: Context, parameters: readonly TypeParameter[]): void {
  for (const parameter of parameters) parameter.age = context.module.solver.tick();
}

export function nearestTypeParameter(context: Context): TypeParameter | undefined {
  // A declaration's own scope starts with its type parameters.
  return context.scope.find((scope) => {
    const [first] = scope.types?.values() ?? [];
    return first?.kind === "parameter" ? first : undefined;
  });
}
