import type { Note } from "../../diagnostics/diagnostic.ts";
import { typeMismatch } from "../../diagnostics/messages/types.ts";
import type { Span } from "../../source/span.ts";
import { spellField } from "../../source/spelling.ts";
import { asMaybe, asResult, elementOfLazy, ITERABLE, ITERATOR } from "../builtins.ts";
import { iterAdvice } from "../calls/methods.ts";
import { type Context, type Expected, report } from "../context.ts";
import { foreignMismatchAdvice } from "../foreign/advice.ts";
import { PairTable } from "../pair-table.ts";
import { showType } from "../show-type.ts";
import { traitOfType } from "../trait-types.ts";
import { findInType, kindOf, partsOf, presumed, resolve, type Type } from "../types.ts";
import { lastLink, pairParts, undecidedParts, wouldEscape } from "./solver.ts";

export function reportMismatch(context: Context, span: Span, found: Type, expected: Expected): void {
  const { because, at, advice } = expected.reason();
  const wanted = showType(expected.type);
  const notes: Note[] = at && !overlaps(at, span) ? [{ span: at, message: `\`${wanted}\` comes from here` }] : [];
  const decision = firstDifference(expected.type, found)
    .map((part) => decisionNote(part, span))
    .find(Boolean);
  if (decision && !notes.some((note) => overlaps(note.span, decision.span))) notes.push(decision);
  const hint = [because, advice ?? adviceFor(context, found, expected.type)].filter(Boolean).join(" ");
  report(context, typeMismatch(span, wanted, showType(found), hint, notes));
}

function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

type Difference = readonly [Type, Type] | readonly [];

/** The innermost parts in which two types differ. */
function firstDifference(first: Type, second: Type, met = new PairTable<Difference>()): Difference {
  const a = resolve(first);
  const b = resolve(second);
  if (a === b || a.kind === "variable" || b.kind === "variable") return [];
  const pairs = pairParts(a, b);
  if (!pairs) return [first, second];
  return met.once(a, b, () => pairs.map(([x, y]) => firstDifference(x, y, met)).find(({ length }) => length > 0) ?? []);
}

/** Points to the code, away from the fault, that decided an inferred type. */
export function decisionNote(type: Type, fault: Span): Note | undefined {
  const link = lastLink(type);
  if (link.kind !== "variable" || !link.decidedAt || overlaps(link.decidedAt, fault)) return undefined;
  return { span: link.decidedAt, message: `\`${showType(link)}\` was inferred from this` };
}

/** How to get at the value inside a `Result`, a `Maybe` or a promise. */
export function unwrapAdvice(found: Type): string | undefined {
  if (asResult(found)) return "A `Result` may be an error: get its value with `?`, `match` or `unwrap_or`.";
  if (asMaybe(found)) return "A `Maybe` may be `Nothing`: get its value with `match`, `unwrap_or` or `unwrap`.";
  if (elementOfLazy(found)) return "Gather its elements in a list with `to_list`.";
  return kindOf(found) === "Promise" ? "Get a promise's value with `await`." : undefined;
}

const CONVERSION_ADVICE: ReadonlyMap<string, string> = new Map([
  [
    "Real Int",
    "A `Real` never narrows by itself: use `to_int`, `round` or `floor`, or start from a `Real` such as `0.0`.",
  ],
  ["BigInt Int", "Narrow it with `to_int`, or start from a `BigInt` such as `1n`."],
  ["BigInt Real", "Convert it with `to_real`."],
  ["String Int", "Read a number from text with `to_int` or `parse_int`."],
  ["String Real", "Read a number from text with `to_real` or `parse_real`."],
  ["Int String", "Make text of it with `to_string` or an f-string."],
  ["Real String", "Make text of it with `to_string` or an f-string."],
  ["Int Boolean", "Compare it, as in `n != 0`."],
  ["String Boolean", 'Compare it, as in `text != ""`.'],
  ["List Boolean", "Test its length, as in `len(xs) > 0`."],
  ["Dict Set", "An empty `{}` is a set only if its first use or its type says so: `val seen: Set[Int] = {}`."],
]);

function adviceFor(context: Context, foundType: Type, wantedType: Type): string | undefined {
  const { solver } = context.module;
  const found = presumed(foundType);
  const wanted = presumed(wantedType);
  const same = (a: Type | undefined, b: Type): boolean =>
    a !== undefined && solver.trial(() => solver.unify(a, b, { start: 0, end: 0 }));
  if (same(asMaybe(wanted), found)) return "Wrap it in `Just(…)`.";
  if (same(asResult(wanted)?.value, found)) return "Wrap it in `Ok(…)`.";
  const ofJavaScript = foreignMismatchAdvice(context, found, wanted);
  if (ofJavaScript) return ofJavaScript;
  if (asMaybe(found) && wanted.kind === "Boolean") return "Test it and take out its value with `if val Just(x) = …:`.";
  if (asMaybe(found) && asResult(wanted)) return "Turn a `Maybe` into a `Result` with `ok_or`.";
  if (found.kind === "function" && wanted.kind === "function") {
    const { length } = wanted.parameters;
    const unpack =
      length === 1 && kindOf(wanted.parameters[0] ?? wanted) === "Tuple" ? ": index the tuple, as in `p[0]`" : "";
    if (found.parameters.length !== length)
      return `It must take ${length} parameter${length === 1 ? "" : "s"}${unpack}.`;
  } else if (found.kind === "function" && same(found.result, wanted))
    return "This is a function: call it to get its result.";
  if (found.kind === "record" && wanted.kind === "record") return recordAdvice(found.fields, wanted.fields);
  if (found.kind === "Unit") return "This gives no value.";
  const trait = traitOfType(wanted);
  if (trait)
    return unwrapAdvice(found) ?? `Write \`impl ${trait.name} for ${showType(found)}:\` with the trait's methods.`;
  if (traitOfType(found))
    return "A trait's value does not tell its own type: give the trait a method for what you need, or use a `data` type.";
  if (elementOfLazy(wanted) && iterAdvice(found)) return iterAdvice(found);
  if (elementOfLazy(wanted, ITERATOR) && !elementOfLazy(found, ITERATOR))
    return "Make an iterator of a collection with `iter`; a parameter of type `Iterable` takes both.";
  if (wanted.kind === "variable" || found.kind === "variable" || undecidedParts([wanted]).length > 0) {
    const open = undecidedParts([wanted, found]);
    const inner = (part: Type): boolean => open.some((variable) => wouldEscape(part, variable));
    if (findInType(found, inner)) return "A type parameter cannot leave its function: write the outer variable's type.";
    if (wanted.kind === "variable" || found.kind === "variable")
      return "No type can hold itself: declare a `data` type.";
  }
  if (showType(found) === showType(wanted)) return namesakeAdvice(found, wanted);
  const widens = (part: Type): boolean =>
    ["Real", "BigInt", "Any"].includes(kindOf(part)) || !!traitOfType(part) || !!elementOfLazy(part, ITERABLE);
  const isCollection = ["List", "Set", "Dict", "String"].includes(found.kind) || elementOfLazy(found) !== undefined;
  if (isCollection && elementOfLazy(wanted, ITERABLE) && partsOf(wanted).some(widens))
    return "The elements of an existing collection convert only one by one, as in `(x for x in xs)`.";
  if (found.kind !== wanted.kind) return unwrapAdvice(found) ?? CONVERSION_ADVICE.get(`${found.kind} ${wanted.kind}`);
  return found.kind !== "function" && partsOf(wanted).some(widens)
    ? "Only the elements of a literal convert by themselves: build a new value, or write the type where this one is made."
    : undefined;
}

function recordAdvice(found: ReadonlyMap<string, Type>, wanted: ReadonlyMap<string, Type>): string | undefined {
  const missing = [...wanted.keys()].find((name) => !found.has(name));
  if (missing !== undefined) return `The field \`${spellField(missing)}\` is missing.`;
  const extra = [...found.keys()].find((name) => !wanted.has(name));
  return extra === undefined ? undefined : `The field \`${spellField(extra)}\` does not belong.`;
}

/** Most often they come from two versions of one package. */
function namesakeAdvice(found: Type, wanted: Type): string | undefined {
  const [given, needed] = firstDifference(found, wanted).map(resolve);
  // Two large types may only look alike because they are cut short.
  if (given && needed && showType(given) !== showType(needed)) return undefined;
  const [own, other] = [given, needed].map((type) => (type?.kind === "nominal" ? type.symbol.file?.path : undefined));
  const homes = own && other && own !== other ? `: this one is from ${own}, and the other from ${other}` : "";
  return `These are two different types with one name${homes}.`;
}
