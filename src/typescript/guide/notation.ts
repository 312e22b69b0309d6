import { type Checker, type Signature, type Type, TypeFlags } from "typescript/sync";
import { show } from "../show.ts";
import { ABSENT, ANYTHING, fixedElementsOf, has, membersOf, nameOf, typeArgumentsOf } from "../types.ts";

const DEEPEST = 4;

const PRIMITIVES: readonly (readonly [TypeFlags, string])[] = [
  [ANYTHING, "Any"],
  [TypeFlags.String, "String"],
  [TypeFlags.Number, "Real"],
  [TypeFlags.Boolean, "Boolean"],
  [TypeFlags.BigInt, "BigInt"],
  [TypeFlags.Void | TypeFlags.Undefined, "Unit"],
  [TypeFlags.Null, "Nothing"],
  [TypeFlags.Never, "Never"],
];

/** A declared type as a reader of RPython would know it. Literals stay, since they say what may be passed. */
export function notate(checker: Checker, type: Type, depth = 0): string {
  const primitive = PRIMITIVES.find(([flags]) => has(type, flags));
  if (primitive) return primitive[1];
  if (depth > DEEPEST) return show(checker, type);
  const part = (inner: Type): string => notate(checker, inner, depth + 1);
  if (type.isUnionType() && !type.getAliasSymbol()) {
    const present = notatePresent(checker, type, depth);
    return membersOf(type).some((member) => has(member, ABSENT)) ? `Maybe[${present}]` : present;
  }
  if (!type.isObjectType() || type.getAliasSymbol()) return show(checker, type);
  const elements = fixedElementsOf(checker, type);
  if (elements?.length) return `(${elements.map(part).join(", ")})`;
  const [content] = checker.isArrayType(type) || nameOf(type) === "Promise" ? typeArgumentsOf(checker, type) : [];
  if (content) return `${nameOf(type) === "Promise" ? "Promise" : "List"}[${part(content)}]`;
  const [signature, other] = nameOf(type) === "__type" ? type.getCallSignatures() : [];
  if (!signature || other || signature.hasRestParameter) return show(checker, type);
  const parameters = signature.getParameters().map((parameter) => part(checker.getTypeOfSymbol(parameter)));
  return `fn(${parameters.join(", ")}) -> ${part(signature.getReturnType())}`;
}

/** The same without `null` and `undefined`. */
export function notatePresent(checker: Checker, type: Type, depth = 0): string {
  const present = type.isUnionType() ? type.getNonNullableType() : type;
  if (!present.isUnionType() || present.getAliasSymbol() || has(present, TypeFlags.EnumLike)) {
    return present.isUnionType() ? show(checker, present) : notate(checker, present, depth + 1);
  }
  const names = present.getTypes().map((member) => notate(checker, member, depth + 1));
  const isBoolean = names.includes("true") && names.includes("false");
  const ours = (name: string): string =>
    name === "true" || name === "false" ? (isBoolean ? "Boolean" : name === "true" ? "True" : "False") : name;
  const distinct = [...new Set(names.map(ours))];
  return distinct.length > MOST_ALTERNATIVES
    ? `${distinct.slice(0, MOST_ALTERNATIVES).join(" | ")} | …`
    : distinct.join(" | ");
}

const MOST_ALTERNATIVES = 12;

export function notateTypeParameters(checker: Checker, types: ReturnType<Signature["getTypeParameters"]>): string {
  return types.length > 0 ? `[${types.map((type) => show(checker, type)).join(", ")}]` : "";
}
