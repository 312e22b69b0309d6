import { kindOf, resolve } from "../types.ts";
import type { CallSite, PendingArgument } from "./arguments.ts";
import type { Candidate } from "./candidates.ts";
import { hasOwnMethod, iterAdvice } from "./methods.ts";

function isFunction(argument: PendingArgument | undefined): boolean {
  return argument !== undefined && (argument.value ? kindOf(argument.value.type) === "function" : argument.isLate);
}

function isListOfNonStrings({ value }: PendingArgument): boolean {
  const type = value && resolve(value.type);
  return type?.kind === "List" && kindOf(type.element) !== "String";
}

/** Their misuse deserves the advice below, even where only one overload has that many parameters. */
export function invitesHabit({ callee }: Candidate): boolean {
  return callee.kind === "library" && ["find", "all", "any"].includes(callee.name);
}

/** What to write for a library call that fits no overload, and is made as another language would make it. */
export function callHabitAdvice(site: CallSite): string | undefined {
  const name = site.name?.text;
  const [first, second] = site.arguments;
  if ((name === "map" || name === "filter") && isFunction(first) && second && !isFunction(second)) {
    return `The function goes last: \`${name}(xs, f)\`.`;
  }
  if (name === "join" && site.arguments.some(isListOfNonStrings)) {
    return "Make text of the elements first, with `map(xs, to_string)`.";
  }
  if (name === "find" && first?.value && kindOf(first.value.type) === "String") {
    return "Look for text within a string with `index_of`.";
  }
  if (name && first?.value && hasOwnMethod(first.value.type, name)) return `It is a method: write \`x.${name}(…)\`.`;
  const toIterate = first?.value && iterAdvice(first.value.type);
  if (toIterate) return toIterate;
  if ((name === "all" || name === "any") && !second) {
    return `Only a \`Boolean\` is true or false, so give a test as well: \`${name}(xs, lambda x: x != 0)\`.`;
  }
  return undefined;
}
