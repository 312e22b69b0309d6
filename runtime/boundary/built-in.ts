import { isObject, markOf, tagOf } from "../values.ts";

/**
 * The tag of a `Maybe` or a `Result`. Another build has classes of its own for them, and JavaScript may write one as a
 * literal, so the shape decides. A program's own constructors of these names are told by their mark.
 */
export function builtInTag(value: unknown): "Just" | "Nothing" | "Ok" | "Err" | undefined {
  if (!isObject(value)) return undefined;
  const tag = tagOf(value);
  if (tag !== "Just" && tag !== "Nothing" && tag !== "Ok" && tag !== "Err") return undefined;
  const hasContent = tag === "Nothing" || (tag === "Err" ? "error" : "value") in value;
  return hasContent && markOf(value, "$type") === undefined ? tag : undefined;
}

/** An `Any` may hold the `null` of JavaScript, which counts as `Nothing`. */
export function isAnyNothing(value: unknown): boolean {
  return value === null || builtInTag(value) === "Nothing";
}

/** Whether the value has no form but null or undefined outside the language, so that a `Just` of it would be lost. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || isAnyNothing(value);
}
