import { namedArgument } from "../../diagnostics/messages/calls.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { arrange, type CallSite, handedIn, titleOf, valueOfArgument } from "../calls/arguments.ts";
import type { Tiers } from "../calls/candidates.ts";
import { resolveCall } from "../calls/overloads.ts";
import { tryCandidate } from "../calls/ranking.ts";
import { type Context, report } from "../context.ts";
import { postponable } from "../inference/postpone.ts";
import { holdsInvalid, undecided, undecidedParts } from "../inference/solver.ts";
import type { Expression } from "../tree.ts";
import { ANY, kindOf } from "../types.ts";
import { askMember, indexForeign, lengthOfForeign } from "./access.ts";
import { noSuchMember } from "./advice.ts";
import { isFault } from "./faults.ts";
import { arrive, foreign, unchecked } from "./nodes.ts";
import { Values } from "./outgoing.ts";
import type { CallUse, Fault } from "./questions.ts";
import { refusal } from "./refusals.ts";
import { isForeign, isForeignCallable } from "./types.ts";
import { abandon, handOver } from "./uses.ts";

/**
 * Calls a foreign value, or its member. `rivals` are functions of ours with the same name, which are tried if the
 * declarations refuse the arguments.
 */
export function callForeign(
  context: Context,
  site: CallSite,
  subject: Expression,
  member: Syntax.Name | undefined,
  rivals: Tiers = [],
): Expression {
  const { foreign: state } = context.module;
  const mayFallBack =
    rivals.length > 0 && site.arguments.every((it) => it.value || (!it.isLate && it.syntax?.kind !== "record"));
  for (const argument of mayFallBack ? site.arguments : []) {
    if (argument.syntax?.kind === "call") continue;
    const isMixable = argument.syntax?.kind === "list";
    valueOfArgument(context, argument, isMixable ? { type: ANY, reason: () => ({ because: "" }) } : undefined);
  }
  const fallBack = (): Expression | undefined =>
    mayFallBack && someFits(context, site, rivals) ? resolveCall(context, site, rivals) : undefined;
  const use = (): CallUse => {
    const { shapeOf } = state.translator;
    const expected = site.expected?.type;
    const isTelling =
      expected &&
      !["Any", "Unit"].includes(kindOf(expected)) &&
      !holdsInvalid(expected) &&
      undecidedParts([expected]).length === 0;
    const typeArguments = (site.typeArguments ?? []).map((type) => shapeOf(type));
    return {
      kind: "call",
      subject: shapeOf(subject.type),
      member: member?.text,
      typeArguments,
      expected: isTelling ? shapeOf(expected) : undefined,
    };
  };
  const values = new Values(context, site.arguments, { use, call: site.span });
  const named = site.arguments.find(({ name }) => name)?.name;
  if (named) {
    const ours = fallBack();
    if (!ours)
      report(
        context,
        namedArgument(
          named,
          "JavaScript takes its arguments by position",
          `Leave the name out, or for options pass a record: \`{${named.text} = …}\`.`,
        ),
      );
    return ours ?? abandon(context, site.span, values, subject);
  }
  return postponable(context, site.span, (isLastChance) => {
    const open = undecided(values.values.map(({ type }) => type)).filter(({ fallback }) => !fallback);
    if (open.length > 0 && !isLastChance) return { kind: "blocked", on: open };
    let ours: Expression | undefined;
    let isFinished = false;
    const refuse = (fault: Fault): void => {
      ours = isFinished ? undefined : fallBack();
      if (ours) return;
      if (member && isFault(fault, "unknownName"))
        report(context, noSuchMember(context, subject.type, member, fault.names, true));
      else report(context, refusal(fault, { at: site.calleeSpan, title: titleOf(site), values }));
    };
    if (member) context.module.labels.push({ name: member, type: subject.type, role: "use" });
    const used = handOver(context, { span: site.calleeSpan, values, use, refuse });
    isFinished = true;
    if (!used) return ours ?? abandon(context, site.span, values, subject);
    const operation = { kind: "call", member: member?.text, isConstruction: used.isConstruction } as const;
    const callee = unchecked(subject);
    const isImport = callee.kind === "foreign" && callee.operation.kind === "import";
    const operands = [isImport ? callee : handedIn(site, callee), ...values.converted(used)];
    const call = foreign(site.span, site.calleeSpan, operation, operands);
    return arrive(call, state.translator.typeOf(used.result.type), used.result);
  });
}

/** `x.f(a)` on a foreign value. Gives nothing if it has no such member and the name has a rival to go on to. */
export function callMember(
  context: Context,
  site: CallSite,
  subject: Expression,
  name: Syntax.Name,
  hasRival: boolean,
): Expression | undefined {
  const member = hasRival ? askMember(context, subject.type, name) : undefined;
  if (hasRival && !member) return abandon(context, site.span, new Values(context, site.arguments), subject);
  if (
    member &&
    (member.kind !== "value" ||
      member.isIteratorHelper ||
      (member.isIndexed && !isForeignCallable(context.module.foreign.translator.typeOf(member.type))))
  )
    return undefined;
  return callForeign(context, site, subject, name);
}

/** The library's `get(x, k)` or `len(x)`, if `x` is foreign. */
export function callLibraryOnForeign(context: Context, site: CallSite): Expression | undefined {
  const [first, second] = site.arguments;
  const count = site.name?.text === "get" ? 2 : site.name?.text === "len" ? 1 : undefined;
  if (!context.module.foreign.isInUse || !first || site.arguments.length !== count) return undefined;
  if (first.isLate || site.arguments.some(({ name }) => name)) return undefined;
  const subject = valueOfArgument(context, first);
  if (!isForeign(subject.type)) return undefined;
  if (second) return indexForeign(context, site.span, subject, valueOfArgument(context, second), true);
  return lengthOfForeign(context, site.span, subject);
}

function someFits(context: Context, site: CallSite, tiers: Tiers): boolean {
  return tiers.flat().some((candidate) => {
    const positions = arrange(site, candidate.signature);
    return typeof positions !== "function" && tryCandidate(context, site, { candidate, positions }) !== undefined;
  });
}
