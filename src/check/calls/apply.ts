import { type Context, type Expected, spanHere } from "../context.ts";
import { lambdaAnnotation } from "../expressions/lambda.ts";
import { requireBounds } from "../inference/bounds.ts";
import { coerce, commonType } from "../inference/coerce.ts";
import { append } from "../scope.ts";
import { showType } from "../show-type.ts";
import type { Call, Expression } from "../tree.ts";
import { INVALID, kindOf, resolve, type Type } from "../types.ts";
import { touchVariable } from "../variables.ts";
import { type CallSite, contextOf, handedIn, type PendingArgument, titleOf, valueOfArgument } from "./arguments.ts";
import { type Candidate, type Instance, instantiate, parameterAt, shownSignature } from "./candidates.ts";
import { callLibraryWithList, withRestAsList } from "./rest.ts";
import { requireTypesToParse, rewriteSpecialCall } from "./special.ts";

/** A candidate whose parameters suit the arguments in number and names. */
export interface Arranged {
  readonly candidate: Candidate;
  readonly positions: readonly number[];
}

/**
 * Fits the arguments that are not late, stopping when `fitOne` says no. Those whose parameter is a bare `T` go last and
 * decide it together, so that `larger(1, 2.5)` takes `Real`s and `contains(reals, 1)` widens its `1`.
 */
export function fitEarlyArguments(
  context: Context,
  site: CallSite,
  instance: Instance,
  positions: readonly number[],
  fitOne: (argument: PendingArgument, index: number, type: Type) => boolean,
): boolean {
  let bare: Map<Type, [PendingArgument, number][]> | undefined;
  for (const [index, argument] of site.arguments.entries()) {
    const type = parameterAt(instance, positions[index] ?? 0);
    if (argument.isLate && !argument.value) {
      followAnnotations(context, argument, type);
      continue;
    }
    if (kindOf(type) === "variable" && instance.typeArguments.includes(type)) {
      valueOfArgument(context, argument);
      bare ??= new Map();
      append(bare, type, [argument, index]);
    } else if (!fitOne(argument, index, type)) return false;
  }
  for (const [variable, sharing] of bare ?? []) {
    const values = sharing.map(([argument]) => valueOfArgument(context, argument));
    const common = commonType(values.map((value) => value.type));
    const source = values.find((value) => value.type === common) ?? site.span;
    if (kindOf(variable) === "variable" && kindOf(common) !== "Never")
      context.module.solver.unify(variable, common, source);
    if (!sharing.every(([argument, index]) => fitOne(argument, index, variable))) return false;
  }
  return true;
}

/** Lets `lambda (total: Real, x: Real)` widen the `0` that a `fold` starts from. It never overrules an argument before it. */
function followAnnotations(context: Context, { syntax }: PendingArgument, type: Type): void {
  const wanted = resolve(type);
  if (syntax?.kind !== "lambda" || wanted.kind !== "function" || wanted.parameters.length !== syntax.parameters.length)
    return;
  for (const [index, { type: written }] of syntax.parameters.entries()) {
    const offered = wanted.parameters[index];
    if (written && offered) context.module.solver.unify(lambdaAnnotation(context, written), offered, written);
  }
}

/** Checks a call of the chosen candidate, and reports each argument that does not fit. */
export function applyCandidate(context: Context, site: CallSite, { candidate, positions }: Arranged): Expression {
  const { callee, signature } = candidate;
  const { solver, agenda } = context.module;
  const instance = instantiate(context, signature, site.typeArguments);
  if (candidate.variable) touchVariable(context, site.calleeSpan, candidate.variable, "read");
  else if (callee.kind !== "value" && site.name) context.module.record(site.name, callee);
  for (const { name } of site.arguments)
    if (name && callee.kind !== "value") context.module.labels.push({ name, callee });
  if (!site.typeArguments) requireTypesToParse(context, site, signature.typeParameters, instance.typeArguments);

  // What is expected of the result reaches a constructor's arguments, but of another call only its lambdas.
  const followExpected = (): void => {
    const wanted = site.expected?.type;
    if (!wanted || instance.typeArguments.length === 0 || kindOf(wanted) === "Any" || kindOf(wanted) === "variable")
      return;
    solver.unify(instance.result, wanted, site.span);
  };
  if (callee.kind === "constructor" || callee.kind === "class") followExpected();

  const values: Expression[] = [];
  const fitOne = (argument: PendingArgument, index: number, type: Type): boolean => {
    const expected = expectedArgument(context, site, candidate, positions[index] ?? 0, type);
    values[index] = coerce(contextOf(context, argument), valueOfArgument(context, argument, expected), expected);
    return true;
  };
  fitEarlyArguments(context, site, instance, positions, fitOne);
  for (const [index, argument] of site.arguments.entries()) {
    if (values[index]) continue;
    followExpected();
    agenda.resume();
    fitOne(argument, index, parameterAt(instance, positions[index] ?? 0));
  }

  const isFaulty = values.some((value) => kindOf(value.type) === "invalid");
  if (isFaulty) for (const type of instance.typeArguments) solver.fill(type, INVALID, site.span);
  if (callee.kind === "function" || callee.kind === "traitMethod")
    context.module.promises.addInstance(site.calleeSpan, signature.typeParameters, instance.typeArguments);
  const given = values.map((value, index) => ({ value, position: positions[index] ?? 0 }));
  const takesList =
    signature.isVariadic &&
    (callee.kind !== "library" || !!signature.byName || site.arguments.some(({ gather }) => gather));
  const rest = callee.kind === "library" ? 0 : signature.parameters.length - 1;
  const call: Call = {
    kind: "call",
    callee: callee.kind === "value" ? { kind: "value", value: handedIn(site, callee.value) } : callee,
    calleeSpan: site.calleeSpan,
    arguments: takesList
      ? withRestAsList(context, site, given, rest, parameterAt(instance, rest), signature.byName)
      : given.map(({ value, position }, index) => ({ value: handedIn(site.arguments[index], value), position })),
    typeArguments: instance.typeArguments,
    witnesses: requireBounds(context, site.calleeSpan, signature.typeParameters, instance.typeArguments),
    type: instance.result,
    start: site.span.start,
    end: site.span.end,
  };
  if (callee.kind !== "library" || signature.byName) return call;
  return takesList ? callLibraryWithList(context, site, callee.name, call) : rewriteSpecialCall(context, callee, call);
}

export function expectedArgument(
  context: Context,
  site: CallSite,
  candidate: Candidate,
  position: number,
  type: Type,
): Expected {
  const { callee, signature } = candidate;
  const reason: Expected["reason"] = () => {
    const parameter = signature.parameters[Math.min(position, signature.parameters.length - 1)];
    const noun = callee.kind === "constructor" || callee.kind === "class" ? "field" : "parameter";
    const label = parameter?.name ? `The ${noun} \`${parameter.name}\`` : `Argument ${position + 1}`;
    const declared = showType(shownSignature(candidate).parameters[position]?.type ?? parameter?.type ?? type);
    const actual = showType(resolve(type));
    const here = actual === declared || actual.includes("_") ? "" : `, here \`${actual}\``;
    const at = callee.kind === "value" || !parameter ? undefined : spanHere(context, callee.file, parameter.span);
    return { because: `${label} of ${titleOf(site)} has type \`${declared}\`${here}.`, at };
  };
  return { type, reason, isImplied: callee.kind === "library" && callee.name !== "parse" };
}
