import { duplicateName, lowerCaseConstructor } from "../../diagnostics/messages/declarations.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterScope, report } from "../context.ts";
import { expandAlias, resolveType } from "../resolve-type.ts";
import type {
  AliasSymbol,
  ConstructorSymbol,
  DataSymbol,
  ExternTypeSymbol,
  NominalSymbol,
  TraitSymbol,
} from "../symbols.ts";
import type { TypeDeclaration } from "../tree.ts";
import { checkConstructorStrings } from "./constructor-strings.ts";
import { rejectDuplicates } from "./duplicates.ts";
import type { CheckBodies, ResolveSignatures } from "./hoist.ts";
import { declareTypeParameters, nearestTypeParameter, resolveBounds } from "./type-parameters.ts";

interface Naming {
  readonly name: string;
  readonly file: SourceFile;
  readonly span: Span;
  readonly documentation: string | undefined;
}

/** What every declared symbol says of itself. */
export function naming(
  context: Context,
  syntax: { readonly name: Syntax.Name; readonly documentation: string | undefined },
): Naming {
  const { name, documentation } = syntax;
  return { name: name.text, file: context.module.file, span: name, documentation };
}

export function addType(context: Context, symbol: NominalSymbol | AliasSymbol | TraitSymbol): void {
  const earlier = context.scope.types?.get(symbol.name);
  context.module.record(symbol.span, symbol, "declaration");
  if (symbol.kind !== "alias" && symbol.kind !== "trait") context.module.declaredTypes.set(symbol.span.start, symbol);
  if (!earlier) context.scope.addType(symbol.name, symbol);
  else if (symbol.name !== "") {
    const isHere = earlier.kind === "parameter" || earlier.file === symbol.file;
    report(context, duplicateName(symbol.span, "type", symbol.name, isHere ? earlier.span : undefined));
  }
}

export function withoutBodies(syntax: Span, symbol: TypeDeclaration["symbol"]): CheckBodies {
  return () => ({ kind: "type", symbol, start: syntax.start, end: syntax.end });
}

export function nameData(context: Context, syntax: Syntax.DataDeclaration): ResolveSignatures {
  const inner = enterScope(context, syntax);
  const typeParameters = declareTypeParameters(inner, syntax.typeParameters);
  const data: DataSymbol = {
    kind: "data",
    ...naming(context, syntax),
    typeParameters,
    outerParameter: nearestTypeParameter(context),
    constructors: [],
  };
  addType(context, data);
  rejectDuplicates(context, "constructor", syntax.constructors);
  checkConstructorStrings(context, syntax);
  const names = new Set<string>();
  const constructors = syntax.constructors.map((written) => {
    const text = written.text?.value;
    const symbol: ConstructorSymbol = { kind: "constructor", ...naming(context, written), data, fields: [], text };
    if (/^_*\p{Ll}/u.test(symbol.name)) report(context, lowerCaseConstructor(written.name, symbol.name));
    if (symbol.name !== "" && !names.has(symbol.name)) {
      names.add(symbol.name);
      data.constructors.push(symbol);
      context.scope.addCallable(symbol.name, symbol);
      context.module.record(written.name, symbol, "declaration");
    }
    return { symbol, written };
  });
  return () => {
    resolveBounds(inner, syntax.typeParameters, typeParameters);
    for (const { symbol, written } of constructors) {
      rejectDuplicates(context, "field", written.fields);
      for (const { name, type } of written.fields) {
        symbol.fields.push({ name: name?.text, type: resolveType(inner, type), span: name ?? type });
      }
    }
    return withoutBodies(syntax, data);
  };
}

export function nameAlias(context: Context, syntax: Syntax.AliasDeclaration): ResolveSignatures {
  const inner = enterScope(context, syntax);
  const typeParameters = declareTypeParameters(inner, syntax.typeParameters);
  const alias: AliasSymbol = { kind: "alias", ...naming(context, syntax), typeParameters, type: undefined };
  addType(context, alias);
  context.module.unexpandedAliases.set(alias, () => resolveType(inner, syntax.type));
  return () => {
    resolveBounds(inner, syntax.typeParameters, typeParameters);
    expandAlias(context, alias, syntax.name);
    return withoutBodies(syntax, alias);
  };
}

export function nameExternType(context: Context, syntax: Syntax.ExternType): ResolveSignatures {
  const inner = enterScope(context, syntax);
  const typeParameters = declareTypeParameters(inner, syntax.typeParameters);
  const symbol: ExternTypeSymbol = { kind: "externType", ...naming(context, syntax), typeParameters };
  addType(context, symbol);
  return () => {
    resolveBounds(inner, syntax.typeParameters, typeParameters);
    return withoutBodies(syntax, symbol);
  };
}
