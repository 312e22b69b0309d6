import { duplicateName } from "../../diagnostics/messages/declarations.ts";
import { unevenAlternatives } from "../../diagnostics/messages/patterns.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, report } from "../context.ts";
import { rejectDuplicates } from "../declarations/duplicates.ts";
import { checkLiteral } from "../expressions/literals.ts";
import { fieldType } from "../fields.ts";
import { checkForeignPattern } from "../foreign/patterns.ts";
import { tryCoerce } from "../inference/coerce.ts";
import { reportMismatch } from "../inference/mismatch.ts";
import { whenKnown } from "../inference/postpone.ts";
import { literal } from "../nodes.ts";
import { showType } from "../show-type.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Expression, Pattern } from "../tree.ts";
import { INVALID, kindOf, listOf, type Type, UNIT } from "../types.ts";
import { reportUnknownMember } from "../unknown-names.ts";
import { type Declaring, declareVariable } from "../variables.ts";
import { checkConstructorPattern } from "./constructors.ts";
import { fitsShape, reportPatternMismatch, tupleElements } from "./shapes.ts";

interface Binder {
  readonly context: Context;
  readonly how: Declaring;
  /** The names bound on this way through the pattern. */
  readonly bound: Map<string, VariableSymbol>;
  /** Every variable of the whole pattern: a later alternative binds the same ones again. */
  readonly declared: Map<string, VariableSymbol>;
}

/** Declares the pattern's variables in the context's scope. */
export function checkPattern(context: Context, syntax: Syntax.Pattern, subject: Type, how: Declaring): Pattern {
  if (syntax.kind !== "binding") {
    return check(
      { context, how: { ...how, annotation: undefined }, bound: new Map(), declared: new Map() },
      syntax,
      subject,
    );
  }
  const variable = declareVariable(context, syntax.name, subject, how);
  return { kind: "binding", variable, pattern: undefined, type: subject, start: syntax.start, end: syntax.end };
}

function check(binder: Binder, syntax: Syntax.Pattern, type: Type): Pattern {
  const { context } = binder;
  const { start, end } = syntax;
  const faulty: Pattern = { kind: "invalidPattern", type: INVALID, start, end };
  const foreign =
    context.module.foreign.isInUse &&
    checkForeignPattern(
      context,
      syntax,
      type,
      (inner, part) => check(binder, inner, part),
      binder.how.origin === "pattern",
    );
  if (foreign) return foreign;
  switch (syntax.kind) {
    case "wildcard":
      return { kind: "wildcard", type, start, end };
    case "binding":
    case "aliasPattern": {
      const pattern = syntax.kind === "aliasPattern" ? check(binder, syntax.pattern, type) : undefined;
      return { kind: "binding", variable: bind(binder, syntax.name, type), pattern, type, start, end };
    }
    case "literalPattern": {
      const written = checkLiteral(syntax.literal);
      const fitted = kindOf(type) === "Any" || kindOf(type) === "Never" ? written : tryCoerce(context, written, type);
      if (fitted?.kind === "literal") return { kind: "literalPattern", value: fitted.value, type, start, end };
      reportPatternMismatch(context, syntax, type, `a value of type \`${showType(written.type)}\``);
      return faulty;
    }
    case "tuplePattern": {
      const types = tupleElements(context, syntax, type, syntax.elements.length);
      const elements = syntax.elements.map((inner, index) => check(binder, inner, types?.[index] ?? INVALID));
      return types ? { kind: "tuplePattern", elements, type, start, end } : faulty;
    }
    case "listPattern": {
      const shape = listOf(context.module.solver.fresh());
      const fits = fitsShape(context, syntax, type, shape, "a list");
      const element = (inner: Syntax.Pattern): Pattern => check(binder, inner, fits ? shape.element : INVALID);
      const before = syntax.before.map(element);
      const rest = syntax.rest && check(binder, syntax.rest, fits ? shape : INVALID);
      const after = syntax.after.map(element);
      return fits ? { kind: "listPattern", before, rest, after, type, start, end } : faulty;
    }
    case "recordPattern": {
      rejectDuplicates(context, "field", syntax.fields);
      const fields = syntax.fields.map(({ name, pattern }) => ({
        name: name.text,
        pattern: check(binder, pattern, matchedField(context, type, name)),
      }));
      return { kind: "recordPattern", fields, type, start, end };
    }
    case "constructorPattern":
      return checkConstructorPattern(context, syntax, type, (inner, part) => check(binder, inner, part)) ?? faulty;
    case "alternatives":
      return { kind: "alternatives", alternatives: checkAlternatives(binder, syntax, type), type, start, end };
    case "invalid":
      return faulty;
  }
}

function bind({ context, how, bound, declared }: Binder, name: Syntax.Name, type: Type): VariableSymbol {
  const twin = bound.get(name.text);
  if (twin && name.text !== "") report(context, duplicateName(name, "variable", name.text, twin.span));
  const earlier = declared.get(name.text);
  const variable = earlier ?? declareVariable(context, name, type, how);
  if (earlier) context.module.record(name, earlier);
  if (earlier && !twin && !context.module.solver.unify(type, earlier.type, name)) {
    const because = "A name has one type in every alternative.";
    reportMismatch(context, name, type, { type: earlier.type, reason: () => ({ because, at: earlier.span }) });
  }
  bound.set(name.text, variable);
  declared.set(name.text, variable);
  return variable;
}

function checkAlternatives(binder: Binder, syntax: Syntax.AlternativesPattern, type: Type): Pattern[] {
  const ways = syntax.alternatives.map((written) => {
    const bound = new Map(binder.bound);
    return { bound, pattern: check({ ...binder, bound }, written, type) };
  });
  for (const { bound } of ways) for (const [name, variable] of bound) binder.bound.set(name, variable);
  const short = ways.find(({ bound, pattern }) => bound.size < binder.bound.size && pattern.kind !== "invalidPattern");
  const missing = short && [...binder.bound.keys()].find((name) => !short.bound.has(name));
  if (short && missing) report(binder.context, unevenAlternatives(short.pattern, missing));
  return ways.map((way) => way.pattern);
}

/** A record pattern names only some fields, so it cannot decide its subject's type, and may have to wait for it. */
function matchedField(context: Context, subject: Type, name: Syntax.Name): Type {
  const { solver, foresight } = context.module;
  const isLate = kindOf(subject) === "variable";
  const type = isLate ? foresight.typeAt(name, "field") : solver.fresh();
  context.module.labels.push({ name, type: subject, role: "use" });
  const look = (known: Type): Expression => {
    const found = known.kind === "Never" || known.kind === "invalid" ? known : fieldType(known, name.text);
    if (!found) reportUnknownMember(context, known, name, false);
    else if (isLate) foresight.note(name, "field", type, found);
    if (!solver.unify(type, found ?? INVALID, name) && found && found.kind !== "Never") {
      reportMismatch(context, name, found, { type, reason: () => ({ because: "The field is used as one." }) });
    }
    return literal(name, undefined, UNIT);
  };
  whenKnown(context, name, subject, look, UNIT);
  return type;
}
