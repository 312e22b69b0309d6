import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { elementOfLazy, ITERABLE } from "../builtins.ts";
import { type Context, type Expected, enterScope } from "../context.ts";
import { requireBound } from "../inference/bounds.ts";
import { coerce, type Joined, join, tryJoin } from "../inference/coerce.ts";
import { whenKnown } from "../inference/postpone.ts";
import { invalid } from "../nodes.ts";
import { checkPattern } from "../patterns/pattern.ts";
import type { Clause, Expression } from "../tree.ts";
import { ANY, type DictType, INVALID, kindOf, NEVER, partsOf, resolve, type Type } from "../types.ts";
import { checkAgainst, checkCondition, checkExpression } from "./expression.ts";
import { checkGeneratorExpression } from "./generators.ts";
import { checkIterable } from "./iteration.ts";
import { checkSpread, type ListPart, listOfParts, type Spread, spreadOf } from "./spread.ts";

/** What a part of a literal must be, given what the whole must be. A written `Any` lets each part be anything. */
function expectedPart(whole: Expected | undefined, pick: (type: Type) => Type | undefined): Expected | undefined {
  if (!whole) return undefined;
  const type = resolve(whole.type);
  const part = type.kind === "Any" ? type : pick(type);
  if (!part || kindOf(part) === "variable" || (kindOf(part) === "Any" && whole.isImplied && type.kind === "Any"))
    return undefined;
  return { type: part, reason: whole.reason };
}

function isAnything(expected: Expected | undefined): boolean {
  return expected !== undefined && kindOf(expected.type) === "Any";
}

/** Checks the elements, keys or values of a literal, and finds their one type. */
function checkUniform(
  context: Context,
  syntax: readonly (Syntax.Expression | Spread)[],
  whole: Expected | undefined,
  pick: (type: Type) => Type | undefined,
  because: string,
  advice?: string,
): Joined {
  const part = expectedPart(whole, pick);
  const check = (value: Syntax.Expression | Spread): Expression =>
    "gather" in value ? value.element : checkExpression(context, value, part);
  if (part && !isAnything(whole))
    return { type: part.type, values: syntax.map((value) => coerce(context, check(value), part)) };
  if (syntax.length === 0) return { type: context.module.solver.fresh(), values: [] };
  const values = syntax.map(check);
  if (part)
    return tryJoin(context, values) ?? { type: ANY, values: values.map((value) => coerce(context, value, part)) };
  const joined = join(context, values, because, advice);
  return kindOf(joined.type) === "Never" ? { ...joined, type: context.module.solver.fresh() } : joined;
}

const elementOf = (type: Type): Type | undefined =>
  type.kind === "List" || type.kind === "Set" ? type.element : elementOfLazy(type, ITERABLE);
const keyOf = (type: Type): Type | undefined => (type.kind === "Dict" ? type.key : undefined);
const dictValueOf = (type: Type): Type | undefined => (type.kind === "Dict" ? type.value : undefined);

function checkElements(
  context: Context,
  syntax: Syntax.Expression,
  collection: "list" | "set",
  elements: readonly (Syntax.Expression | Spread)[],
  expected: Expected | undefined,
): Joined {
  const because = `The elements of a ${collection} have one type.`;
  const advice = "For a mix, use a tuple, a `data` type, or a list declared with a trait or `Any`.";
  const { type, values } = checkUniform(context, elements, expected, elementOf, because, advice);
  if (collection === "set") requireBound(context, syntax, "Key", type);
  return { type: { kind: collection === "list" ? "List" : "Set", element: type }, values };
}

function checkEntries(
  context: Context,
  syntax: Syntax.Expression,
  written: Syntax.DictLiteral["entries"],
  expected: Expected | undefined,
): { type: Type; entries: { key: Expression; value: Expression }[] } {
  const keys = checkUniform(
    context,
    written.map((entry) => entry.key),
    expected,
    keyOf,
    "The keys of a dict have one type.",
  );
  const advice = 'For a mix, use a record such as `{name = "Ana", age = 30}`.';
  const values = checkUniform(
    context,
    written.map((entry) => entry.value),
    expected,
    dictValueOf,
    "The values of a dict have one type.",
    advice,
  );
  requireBound(context, syntax, "Key", keys.type);
  const entries = keys.values.map((key, index) => ({ key, value: values.values[index] ?? key }));
  return { type: { kind: "Dict", key: keys.type, value: values.type }, entries };
}

export function checkSpreadSequence(
  context: Context,
  syntax: Syntax.SpreadSequence,
  expected: Expected | undefined,
): Expression {
  const items = syntax.items.map((item) => (item.isSpread ? checkSpread(context, item, item.value) : item.value));
  const { type, values } = checkElements(context, syntax, syntax.collection, items, expected);
  const parts = values.map((value, index): ListPart => {
    const item = items[index];
    return item && "gather" in item ? { many: item.gather(value) } : { one: value };
  });
  const [element = INVALID] = partsOf(type);
  const list = listOfParts(syntax, parts, element);
  if (syntax.collection === "list") return list;
  const all = spreadOf(context, syntax, list, element);
  return { ...all.gather(all.element), type };
}

export function checkSequence(context: Context, syntax: Syntax.Sequence, expected: Expected | undefined): Expression {
  const { kind, start, end } = syntax;
  if (kind !== "tuple") {
    const { type, values } = checkElements(context, syntax, kind, syntax.elements, expected);
    return { kind, elements: values, type, start, end };
  }
  const { length } = syntax.elements;
  const parts = syntax.elements.map((element, index) =>
    checkPart(context, element, expected, (type) =>
      type.kind === "Tuple" && type.elements.length === length ? type.elements[index] : undefined,
    ),
  );
  const type: Type = { kind: "Tuple", elements: parts.map((part) => part.type) };
  return { kind, elements: parts.map((part) => part.value), type, start, end };
}

/** One element of a tuple or field of a record, and the type that it has there. */
export function checkPart(
  context: Context,
  syntax: Syntax.Expression,
  whole: Expected | undefined,
  pick: (type: Type) => Type | undefined,
): { value: Expression; type: Type } {
  const part = expectedPart(whole, pick);
  if (part && !isAnything(whole)) return { value: checkAgainst(context, syntax, part), type: part.type };
  const value = checkExpression(context, syntax, part);
  return { value, type: value.type };
}

export function checkDict(context: Context, syntax: Syntax.DictLiteral, expected: Expected | undefined): Expression {
  if (syntax.entries.length === 0 && !(expected && ["Dict", "Set"].includes(kindOf(expected.type))))
    return emptyBraces(context, syntax);
  return {
    kind: "dict",
    ...checkEntries(context, syntax, syntax.entries, expected),
    start: syntax.start,
    end: syntax.end,
  };
}

/** A dict, unless the first use that tells them apart takes it for a set. */
function emptyBraces(context: Context, span: Span): Expression {
  const { solver, agenda } = context.module;
  const { start, end } = span;
  const dict: DictType = { kind: "Dict", key: solver.fresh(), value: solver.fresh() };
  const type = solver.fresh(dict);
  agenda.guessLater(() => {
    if (kindOf(type) === "variable") solver.unify(type, dict, span);
  });
  const build = (known: Type): Expression => {
    requireBound(context, span, "Key", keyOf(known) ?? elementOf(known) ?? NEVER);
    return known.kind === "Set"
      ? { kind: "set", elements: [], type, start, end }
      : { kind: "dict", entries: [], type, start, end };
  };
  return whenKnown(context, span, type, build, type, "may be a set");
}

export function checkComprehension(
  outer: Context,
  syntax: Syntax.Comprehension,
  expected: Expected | undefined,
): Expression {
  if (syntax.collection === "iterator") return checkGeneratorExpression(outer, syntax, expected);
  const { start, end } = syntax;
  let context: Context = { ...outer, loop: undefined };
  const clauses = syntax.clauses.map((clause): Clause => {
    const span = { start: clause.start, end: clause.end };
    if (clause.kind === "ifClause")
      return { kind: "ifClause", condition: checkCondition(context, clause.condition, "if"), ...span };
    const { iterable, element } = checkIterable(context, clause.iterable);
    context = enterScope(context, syntax);
    return {
      kind: "forClause",
      iterable,
      pattern: checkPattern(context, clause.pattern, element, { origin: "loop" }),
      ...span,
    };
  });
  if (syntax.collection === "dict" && syntax.key) {
    const { type, entries } = checkEntries(context, syntax, [{ key: syntax.key, value: syntax.value }], expected);
    const [entry] = entries;
    return entry ? { kind: "comprehension", clauses, ...entry, type, start, end } : invalid(syntax);
  }
  const { type, values } = checkElements(
    context,
    syntax,
    syntax.collection === "set" ? "set" : "list",
    [syntax.value],
    expected,
  );
  return { kind: "comprehension", clauses, key: undefined, value: values[0] ?? invalid(syntax), type, start, end };
}
