import type * as ES from "estree";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { AlternativesPattern, ListPattern, LiteralPattern, Pattern, TypeTestPattern } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { hasTag } from "../declarations/data.ts";
import { withoutNegativeZero } from "../expressions/arithmetic.ts";
import { readField } from "../expressions/collections.ts";
import { foreignParts, foreignTests } from "../foreign/pattern.ts";
import { fieldProperty } from "../properties.ts";
import { declareVariable, hoistVariable } from "../statements/variable.ts";
import { elementOf, isListInAny, type Subject, wholeOf } from "./subject.ts";

/** A pattern matches if all its tests hold, in order; its variables then take these values. */
interface Matcher {
  readonly tests: ES.Expression[];
  readonly bindings: { readonly variable: VariableSymbol; readonly value: ES.Expression }[];
  /** Alternatives set their variables as they are tested, so the tests must run even if they are sure to hold. */
  testsBind: boolean;
}

const TYPE_NAMES = { BigInt: "bigint", Real: "number", String: "string", Boolean: "boolean" } as const;

/** Emits the declarations of the variables that alternatives bind. */
export function matcherOf(cx: Context, pattern: Pattern, subject: Subject): Matcher {
  const matcher: Matcher = { tests: [], bindings: [], testsBind: false };
  add(cx, matcher, pattern, subject);
  return matcher;
}

/** For a pattern that is known to match. */
export function bindPattern(cx: Context, pattern: Pattern, subject: Subject, origin: number): void {
  bindMatched(cx, matcherOf(cx, pattern, subject), origin);
}

export function bindMatched(cx: Context, matcher: Matcher, origin: number): void {
  const test = matcher.testsBind ? js.joined("&&", matcher.tests) : undefined;
  if (test) cx.emit(js.at(origin, js.statement(test)));
  declareBindings(cx, matcher, origin);
}

export function declareBindings(cx: Context, matcher: Matcher, origin: number): void {
  for (const { variable, value } of matcher.bindings) declareVariable(cx, variable, value, origin);
}

export function literalOf({ value, type }: LiteralPattern): ES.Expression {
  return js.literal(typeof value === "number" && kindOf(type) === "BigInt" ? BigInt(value) : value);
}

/** Behind an `Any`, a whole number may be an Int or a BigInt. */
export function hasTwoForms({ value, type }: LiteralPattern): boolean {
  return kindOf(type) === "Any" && (typeof value === "bigint" || Number.isInteger(value));
}

function equalsLiteral(cx: Context, value: ES.Expression, pattern: LiteralPattern): ES.Expression {
  const literal = literalOf(pattern);
  return hasTwoForms(pattern) ? cx.callHelper("equals", [value, literal]) : js.binary("===", value, literal);
}

function add(cx: Context, matcher: Matcher, pattern: Pattern, subject: Subject): void {
  switch (pattern.kind) {
    case "wildcard":
    case "invalidPattern":
      break;
    case "binding": {
      if (pattern.pattern) add(cx, matcher, pattern.pattern, subject);
      const whole = wholeOf(cx, subject);
      const value = isListInAny(subject) ? cx.callHelper("listInAny", [whole]) : whole;
      matcher.bindings.push({ variable: pattern.variable, value });
      break;
    }
    case "literalPattern":
      matcher.tests.push(equalsLiteral(cx, wholeOf(cx, subject), pattern));
      break;
    case "constructorPattern": {
      const { symbol } = pattern;
      const whole = wholeOf(cx, subject);
      if (kindOf(pattern.type) === "Any") matcher.tests.push(cx.callHelper("isAnyNothing", [whole]));
      else if (symbol.data.constructors.length > 1) matcher.tests.push(hasTag(whole, symbol, pattern.type));
      for (const [index, field] of pattern.fields.entries()) {
        add(cx, matcher, field, { value: js.part(whole, fieldProperty(symbol, index)) });
      }
      break;
    }
    case "tuplePattern":
      for (const [index, element] of pattern.elements.entries()) add(cx, matcher, element, elementOf(subject, index));
      break;
    case "recordPattern":
      for (const field of pattern.fields) {
        add(cx, matcher, field.pattern, { value: readField(wholeOf(cx, subject), pattern.type, field.name) });
      }
      break;
    case "listPattern":
      addList(cx, matcher, pattern, subject);
      break;
    case "alternatives":
      addAlternatives(cx, matcher, pattern, subject);
      break;
    case "typeTest":
      addTypeTest(cx, matcher, pattern, wholeOf(cx, subject));
      break;
    case "foreignPattern":
      matcher.tests.push(...foreignTests(cx, pattern, wholeOf(cx, subject)));
      for (const [part, value] of foreignParts(cx, pattern, wholeOf(cx, subject))) add(cx, matcher, part, { value });
      break;
    default:
      pattern satisfies never;
  }
}

function addList(cx: Context, matcher: Matcher, { before, rest, after }: ListPattern, subject: Subject): void {
  const mayBeRest = "value" in subject && subject.mayBeRest;
  const list = mayBeRest ? subject.value : wholeOf(cx, subject);
  const at = (index: ES.Expression): Subject => {
    const element = mayBeRest ? js.callMethod(list, "at", [index]) : js.element(list, index);
    return { value: isListInAny(subject) ? cx.callHelper("inside", [element]) : element };
  };
  const length = js.member(list, "length");
  const count = before.length + after.length;
  if (rest === undefined || count > 0) matcher.tests.push(js.binary(rest ? ">=" : "===", length, js.literal(count)));
  for (const [index, element] of before.entries()) add(cx, matcher, element, at(js.literal(index)));
  if (rest) {
    const bounds = after.length === 0 ? [before.length] : [before.length, -after.length];
    const isPutOff = rest.kind === "binding" && cx.shrinkingLists.variables.has(rest.variable);
    add(cx, matcher, rest, {
      value: isPutOff
        ? cx.callHelper("restOf", [list, ...bounds.map(js.literal)])
        : js.callMethod(list, "slice", bounds.map(js.literal)),
      isListInAny: isListInAny(subject),
    });
  }
  for (const [index, element] of after.entries()) {
    add(cx, matcher, element, at(js.binary("-", length, js.literal(after.length - index))));
  }
}

/** `(x = value, true)` binds in the test itself, so that neither the tests nor the arm's body are repeated. */
function addAlternatives(cx: Context, matcher: Matcher, pattern: AlternativesPattern, subject: Subject): void {
  const options = pattern.alternatives.map((alternative) => {
    const { tests, bindings, testsBind } = matcherOf(cx, alternative, subject);
    matcher.testsBind ||= testsBind || bindings.length > 0;
    const assignments = bindings.map(({ variable, value }) => {
      hoistVariable(cx, variable);
      return js.assignment(cx.reference(variable), value);
    });
    if (assignments.length > 0) tests.push(js.sequence([...assignments, js.literal(true)]));
    return js.joined("&&", tests) ?? js.literal(true);
  });
  matcher.tests.push(js.joined("||", options) ?? js.literal(false));
}

function addTypeTest(cx: Context, matcher: Matcher, { test, pattern }: TypeTestPattern, value: ES.Expression): void {
  if (test === "Int") {
    matcher.tests.push(js.callMethod(js.global("Number"), "isSafeInteger", [value]));
    add(cx, matcher, pattern, { value: withoutNegativeZero(value) });
  } else if (test === "List") {
    matcher.tests.push(cx.callHelper("isList", [value]));
    add(cx, matcher, pattern, { value, isListInAny: true });
  } else if (test === "Dict") {
    matcher.tests.push(cx.callHelper("isTextDict", [value]));
    add(cx, matcher, pattern, { value: cx.callHelper("dictInAny", [value]) });
  } else {
    matcher.tests.push(js.binary("===", js.unary("typeof", value), js.literal(TYPE_NAMES[test])));
    add(cx, matcher, pattern, { value });
  }
}
