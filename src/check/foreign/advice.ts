import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { unknownMember } from "../../diagnostics/messages/names.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import { spellField } from "../../source/spelling.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { asMaybe } from "../builtins.ts";
import type { Context } from "../context.ts";
import { showType } from "../show-type.ts";
import { kindOf, type Type } from "../types.ts";
import { GENERIC_LIMIT, isFault } from "./faults.ts";
import { foreignnessOf, isForeign } from "./types.ts";

// Hints for the checker's own messages, where a foreign type is involved.

const MOST_LISTED = 12;

export function listed(items: readonly string[], most = MOST_LISTED): string {
  const quoted = items.slice(0, most).map((item) => `\`${item}\``);
  return `${quoted.join(", ")}${items.length > most ? " and more" : ""}`;
}

/** For a value that is not of the wanted type. */
export function foreignMismatchAdvice({ module }: Context, found: Type, wanted: Type): string | undefined {
  const [from, to] = [foreignnessOf(found), foreignnessOf(asMaybe(wanted) ?? wanted)];
  if (
    to?.kind === "named" &&
    from?.facts.shown.startsWith(`${to.path.at(-1)}<`) &&
    /undefined|"/.test(from.facts.shown)
  ) {
    return GENERIC_LIMIT;
  }
  if (from?.facts.isInstance && to?.facts.isInstance && /^\w+$/.test(to.facts.shown)) {
    return `If it may be one, find out with \`match\` and \`case ${to.facts.shown}(it):\`.`;
  }
  if (!from || kindOf(wanted) !== "record") return undefined;
  const { shapeOf } = module.foreign.translator;
  const answer = module.foreign.ask({ kind: "arrives", from: shapeOf(found), to: shapeOf(wanted) });
  if (!isFault(answer, "field")) return undefined;
  const field = spellField(answer.name);
  if (!answer.found) return `The field \`${field}\` is missing.`;
  const narrowing = answer.found.includes(" | ") ? " Tell its alternatives apart with `match`." : "";
  return `The field \`${field}\` is \`${answer.found}\` there.${narrowing}`;
}

/** For a value that no function of ours takes. */
export function foreignArgumentAdvice(type: Type): string | undefined {
  const advice = "A JavaScript value has members of its own, such as `length` or `size`";
  return isForeign(type) ? `${advice}, and \`[x for x in it]\` makes a list of one that is iterable.` : undefined;
}

/** The classes that a DOM query or a listener most often stands for. */
const LIKELIEST = `Element HTMLElement HTMLInputElement HTMLCanvasElement HTMLAnchorElement HTMLFormElement MouseEvent
  KeyboardEvent`.split(/\s+/);

export function noSuchMember(
  { module }: Context,
  type: Type,
  name: Syntax.Name,
  names: readonly string[],
  isCalled: boolean,
): Diagnostic {
  const facts = foreignnessOf(type)?.facts;
  const subject = module.foreign.translator.shapeOf(type);
  const answer = facts?.isInstance ? module.foreign.ask({ kind: "subclasses", subject, name: name.text }) : undefined;
  const classes = isFault(answer, "unknownName") ? answer.names : [];
  const narrower = LIKELIEST.find((it) => classes.includes(it)) ?? classes[0];
  const replacement = narrower ? undefined : closestName(name.text, names);
  let hint = names.length > 0 ? `It has ${listed(names)}.` : "Its declaration has no members.";
  if (facts?.shown === "Error" && !isCalled && /^\w+$/.test(name.text)) {
    hint = `An error may hold more than is declared. Match its class, or try \`parse[{${name.text}: String}](error)\`.`;
  } else if (narrower) {
    hint = `Only some of its kinds have that: narrow it with \`match\`, as in \`case ${narrower}(it):\`.`;
  } else if ((facts?.alternatives ?? 1) > 1) {
    hint = `Not every alternative of this type has it: tell them apart with \`match\`, as in \`case {${name.text}}:\`.`;
  }
  const advice = replacement ? { hint: `Did you mean \`${replacement}\`?`, replacement } : { hint };
  return unknownMember(name, showType(type), isCalled ? "method" : "field", name, advice, []);
}

const COMMON_GLOBALS: ReadonlySet<string> = new Set(
  `AbortController Blob Buffer Date FormData Headers Intl JSON RegExp Request Response TextDecoder TextEncoder URL
  URLSearchParams Uint8Array WebSocket Worker clearInterval clearTimeout crypto document fetch history localStorage location
  navigator performance process requestAnimationFrame setInterval setTimeout structuredClone window`.split(/\s+/),
);

/** For a name that is unknown here. */
export function globalAdvice(name: string): { hint: string } | undefined {
  const isGlobal = COMMON_GLOBALS.has(name) || /^(HTML\w*Element|[A-Z]\w+Event)$/.test(name);
  return isGlobal ? { hint: `For JavaScript's global of that name, write \`from js import ${name}\`.` } : undefined;
}
