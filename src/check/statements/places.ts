import {
  cannotAssign,
  fieldWithoutSelf,
  immutableVariable,
  implicitFromInside,
} from "../../diagnostics/messages/names.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, isOwnFile, report, spanHere } from "../context.ts";
import { indexInto, readField } from "../expressions/access.ts";
import { checkExpression, withoutParentheses } from "../expressions/expression.ts";
import { classField, fieldType } from "../fields.ts";
import { fail, invalid } from "../nodes.ts";
import { findQualifier } from "../qualifiers.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Expression, Target } from "../tree.ts";
import { kindOf, resolve, type Type } from "../types.ts";
import { readVariable, touchVariable } from "../variables.ts";

/** The left side of an assignment, with its parts checked. */
export type Place = { readonly span: Span } & (
  | { readonly kind: "variable"; readonly variable: VariableSymbol }
  | { readonly kind: "new"; readonly name: Syntax.Name }
  | { readonly kind: "index"; readonly subject: Expression; readonly index: Expression }
  | { readonly kind: "field"; readonly subject: Expression; readonly name: Syntax.Name }
  | { readonly kind: "tuple"; readonly places: readonly Place[] }
  | { readonly kind: "other"; readonly value: Expression }
  | { readonly kind: "discard" }
);

export function checkPlace(context: Context, written: Syntax.Expression): Place {
  const span = withoutParentheses(written);
  if (span.kind === "placeholder") return { kind: "discard", span };
  if (span.kind === "tuple")
    return { kind: "tuple", span, places: span.elements.map((inner) => checkPlace(context, inner)) };
  if (span.kind === "name") {
    const variable = context.scope.findVariable(span.text, span.start);
    return variable ? { kind: "variable", span, variable } : { kind: "new", span, name: span };
  }
  if (span.kind === "index") {
    return {
      kind: "index",
      span,
      subject: checkExpression(context, span.subject),
      index: checkExpression(context, span.index),
    };
  }
  if (span.kind === "member" && !findQualifier(context, span.subject)) {
    return { kind: "field", span, subject: checkExpression(context, span.subject), name: span.name };
  }
  return { kind: "other", span, value: checkExpression(context, span) };
}

/** What the place takes, as far as that is known yet. */
export function expectedBy(context: Context, place: Place): Expected | undefined {
  const expecting = (type: Type | undefined, because: string, at?: Span): Expected | undefined =>
    type && { type, reason: () => ({ because, at }) };
  if (place.kind === "variable") {
    const { type, file, annotation, span, name } = place.variable;
    return {
      type,
      reason: () => ({
        because: `\`${name}\` keeps the type it starts with.`,
        at: spanHere(context, file, annotation ?? span),
      }),
    };
  }
  if (place.kind === "field")
    return expecting(fieldType(place.subject.type, place.name.text), "The field has that type.");
  const container = place.kind === "index" ? resolve(place.subject.type) : undefined;
  if (container?.kind === "List") return expecting(container.element, "The list's elements have that type.");
  return container?.kind === "Dict" ? expecting(container.value, "The dict's values have that type.") : undefined;
}

/** What the place holds. The type of its subject is known. */
export function readPlace(context: Context, place: Place): Expression {
  switch (place.kind) {
    case "variable":
      return readVariable(context, place.span, place.variable);
    case "index":
      return indexInto(context, place.span, place.subject, place.index);
    case "field":
      return readField(context, place.span, place.subject, place.name);
    case "other":
      return place.value;
    case "new":
      return checkExpression(context, { kind: "name", ...place.name });
    default:
      return fail(context, cannotAssign(place.span, "this", "Only a plain `=` can unpack or discard."), place.span);
  }
}

/** The place as a target, given what `readPlace` made of an element or field; or nothing, after saying why not. */
export function targetOf(context: Context, place: Place, read: Expression | undefined): Target | undefined {
  const { start, end } = place.span;
  if (place.kind === "variable") {
    touchVariable(context, place.span, place.variable, "write");
    return isAssignable(context, place.span, place.variable)
      ? { kind: "variableTarget", variable: place.variable, start, end }
      : undefined;
  }
  if (!read || read.kind === "invalid" || read.kind === "block") return undefined;
  const refuse = (what: string, hint: string): undefined => {
    report(context, cannotAssign(place.span, what, hint));
    return undefined;
  };
  if (place.kind === "index") {
    const container = kindOf(place.subject.type);
    if (container === "String")
      return refuse("a character of a string", "Strings are immutable: build a new one from slices.");
    if (read.kind !== "index" || container === "Tuple")
      return refuse("an element of a tuple", "Tuples are immutable: use a list.");
    return { kind: "indexTarget", subject: read.subject, index: read.index, start, end };
  }
  if (place.kind === "field") {
    const { text } = place.name;
    const field = classField(place.subject.type, text);
    if (field?.isMutable) return { kind: "fieldTarget", subject: place.subject, field, start, end };
    if (field) return refuse(`the \`val\` field \`${text}\``, "Declare the field with `var` to change it.");
    const isRecord = kindOf(place.subject.type) === "record";
    const hint = isRecord
      ? `Records are immutable: make a changed copy with \`r with {${text} = …}\`.`
      : "Data values are immutable: build a new one.";
    return refuse(`the field \`${text}\``, hint);
  }
  if (read.kind === "variable" && !isAssignable(context, place.span, read.variable)) return undefined;
  return refuse("this", "Only a variable, an element or a field can be assigned. To compare, write `==`.");
}

function isAssignable(context: Context, span: Span, variable: VariableSymbol): boolean {
  const { name, origin } = variable;
  if (kindOf(variable.type) === "invalid" && origin === "temporary") return false;
  const declared = spanHere(context, variable.file, variable.span);
  const { owner } = context.frame;
  if (!isOwnFile(context, variable.file)) {
    report(
      context,
      cannotAssign(span, `\`${name}\` of another module`, "Have that module export a function that changes it."),
    );
  } else if (!variable.isMutable) report(context, immutableVariable(span, name, origin, declared));
  else if (origin === "implicit" && variable.owner !== owner && owner.kind !== "module")
    report(context, implicitFromInside(span, name, declared));
  else return true;
  return false;
}

/** An implicit variable with a field's name would be a forgotten `self.`. */
export function rejectFieldName(context: Context, name: Syntax.Name, value: Expression): Expression | undefined {
  if (!context.frame.enclosingClass?.fields.some((field) => field.name === name.text)) return undefined;
  report(context, fieldWithoutSelf(name, name));
  return invalid(name, [value]);
}
