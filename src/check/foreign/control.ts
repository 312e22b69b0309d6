import { awaitOutsideAsync } from "../../diagnostics/messages/control.ts";
import { notIterable } from "../../diagnostics/messages/types.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { asResult, resultOf } from "../builtins.ts";
import { type Context, type Expected, enterScope, report } from "../context.ts";
import { checkExpression } from "../expressions/expression.ts";
import { whenKnown } from "../inference/postpone.ts";
import { block, fail, statementOf, withoutOperation } from "../nodes.ts";
import { checkPattern } from "../patterns/pattern.ts";
import { showType } from "../show-type.ts";
import { checkBlock, checkStatements } from "../statements/block.ts";
import type { Expression, Statement } from "../tree.ts";
import { ANY, BOOLEAN, INVALID, kindOf, type Type, UNIT } from "../types.ts";
import { keep } from "../variables.ts";
import { iterateForeign } from "./access.ts";
import { errorType } from "./imports.ts";
import { foreign } from "./nodes.ts";
import { isForeign } from "./types.ts";

export function checkCatch(context: Context, syntax: Syntax.ErrorBlock, expected: Expected | undefined): Expression {
  const { start, end } = syntax;
  const error = errorType(context, { start, end: start + "catch".length });
  const wanted = expected && asResult(expected.type)?.value;
  const use = wanted && kindOf(wanted) !== "variable" ? { type: wanted, reason: expected.reason } : "infer";
  const body = checkBlock(context, syntax.body, use);
  const value = use !== "infer" ? use.type : kindOf(body.type) === "Never" ? context.module.solver.fresh() : body.type;
  return { kind: "catch", body, type: resultOf(value, error), start, end };
}

/** Becomes a `while` over a cursor, which a `defer` closes however the loop is left. */
export function checkAsyncFor(context: Context, syntax: Syntax.For): Statement {
  const { solver } = context.module;
  const keyword = { start: syntax.start, end: syntax.start + "async".length };
  if (!context.frame.canAwait)
    report(context, awaitOutsideAsync(keyword, context.frame.owner.kind === "lambda" ? "lambda" : "def"));
  const subject = checkExpression(context, syntax.iterable);
  const element = solver.fresh();
  const open = (type: Type): Expression => {
    const found = isForeign(type) ? iterateForeign(context, subject, true) : undefined;
    solver.unify(element, found?.element ?? INVALID, subject);
    const hint = "`async for` takes an asynchronous iterable of JavaScript's, such as a stream.";
    return (
      found?.iterable ??
      withoutOperation(subject, [subject]) ??
      fail(context, notIterable(subject, showType(type), hint), subject, [subject])
    );
  };
  const statements: Statement[] = [];
  const cursor = keep(context, "items", whenKnown(context, subject, subject.type, open), statements);
  const call = (member: string, type: Type, at = keyword): Expression =>
    foreign(at, at, { kind: "call", member, isConstruction: false }, [cursor], type);
  const loop = { hasBreak: false };
  const inner = enterScope({ ...context, loop }, syntax.body);
  const pattern = checkPattern(inner, syntax.pattern, element, { origin: "loop" });
  const value = call("current", element, syntax.pattern);
  const written = checkStatements(inner, syntax.body, "discard");
  const body = {
    ...written,
    statements: [
      { kind: "declare", value, pattern, start: pattern.start, end: pattern.end } as const,
      ...written.statements,
    ],
  };
  const condition: Expression = {
    kind: "await",
    value: call("next", { kind: "Promise", element: ANY }),
    type: BOOLEAN,
    ...keyword,
  };
  statements.push(
    { kind: "defer", body: block(keyword, [statementOf(call("close", UNIT))], undefined, UNIT), ...keyword },
    { kind: "while", condition, body, start: syntax.start, end: syntax.end },
  );
  const closed = call("close", { kind: "Promise", element: UNIT });
  if (loop.hasBreak) statements.push(statementOf({ kind: "await", value: closed, type: UNIT, ...keyword }));
  return statementOf(block(syntax, statements, undefined, UNIT));
}
