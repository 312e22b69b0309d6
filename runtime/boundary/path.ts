import { brief } from "../show.ts";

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

/** The name of a field. An object from JavaScript may have any key, so only the `$` that the compiler adds is dropped. */
export function keyOf(property: string): string {
  return property.replace(/^(then|constructor|__proto__)\$$/, "$1");
}
