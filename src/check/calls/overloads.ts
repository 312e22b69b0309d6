import { ambiguousCall, noOverload } from "../../diagnostics/messages/calls.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import { elementOfLazy } from "../builtins.ts";
import { type Context, type Expected, report } from "../context.ts";
import { listOfTuple } from "../expressions/iteration.ts";
import { isSameType } from "../fields.ts";
import { foreignArgumentAdvice } from "../foreign/advice.ts";
import { unwrapAdvice } from "../inference/mismatch.ts";
import { type Blocked, postponable, whenKnown } from "../inference/postpone.ts";
import { holdsInvalid, undecided, undecidedParts } from "../inference/solver.ts";
import { findInLibrary } from "../library.ts";
import { showSignature, showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { ANY, findInType, kindOf, resolve, type Type } from "../types.ts";
import { type Arranged, applyCandidate, expectedArgument } from "./apply.ts";
import {
  abandonCall,
  arrange,
  type CallSite,
  contextOf,
  type PendingArgument,
  titleOf,
  valueOfArgument,
} from "./arguments.ts";
import { callHabitAdvice, invitesHabit } from "./call-habits.ts";
import {
  type Candidate,
  instantiate,
  isCovered,
  isForAny,
  isLater,
  parameterAt,
  shownSignature,
  type Tiers,
} from "./candidates.ts";
import { bestFits, type Fit, tryCandidate } from "./ranking.ts";
import { takingTypes } from "./type-arguments.ts";

/** Chooses among the candidates and checks the call. No argument is checked twice, so nested calls stay linear. */
export function resolveCall(context: Context, site: CallSite, all: Tiers): Expression {
  const meant = preferExpectedConstructor(site, all);
  if (meant.some((tier) => tier.some(({ callee }) => "isBroken" in callee && callee.isBroken)))
    return abandonCall(context, site);
  const tiers = site.typeArguments ? takingTypes(context, site, meant, site.typeArguments.length) : meant;
  if (tiers.length === 0) return abandonCall(context, site);
  const viable: Arranged[] = [];
  const arranged = tiers.map((tier) => {
    const first = viable.length;
    for (const candidate of tier) {
      const positions = arrange(site, candidate.signature);
      if (typeof positions !== "function") viable.push({ candidate, positions });
    }
    return viable.slice(first);
  });
  const nearest = tiers[0]?.[0]?.callee.kind === "library" ? viable[0] : arranged[0]?.[0];
  if (nearest && !invitesHabit(nearest.candidate) && hasNoRival(context, site, nearest, viable.slice(1))) {
    const { callee } = nearest.candidate;
    const tuple =
      callee.kind === "library" && callee.name === "tuple_get"
        ? site.arguments[nearest.positions.indexOf(0)]
        : undefined;
    if (!tuple) return applyCandidate(context, site, nearest);
    // Its signature says too little about the tuple to decide a type.
    return whenKnown(context, site.span, valueOfArgument(context, tuple).type, () =>
      applyCandidate(context, site, nearest),
    );
  }
  for (const [index, argument] of site.arguments.entries()) {
    if (!argument.isLate) valueOfArgument(context, argument, mixedLiteralHint(viable, index));
  }
  return postponable(context, site.span, (isLastChance) => choose(context, site, tiers, arranged, isLastChance));
}

/**
 * A sole candidate guides the checking of its arguments. Additions to the library must not take that away, so they are
 * rivals only if the candidate does not fit.
 */
function hasNoRival(context: Context, site: CallSite, nearest: Arranged, others: readonly Arranged[]): boolean {
  if (others.length === 0) return true;
  if (isLater(nearest.candidate) || !others.every(({ candidate }) => isLater(candidate))) return false;
  const { candidate, positions } = nearest;
  if (candidate.callee.kind === "library") {
    for (const argument of site.arguments) if (!argument.isLate) valueOfArgument(context, argument);
    return tryCandidate(context, site, nearest, "ignoring bounds") !== undefined;
  }
  const [first] = site.arguments;
  if (!first || first.isLate) return true;
  const type = parameterAt(instantiate(context, candidate.signature, site.typeArguments), positions[0] ?? 0);
  valueOfArgument(context, first, expectedArgument(context, site, candidate, positions[0] ?? 0, type));
  return tryCandidate(context, { ...site, arguments: [first] }, nearest, "ignoring bounds") !== undefined;
}

/** Two data types may have a constructor of one name; the expected type then says which is meant. */
function preferExpectedConstructor(site: CallSite, tiers: Tiers): Tiers {
  const wanted = site.expected && resolve(site.expected.type);
  if (wanted?.kind !== "nominal" || (tiers.length === 1 && tiers[0]?.length === 1)) return tiers;
  const meant = tiers.flat().find(({ callee }) => callee.kind === "constructor" && callee.data === wanted.symbol);
  return meant && tiers[0]?.every(({ callee }) => callee.kind === "constructor") ? [[meant]] : tiers;
}

/** A literal of mixed types is an error by itself, so it must know beforehand that it may go to a `List[Any]`. */
function mixedLiteralHint(viable: readonly Arranged[], index: number): Expected | undefined {
  for (const { candidate, positions } of viable) {
    const type = candidate.signature.parameters[positions[index] ?? 0]?.type;
    const isOwn = candidate.callee.kind !== "library";
    if (type && (isOwn || kindOf(type) !== "Any") && findInType(type, (part) => part.kind === "Any")) {
      return { type: ANY, reason: () => ({ because: "" }) };
    }
  }
  return undefined;
}

function choose(
  context: Context,
  site: CallSite,
  tiers: Tiers,
  arranged: readonly (readonly Arranged[])[],
  isLastChance: boolean,
): Expression | Blocked {
  const types = site.arguments.map(({ value }) => value?.type).filter((type) => type !== undefined);
  const fitting = arranged
    .map((tier) => tier.map((candidate) => tryCandidate(context, site, candidate)).filter((fit) => fit !== undefined))
    .filter((tier) => tier.length > 0)
    .filter(([fit], index) => index === 0 || (fit && !isLater(fit.candidate)));
  const [fits] = fitting;
  if (!fits?.[0]) {
    if (types.some(holdsInvalid)) return abandonCall(context, site);
    const listed = withTuplesAsLists(context, site);
    const readers = arranged
      .flat()
      .filter(({ candidate }) => candidate.callee.kind === "library" && !candidate.callee.entry.hasEffect);
    return listed && readers.some((reader) => tryCandidate(context, listed, reader))
      ? choose(context, listed, tiers, [readers], isLastChance)
      : refuse(context, site, tiers);
  }
  if (fitting.length === 1 && fits.length === 1) return applyCandidate(context, site, fits[0]);
  const rivals = fitting.flat();
  if (types.some(holdsInvalid)) return abandonCall(context, site);

  const cheapest = fits.filter((fit) => fits.every((other) => fit.cost <= other.cost));
  const open = cheapest.length > 1 ? undecidedParts(types) : undecided(types);
  if (open.length > 0 && fits.length > 1 && !isLastChance)
    return { kind: "blocked", on: open, type: sharedResult(fits) };
  if (checkDecidingLambda(context, site, rivals, cheapest.length > 1))
    return choose(context, site, tiers, arranged, isLastChance);

  const [best = fits[0], ...tied] = bestFits(fits);
  const hasAny = types.some((type) => kindOf(type) === "Any");
  // In `join("abc", "-")` either string could be the separator.
  const isTwofold =
    tied.some(({ candidate }) => namesOf(candidate) !== namesOf(best.candidate)) && isLater(best.candidate);
  const isHarmless = open.length > 0 || (best.candidate.callee.kind === "library" && !hasAny && !isTwofold);
  const isGuess = hasAny && cheapest.length > 1 && best.candidate.callee.kind === "library";
  if ((tied.length === 0 && !isGuess) || isHarmless) return applyCandidate(context, site, best);
  const shown = [...new Set((isGuess ? cheapest : [best, ...tied]).map(({ candidate }) => describe(site, candidate)))];
  report(context, ambiguousCall(site.calleeSpan, titleOf(site), shown, ambiguityAdvice(best, hasAny)));
  return abandonCall(context, site);
}

/** The library reads a tuple of one type as it does a list, just as `for` does. */
function withTuplesAsLists(context: Context, site: CallSite): CallSite | undefined {
  const listed = site.arguments.map((argument) => {
    const value = argument.value && listOfTuple(contextOf(context, argument), argument.value);
    return value ? { ...argument, value } : argument;
  });
  return listed.some((argument, index) => argument !== site.arguments[index])
    ? { ...site, arguments: listed }
    : undefined;
}

function namesOf({ signature }: Candidate): string {
  return signature.parameters.map(({ name }) => name).join();
}

function sharedResult(fits: readonly Fit[]): Type | undefined {
  const [first, ...others] = fits.map((fit) => fit.candidate.signature.result);
  const isShared =
    first &&
    !findInType(first, (part) => part.kind === "parameter") &&
    others.every((other) => isSameType(other, first));
  return isShared ? first : undefined;
}

/**
 * Where rivals differ in what a lambda must return, checks it with the parameters that they agree on and a free result.
 * Across tiers, a block is spared that if the nearest rival's result would guide its returns.
 */
function checkDecidingLambda(context: Context, site: CallSite, rivals: readonly Fit[], isTied: boolean): boolean {
  const { solver } = context.module;
  for (const [index, argument] of site.arguments.entries()) {
    const { syntax, value } = argument;
    if (value) continue;
    const [first, ...others] = rivals.map((fit) => fit.lateTypes.get(index));
    if (first?.kind !== "function") continue;
    const needsResult = syntax?.kind === "lambda" && syntax.form === "block" && findInType(first.result, guidesValues);
    if (needsResult && !isTied) continue;
    const type: Type = { kind: "function", parameters: first.parameters, result: solver.fresh() };
    const agree = (other: Type | undefined): boolean =>
      other?.kind === "function" && solver.trial(() => solver.unify(type, other, argument.span));
    if (!others.every(agree)) continue;
    valueOfArgument(context, argument, { type, reason: () => ({ because: "" }) });
    return true;
  }
  return false;
}

function guidesValues(type: Type): boolean {
  return ["Unit", "Real", "BigInt", "Any", "function"].includes(type.kind);
}

function ambiguityAdvice({ candidate }: Fit, hasAny: boolean): string {
  const { callee } = candidate;
  if (callee.kind === "constructor") return `Qualify it with its type, as in \`${callee.data.name}.${callee.name}\`.`;
  if (callee.kind === "library" && callee.name === "join" && !hasAny)
    return "Make a list of the characters with `chars`.";
  if (!hasAny) return "Give the arguments exact types.";
  const takesList = shownSignature(candidate).parameters.some(({ type }) => elementOfLazy(type));
  return `Give the \`Any\` a type first, as in \`val ${takesList ? "xs: List[Int]" : "x: Real"} = value\`.`;
}

function describe(site: CallSite, candidate: Candidate): string {
  const { callee } = candidate;
  const name = callee.kind === "constructor" ? `${callee.data.name}.${callee.name}` : (site.name?.text ?? "fn");
  return showSignature(name, shownSignature(candidate));
}

function describeArgument({ name, value, syntax, gather }: PendingArgument): string {
  const parameters = syntax?.kind === "lambda" ? syntax.parameters.map(() => "_").join(", ") : "…";
  return `${name ? `${name.text} = ` : gather ? "*" : ""}${value ? showType(value.type) : `fn(${parameters})`}`;
}

/** Nothing fits. Where it is plain which candidate was meant, its own error says more than a list. */
function refuse(context: Context, site: CallSite, tiers: Tiers): Expression {
  const all = tiers.flat().filter((candidate) => !isCovered(candidate) && !isForAny(candidate));
  const own = (tiers[0] ?? []).filter(({ callee }) => callee.kind !== "library");
  const subjectOnly: CallSite = { ...site, arguments: site.arguments.slice(0, 1) };
  const fitOfSubject = (candidate: Candidate): Fit[] => {
    const fit =
      candidate.signature.parameters.length > 0 &&
      tryCandidate(context, subjectOnly, { candidate, positions: [0] }, "ignoring bounds");
    return fit ? [fit] : [];
  };
  const isArranged = ({ signature }: Candidate): boolean => typeof arrange(site, signature) !== "function";
  const named = knowingTheNames(site, all);
  const fits = named.flatMap(fitOfSubject);
  const isLibrary = own.length === 0;
  const least = Math.min(...fits.map(({ cost }) => cost));
  const bySubject = fits.flatMap(({ candidate, cost }) =>
    isLibrary && cost > least && isLater(candidate) ? [] : candidate,
  );
  const byShape = isLibrary ? (bySubject.length > 0 ? bySubject : named).filter(isArranged) : [];
  const isPlain = own.length === 1 && (bySubject.length === 0 || bySubject[0] === own[0]);
  const sole = (candidates: readonly Candidate[]): Candidate | undefined =>
    candidates.length === 1 ? candidates[0] : undefined;
  const chosen = isPlain
    ? own[0]
    : (sole(bySubject) ?? sole(named) ?? (bySubject.length > 0 ? sole(byShape) : undefined));
  const habit = isLibrary ? callHabitAdvice(site) : undefined;
  if (chosen && !habit) {
    const positions = arrange(site, chosen.signature);
    if (typeof positions !== "function") return applyCandidate(context, site, { candidate: chosen, positions });
    report(context, positions());
    return abandonCall(context, site);
  }
  const isMisnamed = site.arguments.some(({ name, gather }) => name || gather) && !all.some(isArranged);
  const hasRoom = ({ signature }: Candidate): boolean => signature.parameters.length >= site.arguments.length;
  const likely = own.length > 0 ? own : [...bySubject, ...named];
  const nearest = likely.find(hasRoom) ?? likely[0];
  const fault = isMisnamed && nearest ? arrange(site, nearest.signature) : undefined;
  const advice =
    habit ??
    site.arguments
      .map(({ value }) => value && (unwrapAdvice(value.type) ?? foreignArgumentAdvice(value.type)))
      .find(Boolean);
  const shown = all.toSorted((a, b) => orderOf(a) - orderOf(b)).map((candidate) => describe(site, candidate));
  report(
    context,
    typeof fault === "function"
      ? fault()
      : noOverload(site.calleeSpan, titleOf(site), site.arguments.map(describeArgument), shown, advice),
  );
  return abandonCall(context, site);
}

/** The program's functions, and then the library's as its manual lists them. */
function orderOf({ callee }: Candidate): number {
  return callee.kind === "library" ? findInLibrary(callee.name).indexOf(callee) : -1;
}

/** The candidates that have the most of the call's names, or names like them. */
function knowingTheNames(site: CallSite, all: readonly Candidate[]): readonly Candidate[] {
  const known = ({ signature }: Candidate): number => {
    const names = signature.parameters.map((it) => it.name);
    return site.arguments.filter(({ name }) => name && (names.includes(name.text) || closestName(name.text, names)))
      .length;
  };
  const most = Math.max(...all.map(known));
  const best = all.filter((candidate) => known(candidate) === most);
  return best.every(isLater) ? best : all;
}
