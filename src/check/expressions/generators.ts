import { cannotLeave, misplacedYield } from "../../diagnostics/messages/control.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { elementOfLazy, ITERATOR, iterableOf, iteratorOf } from "../builtins.ts";
import { keepOutside } from "../calls/implied-lambda.ts";
import { type Context, type Expected, enterFrame, enterScope } from "../context.ts";
import { block, fail, invalid, statementOf } from "../nodes.ts";
import { checkPattern } from "../patterns/pattern.ts";
import { showType } from "../show-type.ts";
import { checkStatements } from "../statements/block.ts";
import type { Owner } from "../symbols.ts";
import type { Block, Expression, Lambda, Statement } from "../tree.ts";
import { INVALID, kindOf, type Type, UNIT } from "../types.ts";
import { checkAgainst, checkCondition, checkExpression } from "./expression.ts";
import { checkIterable } from "./iteration.ts";

/** The body of a function that yields. `header` is in its frame, and `written` is its declared result. */
export function checkGeneratorBody(
  header: Context,
  syntax: Syntax.Block,
  written: { readonly type: Type; readonly at: Span | undefined; readonly isAsync: boolean },
): Block {
  const { type, at, isAsync } = written;
  const element = kindOf(type) === "invalid" ? INVALID : isAsync ? undefined : elementOfLazy(type, ITERATOR);
  const because = "A function that yields gives no other value: leave it with a bare `return`.";
  const frame = { owner: header.frame.owner, result: { type: UNIT, reason: () => ({ because }) }, canAwait: isAsync };
  const context = enterFrame(header, frame, { kind: "forbidden", place: "a function that yields" });
  const reason: Expected["reason"] = () => ({ because: `The function gives an \`${showType(type)}\`.`, at });
  context.frame.yields = element ? { type: element, reason } : isAsync ? "is async" : undefined;
  return checkStatements(context, syntax, "discard");
}

export function checkYield(context: Context, syntax: Syntax.Yield): Expression {
  const { isDelegating, start, end } = syntax;
  const { yields } = context.frame;
  const keyword = { start, end: start + "yield".length };
  if (typeof yields !== "object" || context.isInDefer) {
    const value = checkExpression(context, syntax.value);
    const element = isDelegating || kindOf(value.type) === "variable" ? "T" : showType(value.type);
    const fault = context.isInDefer
      ? cannotLeave(keyword, "yield", "a `defer`")
      : misplacedYield(keyword, yields === "is async", element);
    return fail(context, fault, syntax, [value]);
  }
  const value = checkAgainst(
    context,
    syntax.value,
    isDelegating ? { ...yields, type: iterableOf(yields.type) } : yields,
  );
  return { kind: "yield", isDelegating, value, type: UNIT, start, end };
}

/** `(x * x for x in xs)` calls a lambda that yields. As in Python, its first iterable is evaluated at once. */
export function checkGeneratorExpression(
  outer: Context,
  syntax: Syntax.Comprehension,
  expected: Expected | undefined,
): Expression {
  const { start, end } = syntax;
  const [first] = syntax.clauses;
  if (first?.kind !== "forClause") return invalid(syntax);
  const statements: Statement[] = [];
  const source = checkIterable(outer, first.iterable);
  const kept = { ...source, iterable: keepSource(outer, source.iterable, statements) };

  const owner: Owner = { kind: "lambda", parent: outer.frame.owner };
  const exit = { kind: "forbidden", place: "an iterator expression" } as const;
  const inner = enterFrame(enterScope(outer, syntax), { owner, result: undefined, canAwait: false }, exit);
  inner.frame.isLazy = true;
  const wanted = expected && elementOfLazy(expected.type);
  let element: Type = INVALID;
  const bodyFrom = (context: Context, index: number): Block => {
    const clause = syntax.clauses[index];
    const only = (statement: Statement): Block => block(statement, [statement], undefined, UNIT);
    if (!clause) {
      const isGuided = expected && wanted && kindOf(wanted) !== "variable";
      const value = isGuided
        ? checkAgainst(context, syntax.value, { type: wanted, reason: expected.reason })
        : checkExpression(context, syntax.value);
      element = isGuided ? wanted : value.type;
      return only(
        statementOf({ kind: "yield", isDelegating: false, value, type: UNIT, start: value.start, end: value.end }),
      );
    }
    const span = { start: clause.start, end: clause.end };
    if (clause.kind === "ifClause") {
      const branch = {
        condition: checkCondition(context, clause.condition, "if"),
        body: bodyFrom(context, index + 1),
        ...span,
      };
      return only(statementOf({ kind: "if", branches: [branch], otherwise: undefined, type: UNIT, ...span }));
    }
    const { iterable, element: each } = index === 0 ? kept : checkIterable(context, clause.iterable);
    const scoped = enterScope(context, syntax);
    const pattern = checkPattern(scoped, clause.pattern, each, { origin: "loop" });
    return only({ kind: "for", iterable, pattern, body: bodyFrom(scoped, index + 1), ...span });
  };
  const body = { ...bodyFrom(inner, 0), start, end };
  const type = iteratorOf(element);
  const value: Lambda = {
    kind: "lambda",
    isImplied: true,
    isGenerator: true,
    isAsync: false,
    owner,
    parameters: [],
    result: UNIT,
    body,
    type: { kind: "function", parameters: [], result: type },
    start,
    end,
  };
  const call = {
    callee: { kind: "value", value },
    calleeSpan: syntax,
    arguments: [],
    typeArguments: [],
    witnesses: [],
  } as const;
  return block(syntax, statements, { kind: "call", ...call, type, start, end }, type);
}

/** Of a `range` only the ends are kept, so that it still builds no list. */
function keepSource(context: Context, source: Expression, statements: Statement[]): Expression {
  const keep = (value: Expression): Expression => keepOutside(context, value, statements);
  if (source.kind !== "call" || source.callee.kind !== "library" || source.callee.name !== "range") return keep(source);
  return { ...source, arguments: source.arguments.map((it) => ({ ...it, value: keep(it.value) })) };
}
