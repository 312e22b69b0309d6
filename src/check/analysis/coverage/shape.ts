import type { ForeignPattern } from "../../foreign/tree.ts";
import { foreignnessOf } from "../../foreign/types.ts";
import type { ConstructorSymbol } from "../../symbols.ts";
import type { Literal, Pattern, TypeTestPattern } from "../../tree.ts";
import { kindOf, type Type } from "../../types.ts";

/** A pattern, reduced to what it tests. `undefined` matches anything. */
export type Shape = Test | Choice | undefined;

export type Test = CaseTest | ListTest;

/** Tells one case of a type from the others: a constructor, a literal, or a type test on an `Any`. */
export type Tag = ConstructorSymbol | Literal["value"] | symbol;

/** A position or a field name. */
export type Slot = number | string;

export type Parts = readonly (readonly [Slot, Shape])[];

export interface CaseTest {
  readonly kind: "case";
  readonly type: Type;
  /** Tuples, records and `()` have one case, tagged `undefined`. */
  readonly tag: Tag;
  readonly parts: Parts;
}

export interface ListTest {
  readonly kind: "list";
  readonly type: Type;
  readonly before: readonly Shape[];
  readonly hasRest: boolean;
  readonly after: readonly Shape[];
}

export interface Choice {
  readonly kind: "choice";
  readonly options: readonly { readonly shape: Shape; readonly pattern: Pattern | undefined }[];
}

const TYPE_TAGS: Readonly<Record<TypeTestPattern["test"], symbol>> = {
  Int: Symbol("Int"),
  BigInt: Symbol("BigInt"),
  Real: Symbol("Real"),
  String: Symbol("String"),
  Boolean: Symbol("Boolean"),
  List: Symbol("List"),
  Dict: Symbol("Dict"),
};

export function shapeOf(pattern: Pattern): Shape {
  const { type } = pattern;
  switch (pattern.kind) {
    case "wildcard":
    case "invalidPattern":
      return undefined;
    case "binding":
      return pattern.pattern && shapeOf(pattern.pattern);
    case "literalPattern":
      return { kind: "case", type, tag: literalTag(pattern.value, type), parts: [] };
    case "constructorPattern":
      return { kind: "case", type, tag: pattern.symbol, parts: positional(pattern.fields) };
    case "tuplePattern":
      return product(type, positional(pattern.elements));
    case "recordPattern":
      return product(
        type,
        pattern.fields.map((field) => [field.name, shapeOf(field.pattern)]),
      );
    case "listPattern": {
      const hasRest = pattern.rest !== undefined;
      return { kind: "list", type, before: pattern.before.map(shapeOf), hasRest, after: pattern.after.map(shapeOf) };
    }
    case "alternatives":
      return { kind: "choice", options: pattern.alternatives.map((one) => ({ shape: shapeOf(one), pattern: one })) };
    case "typeTest":
      return typeTestShape(pattern);
    case "foreignPattern":
      return foreignShape(pattern);
  }
}

/** The tag of an alternative of a foreign union. It has no pattern of its own, so examples write it as `_`. */
export function alternativeTag(index: number): symbol {
  return Symbol.for(`rpy.alternative.${index}`);
}

/** Patterns that narrow to different types cannot be compared, so one counts only where its parts fit anything. */
function foreignShape({ type, tests, parts, covers }: ForeignPattern): Shape {
  const alternatives = foreignnessOf(type)?.facts.alternatives;
  const shapes = parts.map(({ name = "", pattern }) => [name, shapeOf(pattern)] as const);
  if (alternatives === 1 && tests.length === 0) return product(type, shapes);
  const sure = shapes.every(([, shape]) => shape === undefined) ? covers : [];
  if (sure.length === alternatives) return undefined;
  const tags = [...sure.map(alternativeTag), Symbol()];
  return {
    kind: "choice",
    options: tags.map((tag) => ({ shape: { kind: "case", type, tag, parts: [] }, pattern: undefined })),
  };
}

function positional(patterns: readonly Pattern[]): Parts {
  return patterns.map((pattern, position) => [position, shapeOf(pattern)]);
}

function product(type: Type, parts: Parts): Shape {
  const testsNothing = kindOf(type) !== "Any" && parts.every(([, shape]) => shape === undefined);
  return testsNothing ? undefined : { kind: "case", type, tag: undefined, parts };
}

function literalTag(value: Literal["value"], type: Type): Tag {
  return kindOf(type) === "BigInt" && typeof value === "number" && Number.isInteger(value) ? BigInt(value) : value;
}

function typeTestShape({ type, test, pattern }: TypeTestPattern): Shape {
  const inner = shapeOf(pattern);
  const tagged = (name: TypeTestPattern["test"]): Shape => ({
    kind: "case",
    type,
    tag: TYPE_TAGS[name],
    parts: [[0, inner]],
  });
  if (test !== "Real" || inner) return tagged(test);
  // `Real(x)` takes whole numbers too.
  return { kind: "choice", options: [tagged("Int"), tagged("Real")].map((shape) => ({ shape, pattern: undefined })) };
}
