import { type Checker, type Type, TypeFormatFlags } from "typescript/sync";
import { ABSENT, has, membersOf } from "./types.ts";

// Declared types as text for people.

const LONGEST_SHOWN = 120;
const MOST_CHOICES = 8;
const OWN = /\$Own<"((?:[^"\\]|\\.)*)">/g;

export function ownIdsIn(text: string): string[] {
  return [...new Set([...text.matchAll(OWN)].map(([, id]) => String(JSON.parse(`"${id}"`))))];
}

/** The names that stand for the program's types, put back. */
export function inOurNames(text: string): string {
  return text
    .replace(OWN, (_, id: string) => String(JSON.parse(`"${id}"`)).replace(/@[^@]*$/, ""))
    .replace(/'"([^"@]*)@[^"]*\.rpy[^"]*"'/g, "'$1'")
    .replace(/\$(Int|Set|Dict)\b/g, "$1")
    .replace(
      /import\("(?:[^"]*\/node_modules\/(?:@types\/)?((?:@[^/"]*\/)?[^/"]*)[^"]*|[^"]*\/([^/"]*))"\)/g,
      'import("$1$2")',
    );
}

export function show(checker: Checker, type: Type): string {
  const flags = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const text = inOurNames(checker.typeToString(type, undefined, flags));
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

const PRIMITIVE_NAMES: ReadonlyMap<string, string> = new Map([
  ["string", "String"],
  ["number", "Real"],
  ["boolean", "Boolean"],
  ["bigint", "BigInt"],
  ["true", "True"],
  ["false", "False"],
  ["null", "Nothing"],
  ["undefined", "Nothing"],
]);

export function inOurWords(text: string): string {
  return (
    PRIMITIVE_NAMES.get(text) ?? text.replace(/^(?:readonly )?(\w+)\[\]$/, (_, it: string) => `List[${inOurWords(it)}]`)
  );
}

/** Types that a value may have, for a message about it: the simple ones under our names, a parameter as its bound. */
export function showChoice(checker: Checker, types: readonly Type[]): string {
  const alternativesOf = (type: Type): string[] => {
    const bound = type.isTypeParameter() ? type.getConstraint() : undefined;
    if (bound) return alternativesOf(bound);
    const members = membersOf(type);
    if (members.length > 1 && members.some((member) => member.isTypeParameter()))
      return members.flatMap(alternativesOf);
    const isOptional = members.length > 1 && members.some((member) => has(member, ABSENT));
    const text = show(checker, isOptional ? type.getNonNullableType() : type);
    const names = /[<({[]/.test(text.replaceAll("[]", "")) ? [text] : text.split(" | ");
    return isOptional ? [...names, "null"] : names;
  };
  const names = [...new Set(types.flatMap(alternativesOf).map(inOurWords))];
  const present = names.filter((name) => name !== "Nothing" && name !== "never");
  const shown = present.length > MOST_CHOICES ? [...present.slice(0, MOST_CHOICES), "…"] : present;
  return [...shown, ...names.filter((name) => name === "Nothing")].join(" | ");
}
