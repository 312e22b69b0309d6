import type { Span } from "../../source/span.ts";
import { type Context, type Expected, enterFrame } from "../context.ts";
import { coerce } from "../inference/coerce.ts";
import { block, withoutValue } from "../nodes.ts";
import type { Owner } from "../symbols.ts";
import type { Expression, Lambda, Statement } from "../tree.ts";
import { kindOf, resolve, type Type } from "../types.ts";
import { isConstant, keep, parameterOf, temporary, variableRead } from "../variables.ts";

/** Checks the call in `inner`, the frame of the lambda. */
type MakeCall = (inner: Context, parameters: readonly Expression[], result: Expected | undefined) => Expression;

/** Where a call with a `_` is written. All of it but the `_` is checked and evaluated there. */
export interface Outside {
  readonly context: Context;
  /** Evaluates a value before the lambda is made, and gives what reads it within. */
  readonly evaluate: (value: Expression) => Expression;
}

/** A lambda around one call, for a callable that is no plain function value. */
export function impliedLambda(
  context: Context,
  span: Span,
  types: readonly Type[],
  expected: Expected | undefined,
  makeCall: MakeCall,
): Lambda {
  const owner: Owner = { kind: "lambda", parent: context.frame.owner };
  // Only `tryUnwrap` could fail here, and it has no function of the program's to leave.
  const inner = enterFrame(context, { owner, result: undefined, canAwait: false }, { kind: "panic" });
  inner.frame.isImplied = true;
  const variables = types.map((type) => temporary(inner, "value", span, type));
  const wanted = expected && resolve(expected.type);
  const result = expected && wanted?.kind === "function" ? { type: wanted.result, reason: expected.reason } : undefined;
  const drops = result !== undefined && kindOf(result.type) === "Unit";
  const call = makeCall(
    inner,
    variables.map((variable) => variableRead(span, variable)),
    drops ? undefined : result,
  );
  const value = result && !drops ? coerce(inner, call, result) : call;
  const given = result?.type ?? value.type;
  if (kindOf(value.type) === "invalid") context.module.solver.fill(given, value.type, span);
  const body = block(span, [], value, value.type);
  const lambda: Lambda = {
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
  context.module.convertibleLambdas.add(lambda);
  return lambda;
}

/** Evaluates a value in `statements`, before a lambda is made, and gives what reads it within. */
export function keepOutside(context: Context, value: Expression, statements: Statement[]): Expression {
  const kept = isConstant(value) ? value : keep(context, "given", value, statements);
  if (kept.kind === "variable" && kept.variable.file === context.module.file) kept.variable.isCaptured = true;
  return kept;
}

/** `add(n, _)`: a lambda around the call, after temporaries that hold its other arguments. */
export function partialCall(
  context: Context,
  span: Span,
  expected: Expected | undefined,
  makeCall: (
    inner: Context,
    hole: Expression | undefined,
    result: Expected | undefined,
    outside: Outside,
  ) => Expression,
): Expression {
  const wanted = expected && resolve(expected.type);
  const given = wanted?.kind === "function" && wanted.parameters.length === 1 ? wanted.parameters[0] : undefined;
  // A call that is postponed adds to these later.
  const statements: Statement[] = [];
  const evaluate = (value: Expression): Expression => keepOutside(context, value, statements);
  const types = [given ?? context.module.solver.fresh()];
  const lambda = impliedLambda(context, span, types, given && expected, (inner, [hole], result) =>
    makeCall(inner, hole, result, { context, evaluate }),
  );
  return block(span, statements, lambda, lambda.type);
}
