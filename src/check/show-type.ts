import { spellField } from "../source/spelling.ts";
import { foreignnessOf } from "./foreign/types.ts";
import { positionalCount, type Signature } from "./symbols.ts";
import { kindOf, presumed, type Type, type TypeParameter } from "./types.ts";

/** Types can double at each line of a program, so what is shown of one is bounded. */
const MOST_PARTS = 60;

/** A type as a program would write it; `_` stands for a part that is not decided yet. */
export function showType(type: Type): string {
  let shown = 0;
  const list = (types: readonly Type[]): string => types.map(show).join(", ");
  function show(part: Type): string {
    shown += 1;
    if (shown > MOST_PARTS) return "…";
    const resolved = presumed(part);
    switch (resolved.kind) {
      case "List":
      case "Set":
      case "Promise":
        return `${resolved.kind}[${show(resolved.element)}]`;
      case "Dict":
        return `Dict[${list([resolved.key, resolved.value])}]`;
      case "Tuple":
        if (resolved.elements.length === 0) return "Tuple";
        return `(${list(resolved.elements)}${resolved.elements.length === 1 ? "," : ""})`;
      case "record":
        return `{${[...resolved.fields].map(([name, field]) => `${spellField(name)}: ${show(field)}`).join(", ")}}`;
      case "function":
        return `fn(${list(resolved.parameters)}) -> ${show(resolved.result)}`;
      case "nominal": {
        const foreign = foreignnessOf(resolved)?.kind;
        if (foreign === "union") return resolved.arguments.map(show).join(" | ");
        const hasArguments = resolved.arguments.length > 0 && foreign !== "declared";
        return resolved.symbol.name + (hasArguments ? `[${list(resolved.arguments)}]` : "");
      }
      case "parameter":
        return resolved.name;
      case "variable":
      case "invalid":
        return "_";
      default:
        return resolved.kind;
    }
  }
  return show(type);
}

export function showTypeParameters(parameters: readonly TypeParameter[]): string {
  const shown = parameters.map(({ name, bounds }) => {
    const names = bounds.map((bound) => (typeof bound === "string" ? bound : bound.name));
    return names.length > 0 ? `${name}: ${names.join(" + ")}` : name;
  });
  return shown.length > 0 ? `[${shown.join(", ")}]` : "";
}

export function showParameters(signature: Signature): string[] {
  return signature.parameters.map((parameter, index) => {
    const place = index - positionalCount(signature);
    const star = signature.isVariadic ? (place === -1 ? "*" : "") : place === 0 ? "*, " : "";
    const label = parameter.name === "" ? "" : `${spellField(parameter.name)}: `;
    return `${star}${label}${showType(parameter.type)}${parameter.hasDefault ? " = …" : ""}`;
  });
}

export function showSignature(name: string, signature: Signature): string {
  const parameters = showParameters(signature);
  const result = kindOf(signature.result) === "Unit" ? "" : ` -> ${showType(signature.result)}`;
  return `${name}${showTypeParameters(signature.typeParameters)}(${parameters.join(", ")})${result}`;
}
