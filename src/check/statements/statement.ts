import { cannotLeave, outsideLoop, returnOutsideFunction } from "../../diagnostics/messages/control.ts";
import { needsValue } from "../../diagnostics/messages/declarations.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterScope, type OpenReturn, report } from "../context.ts";
import { checkConditional, loopOf } from "../expressions/conditionals.ts";
import { checkAgainst, checkExpression } from "../expressions/expression.ts";
import { checkYield } from "../expressions/generators.ts";
import { checkIterable } from "../expressions/iteration.ts";
import { checkAsyncFor } from "../foreign/control.ts";
import { invalid, statementOf } from "../nodes.ts";
import { checkPattern } from "../patterns/pattern.ts";
import { resolveType } from "../resolve-type.ts";
import type { Expression, Statement } from "../tree.ts";
import { INVALID, kindOf, NEVER, type Type, UNIT } from "../types.ts";
import { checkAssignment } from "./assignment.ts";
import { checkBlock, checkStatements, checkUsed, noValue } from "./block.ts";

interface Checked {
  readonly statement: Statement | undefined;
  /** `Never` if the next statement cannot be reached from it; invalid if a fault hides that. */
  readonly outcome: Type;
}

/** Declarations are not its business: they are hoisted. */
export function checkStatement(context: Context, syntax: Syntax.Statement): Checked {
  const { start, end } = syntax;
  switch (syntax.kind) {
    case "expression": {
      const value = checkUsed(context, syntax.value, "discard");
      return { statement: { kind: "expression", value, start, end }, outcome: value.type };
    }
    case "variable":
      return checkVariable(context, syntax);
    case "assignment":
      return { statement: checkAssignment(context, syntax), outcome: UNIT };
    case "while": {
      const loop = { hasBreak: false };
      const checked = checkConditional({ ...context, loop: undefined }, syntax, "while", "discard", {
        ...context,
        loop,
      });
      const { pattern, condition } = checked;
      const isEndless = !pattern && condition.kind === "literal" && condition.value === true && !loop.hasBreak;
      const isUnknown = condition.kind === "invalid" && kindOf(condition.type) === "invalid";
      return { statement: loopOf(checked), outcome: isEndless ? NEVER : isUnknown ? INVALID : UNIT };
    }
    case "for": {
      if (syntax.isAsync) return { statement: checkAsyncFor(context, syntax), outcome: UNIT };
      const { iterable, element } = checkIterable(context, syntax.iterable);
      const inner = enterScope({ ...context, loop: { hasBreak: false } }, syntax.body);
      const pattern = checkPattern(inner, syntax.pattern, element, { origin: "loop" });
      const body = checkStatements(inner, syntax.body, "discard");
      return { statement: { kind: "for", iterable, pattern, body, start, end }, outcome: UNIT };
    }
    case "yield":
      return { statement: statementOf(checkYield(context, syntax)), outcome: UNIT };
    case "return":
      return checkReturn(context, syntax);
    case "break":
    case "continue":
      if (!context.loop) {
        report(
          context,
          context.isInDefer ? cannotLeave(syntax, syntax.kind, "a `defer`") : outsideLoop(syntax, syntax.kind),
        );
        return faulty(syntax);
      }
      if (syntax.kind === "break") context.loop.hasBreak = true;
      return { statement: { kind: syntax.kind, start, end }, outcome: NEVER };
    case "defer": {
      const inner: Context = {
        ...context,
        loop: undefined,
        exit: { kind: "forbidden", place: "a `defer`" },
        isInDefer: true,
      };
      return {
        statement: { kind: "defer", body: checkBlock(inner, syntax.body, "discard"), start, end },
        outcome: UNIT,
      };
    }
    case "invalid":
      return faulty(syntax);
    default:
      return { statement: undefined, outcome: UNIT };
  }
}

function faulty(syntax: Syntax.Statement, ...parts: Expression[]): Checked {
  return { statement: statementOf(invalid(syntax, parts)), outcome: INVALID };
}

function checkVariable(context: Context, syntax: Syntax.VariableDeclaration): Checked {
  const { isMutable, documentation, start, end } = syntax;
  const annotated = syntax.type && resolveType(context, syntax.type);
  const reason = (): { because: string; at: Syntax.TypeSyntax | undefined } => ({
    because: "The variable is declared with that type.",
    at: syntax.type,
  });
  let value =
    syntax.value &&
    (annotated
      ? checkAgainst(context, syntax.value, { type: annotated, reason })
      : checkExpression(context, syntax.value));
  if (!value && !(isMutable && syntax.pattern.kind === "binding")) {
    if (syntax.pattern.kind !== "invalid" && syntax.type?.kind !== "invalid") report(context, needsValue(syntax));
    value = invalid(syntax);
  }
  const staysOpen = !value || (isMutable && kindOf(value.type) === "Never");
  const type = annotated ?? (staysOpen || !value ? context.module.solver.fresh() : value.type);
  const how = { origin: "declaration", isMutable, visibleFrom: end, annotation: syntax.type, documentation } as const;
  const pattern = checkPattern(context, syntax.pattern, type, how);
  const outcome = value && kindOf(value.type) === "Never" ? NEVER : UNIT;
  return { statement: { kind: "declare", value, pattern, start, end }, outcome };
}

function checkReturn(context: Context, syntax: Syntax.Return): Checked {
  const { frame } = context;
  const keyword = { start: syntax.start, end: syntax.start + "return".length };
  if (!frame.result || context.isInDefer) {
    report(context, context.isInDefer ? cannotLeave(keyword, "return", "a `defer`") : returnOutsideFunction(keyword));
    return syntax.value ? faulty(syntax, checkExpression(context, syntax.value)) : faulty(syntax);
  }
  frame.hasEarlyExit = true;
  const { type, reason } = frame.result;
  if (syntax.value && frame.openReturns) {
    const statement: OpenReturn = {
      kind: "return",
      value: checkExpression(context, syntax.value),
      start: syntax.start,
      end: syntax.end,
    };
    frame.openReturns.push(statement);
    return { statement, outcome: NEVER };
  }
  const value = syntax.value && checkAgainst(context, syntax.value, { type, reason });
  if (!value) noValue(context, syntax, { type, reason });
  return { statement: { kind: "return", value, start: syntax.start, end: syntax.end }, outcome: NEVER };
}
