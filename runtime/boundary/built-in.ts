import { Err, isObject, isPlain, Just, Nothing, Ok, tagOf } from "../values.ts";

/**
 * The tag of a `Maybe` or a `Result`. A program may give these names to constructors of its own, so the tag alone does
 * not tell; JavaScript may write one as a literal, so the class alone does not either.
 */
export function builtInTag(value: unknown): "Just" | "Nothing" | "Ok" | "Err" | undefined {
  if (!isObject(value)) return undefined;
  const isBuiltIn = value === Nothing || value instanceof Just || value instanceof Ok || value instanceof Err;
  if (!isBuiltIn && !isPlain(value)) return undefined;
  const tag = tagOf(value);
  if (tag === "Just" || tag === "Ok") return "value" in value ? tag : undefined;
  if (tag === "Err") return "error" in value ? tag : undefined;
  return tag === "Nothing" ? tag : undefined;
}

/** Whether the value has no form but null or undefined outside the language, so that a `Just` of it would be lost. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || builtInTag(value) === "Nothing";
}
