import { ambiguousName, notAFunction } from "../../diagnostics/messages/calls.ts";
import { passedOverVariable } from "../../diagnostics/messages/lints.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { argumentOf, callablesNamedBy, nameOfCallee } from "../calls/arguments.ts";
import {
  type Candidate,
  callablesOf,
  candidateOf,
  functionTiers,
  instantiate,
  isLater,
  type Tiers,
} from "../calls/candidates.ts";
import { impliedLambda } from "../calls/implied-lambda.ts";
import { resolveCall } from "../calls/overloads.ts";
import { resolveTypes, typedCallee } from "../calls/type-arguments.ts";
import { type Context, type Expected, report, spanHere } from "../context.ts";
import { isForeignCallable } from "../foreign/types.ts";
import { needsWitnesses, requireBounds } from "../inference/bounds.ts";
import { whenKnown } from "../inference/postpone.ts";
import { fail, invalid } from "../nodes.ts";
import { findQualifier, type Qualifier, reportMissingMember } from "../qualifiers.ts";
import type { Scope } from "../scope.ts";
import { showSignature, showType } from "../show-type.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { kindOf, resolve, type Type } from "../types.ts";
import { reportUnknownName } from "../unknown-names.ts";
import { readVariable } from "../variables.ts";

/** The nearest variable of that name, unless a function is nearer. */
export function nearestVariable(context: Context, name: Syntax.Name): VariableSymbol | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const variable = scope.ownVariable(name.text, name.start);
    if (variable || scope.callables?.has(name.text)) return variable;
  }
  return undefined;
}

export function checkName(context: Context, name: Syntax.NameExpression, expected: Expected | undefined): Expression {
  const variable = nearestVariable(context, name);
  if (variable) return readVariable(context, name, variable);
  return namedValue(context, name, name, "name", expected);
}

export function checkFunctionName(
  context: Context,
  syntax: Syntax.FunctionName,
  expected: Expected | undefined,
): Expression {
  const variable = variableBehindAt(context, syntax);
  if (!variable) return namedValue(context, syntax, syntax.name, "function", expected);
  const value = { ...readVariable(context, syntax.name, variable), start: syntax.start };
  const asFunction = (type: Type): Expression => {
    if (["function", "invalid", "Never"].includes(type.kind) || isForeignCallable(type)) return value;
    const fault = notAFunction(syntax, `\`${variable.name}\``, showType(type), undefined);
    return fail(context, { ...fault, hint: "Leave out the `@`." }, syntax);
  };
  return whenKnown(context, syntax, value.type, asFunction, value.type);
}

/** `@f` means a variable only where no function has that name. It warns of one that was likely meant all the same. */
export function variableBehindAt(context: Context, syntax: Syntax.FunctionName): VariableSymbol | undefined {
  const variable = nearestVariable(context, syntax.name);
  const meant = functionTiers(context, syntax.name.text)[0]?.[0]?.callee;
  if (!variable || !meant) return variable;
  context.module.agenda.atEnd(() => {
    if (kindOf(variable.type) !== "function" || (variable.origin !== "parameter" && meant.kind !== "library")) return;
    const noun = variable.origin === "parameter" ? "parameter" : "variable";
    report(
      context,
      passedOverVariable(syntax, syntax.name.text, noun, spanHere(context, variable.file, variable.span)),
    );
  });
  return undefined;
}

function namedValue(
  context: Context,
  span: Span,
  name: Syntax.Name,
  what: string,
  expected: Expected | undefined,
): Expression {
  const tiers = functionTiers(context, name.text);
  if (tiers.length > 0) return callableValue(context, span, name, tiers, expected);
  reportUnknownName(context, name, what);
  return invalid(span);
}

export function checkQualified(
  context: Context,
  syntax: Syntax.Member,
  qualifier: Qualifier,
  expected: Expected | undefined,
): Expression {
  const { name } = syntax;
  const variable = qualifier.kind === "module" ? qualifier.module?.exports.variables.get(name.text) : undefined;
  if (variable) return { ...readVariable(context, name, variable), start: syntax.start };
  const symbols = callablesOf(qualifier, name.text);
  if (symbols.length > 0) return callableValue(context, syntax, name, [symbols.map(candidateOf)], expected);
  reportMissingMember(context, qualifier, name);
  return invalid(syntax);
}

/** `read[User]`, with no call. Gives nothing unless the brackets hold types and follow the name of a function. */
export function checkCallableWithTypes(
  context: Context,
  syntax: Syntax.Expression,
  expected: Expected | undefined,
): Expression | undefined {
  const typed = typedCallee(context, syntax);
  const tiers = typed ? callablesNamedBy(context, typed.subject) : [];
  const name = typed && nameOfCallee(typed.subject);
  if (!name || tiers.length === 0) return undefined;
  // Records the use of a module.
  if (typed.subject.kind === "member") findQualifier(context, typed.subject.subject);
  return callableValue(context, syntax, name, tiers, expected, resolveTypes(context, typed));
}

/** `Nothing`, `todo` and their like mean their call. */
export function standsAlone({ callee }: Candidate): boolean {
  if (callee.kind === "constructor") return callee.fields.length === 0;
  return callee.kind === "library" && (callee.isConstant || callee.name === "todo" || callee.name === "unreachable");
}

/** The nearest function of a name, if it has no overload and is a value as it stands. */
export function soleFunction(tiers: Tiers): Candidate | undefined {
  const [first, ...others] = tiers[0] ?? [];
  if (first?.callee.kind !== "function" || others.length > 0) return undefined;
  return first.signature.isVariadic || needsWitnesses(first.signature.typeParameters) ? undefined : first;
}

function callableValue(
  context: Context,
  span: Span,
  name: Syntax.Name,
  tiers: Tiers,
  expected: Expected | undefined,
  written?: readonly Type[],
): Expression {
  const { start, end } = span;
  const nearest = tiers[0] ?? [];
  const first = nearest[0];
  if (first?.callee.kind === "library" && first.callee.isConstant && !written) {
    context.module.record(name, first.callee);
    return { kind: "constant", symbol: first.callee, type: first.signature.result, start, end };
  }
  const site = { span, name, calleeSpan: name, typeArguments: written };
  if (nearest.some(standsAlone)) return resolveCall(context, { ...site, arguments: [], expected }, tiers);

  const wanted = expected && resolve(expected.type);
  const sole = written ? undefined : soleFunction(tiers);
  // Where the nearest function does not fit, one further out may.
  if (sole?.callee.kind === "function" && (tiers.length === 1 || takesTheParametersOf(context, span, sole, wanted))) {
    context.module.record(name, sole.callee);
    if (sole.callee.isBroken) return invalid(span);
    const { typeArguments, parameters, result } = instantiate(context, sole.signature);
    requireBounds(context, span, sole.signature.typeParameters, typeArguments);
    context.module.promises.addInstance(span, sole.signature.typeParameters, typeArguments);
    return {
      kind: "functionReference",
      symbol: sole.callee,
      typeArguments,
      type: { kind: "function", parameters, result },
      start,
      end,
    };
  }

  const parameters = wanted?.kind === "function" ? wanted.parameters : openParameters(context, nearest, wanted);
  if (!parameters) {
    const shown = nearest.map((candidate) => showSignature(name.text, candidate.signature));
    return fail(context, ambiguousName(span, name.text, shown), span);
  }
  return impliedLambda(context, span, parameters, expected, (inner, values, result) =>
    resolveCall(inner, { ...site, arguments: values.map(argumentOf), expected: result }, tiers),
  );
}

function takesTheParametersOf(
  context: Context,
  span: Span,
  { signature }: Candidate,
  wanted: Type | undefined,
): boolean {
  if (wanted?.kind !== "function") return true;
  const { solver } = context.module;
  return solver.trial(() => {
    const { parameters } = instantiate(context, signature);
    return solver.unify({ kind: "function", parameters, result: wanted.result }, wanted, span);
  });
}

/** Undecided types for the parameters, if all overloads need the same number: later uses then choose among them. */
function openParameters(
  context: Context,
  candidates: readonly Candidate[],
  wanted: Type | undefined,
): Type[] | undefined {
  const counts = candidates
    .filter((candidate) => !isLater(candidate) || candidates.every(isLater))
    .map(({ signature }) => signature.parameters.filter((parameter) => !parameter.hasDefault).length);
  const [count = 0] = counts;
  const isMisused = wanted && kindOf(wanted) !== "variable";
  if (!isMisused && counts.some((other) => other !== count)) return undefined;
  return Array.from({ length: count }, () => context.module.solver.fresh());
}
