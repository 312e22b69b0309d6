import type { Span } from "../../source/span.ts";
import type { Context, Expected } from "../context.ts";
import { coerce } from "../inference/coerce.ts";
import { block, withoutValue } from "../nodes.ts";
import type { Owner, VariableSymbol } from "../symbols.ts";
import type { Call, Expression, Lambda, Statement } from "../tree.ts";
import { kindOf, resolve, type Type } from "../types.ts";
import { isConstant, keep, parameterOf, temporary, variableRead } from "../variables.ts";

type MakeCall = (parameters: readonly Expression[], result: Expected | undefined) => Expression;

/** A lambda around one call, for a callable that is no plain function value. */
export function impliedLambda(
  context: Context,
  span: Span,
  types: readonly Type[],
  expected: Expected | undefined,
  makeCall: MakeCall,
): Lambda {
  const owner: Owner = { kind: "lambda", parent: context.frame.owner };
  const variables = types.map((type) => temporary(context, "value", span, type, owner));
  const wanted = expected && resolve(expected.type);
  const result = expected && wanted?.kind === "function" ? { type: wanted.result, reason: expected.reason } : undefined;
  const drops = result !== undefined && kindOf(result.type) === "Unit";
  const call = makeCall(
    variables.map((variable) => variableRead(span, variable)),
    drops ? undefined : result,
  );
  const value = result && !drops ? coerce(context, call, result) : call;
  const given = result?.type ?? value.type;
  if (kindOf(value.type) === "invalid") context.module.solver.fill(given, value.type, span);
  const body = block(span, [], value, value.type);
  return {
    kind: "lambda",
    isImplied: true,
    owner,
    isAsync: false,
    parameters: variables.map(parameterOf),
    result: given,
    body: kindOf(given) === "Unit" ? withoutValue(body) : body,
    type: { kind: "function", parameters: types, result: given },
    start: span.start,
    end: span.end,
  };
}

/** `add(n, _)`: a lambda around the call, after temporaries that hold its other arguments. */
export function partialCall(
  context: Context,
  span: Span,
  expected: Expected | undefined,
  makeCall: MakeCall,
): Expression {
  const wanted = expected && resolve(expected.type);
  const given = wanted?.kind === "function" && wanted.parameters.length === 1 ? wanted.parameters[0] : undefined;
  let call: Expression | undefined;
  const lambda = impliedLambda(
    context,
    span,
    [given ?? context.module.solver.fresh()],
    given && expected,
    (holes, result) => {
      call = makeCall(holes, result);
      return call;
    },
  );
  const statements: Statement[] = [];
  // The call itself may be postponed, so its arguments are moved out only when every type is final.
  context.module.agenda.atEnd(() => {
    let inner = call;
    while (inner?.kind === "convert") inner = inner.value;
    if (inner?.kind === "call") evaluateAtOnce(context, inner, lambda, statements);
  });
  return block(span, statements, lambda, lambda.type);
}

function evaluateAtOnce(context: Context, call: Call, lambda: Lambda, statements: Statement[]): void {
  const hole = lambda.parameters[0]?.variable;
  const fix = (value: Expression): Expression => {
    if (readsOnly(value, hole)) return value;
    const fixed = isConstant(value) ? value : keep(context, "given", value, statements);
    if (fixed.kind === "variable" && fixed.variable.file === context.module.file) fixed.variable.isCaptured = true;
    return fixed;
  };
  const callee = call.callee.kind === "value" ? { kind: "value", value: fix(call.callee.value) } : call.callee;
  Object.assign(call, {
    callee,
    arguments: call.arguments.map(({ value, position }) => ({ value: fix(value), position })),
  });
}

function readsOnly(value: Expression, variable: VariableSymbol | undefined): boolean {
  return value.kind === "convert"
    ? readsOnly(value.value, variable)
    : value.kind === "variable" && value.variable === variable;
}
