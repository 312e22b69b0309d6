import { areOfTwoTypes } from "../equality.ts";
import { brief } from "../show.ts";
import { isObject, tagOf } from "../values.ts";
import type { StringsDescriptor } from "./descriptor.ts";
import { REFUSED, type Rules } from "./rules.ts";

const STRINGS_SHOWN = 8;

export function visitStrings(given: unknown, { values }: StringsDescriptor, rules: Rules): unknown {
  if (typeof given === "string" && rules.source !== "any")
    return values.find(([text]) => text === given)?.[1] ?? REFUSED;
  if (!isObject(given)) return REFUSED;
  const tag = tagOf(given);
  const [text, value] = values.find(([, value]) => tagOf(value) === tag) ?? [];
  if (value === undefined) return REFUSED;
  if (rules.source === "program") return text;
  return rules.source === "javascript" || !areOfTwoTypes(value, given) ? value : REFUSED;
}

/** For a message: what would have been accepted. */
export function showStrings({ values }: StringsDescriptor): string {
  const shown = values.slice(0, STRINGS_SHOWN).map(([text]) => brief(text, 40));
  return `(${shown.join(", ")}${values.length > STRINGS_SHOWN ? ", …" : ""})`;
}
