import type { AliasSymbol, ClassSymbol, DataSymbol, ExternTypeSymbol, TraitSymbol } from "../../check/symbols.ts";
import { receivedBy } from "../../check/symbols.ts";
import { constructorWitnesses } from "../../lower/declarations/class.ts";
import { boundsOf } from "../../lower/declarations/witness.ts";
import { fieldProperty, methodName, propertyName } from "../../lower/properties.ts";
import { propertyKey } from "./names.ts";
import { documented, parameterList } from "./signatures.ts";
import type { TypeWriter } from "./type-writer.ts";

export function typeDeclaration(
  types: TypeWriter,
  name: string,
  symbol: DataSymbol | AliasSymbol | TraitSymbol | ExternTypeSymbol,
): string {
  if (symbol.kind === "trait") return traitDeclaration(types, name, symbol);
  const head = `type ${name}${types.typeParameters(symbol.typeParameters)} =`;
  if (symbol.kind === "data") return `${head}${union(types, symbol)};`;
  // Nothing is known of an extern type but that it is neither null nor undefined.
  return `${head} ${symbol.kind === "alias" && symbol.type ? types.definition(symbol.type) : "{}"};`;
}

function union(types: TypeWriter, symbol: DataSymbol): string {
  const members = symbol.constructors.map((variant) => {
    const fields = variant.fields.map(
      ({ type }, index) => `; readonly ${propertyKey(fieldProperty(variant, index))}: ${types.type(type)}`,
    );
    return `\n  | { readonly $: ${JSON.stringify(variant.name)}${fields.join("")} }`;
  });
  return members.join("") || " never";
}

function traitDeclaration(types: TypeWriter, name: string, symbol: TraitSymbol): string {
  const methods = symbol.methods.map(({ name: method, signature, documentation }) => {
    const own = signature.typeParameters.slice(1);
    const list = parameterList(types, boundsOf(own), receivedBy(signature));
    const type = `${types.typeParameters(own)}${list} => ${types.result(signature.result)}`;
    return documented(documentation, `readonly ${propertyName(method)}: ${type};`, "  ");
  });
  return [`interface ${name}${types.typeParameters([symbol.self])} {`, ...methods, "}"].join("\n");
}

export function classDeclaration(types: TypeWriter, name: string, symbol: ClassSymbol): string {
  const fields = symbol.fields.map((field) => {
    const declaration = `${field.isMutable ? "" : "readonly "}${propertyKey(propertyName(field.name))}: ${types.type(field.type)};`;
    return documented(field.documentation, declaration, "  ");
  });
  const methods = symbol.methods.map((method) => {
    const { typeParameters, result } = method.signature;
    const { isStatic } = method;
    const own = types.typeParameters(typeParameters.slice(isStatic ? 0 : symbol.typeParameters.length));
    const list = parameterList(types, boundsOf(typeParameters), receivedBy(method.signature).slice(isStatic ? 0 : 1));
    return documented(
      method.documentation,
      `${isStatic ? "static " : ""}${methodName(method)}${own}${list}: ${types.result(result)};`,
      "  ",
    );
  });
  return [
    `declare class ${name}${types.typeParameters(symbol.typeParameters)} {`,
    `  ${types.brand(symbol)};`,
    `  constructor${parameterList(types, constructorWitnesses(symbol), symbol.fields)};`,
    ...fields,
    ...methods,
    "}",
  ].join("\n");
}
