import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { argumentCount, misplacedSpread, namedArgument } from "../../diagnostics/messages/calls.ts";
import { changeTo } from "../../diagnostics/messages/names.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/span.ts";
import { spellField } from "../../source/spelling.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Context, Expected } from "../context.ts";
import { checkExpression, withoutParentheses } from "../expressions/expression.ts";
import { nearestVariable, soleFunction, standsAlone } from "../expressions/names.ts";
import type { Spread } from "../expressions/spread.ts";
import { ARGUMENT_HABITS } from "../foreign-habits.ts";
import { invalid } from "../nodes.ts";
import { peekQualifier } from "../qualifiers.ts";
import { showSignature } from "../show-type.ts";
import { positionalCount, type Signature } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { INVALID, type Type } from "../types.ts";
import { peekBoundMethods } from "./bound-method.ts";
import { callablesOf, candidateOf, functionTiers, type Tiers } from "./candidates.ts";
import type { Outside } from "./implied-lambda.ts";
import { typedCallee } from "./type-arguments.ts";

/** An argument, checked at most once, as soon as enough is known about its parameter. */
export interface PendingArgument {
  readonly name: Syntax.Name | undefined;
  readonly span: Span;
  readonly syntax: Syntax.Expression | undefined;
  /** It is a function that takes its types from the other arguments, so it is checked after them. */
  readonly isLate: boolean;
  /** Written before the dot or the pipe, not between the parentheses. */
  readonly isSubject?: boolean;
  /** Set for the other arguments of a call with a `_`. */
  readonly outside?: Outside | undefined;
  /** Set for `*xs`. Its `value` is then one element, and this makes the list of all, once that is converted. */
  readonly gather?: Spread["gather"];
  value: Expression | undefined;
}

export interface CallSite {
  readonly span: Span;
  /** Absent when the callee is not a name. */
  readonly name: Syntax.Name | undefined;
  readonly calleeSpan: Span;
  readonly arguments: readonly PendingArgument[];
  /** Those written in brackets. */
  readonly typeArguments: readonly Type[] | undefined;
  readonly expected: Expected | undefined;
  /** Set for a call with a `_`. */
  readonly outside?: Outside | undefined;
}

/** V8 gives each copy that adds a field a hidden class of its own, so an argument has them all from the start. */
const ORDINARY = { isSubject: false, outside: undefined, gather: undefined };

export function argumentOf(value: Expression): PendingArgument {
  return { name: undefined, span: value, syntax: undefined, isLate: false, ...ORDINARY, value };
}

export function pendingArgument(
  context: Context,
  name: Syntax.Name | undefined,
  written: Syntax.Expression,
): PendingArgument {
  const syntax = withoutParentheses(written);
  return { name, span: syntax, syntax, isLate: isLate(context, syntax), ...ORDINARY, value: undefined };
}

export function hasPlaceholder(call: Syntax.Call): boolean {
  return call.arguments.some((argument) => argument.value.kind === "placeholder" && !argument.isSpread);
}

function isLate(context: Context, syntax: Syntax.Expression): boolean {
  if (syntax.kind === "lambda") return !syntax.result || syntax.parameters.some((parameter) => !parameter.type);
  if (syntax.kind === "call") return hasPlaceholder(syntax);
  if (peekBoundMethods(context, syntax).length > 0) return true;
  const typed = typedCallee(context, syntax);
  const tiers = callablesNamedBy(context, typed?.subject ?? syntax);
  return tiers[0] !== undefined && !tiers[0].some(standsAlone) && (!!typed || tiers.length > 1 || !soleFunction(tiers));
}

export function nameOfCallee(callee: Syntax.Expression): Syntax.Name | undefined {
  if (callee.kind === "name") return callee;
  return callee.kind === "member" || callee.kind === "functionName" ? callee.name : undefined;
}

export function callablesNamedBy(context: Context, syntax: Syntax.Expression): Tiers {
  if (syntax.kind === "functionName") return functionTiers(context, syntax.name.text);
  if (syntax.kind === "name") return nearestVariable(context, syntax) ? [] : functionTiers(context, syntax.text);
  if (syntax.kind !== "member") return [];
  const qualifier = peekQualifier(context, syntax.subject);
  if (!qualifier || (qualifier.kind === "module" && qualifier.module?.exports.variables.has(syntax.name.text)))
    return [];
  const symbols = callablesOf(qualifier, syntax.name.text);
  return symbols.length > 0 ? [symbols.map(candidateOf)] : [];
}

export function valueOfArgument(context: Context, argument: PendingArgument, expected?: Expected): Expression {
  const { syntax, span } = argument;
  argument.value ??= syntax ? checkExpression(contextOf(context, argument), syntax, expected) : invalid(span);
  return argument.value;
}

/** Where an argument, or the callee of a site, is evaluated. */
export function contextOf(context: Context, { outside }: PendingArgument | CallSite): Context {
  return outside?.context ?? context;
}

/** The value of an argument, or of the callee of a site, as the call reads it. Ask in the order of evaluation. */
export function handedIn(part: PendingArgument | CallSite | undefined, value: Expression): Expression {
  return part?.outside ? part.outside.evaluate(value) : value;
}

/** A call that has been reported, or whose callee has: its arguments are checked for faults of their own. */
export function abandonCall(context: Context, site: CallSite, callee?: Expression): Expression {
  const values = site.arguments.map((argument) => {
    const { syntax } = argument;
    const parameters = syntax?.kind === "lambda" ? syntax.parameters.map(() => INVALID) : [];
    const type: Type = syntax?.kind === "lambda" ? { kind: "function", parameters, result: INVALID } : INVALID;
    const value = valueOfArgument(
      context,
      argument,
      argument.isLate ? { type, reason: () => ({ because: "" }) } : undefined,
    );
    context.module.solver.fill(value.type, INVALID, value);
    return value;
  });
  return invalid(site.span, callee ? [callee, ...values] : values);
}

export function titleOf(site: CallSite): string {
  return site.name ? `\`${site.name.text}\`` : "this function";
}

/** The position that each argument fills; or, if they do not suit the signature, how to say so. */
export function arrange(site: CallSite, signature: Signature): readonly number[] | (() => Diagnostic) {
  const { parameters, isVariadic } = signature;
  const shown = (): string => showSignature(site.name?.text ?? "fn", signature);
  const isOneList = signature.spreadsAnywhere && site.arguments.some(({ gather }) => gather);
  const positional = positionalCount(signature);
  const rest = isVariadic ? positional - 1 : -1;
  const positions: number[] = [];
  let isNamed = false;
  for (const { name, span, gather } of site.arguments) {
    if (gather && !isNamed && !isOneList && (!isVariadic || positions.length < rest)) {
      return () => misplacedSpread(span, titleOf(site), isVariadic, shown());
    }
    if (!name) {
      if (isNamed)
        return () =>
          namedArgument(span, "an argument without a name follows a named one", "Put the named arguments last.");
      if (positions.length >= positional && !isVariadic) return () => wrongCount(site, signature, span, undefined);
      positions.push(isVariadic && signature.byName ? Math.min(positions.length, rest) : positions.length);
      continue;
    }
    isNamed = true;
    // A parameter with no name has the empty one, so a field called `""` is given by position.
    const position = name.text === "" ? -1 : parameters.findIndex((parameter) => parameter.name === name.text);
    if (isVariadic && position === rest) {
      return () =>
        namedArgument(name, "a `*` parameter is not given by name", "Write its values one by one, or a list as `*xs`.");
    }
    if (position < 0) {
      return () => {
        const near = closestName(
          name.text,
          parameters.map((parameter) => parameter.name),
        );
        const closest = near && spellField(near);
        const habit = ARGUMENT_HABITS.get(`${site.name?.text}.${name.text}`);
        const hint = closest ? `Did you mean \`${closest}\`?` : (habit ?? `It is \`${shown()}\`.`);
        const fault = namedArgument(name, `${titleOf(site)} has no parameter \`${spellField(name.text)}\``, hint);
        return closest ? { ...fault, fix: changeTo(name, closest) } : fault;
      };
    }
    if (positions.includes(position))
      return () => namedArgument(name, `the argument \`${name.text}\` is given twice`, `It is \`${shown()}\`.`);
    positions.push(position);
  }
  const isGiven = (position: number): boolean =>
    position === rest ||
    (isOneList && position < rest) ||
    (isNamed ? positions.includes(position) : position < Math.min(positions.length, positional));
  const missing = parameters.find((parameter, position) => !parameter.hasDefault && !isGiven(position));
  return missing ? () => wrongCount(site, signature, site.calleeSpan, missing.name) : positions;
}

function wrongCount(site: CallSite, signature: Signature, span: Span, missing: string | undefined): Diagnostic {
  const subjects = site.arguments.filter((argument) => argument.isSubject).length;
  const most = signature.isVariadic ? Number.POSITIVE_INFINITY : Math.max(0, signature.parameters.length - subjects);
  const fixed = signature.isVariadic ? signature.parameters.slice(0, -1) : signature.parameters;
  const least = Math.max(0, fixed.filter((parameter) => !parameter.hasDefault).length - subjects);
  const shown = showSignature(site.name?.text ?? "fn", signature);
  return argumentCount(span, titleOf(site), { least, most, given: site.arguments.length - subjects }, missing, shown);
}
