import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { argumentOf, handedIn, type PendingArgument, pendingArgument, valueOfArgument } from "../calls/arguments.ts";
import { peekBoundMethods } from "../calls/bound-method.ts";
import { functionTiers } from "../calls/candidates.ts";
import type { Context } from "../context.ts";
import { rejectDuplicates } from "../declarations/duplicates.ts";
import { lambdaAnnotation } from "../expressions/lambda.ts";
import { spreadOf } from "../expressions/spread.ts";
import { tryCoerce, tryJoin } from "../inference/coerce.ts";
import { holdsInvalid, undecidedParts } from "../inference/solver.ts";
import { invalid } from "../nodes.ts";
import type { Expression } from "../tree.ts";
import { kindOf, listOf, REAL, resolve, STRING, type Type } from "../types.ts";
import { deferChecks } from "./error-first.ts";
import { asArrival, foreign } from "./nodes.ts";
import type { Enclosing, Use, Used } from "./questions.ts";
import type { Plan, Value } from "./shape.ts";
import type { Foreign } from "./tree.ts";
import { isForeign } from "./types.ts";

/**
 * A value on its way to JavaScript. Record, list and tuple literals become JavaScript's own, so each of their parts is
 * held against its own declared type, and the elements need not agree.
 */
export type Outgoing = { readonly part: number; readonly span: Span; readonly label?: Syntax.Name | undefined } & (
  | { readonly kind: "record" | "list" | "tuple"; readonly parts: readonly Outgoing[] }
  | { readonly kind: "leaf"; readonly argument: PendingArgument }
);

export type Leaf = Outgoing & { readonly kind: "leaf" };

interface Owner {
  /** A function, since the types in it may be decided further as the values are checked. */
  readonly use: () => Use;
  readonly call?: Span;
}

/** The values of one call or assignment. All but the late ones are checked at once, calls with a lambda last. */
export class Values {
  readonly roots: readonly Outgoing[];
  /** By part. */
  readonly all: Outgoing[] = [];
  readonly #context: Context;
  /** The nodes that convert the parts, by part. */
  readonly #leaving = new Map<number, { plan: Plan | undefined }>();
  #count = 0;

  /** What is around the use, if it is itself part of one. */
  readonly within: (() => Enclosing | null) | undefined;

  constructor(context: Context, given: readonly PendingArgument[], owner?: Owner) {
    this.#context = context;
    const { enclosing } = context.module.foreign;
    this.within = owner?.call && enclosing.get(owner.call.end);
    this.roots = given.map((argument) => this.#add(argument, undefined));
    for (const { argument, part } of this.leaves) {
      if (argument.value || argument.isLate) continue;
      if (owner) enclosing.set(argument.span.end, () => this.#around(owner.use(), part));
      valueOfArgument(context, argument);
    }
  }

  get isFaulty(): boolean {
    return this.values.some(({ type }) => holdsInvalid(type));
  }

  #around(use: Use, part: number): Enclosing | null {
    const within = this.within?.();
    return within === null || this.isFaulty ? null : { use, values: this.described(), part, within };
  }

  get leaves(): Leaf[] {
    return this.all.filter((part) => part.kind === "leaf");
  }

  /** Those that have been checked. */
  get values(): Expression[] {
    return this.leaves.flatMap(({ argument }) => argument.value ?? []);
  }

  #add(argument: PendingArgument, label: Syntax.Name | undefined): Outgoing {
    const part = this.#count++;
    const literal = this.#literalOf(argument);
    const common = { part, span: argument.span, label };
    const parts = literal?.parts.map(([inner, name]) => this.#add({ ...inner, outside: argument.outside }, name));
    if (!literal && !argument.isLate && !takesLambda(argument.syntax)) valueOfArgument(this.#context, argument);
    const made: Outgoing =
      literal && parts ? { ...common, kind: literal.kind, parts } : { ...common, kind: "leaf", argument };
    this.all[part] = made;
    return made;
  }

  #literalOf(
    argument: PendingArgument,
  ): { kind: "record" | "list" | "tuple"; parts: [PendingArgument, Syntax.Name | undefined][] } | undefined {
    const context = this.#context;
    const { syntax } = argument;
    // Checked for a function of ours, the parts of a mixed literal were made `Any`s.
    const value = argument.value && withoutToAny(argument.value);
    const checked = (inner: Expression): PendingArgument => argumentOf(withoutToAny(inner));
    if (value?.kind === "record") {
      return {
        kind: "record",
        parts: value.fields.map(({ name, value }) => [
          checked(value),
          { text: name, start: value.start, end: value.end },
        ]),
      };
    }
    if ((value?.kind === "list" || value?.kind === "tuple") && value.elements.length > 0) {
      return { kind: value.kind, parts: value.elements.map((element) => [checked(element), undefined]) };
    }
    if (value) return undefined;
    if (syntax?.kind === "record") {
      rejectDuplicates(context, "field", syntax.fields);
      return {
        kind: "record",
        parts: syntax.fields.map(({ name, value }) => [pendingArgument(context, undefined, value), name]),
      };
    }
    if ((syntax?.kind !== "list" && syntax?.kind !== "tuple") || syntax.elements.length === 0) return undefined;
    return {
      kind: syntax.kind,
      parts: syntax.elements.map((element) => [pendingArgument(context, undefined, element), undefined]),
    };
  }

  /** As a question puts them. */
  described(): Value[] {
    return this.roots.map((root) => this.#describe(root));
  }

  #describe(outgoing: Outgoing): Value {
    const { part } = outgoing;
    if (outgoing.kind === "record") {
      return {
        part,
        kind: "object",
        fields: outgoing.parts.map((inner) => [inner.label?.text ?? "", this.#describe(inner)]),
      };
    }
    if (outgoing.kind !== "leaf") {
      return {
        part,
        kind: "array",
        elements: outgoing.parts.map((inner) => this.#describe(inner)),
        isTuple: outgoing.kind === "tuple",
      };
    }
    const context = this.#context;
    const { shapeOf } = context.module.foreign.translator;
    const { syntax, value, isLate } = outgoing.argument;
    const type = value && resolve(value.type);
    if (!value && !isLate) return { part, kind: "typed", type: { kind: "Never" } };
    if (!value || (isLate && type?.kind === "function")) {
      const written =
        syntax?.kind === "lambda"
          ? syntax.parameters.map((it) => it.type)
          : Array<undefined>(arityOf(context, syntax)).fill(undefined);
      const parameters = written.map((it) => (it ? shapeOf(lambdaAnnotation(context, it)) : null));
      return { part, kind: "lambda", parameters, result: type?.kind === "function" ? shapeOf(type.result) : undefined };
    }
    if (
      value.kind === "literal" &&
      value.value !== undefined &&
      typeof value.value !== "bigint" &&
      Math.abs(Number(value.value)) !== Infinity
    ) {
      return { part, kind: "literal", value: value.value, isInt: kindOf(value.type) === "Int" };
    }
    if (type?.kind === "variable" && type.fallback) context.module.solver.unify(type.fallback.key, STRING, value);
    const arrival = asArrival(value)?.arrival;
    return {
      part,
      kind: "typed",
      type: shapeOf(value.type),
      constant: arrival?.isConstant ? arrival.exact : undefined,
      call: isForeign(value.type) ? arrival?.call : undefined,
      isSpread: outgoing.argument.gather && true,
    };
  }

  /** JavaScript's values. A literal that JavaScript only holds is made as one of ours, which it will be on its return. */
  converted({ plans, widened }: Pick<Used, "plans" | "widened">): Expression[] {
    const byPart = new Map(plans);
    const given = new Map(this.leaves.map(({ part, argument }) => [part, this.#evaluated(argument)]));
    const heldAt = (part: number): Expression | undefined => {
      const value = given.get(part)?.element;
      return value && widened.includes(part) ? tryCoerce(this.#context, value, REAL) : value;
    };
    const convert = (outgoing: Outgoing): Expression => {
      const { span, part } = outgoing;
      const plan = byPart.get(part);
      if (outgoing.kind === "leaf") {
        const { element, gather } = given.get(part) ?? { element: invalid(span) };
        const left = this.#leave(part, element, plan);
        return gather ? foreign(span, span, { kind: "spread" }, [gather(left)]) : left;
      }
      const whole = plan?.isHeld ? this.#whole(outgoing, heldAt) : undefined;
      if (whole) return this.#leave(part, whole, undecidedParts([whole.type]).length > 0 ? plan : undefined);
      const names = outgoing.parts.map(({ label }) => label?.text ?? "");
      return foreign(
        span,
        span,
        outgoing.kind === "record" ? { kind: "object", names } : { kind: "array" },
        outgoing.parts.map(convert),
      );
    };
    return this.roots.map(convert);
  }

  /** For plans that were made again, once every type was known. */
  replan(plans: readonly (readonly [number, Plan])[]): void {
    const byPart = new Map(plans);
    for (const [part, operation] of this.#leaving)
      if (this.all[part]?.kind === "leaf") operation.plan = byPart.get(part);
  }

  #leave(part: number, value: Expression, plan: Plan | undefined): Expression {
    const straight = asArrival(value);
    const isPrimitive = ["Real", "Int", "String", "Boolean"].includes(kindOf(value.type));
    if (straight && !plan && (isPrimitive || isForeign(value.type))) return straight.raw;
    const operation: Foreign["operation"] = { kind: "leave", plan, isErrorFirst: deferChecks(this.#context, value) };
    this.#leaving.set(part, operation);
    return foreign(value, value, operation, [value]);
  }

  /** In a call with a `_`, the other values are evaluated before the function is made. */
  #evaluated(argument: PendingArgument): { element: Expression; gather?: PendingArgument["gather"] } {
    const { gather, outside, span } = argument;
    const element = valueOfArgument(this.#context, argument);
    if (!gather) return { element: handedIn(argument, element) };
    return outside
      ? spreadOf(this.#context, span, handedIn(argument, gather(element)), element.type)
      : { element, gather };
  }

  #whole(outgoing: Outgoing, valueAt: (part: number) => Expression | undefined): Expression | undefined {
    if (outgoing.kind === "leaf") return valueAt(outgoing.part);
    const { start, end } = outgoing.span;
    const values = outgoing.parts.flatMap((inner) => this.#whole(inner, valueAt) ?? []);
    if (values.length < outgoing.parts.length) return undefined;
    if (outgoing.kind === "tuple") {
      return {
        kind: "tuple",
        elements: values,
        type: { kind: "Tuple", elements: values.map(({ type }) => type) },
        start,
        end,
      };
    }
    if (outgoing.kind === "list") {
      const joined = tryJoin(this.#context, values);
      return joined && { kind: "list", elements: joined.values, type: listOf(joined.type), start, end };
    }
    const fields = values.map((value, index) => ({ name: outgoing.parts[index]?.label?.text ?? "", value }));
    const type: Type = { kind: "record", fields: new Map(fields.map(({ name, value }) => [name, value.type])) };
    return { kind: "record", fields, type, start, end };
  }
}

/** Whether it is a call with a lambda among its arguments, or among theirs, whose parameters have no written types. */
function takesLambda(syntax: Syntax.Expression | undefined): boolean {
  return syntax?.kind === "call" && syntax.arguments.some(({ value }) => holdsLambda(value) || takesLambda(value));
}

function holdsLambda(part: Syntax.Expression): boolean {
  if (part.kind === "lambda") return part.parameters.some(({ type }) => !type) || givesLambda(part);
  const inner =
    part.kind === "record" ? part.fields.map(({ value }) => value) : part.kind === "list" ? part.elements : [];
  return inner.some((it) => holdsLambda(it) || takesLambda(it));
}

/** Whether it is a lambda that ends with another, or with a literal that holds one, whose parameters need types. */
export function givesLambda(syntax: Syntax.Expression | undefined): boolean {
  const last = syntax?.kind === "lambda" ? syntax.body.statements.at(-1) : undefined;
  const value = last?.kind === "expression" || last?.kind === "return" ? last.value : undefined;
  return value !== undefined && holdsLambda(value);
}

function withoutToAny(value: Expression): Expression {
  return value.kind === "convert" && value.conversion === "toAny" ? value.value : value;
}

/** How many arguments a function that is named, or made by `_`, is given. */
function arityOf(context: Context, syntax: Syntax.Expression | undefined): number {
  const [method] = syntax ? peekBoundMethods(context, syntax) : [];
  if (method) return method.signature.parameters.filter(({ hasDefault }) => !hasDefault).length - 1;
  const name = syntax?.kind === "functionName" ? syntax.name : syntax?.kind === "name" ? syntax : undefined;
  const signature = name && functionTiers(context, name.text)[0]?.[0]?.signature;
  return signature ? signature.parameters.filter(({ hasDefault }) => !hasDefault).length : 1;
}
