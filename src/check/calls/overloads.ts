import { ambiguousCall, noOverload } from "../../diagnostics/messages/calls.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import { type Context, type Expected, report } from "../context.ts";
import { listOfTuple } from "../expressions/iteration.ts";
import { isSameType } from "../fields.ts";
import { foreignArgumentAdvice } from "../foreign/advice.ts";
import { unwrapAdvice } from "../inference/mismatch.ts";
import { type Blocked, postponable, whenKnown } from "../inference/postpone.ts";
import { holdsInvalid, undecided, undecidedParts } from "../inference/solver.ts";
import { showSignature, showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { ANY, findInType, kindOf, resolve, type Type } from "../types.ts";
import { type Arranged, applyCandidate } from "./apply.ts";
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
import { type Candidate, isForAny, isLater, type Tiers } from "./candidates.ts";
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
  if (nearest && viable.length === 1 && !invitesHabit(nearest.candidate)) {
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
    .filter((tier) => tier.length > 0);
  const [fits] = fitting;
  if (!fits?.[0]) {
    if (types.some(holdsInvalid)) return abandonCall(context, site);
    const listed = withTuplesAsLists(context, site);
    const readers = arranged
      .flat()
      .filter(({ candidate }) => candidate.callee.kind === "library" && !candidate.callee.entry.hasEffect);
    return listed && readers.some((reader) => tryCandidate(context, listed, reader))
      ? choose(context, listed, tiers, [readers], isLastChance)
      : refuse(context, site, tiers, arranged);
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
  const isHarmless = open.length > 0 || (best.candidate.callee.kind === "library" && !hasAny);
  const isGuess = hasAny && cheapest.length > 1 && best.candidate.callee.kind === "library";
  if ((tied.length === 0 && !isGuess) || isHarmless) return applyCandidate(context, site, best);
  const shown = (isGuess ? cheapest : [best, ...tied]).map(({ candidate }) => describe(site, candidate));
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

function ambiguityAdvice({ candidate: { callee } }: Fit, hasAny: boolean): string {
  if (callee.kind === "constructor") return `Qualify it with its type, as in \`${callee.data.name}.${callee.name}\`.`;
  return hasAny ? "Give the `Any` a type first, as in `val x: Real = value`." : "Give the arguments exact types.";
}

function describe(site: CallSite, { callee, signature }: Candidate): string {
  const name = callee.kind === "constructor" ? `${callee.data.name}.${callee.name}` : (site.name?.text ?? "fn");
  return showSignature(name, signature);
}

function describeArgument({ name, value, syntax, gather }: PendingArgument): string {
  const parameters = syntax?.kind === "lambda" ? syntax.parameters.map(() => "_").join(", ") : "…";
  return `${name ? `${name.text} = ` : gather ? "*" : ""}${value ? showType(value.type) : `fn(${parameters})`}`;
}

/** Nothing fits. Where it is plain which candidate was meant, its own error says more than a list. */
function refuse(
  context: Context,
  site: CallSite,
  tiers: Tiers,
  arranged: readonly (readonly Arranged[])[],
): Expression {
  const [nearest = []] = tiers;
  const named = knowingTheNames(site, tiers);
  if (named) return refuse(context, site, [named], arranged);
  const subjectOnly: CallSite = { ...site, arguments: site.arguments.slice(0, 1) };
  const takesSubject = (candidate: Candidate): boolean =>
    candidate.signature.parameters.length > 0 &&
    tryCandidate(context, subjectOnly, { candidate, positions: [0] }, "ignoring bounds") !== undefined;
  const bySubject = tiers.flat().filter(takesSubject);
  const isPlain = nearest.length === 1 && (bySubject.length === 0 || bySubject[0] === nearest[0]);
  const chosen = isPlain ? nearest[0] : bySubject.length === 1 ? bySubject[0] : undefined;
  const habit = nearest[0]?.callee.kind === "library" ? callHabitAdvice(site) : undefined;
  if (chosen && !habit) {
    const positions = arrange(site, chosen.signature);
    if (typeof positions !== "function") return applyCandidate(context, site, { candidate: chosen, positions });
    report(context, positions());
  } else {
    const isMisnamed = site.arguments.some(({ name, gather }) => name || gather) && arranged.flat().length === 0;
    const fault = isMisnamed && nearest[0] ? arrange(site, nearest[0].signature) : undefined;
    const advice =
      habit ??
      site.arguments
        .map(({ value }) => value && (unwrapAdvice(value.type) ?? foreignArgumentAdvice(value.type)))
        .find(Boolean);
    const shown = tiers.flat().flatMap((candidate) => (isForAny(candidate) ? [] : describe(site, candidate)));
    report(
      context,
      typeof fault === "function"
        ? fault()
        : noOverload(site.calleeSpan, titleOf(site), site.arguments.map(describeArgument), shown, advice),
    );
  }
  return abandonCall(context, site);
}

/** The library's later overloads that have the most of the call's names, if that is more than any other has. */
function knowingTheNames(site: CallSite, tiers: Tiers): Candidate[] | undefined {
  const known = ({ signature }: Candidate): number =>
    site.arguments.filter(
      ({ name }) =>
        name &&
        closestName(
          name.text,
          signature.parameters.map((it) => it.name),
        ),
    ).length;
  const all = tiers.flat();
  const most = Math.max(...all.map(known));
  const best = all.filter((candidate) => known(candidate) === most);
  return best.length < all.length && best.every(isLater) ? best : undefined;
}
