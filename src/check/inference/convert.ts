import { elementOfLazy, ITERABLE, ITERATOR, iteratorOf } from "../builtins.ts";
import type { Context } from "../context.ts";
import { ForeignConverter } from "../foreign/conversions.ts";
import { isForeign } from "../foreign/types.ts";
import { block, literal, unconverted, withoutValue } from "../nodes.ts";
import type { Owner, TraitSymbol } from "../symbols.ts";
import { traitOfType } from "../trait-types.ts";
import type { Block, Call, Convert, Expression, FunctionReference, Lambda } from "../tree.ts";
import {
  ANY,
  type FunctionType,
  findInType,
  kindOf,
  listOf,
  memberType,
  presumed,
  resolve,
  STRING,
  type Type,
} from "../types.ts";
import { parameterOf, temporary, variableRead } from "../variables.ts";
import { meetsBound } from "./bounds.ts";
import { commonType } from "./coerce.ts";

const WIDENING_COST = 1;
const ANY_COST = 1000;

function isWide({ kind }: Type): boolean {
  return kind === "Real" || kind === "BigInt";
}

function isOpenStore(type: Type): boolean {
  return type.kind === "variable" && type.isStored && !type.fallback;
}

function isBeingBuilt(value: Expression): boolean {
  if (value.kind === "call") return value.callee.kind === "constructor";
  if (value.kind === "arithmetic") return value.isLiteral === true;
  return ["list", "set", "dict", "tuple", "record", "comprehension"].includes(value.kind);
}

/** Fits checked expressions to types. It reports nothing, so it also serves to try an overload. */
export class Converter {
  /** Ranks overloads: an exact fit costs nothing. */
  cost = 0;
  /** The run-time checks that it has inserted. */
  readonly checks: Convert[] = [];
  /** The values that it has given the type of a trait. Their witnesses are yet to be found. */
  readonly traitValues: { readonly held: Convert; readonly trait: TraitSymbol }[] = [];
  /** Absent in a program that imports no JavaScript. */
  readonly foreign: ForeignConverter | undefined;
  readonly #context: Context;
  readonly #isTrial: boolean;

  constructor(context: Context, purpose: "trial" | "for good") {
    this.#context = context;
    this.foreign = context.module.foreign.isInUse ? new ForeignConverter(context) : undefined;
    this.#isTrial = purpose === "trial";
  }

  /** The value as the type; or nothing, and then no variable has been decided. */
  convert(value: Expression, type: Type): Expression | undefined {
    const { solver, foresight } = this.#context.module;
    const from = resolve(value.type);
    const to = resolve(type);
    if (from === to || from.kind === "Never") return value;
    if (to.kind === "Any" && from.kind !== "invalid") return this.#wrap("toAny", value, to, ANY_COST);
    // Only the library can write the `Tuple` that takes any tuple, and nothing may be inferred to be one.
    if (to.kind === "Tuple" && to.elements.length === 0 && from.kind !== "invalid")
      return from.kind === "Tuple" ? value : undefined;
    if (!this.#isTrial && isOpenStore(from) && isWide(to) && foresight.widens(value, to)) return this.#widen(value, to);
    const isByParts = !this.#isTrial && isBeingBuilt(value) && findInType(to, isWide) && findInType(from, isOpenStore);
    const byParts = isByParts ? this.#convertParts(value, to) : undefined;
    if (byParts) return byParts;
    if (solver.unify(value.type, type, value)) return value;
    if (from.kind === "Int" && isWide(to)) return this.#widen(value, to);
    const trait = traitOfType(to);
    if (trait && meetsBound(this.#context, trait, presumed(from))) {
      const held = { ...this.#wrap("toTrait", value, to, 2 * WIDENING_COST), witnesses: [] };
      this.traitValues.push({ held, trait });
      return held;
    }
    const foreign = this.foreign?.convert(value, type);
    if (foreign) {
      this.cost += isForeign(from) === isForeign(to) ? 2 * WIDENING_COST : ANY_COST / 2;
      return foreign;
    }
    const element = elementOfLazy(to, ITERABLE);
    const iterable = element && this.#toIterable(value, element);
    if (iterable) return this.#wrap("toIterable", iterable, to, WIDENING_COST);
    if (from.kind === "Any") {
      solver.fill(to, ANY, value);
      const check = this.#wrap("fromAny", value, to, ANY_COST);
      this.checks.push(check);
      return check;
    }
    return this.#convertParts(value, to);
  }

  #wrap(conversion: Convert["conversion"], value: Expression, type: Type, cost: number): Convert {
    this.cost += cost;
    return { kind: "convert", conversion, value, type, start: value.start, end: value.end };
  }

  /** The value as a collection of its own kind with such elements. */
  #toIterable(value: Expression, element: Type): Expression | undefined {
    const { solver } = this.#context.module;
    const from = presumed(value.type);
    switch (from.kind) {
      case "List":
      case "Any":
        return this.convert(value, listOf(element));
      case "Set":
        return this.convert(value, { kind: "Set", element });
      case "Dict":
        return this.convert(value, { ...from, key: element });
      case "String":
        return solver.unify(STRING, element, value) ? value : undefined;
      case "Tuple": {
        const each = kindOf(element) === "variable" ? commonType(from.elements) : element;
        const tuple = this.convert(value, { kind: "Tuple", elements: from.elements.map(() => each) });
        return tuple && solver.unify(each, element, value) ? tuple : undefined;
      }
      default:
        return elementOfLazy(from, ITERATOR) && this.convert(value, iteratorOf(element));
    }
  }

  /** A function that gives a collection gives an `Iterable` as it is. */
  #toIterableResult(value: Expression, type: Type): Expression | undefined {
    const { solver } = this.#context.module;
    const from = resolve(value.type);
    if (from.kind !== "function" || type.kind !== "function" || !elementOfLazy(type.result, ITERABLE)) return undefined;
    const given = this.convert({ kind: "current", type: from.result, start: value.start, end: value.end }, type.result);
    const isAsItIs =
      given && unconverted(given).kind === "current" && solver.unify({ ...from, result: type.result }, type, value);
    return isAsItIs ? this.#wrap("toIterable", value, type, 0) : undefined;
  }

  #widen(value: Expression, to: Type): Expression {
    const isReal = to.kind === "Real";
    const widened = this.#wrap(isReal ? "toReal" : "toBigInt", value, to, WIDENING_COST);
    if (value.kind !== "literal" || typeof value.value !== "number") return widened;
    return literal(value, isReal ? value.value : BigInt(value.value), to);
  }

  /** A value that is being built has no alias yet, so its parts can be converted. */
  #convertParts(value: Expression, type: Type): Expression | undefined {
    const { solver } = this.#context.module;
    const mark = solver.mark();
    let fits = true;
    const part = (inner: Expression, wanted: Type | undefined): Expression => {
      const converted = fits && wanted ? this.convert(inner, wanted) : undefined;
      if (!converted) fits = false;
      return converted ?? inner;
    };
    const rebuilt = this.#rebuild(value, type, part);
    if (fits && rebuilt) return rebuilt;
    solver.undo(mark);
    return undefined;
  }

  #rebuild(value: Expression, type: Type, part: Part): Expression | undefined {
    const body = (inner: Block): Block => {
      const last = inner.value ? part(inner.value, type) : undefined;
      if (!last) part(inner, kindOf(inner.type) === "Never" ? type : undefined);
      return last ? block(inner, inner.statements, last, type) : inner;
    };
    switch (value.kind) {
      case "list":
      case "set":
        if (type.kind !== (value.kind === "list" ? "List" : "Set") || !("element" in type)) return undefined;
        return { ...value, type, elements: value.elements.map((element) => part(element, type.element)) };
      case "tuple":
        if (type.kind !== "Tuple" || type.elements.length !== value.elements.length) return undefined;
        return {
          ...value,
          type,
          elements: value.elements.map((element, index) => part(element, type.elements[index])),
        };
      case "dict": {
        const { start, end } = value;
        if (type.kind === "Set" && value.entries.length === 0) return { kind: "set", elements: [], type, start, end };
        if (type.kind !== "Dict") return undefined;
        const entries = value.entries.map((entry) => ({
          key: part(entry.key, type.key),
          value: part(entry.value, type.value),
        }));
        return { ...value, type, entries };
      }
      case "record": {
        if (type.kind !== "record" || type.fields.size !== value.fields.length) return undefined;
        const fields = value.fields.map(({ name, value }) => ({ name, value: part(value, type.fields.get(name)) }));
        return { ...value, type, fields };
      }
      case "comprehension":
        if (type.kind !== kindOf(value.type)) return undefined;
        if ("element" in type) return { ...value, type, value: part(value.value, type.element) };
        if (type.kind !== "Dict" || !value.key) return undefined;
        return { ...value, type, key: part(value.key, type.key), value: part(value.value, type.value) };
      case "arithmetic": {
        if (value.isLiteral) return { ...value, type, left: part(value.left, type), right: part(value.right, type) };
        // `[0] * n` is a literal's elements, repeated.
        if (value.operator !== "*" || value.left.kind !== "list") return undefined;
        return { ...value, type, left: part(value.left, type) };
      }
      case "call":
        return convertConstruction(value, type, part);
      case "if": {
        if (!value.otherwise) return undefined;
        const branches = value.branches.map((branch) => ({ ...branch, body: body(branch.body) }));
        return { ...value, type, branches, otherwise: body(value.otherwise) };
      }
      case "match":
        return { ...value, type, arms: value.arms.map((arm) => ({ ...arm, body: body(arm.body) })) };
      case "lambda":
        return type.kind === "function" ? this.#convertLambda(value, type, part) : undefined;
      case "block":
        // What a call with a `_` has become.
        return value.value?.kind === "lambda" && value.value.isImplied ? body(value) : undefined;
      case "functionReference":
        return type.kind === "function" ? this.#adapt(value, type, part) : undefined;
      default:
        return this.#toIterableResult(value, type);
    }
  }

  #convertLambda(value: Lambda, type: FunctionType, part: Part): Expression | undefined {
    const { solver, convertibleLambdas } = this.#context.module;
    const parameters = value.parameters.map((parameter) => parameter.variable.type);
    const own: Type = { kind: "function", parameters, result: type.result };
    if (!convertibleLambdas.has(value) || !value.body.value || !solver.unify(own, type, value)) return undefined;
    return { ...value, type, result: type.result, body: this.#giving(value.body, value.body.value, type.result, part) };
  }

  /** Wraps a named function in a lambda that calls it, so that its arguments convert and its defaults apply. */
  #adapt(value: FunctionReference, type: FunctionType, part: Part): Expression | undefined {
    const own = resolve(value.type);
    const { signature } = value.symbol;
    const omitted = signature.parameters.slice(type.parameters.length);
    if (own.kind !== "function" || omitted.some((parameter) => !parameter.hasDefault)) return undefined;
    const { start, end } = value;
    const owner: Owner = { kind: "lambda", parent: this.#context.frame.owner };
    const variables = type.parameters.map((parameter, index) =>
      temporary(this.#context, signature.parameters[index]?.name ?? "value", value, parameter, owner),
    );
    const call: Call = {
      kind: "call",
      callee: value.symbol,
      calleeSpan: value,
      arguments: variables.map((variable, position) => ({
        value: part(variableRead(value, variable), own.parameters[position]),
        position,
      })),
      typeArguments: value.typeArguments,
      witnesses: [],
      type: own.result,
      start,
      end,
    };
    const body = this.#giving(block(value, [], call, call.type), call, type.result, part);
    const parameters = variables.map(parameterOf);
    this.cost += WIDENING_COST;
    return {
      kind: "lambda",
      isImplied: true,
      owner,
      isAsync: false,
      parameters,
      result: type.result,
      body,
      type,
      start,
      end,
    };
  }

  #giving(body: Block, last: Expression, result: Type, part: Part): Block {
    if (kindOf(result) !== "Unit") return block(body, body.statements, part(last, result), result);
    this.cost += ANY_COST;
    return withoutValue(body);
  }
}

/** Converts one part of a value being rebuilt; without a type, it marks the whole as not fitting. */
type Part = (inner: Expression, wanted: Type | undefined) => Expression;

function convertConstruction(value: Call, type: Type, part: Part): Expression | undefined {
  const { callee } = value;
  if (callee.kind !== "constructor" || type.kind !== "nominal" || type.symbol !== callee.data) return undefined;
  if (callee.data.typeParameters.some((parameter) => parameter.bounds.length > 0)) return undefined;
  const converted = value.arguments.map(({ value, position }) => {
    const field = callee.fields[position];
    return { value: part(value, field && memberType(type, field.type)), position };
  });
  return { ...value, type, typeArguments: type.arguments, arguments: converted };
}
