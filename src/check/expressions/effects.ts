import {
  awaitOutsideAsync,
  cannotLeave,
  notAPromise,
  notFallible,
  propagationMismatch,
} from "../../diagnostics/messages/control.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { asMaybe, asResult, maybeOf, resultOf } from "../builtins.ts";
import { type Context, type Exit, type Expected, report } from "../context.ts";
import { asPromise } from "../foreign/access.ts";
import { whenKnown } from "../inference/postpone.ts";
import { fail, withoutOperation } from "../nodes.ts";
import { showType } from "../show-type.ts";
import { checkBlock } from "../statements/block.ts";
import type { Expression } from "../tree.ts";
import { INVALID, kindOf, listOf, partsOf, resolve, type Type } from "../types.ts";
import { checkExpression } from "./expression.ts";

export function propagate(context: Context, span: Span, value: Expression): Expression {
  const { exit } = context;
  const mark = { start: span.end - 1, end: span.end };
  if (exit.kind === "function") context.frame.hasEarlyExit = true;
  return whenKnown(context, span, value.type, (fallible) => {
    const result = asResult(fallible);
    const type = result?.value ?? asMaybe(fallible);
    if (!type)
      return (
        withoutOperation(span, [value]) ??
        fail(context, notFallible(value, "`?` takes", showType(fallible)), span, [value])
      );
    if (exit.kind === "forbidden") return fail(context, cannotLeave(mark, "?", exit.place), span, [value]);
    if (exit.kind !== "panic") checkExit(context, mark, exit, fallible, result?.error);
    return { kind: "propagate", value, exit: exit.kind, type, start: span.start, end: span.end };
  });
}

/** The failure is handed on as it is, so the place that it leaves must be able to hold it. */
function checkExit(context: Context, mark: Span, exit: Exit, fallible: Type, error: Type | undefined): void {
  if (exit.kind === "panic" || exit.kind === "forbidden") return;
  const { solver } = context.module;
  const target = exit.kind === "collect" ? resultOf(solver.fresh(), exit.error) : exit.result;
  const held = asResult(target)?.error;
  const passesAsItIs = error && (kindOf(error) === "Never" || (held && kindOf(held) === "Any"));
  const failure = error ? resultOf(solver.fresh(), passesAsItIs ? solver.fresh() : error) : maybeOf(solver.fresh());
  if (kindOf(target) === "Any" || solver.unify(failure, target, mark)) return;

  const place = exit.kind === "function" ? "this function" : `this \`${exit.kind}\``;
  const outcome = showType(asMaybe(target) ?? asResult(target)?.value ?? target);
  const wanted = error ? `Result[${outcome}, ${showType(error)}]` : `Maybe[${outcome}]`;
  const rewrite = exit.kind === "function" ? `make the return type \`${wanted}\`` : "use `match`";
  let hint = `Handle the failure with \`match\` or \`unwrap_or\`, or ${rewrite}.`;
  if (held && error)
    hint = `Turn the error from \`${showType(error)}\` into \`${showType(held)}\` with \`map_err\`, or ${rewrite}.`;
  else if (held) hint = `Give the \`Nothing\` an error with \`ok_or\`, as in \`.ok_or("…")?\`, or ${rewrite}.`;
  else if (asMaybe(target)) hint = `Drop the error with \`.ok()?\`, or ${rewrite}.`;
  const at = exit.kind === "collect" ? undefined : exit.at;
  report(context, propagationMismatch(mark, showType(fallible), place, showType(target), hint, at));
}

export function checkErrorBlock(
  context: Context,
  syntax: Syntax.ErrorBlock,
  expected: Expected | undefined,
): Expression {
  const { start, end } = syntax;
  const kind = syntax.kind === "collect" ? "collect" : "try";
  const { solver, agenda } = context.module;
  const wanted = expected && asResult(expected.type);
  if (kind === "collect") {
    const errors = wanted && resolve(wanted.error);
    const error = errors?.kind === "List" ? errors.element : solver.fresh();
    const use =
      wanted && expected && kindOf(wanted.value) !== "variable"
        ? { type: wanted.value, reason: expected.reason }
        : "infer";
    const body = checkBlock({ ...context, exit: { kind, error } }, syntax.body, use);
    const value = use !== "infer" ? use.type : kindOf(body.type) === "Never" ? solver.fresh() : body.type;
    return { kind, body, type: resultOf(value, listOf(error)), start, end };
  }
  const type = expected && (wanted || asMaybe(expected.type)) ? expected.type : solver.fresh();
  const reason = (): { because: string } => ({
    because: "The last value of a `try` has the type of the failures that leave it.",
  });
  const body = checkBlock({ ...context, exit: { kind, result: type, at: undefined } }, syntax.body, { type, reason });
  const isFallible = (): boolean =>
    asResult(type) !== undefined ||
    asMaybe(type) !== undefined ||
    ["variable", "Never", "invalid"].includes(kindOf(type));
  const refuse = (): void => report(context, notFallible(body.value ?? syntax, "a `try` ends with", showType(type)));
  if (isFallible()) agenda.atEnd(() => isFallible() || refuse());
  else refuse();
  return { kind, body, type: isFallible() ? type : INVALID, start, end };
}

export function checkAwait(context: Context, syntax: Syntax.Await): Expression {
  const { start, end } = syntax;
  const value = checkExpression(context, syntax.value);
  if (!context.frame.canAwait) {
    const fault = awaitOutsideAsync(
      { start, end: start + "await".length },
      context.frame.owner.kind === "lambda" ? "lambda" : "def",
    );
    const hint = "An iterator cannot wait. Build a list instead, as in `[await p for p in promises]`.";
    report(context, context.frame.isLazy || context.frame.yields ? { ...fault, hint } : fault);
  }
  return whenKnown(context, syntax, value.type, (promise) => {
    if (promise.kind === "Promise") return { kind: "await", value, type: promise.element, start, end };
    const thenable = asPromise(context, value);
    const [element] = thenable ? partsOf(thenable.type) : [];
    if (thenable) return element ? { kind: "await", value: thenable, type: element, start, end } : thenable;
    const isListOfPromises = promise.kind === "List" && kindOf(promise.element) === "Promise";
    return (
      withoutOperation(syntax, [value]) ??
      fail(context, notAPromise(value, showType(promise), isListOfPromises), syntax, [value])
    );
  });
}
