import { type ParameterInfo, receivedBy, type Signature } from "../../check/symbols.ts";
import { boundsOf, type TraitBound } from "../../lower/declarations/witness.ts";
import { fieldBinding } from "../../lower/properties.ts";
import { mayBeUndefined } from "../../lower/representation.ts";
import type { TypeWriter } from "./type-writer.ts";

type Parameter = Pick<ParameterInfo, "name" | "type" | "hasDefault">;

/** In parentheses: a witness for each bound, then the parameters. */
export function parameterList(types: TypeWriter, bounds: readonly TraitBound[], given: readonly Parameter[]): string {
  const witnesses = bounds.map(
    ({ parameter, trait }) => `${trait.name}$${parameter.name}: ${types.named(trait, [types.type(parameter)])}`,
  );
  const lastRequired = given.findLastIndex((parameter) => !parameter.hasDefault);
  const parameters = given.map(({ name, type, hasDefault }, position) => {
    const label = name === "_" ? `_$${position}` : fieldBinding(name, position).name;
    if (position > lastRequired) return `${label}?: ${types.type(type)}`;
    if (!hasDefault || mayBeUndefined(type)) return `${label}: ${types.type(type)}`;
    return `${label}: ${types.enclosed(type)} | undefined`;
  });
  return `(${[...witnesses, ...parameters].join(", ")})`;
}

export function functionSignature(types: TypeWriter, signature: Signature): string {
  const { typeParameters, result } = signature;
  const list = parameterList(types, boundsOf(typeParameters), receivedBy(signature));
  return `${types.typeParameters(typeParameters)}${list}: ${types.result(result)}`;
}

/** A doc comment for what follows it, at that indentation. */
export function documented(documentation: string | undefined, declaration: string, indent = ""): string {
  if (!documentation) return indent + declaration;
  const lines = documentation.replaceAll("*/", "*\\/").split(/\r\n?|[\n\u2028\u2029]/);
  const comment = lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`), " */"];
  return [...comment, declaration].map((line) => (indent + line).trimEnd()).join("\n");
}
