import { brief } from "../show.ts";
import { fieldName } from "../values.ts";

const STEPS_AT_EACH_END = 12;

/** Puts a place such as `users[1].age` before a complaint. The middle of a very long path is left out. */
export function located(steps: readonly string[], complaint: string): string {
  const shown =
    steps.length > 3 * STEPS_AT_EACH_END
      ? [...steps.slice(0, STEPS_AT_EACH_END), "…", ...steps.slice(-STEPS_AT_EACH_END)]
      : steps;
  const path = shown.join("").replace(/^\./, "");
  return path ? `${path}: ${complaint}` : complaint;
}

/** The step to a list's element or a dict's value. */
export function keyStep(key: unknown): string {
  return `[${brief(key, 60)}]`;
}

/** The key of a property in JSON and in paths. In a data value, `$` is the constructor's and `$0` the first field. */
export function keyOf(property: string, isOfData: boolean): string {
  if (!property.includes("$")) return property;
  if (isOfData && /^\$+$/.test(property)) return property;
  return isOfData && /^\$\d+$/.test(property) ? property.slice(1) : fieldName(property);
}
