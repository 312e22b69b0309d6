import { misplacedPlaceholder } from "../../diagnostics/messages/calls.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, report } from "../context.ts";
import { indexWith, readField } from "../expressions/access.ts";
import { propagate } from "../expressions/effects.ts";
import { checkExpression } from "../expressions/expression.ts";
import { variableBehindAt } from "../expressions/names.ts";
import { checkSpread } from "../expressions/spread.ts";
import { whenKnown } from "../inference/postpone.ts";
import { block, invalid } from "../nodes.ts";
import { findQualifier, peekQualifier } from "../qualifiers.ts";
import type { Expression, Statement } from "../tree.ts";
import { isConstant, keep } from "../variables.ts";
import {
  argumentOf,
  type CallSite,
  contextOf,
  hasPlaceholder,
  nameOfCallee,
  type PendingArgument,
  pendingArgument,
  valueOfArgument,
} from "./arguments.ts";
import { callFunction, callMethod, callName, callQualified, callValue } from "./callee.ts";
import { type Outside, partialCall } from "./implied-lambda.ts";
import { isIndexedMember, resolveTypes, typedCallee } from "./type-arguments.ts";

export function checkCall(context: Context, syntax: Syntax.Call, expected: Expected | undefined): Expression {
  if (!hasPlaceholder(syntax))
    return dispatch(context, syntax, syntax, writtenArguments(context, syntax, undefined), expected);
  return partialCall(context, syntax, expected, (inner, hole, result, outside) =>
    dispatch(inner, syntax, syntax, writtenArguments(context, syntax, hole, outside), result, outside),
  );
}

/** `hole` fills the first `_`. */
function writtenArguments(
  context: Context,
  syntax: Syntax.Call,
  hole: Expression | undefined,
  outside?: Outside,
): PendingArgument[] {
  let unused = hole;
  return syntax.arguments.map((written) => {
    const { name, value } = written;
    if (written.isSpread) {
      const { element, gather } = checkSpread(context, written, value);
      return { ...argumentOf(element), gather, outside };
    }
    if (value.kind !== "placeholder") return { ...pendingArgument(context, name, value), outside };
    if (!unused) report(context, misplacedPlaceholder(value));
    const argument = { ...argumentOf(unused ?? invalid(value)), name };
    unused = undefined;
    return argument;
  });
}

export function checkPipe(context: Context, syntax: Syntax.Pipe, expected: Expected | undefined): Expression {
  const subject = { ...pendingArgument(context, undefined, syntax.value), isSubject: true };
  // Checked here, a chain of pipes takes few frames for each link.
  if (!subject.isLate) subject.value = checkExpression(context, syntax.value);
  return pipeInto(context, syntax.start, subject, syntax.target, expected);
}

function pipeInto(
  context: Context,
  start: number,
  subject: PendingArgument,
  target: Syntax.Expression,
  expected: Expected | undefined,
): Expression {
  const span = { start, end: target.end };
  if (target.kind === "propagate")
    return propagate(context, span, pipeInto(context, start, subject, target.value, undefined));
  const call: Syntax.Call = target.kind === "call" ? target : { kind: "call", callee: target, arguments: [], ...span };
  const callee = typedCallee(context, call.callee)?.subject ?? call.callee;
  const isNamed =
    callee.kind === "name" ||
    callee.kind === "functionName" ||
    (callee.kind === "member" && peekQualifier(context, callee.subject));
  if (isNamed && !hasPlaceholder(call)) {
    return dispatch(context, span, call, [subject, ...writtenArguments(context, call, undefined)], expected);
  }
  // The value is written first, so it is evaluated before the callee and the arguments to the left of a `_`.
  const statements: Statement[] = [];
  const piped = valueOfArgument(context, subject);
  const isFirst = isNamed && call.arguments[0]?.value.kind === "placeholder";
  const value = isConstant(piped) || isFirst ? piped : keep(context, "piped", piped, statements);
  const given = hasPlaceholder(call)
    ? writtenArguments(context, call, value)
    : [{ ...argumentOf(value), isSubject: true }, ...writtenArguments(context, call, undefined)];
  const result = dispatch(context, span, call, given, expected);
  return statements.length === 0 ? result : block(span, statements, result, result.type);
}

function dispatch(
  context: Context,
  span: Span,
  syntax: Syntax.Call,
  given: readonly PendingArgument[],
  expected: Expected | undefined,
  outside?: Outside,
): Expression {
  const typed = typedCallee(context, syntax.callee);
  const callee = typed?.subject ?? syntax.callee;
  const name = nameOfCallee(callee);
  const plain = {
    span,
    name,
    calleeSpan: name ?? callee,
    arguments: given,
    typeArguments: undefined,
    expected,
    outside,
  };
  const site = (): CallSite => (typed ? { ...plain, typeArguments: resolveTypes(context, typed) } : plain);
  const written = contextOf(context, plain);
  if (callee.kind === "name") return callName(context, site(), callee);
  if (callee.kind === "functionName")
    return (variableBehindAt(written, callee) ? callName : callFunction)(context, site(), callee.name);
  if (callee.kind !== "member") return callValue(context, site(), checkExpression(written, callee));
  const qualifier = findQualifier(context, callee.subject);
  if (qualifier) return callQualified(context, site(), qualifier, callee.name);
  const subject = checkExpression(written, callee.subject);
  const brackets = syntax.callee;
  if (!typed || brackets.kind !== "index") return callMethod(context, site(), subject, callee.name);
  return whenKnown(context, span, subject.type, (type) => {
    if (!isIndexedMember(context, type, callee.name)) return callMethod(context, site(), subject, callee.name);
    const element = indexWith(written, brackets, readField(written, callee, subject, callee.name));
    return callValue(context, { ...plain, name: undefined, calleeSpan: brackets }, element);
  });
}
