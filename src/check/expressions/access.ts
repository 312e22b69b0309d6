import { typesOnValue } from "../../diagnostics/messages/calls.ts";
import { badTupleIndex, notIndexable } from "../../diagnostics/messages/types.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { bindableMethods, bindMethod } from "../calls/bound-method.ts";
import type { Context, Expected } from "../context.ts";
import { fieldType } from "../fields.ts";
import { indexForeign, readForeignMember } from "../foreign/access.ts";
import { isForeign } from "../foreign/types.ts";
import { coerce } from "../inference/coerce.ts";
import { unwrapAdvice } from "../inference/mismatch.ts";
import { whenKnown } from "../inference/postpone.ts";
import { fail, invalid, withoutOperation } from "../nodes.ts";
import { findQualifier } from "../qualifiers.ts";
import { showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { INT, kindOf, resolve, STRING, type Type } from "../types.ts";
import { reportUnknownMember } from "../unknown-names.ts";
import { checkExpression } from "./expression.ts";
import { asUniformTuple } from "./iteration.ts";
import { checkCallableWithTypes, checkQualified } from "./names.ts";

const POSITION: Expected = { type: INT, reason: () => ({ because: "An index counts whole places." }) };

export function checkIndex(context: Context, syntax: Syntax.Index | Syntax.WithTypes, expected?: Expected): Expression {
  const callable = checkCallableWithTypes(context, syntax, expected);
  if (callable) return callable;
  const subject = checkExpression(context, syntax.subject);
  if (syntax.kind === "index") return indexWith(context, syntax, subject);
  return withoutOperation(syntax, [subject]) ?? fail(context, typesOnValue(syntax), syntax, [subject]);
}

export function indexWith(context: Context, syntax: Syntax.Index, subject: Expression): Expression {
  // In `f[Int](1)` the brackets hold a type, which is no fault of its own.
  if (kindOf(subject.type) === "function") return refuse(context, syntax, [subject], resolve(subject.type), "indexed");
  const index = checkExpression(context, syntax.index);
  return whenKnown(context, syntax, subject.type, () => indexInto(context, syntax, subject, index));
}

/** The subject's type is known. */
export function indexInto(context: Context, span: Span, subject: Expression, index: Expression): Expression {
  const { start, end } = span;
  const element = (from: Expression, key: Expected, type: Type): Expression => ({
    kind: "index",
    subject: from,
    index: coerce(context, index, key),
    type,
    start,
    end,
  });
  const type = resolve(subject.type);
  if (isForeign(type)) return indexForeign(context, span, subject, index, false);
  if (type.kind === "List") return element(subject, POSITION, type.element);
  if (type.kind === "String") return element(subject, POSITION, STRING);
  if (type.kind === "Dict") {
    return element(
      subject,
      { type: type.key, reason: () => ({ because: "The dict's keys have that type." }) },
      type.value,
    );
  }
  const operands = [subject, index];
  if (type.kind !== "Tuple")
    return withoutOperation(span, operands) ?? refuse(context, span, operands, type, "indexed");

  const { length } = type.elements;
  if (index.kind === "literal" && index.type === INT && typeof index.value === "number") {
    const position = index.value < 0 ? index.value + length : index.value;
    const found = type.elements[position];
    if (found) return { kind: "tupleElement", subject, position, type: found, start, end };
    return fail(context, badTupleIndex(index, showType(type), length, index.value), span, operands);
  }
  const uniform = asUniformTuple(context, subject);
  if (uniform) return element(uniform.tuple, POSITION, uniform.element);
  return (
    withoutOperation(span, operands) ??
    fail(context, badTupleIndex(index, showType(type), length, undefined), span, operands)
  );
}

function refuse(
  context: Context,
  span: Span,
  operands: readonly Expression[],
  type: Type,
  verb: "indexed" | "sliced",
): Expression {
  const advice = new Map([
    ["record", "Read a record's field with a dot, as in `r.name`."],
    ["function", "Call a function with parentheses. Only a generic `def` takes types in brackets."],
    ["Any", "Give the `Any` a type first, as in `val xs: List[Any] = value`."],
    ["Set", "A set has no positions: test it with `in`, or make a list with `to_list`."],
  ]).get(type.kind);
  return fail(
    context,
    notIndexable(operands[0] ?? span, showType(type), verb, advice ?? unwrapAdvice(type)),
    span,
    operands,
  );
}

export function checkSlice(context: Context, syntax: Syntax.Slice): Expression {
  const subject = checkExpression(context, syntax.subject);
  const [from, to, step] = [syntax.from, syntax.to, syntax.step].map(
    (limit) => limit && coerce(context, checkExpression(context, limit), POSITION),
  );
  const slice = (type: Type): Expression => {
    if (type.kind === "List" || type.kind === "String")
      return { kind: "slice", subject, from, to, step, type, start: syntax.start, end: syntax.end };
    const operands = [subject, from, to, step].filter((operand) => operand !== undefined);
    return withoutOperation(syntax, operands) ?? refuse(context, syntax, operands, type, "sliced");
  };
  return whenKnown(context, syntax, subject.type, slice, subject.type);
}

export function checkMember(context: Context, syntax: Syntax.Member, expected: Expected | undefined): Expression {
  const qualifier = findQualifier(context, syntax.subject);
  if (qualifier) return checkQualified(context, syntax, qualifier, expected);
  const subject = checkExpression(context, syntax.subject);
  return whenKnown(context, syntax, subject.type, (type) => {
    const methods = bindableMethods(context, type, syntax.name.text);
    return methods.length > 0
      ? bindMethod(context, syntax, subject, methods, expected)
      : readField(context, syntax, subject, syntax.name);
  });
}

/** The subject's type is known. */
export function readField(context: Context, span: Span, subject: Expression, name: Syntax.Name): Expression {
  if (isForeign(subject.type)) return readForeignMember(context, span, subject, name);
  const type = fieldType(subject.type, name.text);
  if (!type) {
    const skipped = withoutOperation(span, [subject]);
    if (!skipped) reportUnknownMember(context, subject.type, name, false);
    return skipped ?? invalid(span, [subject]);
  }
  context.module.labels.push({ name, type: subject.type, role: "use" });
  return { kind: "field", subject, name: name.text, type, start: span.start, end: span.end };
}
