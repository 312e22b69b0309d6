import { patternMismatch } from "../../diagnostics/messages/patterns.ts";
import type { Span } from "../../source/span.ts";
import { type Context, report } from "../context.ts";
import { unwrapAdvice } from "../inference/mismatch.ts";
import { showType } from "../show-type.ts";
import { kindOf, resolve, type Type } from "../types.ts";

/** Whether a value of the subject's type can have the shape; if so, the shape's variables now tell its parts. */
export function fitsShape(context: Context, span: Span, subject: Type, shape: Type, what: string): boolean {
  const kind = kindOf(subject);
  if (kind === "invalid") return false;
  if (kind === "Never" || context.module.solver.unify(shape, subject, span)) return true;
  reportPatternMismatch(context, span, subject, what, shape);
  return false;
}

export function reportPatternMismatch(context: Context, span: Span, subject: Type, what: string, shape?: Type): void {
  report(context, patternMismatch(span, what, showType(subject), adviceFor(resolve(subject), shape)));
}

function adviceFor(subject: Type, shape: Type | undefined): string {
  if (subject.kind === "Any")
    return "An `Any` matches literals, `Nothing` and type tests such as `Int(n)`. For more, use `parse`.";
  if (shape?.kind === "Any")
    return "A type test is only for an `Any`: this type is known, so bind the value with a plain name.";
  if (subject.kind === "Tuple")
    return `The tuple has ${subject.elements.length} elements; \`_\` stands for one that you skip.`;
  if (subject.kind === "List" && shape?.kind === "Tuple") {
    return "A list's length is not part of its type: index it, or `match` it with `case [a, b]:`.";
  }
  if (subject.kind === "nominal" && subject.symbol.kind === "data" && shape?.kind === "nominal") {
    return `Its constructors are ${subject.symbol.constructors.map(({ name }) => `\`${name}\``).join(", ")}.`;
  }
  if (shape?.kind === "Tuple" && shape.elements.length === 2 && (subject.kind === "String" || subject.kind === "Int")) {
    return "Only a tuple unpacks so. A loop gets pairs from `items(d)` for a dict, or `enumerate(xs)` for a list.";
  }
  return unwrapAdvice(subject) ?? "A pattern must have the type of the value that it matches.";
}

export function tupleElements(
  context: Context,
  span: Span,
  subject: Type,
  length: number,
): readonly Type[] | undefined {
  const known = resolve(subject);
  if (known.kind === "Tuple" && known.elements.length === length) return known.elements;
  const elements = Array.from({ length }, () => context.module.solver.fresh());
  return fitsShape(context, span, subject, { kind: "Tuple", elements }, `a tuple of ${length}`) ? elements : undefined;
}
