import { type Checker, type Type, TypeFlags } from "typescript/sync";
import type { Allowed, LambdaValue, Plan, Shape, Value } from "../check/foreign/shape.ts";
import { isForeignShape, isUndecided } from "../check/foreign/shape.ts";
import { arrives } from "./arrives.ts";
import { quoted } from "./notebook.ts";
import {
  type Speller,
  some,
  spellLambda,
  spellLiteral,
  spellLiteralOfParts,
  spellResult,
  spellType,
  spellValue,
} from "./spell.ts";
import type { Targets } from "./targets.ts";
import { ABSENT, has, isInt, isLike, literalOf } from "./types.ts";

interface Fitted {
  readonly text: string;
  readonly plan?: Plan | undefined;
}

const TYPE_NAMES = [
  [TypeFlags.String, "string"],
  [TypeFlags.Number, "number"],
  [TypeFlags.BigInt, "bigint"],
] as const;

/**
 * Holds the program's values against the types that they go to. It gives the TypeScript for each as it will be once it
 * is converted and checked, which TypeScript then judges, and the plans for doing so.
 */
export class Fitter {
  readonly plans = new Map<number, Plan>();
  readonly decided = new Map<string, Shape>();
  /** Where each part goes, and where the literal around it does. */
  readonly places = new Map<number, { readonly own: Targets; readonly outer: Targets | undefined }>();
  readonly widened: number[] = [];
  isProvisional = false;
  /** The first part with a fault that TypeScript cannot see. */
  refused: number | undefined;
  readonly #speller: Speller;
  readonly #checker: Checker;
  #part = 0;

  constructor(speller: Speller, checker: Checker) {
    this.#speller = speller;
    this.#checker = checker;
  }

  value(value: Value, targets: Targets, outer?: Targets): string {
    this.#part = value.part;
    this.places.set(value.part, { own: targets, outer });
    if (value.kind === "array") {
      return spellLiteralOfParts(value, (part, index) => this.value(part, targets.elements(Number(index)), targets));
    }
    if (value.kind === "object") {
      const narrowed = value.fields
        .reduce(
          (kept, [name, part]) => (part.kind === "literal" ? kept.where(name, this.#literalType(part.value)) : kept),
          targets,
        )
        .satisfiedBy(value.fields.map(([name]) => name));
      return spellLiteralOfParts(value, (part, name) => this.value(part, narrowed.field(String(name)), targets));
    }
    const { text, plan } = this.#leaf(value, targets);
    if (plan) this.plans.set(value.part, plan);
    const isWhole = value.kind === "literal" ? value.isInt : value.kind === "typed" && value.type.kind === "Int";
    if (isWhole && targets.has(TypeFlags.Number)) this.widened.push(value.part);
    return text;
  }

  #literalType(value: string | number | boolean): Type {
    const checker = this.#checker;
    if (typeof value === "boolean") return value ? checker.getTrueType() : checker.getFalseType();
    return typeof value === "string" ? checker.getStringLiteralType(value) : checker.getNumberLiteralType(value);
  }

  #leaf(value: Value & { kind: "typed" | "literal" | "lambda" }, targets: Targets): Fitted {
    const plain = { text: spellValue(this.#speller, value) };
    if (targets.isOpen) return plain;
    if (value.kind === "lambda") {
      const { annotations, result } = this.#function(value, targets);
      return { text: spellLambda(this.#speller, value, annotations, result?.text), plan: within(result) };
    }
    if (value.kind === "typed") {
      const { text, plan } = this.#type(value.type, targets);
      const isSame = text === spellType(this.#speller.session, value.type);
      return isSame ? { ...plain, plan } : { text: some(text), plan };
    }
    const kind =
      typeof value.value === "string"
        ? "String"
        : typeof value.value === "boolean"
          ? "Boolean"
          : value.isInt
            ? "Int"
            : "Real";
    const { text, plan } = this.#type({ kind }, targets);
    if (targets.undecided !== undefined) return { text: some(text) };
    if (text !== "any") return plan ? { text: spellLiteral(value.value) } : plain;
    const isAllowed = !plan?.allowed || allows(plan.allowed, value.value);
    return { text: isAllowed ? some("any") : spellLiteral(value.value) };
  }

  #type(shape: Shape, targets: Targets): Fitted {
    const plain = { text: spellType(this.#speller.session, shape) };
    if (targets.isOpen || shape.kind === "Never") return plain;
    const { undecided } = targets;
    if (shape.kind === "own" && targets.holds(shape.id)) return { ...plain, plan: { isHeld: true } };
    if (shape.kind === "own" && isUndecided(shape)) {
      const id = targets.onlyOwn;
      if (id !== undefined) this.decided.set(shape.id, { kind: "own", id });
      this.isProvisional = true;
      return { text: "any" };
    }
    const isForAnother =
      shape.kind === "Maybe" ? targets.has(ABSENT) : shape.kind === "function" && targets.signatures.length > 0;
    if (undecided !== undefined && !isForAnother) {
      if (JSON.stringify(this.decided.get(undecided) ?? shape) !== JSON.stringify(shape)) this.refused ??= this.#part;
      this.decided.set(undecided, shape);
      return { text: `$Own<${quoted(undecided)}>` };
    }
    switch (shape.kind) {
      case "String":
      case "Int":
      case "Real":
      case "Boolean":
        return this.#primitive(shape.kind, targets) ?? plain;
      case "Any":
        return this.#any(targets);
      case "Unit":
        return targets.has(TypeFlags.Null) && !targets.has(TypeFlags.VoidLike)
          ? { text: "null", plan: { absent: "null" } }
          : plain;
      case "Maybe": {
        const inner = this.#type(shape.element, targets);
        const isNull = targets.has(TypeFlags.Null) && !targets.has(TypeFlags.VoidLike);
        const plan = isNull ? { ...within(inner), absent: "null" as const } : within(inner);
        if (inner.text === "any" && !targets.has(ABSENT)) this.refused ??= this.#part;
        // With `any` it would fit an overload that takes no absence.
        const present = inner.text === "any" ? "never" : inner.text;
        return { text: `(${present} | ${isNull ? "null" : "undefined"})`, plan };
      }
      case "List":
      case "Iterator":
      case "Iterable":
      case "Set": {
        const inner = this.#type(shape.element, targets.elements());
        return {
          text: shape.kind === "List" ? `${inner.text}[]` : `$${shape.kind}<${inner.text}>`,
          plan: within(inner),
        };
      }
      case "Promise": {
        const inner = this.#result(shape.element, targets.awaited());
        return { text: `Promise<${inner.text}>`, plan: within(inner) };
      }
      case "Dict": {
        const inner = this.#type(shape.value, targets.values());
        const hasTextKeys = shape.key.kind === "String" || (shape.key.kind === "own" && shape.key.strings);
        if (hasTextKeys && !targets.wantsMap) return { text: `{ [key: string]: ${inner.text} }`, plan: within(inner) };
        const key = isUndecided(shape.key) ? "any" : spellType(this.#speller.session, shape.key);
        return { text: `$Dict<${key}, ${inner.text}>`, plan: { ...within(inner), isMap: true } };
      }
      case "Tuple": {
        const parts = shape.elements.map((part, index) => [index, this.#type(part, targets.elements(index))] as const);
        return { text: `[${parts.map(([, { text }]) => text).join(", ")}]`, plan: ofParts(parts) };
      }
      case "record": {
        const kept = targets.satisfiedBy(shape.fields.map(([name]) => name));
        const parts = shape.fields.map(([name, part]) => [name, this.#type(part, kept.field(name))] as const);
        return {
          text: `{ ${parts.map(([name, { text }]) => `${quoted(name)}: ${text}`).join("; ")} }`,
          plan: ofParts(parts),
        };
      }
      case "function": {
        const { annotations, result } = this.#function(shape, targets);
        const parameters = annotations.map((annotation, index) => `_${index}: ${annotation ?? "any"}`);
        return { text: `((${parameters.join(", ")}) => ${result?.text})`, plan: within(result) };
      }
      default:
        return plain;
    }
  }

  /** Nothing if the type fits as it is, or not at all. */
  #primitive(kind: "String" | "Int" | "Real" | "Boolean", targets: Targets): Fitted | undefined {
    const flags =
      kind === "String" ? TypeFlags.StringLike : kind === "Boolean" ? TypeFlags.BooleanLike : TypeFlags.NumberLike;
    const members = targets.members.filter((member) => isLike(member, flags));
    if (members.length === 0 || members.some((member) => has(member, TypeFlags.String | TypeFlags.Number)))
      return undefined;
    if (kind === "Boolean" && members.length > 1) return undefined;
    if (members.some(isInt)) {
      if (kind === "Real") this.refused ??= this.#part;
      return undefined;
    }
    const values = members.map(literalOf).filter((value) => value !== undefined);
    const patterns = members.flatMap((member) => (member.isTemplateLiteralType() ? [patternOf(member.texts)] : []));
    // A brand leaves no trace in the value, and what had one lost it on arrival.
    if (values.length + patterns.length < members.length) return { text: "any" };
    const isPlain = patterns.length === 0 && !members.some((member) => has(member, TypeFlags.EnumLiteral));
    const text = isPlain ? `(${values.map(spellLiteral).join(" | ")})` : "any";
    return { text, plan: { allowed: { values, patterns, types: [] } } };
  }

  /** Only primitive types can be checked. */
  #any({ members }: Targets): Fitted {
    const types = TYPE_NAMES.filter(([flags]) => members.some((member) => has(member, flags))).map(([, name]) => name);
    const values = members.map(literalOf).filter((value) => value !== undefined);
    const absent = members.filter((member) => has(member, ABSENT));
    if (types.length + values.length + absent.length < members.length) return { text: "any" };
    return {
      text: "any",
      plan: { allowed: { values, patterns: [], types: absent.length > 0 ? [...types, "undefined"] : types } },
    };
  }

  #result(shape: Shape, targets: Targets): Fitted {
    const isUnwanted = targets.members.every((member) => has(member, TypeFlags.VoidLike));
    if (isUnwanted && !targets.isOpen) return { text: "undefined" };
    return shape.kind === "Unit" && targets.isOpen ? { text: "void" } : this.#type(shape, targets);
  }

  /** Our own types are checked when the function is called, so their parameters need only be able to arrive. */
  #function(
    { parameters, result }: Omit<LambdaValue, "kind">,
    targets: Targets,
  ): { annotations: (string | null)[]; result: Fitted | undefined } {
    const checker = this.#checker;
    const { session } = this.#speller;
    const { signatures } = targets;
    const annotations = parameters.map((shape, index) => {
      if (shape === null || isForeignShape(shape) || signatures.length === 0) return shape && spellType(session, shape);
      const offered = signatures.map((signature) => checker.getParameterType(signature, index));
      this.isProvisional ||= JSON.stringify(shape).includes('"id":"_@');
      return offered.some((type) => arrives(checker, type, shape)) ? null : spellType(session, shape);
    });
    if (signatures.length > 0) return { annotations, result: result && this.#result(result, targets.results()) };
    return { annotations, result: result && { text: spellResult(session, result) } };
  }
}

function within(inner: Fitted | undefined): Plan | undefined {
  return inner?.plan && { content: inner.plan };
}

function ofParts(fitted: readonly (readonly [string | number, Fitted])[]): Plan | undefined {
  const parts = fitted.flatMap(([key, { plan }]) => (plan ? [[key, plan] as const] : []));
  return parts.length > 0 ? { parts } : undefined;
}

function patternOf(texts: readonly string[]): string {
  return `^${texts.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("[^]*")}$`;
}

function allows({ values, patterns }: Allowed, value: string | number | boolean): boolean {
  return values.includes(value) || patterns.some((pattern) => new RegExp(pattern).test(String(value)));
}
