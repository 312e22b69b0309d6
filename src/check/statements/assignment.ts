import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { Effect, effectOf } from "../analysis/effects.ts";
import { elementOfLazy } from "../builtins.ts";
import { argumentOf, pendingArgument } from "../calls/arguments.ts";
import { callLibrary } from "../calls/callee.ts";
import type { Context } from "../context.ts";
import { isSetOperator, operate } from "../expressions/bits.ts";
import { checkExpression, withoutParentheses } from "../expressions/expression.ts";
import { assignForeign, isForeignPlace, updateForeign } from "../foreign/assignment.ts";
import { coerce } from "../inference/coerce.ts";
import { postponable, whenKnown } from "../inference/postpone.ts";
import { undecided } from "../inference/solver.ts";
import { block, invalid, statementOf, withoutOperation } from "../nodes.ts";
import { tupleElements } from "../patterns/shapes.ts";
import type { Expression, Pattern, Statement } from "../tree.ts";
import { INVALID, kindOf, type Type, UNIT } from "../types.ts";
import { bindingOf, declareVariable, isConstant, keep, temporary, variableRead } from "../variables.ts";
import { checkPlace, expectedBy, type Place, readPlace, rejectFieldName, targetOf } from "./places.ts";

export function checkAssignment(context: Context, syntax: Syntax.Assignment): Statement {
  const { start, end } = syntax;
  const place = checkPlace(context, syntax.target);
  if (syntax.operator) return statementOf(checkCompound(context, syntax, syntax.operator, place));
  if (place.kind === "tuple") return statementOf(checkUnpacking(context, syntax, place));
  if (isForeignPlace(place))
    return statementOf(assignForeign(context, syntax, place, pendingArgument(context, undefined, syntax.value)));
  const value = checkExpression(context, syntax.value, expectedBy(context, place));
  if (place.kind !== "discard") return statementOf(assign(context, syntax, syntax, place, value));
  return { kind: "declare", value, pattern: { kind: "wildcard", type: value.type, start, end }, start, end };
}

/** Runs once the type of the place's subject is known. */
function withSubject(
  context: Context,
  span: Span,
  place: Place,
  value: Expression,
  then: () => Expression,
): Expression {
  if (place.kind !== "index" && place.kind !== "field") return then();
  const operands = place.kind === "index" ? [place.subject, place.index, value] : [place.subject, value];
  const run = (subject: Type): Expression =>
    (subject.kind === "Never" || subject.kind === "invalid" ? withoutOperation(span, operands) : undefined) ?? then();
  return whenKnown(context, span, place.subject.type, run, UNIT);
}

function assign(context: Context, statement: Span, span: Span, written: Place, value: Expression): Expression {
  const { start, end } = span;
  if (written.kind === "new") {
    // The same statement may have declared it already, in an earlier target or inside its value.
    const earlier = context.frame.scope.ownVariable(written.name.text, statement.end);
    if (earlier)
      return assign(context, statement, span, { kind: "variable", span: written.span, variable: earlier }, value);
    const refused = rejectFieldName(context, written.name, value);
    const type = refused ? INVALID : kindOf(value.type) === "Never" ? context.module.solver.fresh() : value.type;
    const variable = declareVariable(context, written.name, type, {
      origin: "implicit",
      isMutable: true,
      visibleFrom: statement.end,
    });
    if (refused) variable.isRead = true;
    const target = { kind: "variableTarget", variable, start: written.span.start, end: written.span.end } as const;
    return { kind: "assign", target, value: refused ?? value, isCompound: false, type: UNIT, start, end };
  }
  return withSubject(context, span, written, value, () => {
    if (isForeignPlace(written)) return assignForeign(context, span, written, argumentOf(value));
    const read = written.kind === "variable" ? undefined : readPlace(context, written);
    const target = targetOf(context, written, read);
    const expected = expectedBy(context, written);
    if (!target || !expected) return invalid(span, read ? [read, value] : [value]);
    return {
      kind: "assign",
      target,
      value: coerce(context, value, expected),
      isCompound: false,
      type: UNIT,
      start,
      end,
    };
  });
}

function checkCompound(
  context: Context,
  syntax: Syntax.Assignment,
  operator: Syntax.AssignableOperator,
  place: Place,
): Expression {
  const { start, end } = syntax;
  const held = expectedBy(context, place);
  // A list or a set is changed in place, so that all who share it see the change.
  const inPlace = operator === "+" || isSetOperator(operator) ? operator : undefined;
  const isChanged = (type: Type): boolean => !!inPlace && kindOf(type) === (inPlace === "+" ? "List" : "Set");
  const operand = checkExpression(context, syntax.value, held && isChanged(held.type) ? held : undefined);
  const update = (read: Expression): Expression => {
    if (inPlace && isChanged(read.type)) {
      const because =
        inPlace === "+"
          ? "`+=` extends a list with another; `append` adds one element."
          : `\`${inPlace}=\` changes a set by another; \`add\` and \`remove\` take one element.`;
      const listed =
        inPlace === "+" && elementOfLazy(operand.type)
          ? callLibrary(context, { span: operand, calleeSpan: operand }, "to_list", [operand])
          : operand;
      const elements = coerce(context, listed, { type: read.type, reason: () => ({ because }) });
      return { kind: "extend", operator: inPlace, list: read, elements, type: UNIT, start, end };
    }
    const target = kindOf(read.type) === "invalid" ? undefined : targetOf(context, place, read);
    const expected = expectedBy(context, place);
    if (!target || !expected) return invalid(syntax, [read, operand]);
    const current: Expression = { kind: "current", type: read.type, start: read.start, end: read.end };
    const value = coerce(context, operate(context, syntax, operator, syntax.operatorSpan, current, operand), expected);
    return { kind: "assign", target, value, isCompound: true, type: UNIT, start, end };
  };
  return withSubject(context, syntax, place, operand, () => {
    if (isForeignPlace(place)) return updateForeign(context, syntax, operator, place, operand);
    const read = readPlace(context, place);
    if (!inPlace || kindOf(read.type) !== "variable") return update(read);
    // Whether it assigns or changes in place depends on the type.
    return postponable(context, syntax, (isLastChance) => {
      const open = undecided([read.type, operand.type]);
      if (open.length === 2 && !isLastChance) return { kind: "blocked", on: open, type: UNIT };
      if (isChanged(operand.type)) context.module.solver.unify(read.type, operand.type, syntax);
      return update(read);
    });
  });
}

/** Evaluates the targets' parts and then the values, from left to right; only then is anything assigned. */
function checkUnpacking(context: Context, syntax: Syntax.Assignment, place: Place & { kind: "tuple" }): Expression {
  const written = withoutParentheses(syntax.value);
  const isPairwise = written.kind === "tuple" && written.elements.length === place.places.length;
  const wholes = isPairwise ? place.places : [place];
  const values = (isPairwise ? written.elements : [written]).map((value, index) => {
    const whole = wholes[index];
    const expected = whole && expectedBy(context, whole);
    const checked = checkExpression(context, value, expected);
    return expected ? coerce(context, checked, expected) : checked;
  });

  const statements: Statement[] = [];
  const leaves = leavesOf(place);
  const keepsVariables = [...leaves.flatMap(partsOf), ...values].every((part) => effectOf(part) < Effect.variables);
  const staysPut = (part: Expression): boolean =>
    isConstant(part) ||
    (keepsVariables &&
      part.kind === "variable" &&
      !leaves.some((leaf) => leaf.kind === "variable" && leaf.variable === part.variable));
  const fix = (name: string, part: Expression): Expression =>
    staysPut(part) ? part : keep(context, name, part, statements);
  const fixed = new Map(
    leaves.map((leaf): [Place, Place] => {
      if (leaf.kind === "index")
        return [leaf, { ...leaf, subject: fix("container", leaf.subject), index: fix("index", leaf.index) }];
      return [leaf, leaf.kind === "field" ? { ...leaf, subject: fix("instance", leaf.subject) } : leaf];
    }),
  );

  const assignments: Statement[] = [];
  const unpack = (target: Place, type: Type): Pattern => {
    const { start, end } = target.span;
    if (target.kind === "discard") return { kind: "wildcard", type, start, end };
    if (target.kind === "tuple") {
      const types = tupleElements(context, target.span, type, target.places.length);
      const elements = target.places.map((inner, index) => unpack(inner, types?.[index] ?? INVALID));
      return { kind: "tuplePattern", elements, type: types ? type : INVALID, start, end };
    }
    const variable = temporary(context, "next", target.span, type);
    const value = variableRead(target.span, variable);
    assignments.push(statementOf(assign(context, syntax, target.span, fixed.get(target) ?? target, value)));
    return bindingOf(variable);
  };
  for (const [index, value] of values.entries()) {
    const pattern = unpack(wholes[index] ?? place, value.type);
    statements.push({ kind: "declare", value, pattern, start: value.start, end: value.end });
  }
  return block(syntax, [...statements, ...assignments], undefined, UNIT);
}

function leavesOf(place: Place): Place[] {
  return place.kind === "tuple" ? place.places.flatMap(leavesOf) : [place];
}

function partsOf(place: Place): Expression[] {
  if (place.kind === "index") return [place.subject, place.index];
  return place.kind === "field" ? [place.subject] : [];
}
