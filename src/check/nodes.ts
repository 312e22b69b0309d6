import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../source/span.ts";
import { type Context, report } from "./context.ts";
import type { Block, Expression, Literal, Statement } from "./tree.ts";
import { INVALID, kindOf, NEVER, type Type, UNIT } from "./types.ts";

export function invalid(span: Span, parts: readonly Expression[] = []): Expression {
  return { kind: "invalid", type: INVALID, parts, start: span.start, end: span.end };
}

export function fail(context: Context, diagnostic: Diagnostic, span: Span, parts?: readonly Expression[]): Expression {
  report(context, diagnostic);
  return invalid(span, parts);
}

export function literal(span: Span, value: Literal["value"], type: Type): Literal {
  return { kind: "literal", value, type, start: span.start, end: span.end };
}

export function block(span: Span, statements: readonly Statement[], value: Expression | undefined, type: Type): Block {
  return { kind: "block", statements, value, type, start: span.start, end: span.end };
}

export function statementOf(value: Expression): Statement {
  return { kind: "expression", value, start: value.start, end: value.end };
}

/** The same block, with its last value dropped. */
export function withoutValue(body: Block): Block {
  if (!body.value) return body;
  const type = kindOf(body.type) === "Never" ? NEVER : UNIT;
  return block(body, [...body.statements, statementOf(body.value)], undefined, type);
}

/** What stands for an operation when an operand is faulty or never has a value; otherwise nothing. */
export function withoutOperation(span: Span, operands: readonly Expression[]): Expression | undefined {
  if (operands.some((operand) => kindOf(operand.type) === "invalid")) return invalid(span, operands);
  if (!operands.some((operand) => kindOf(operand.type) === "Never")) return undefined;
  const statements = operands.map(
    (value): Statement => ({
      kind: "declare",
      value,
      pattern: { kind: "wildcard", type: value.type, start: value.start, end: value.end },
      start: value.start,
      end: value.end,
    }),
  );
  return block(span, statements, undefined, NEVER);
}

/** The collection that stands where an `Iterable` is expected. */
export function unconverted(value: Expression): Expression {
  return value.kind === "convert" && value.conversion === "toIterable" ? value.value : value;
}
