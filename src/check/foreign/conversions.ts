import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { asMaybe, elementOfLazy, ITERATOR, maybeOf, PARSE } from "../builtins.ts";
import { argumentOf, pendingArgument } from "../calls/arguments.ts";
import { type Context, type Expected, type ModuleState, report } from "../context.ts";
import { holdsInvalid, pairParts, undecidedParts } from "../inference/solver.ts";
import { invalid } from "../nodes.ts";
import { showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { type FunctionType, findInType, INT, kindOf, listOf, partsOf, resolve, STRING, type Type } from "../types.ts";
import { arrive, asArrival, unchecked } from "./nodes.ts";
import { Values } from "./outgoing.ts";
import type { Fault, Question, Use } from "./questions.ts";
import { refusal } from "./refusals.ts";
import { isHeldInTwoForms, type Plan } from "./shape.ts";
import { foreignnessOf, isForeign } from "./types.ts";
import { abandon, decide, handOver } from "./uses.ts";

// Conversions to, from and between foreign types. A question that is yet to be answered counts as a yes.

/** Whether a value of one foreign type is one of the other, or with `isMutual`, whether the types are the same. */
export function relates(module: ModuleState, from: Type, to: Type, at: Span, isMutual: boolean): boolean {
  const { shapeOf, typeOf } = module.foreign.translator;
  const isOpen = (type: Type): boolean => foreignnessOf(type)?.kind === "named" && undecidedParts([type]).length > 0;
  const [source, target] = isMutual && isOpen(from) ? [to, from] : [from, to];
  const answer = module.foreign.ask({ kind: "relate", from: shapeOf(source), to: shapeOf(target) });
  if (answer?.kind !== "related") return answer === undefined;
  if (isMutual && !answer.isSame) return false;
  const { solver } = module;
  if (!answer.decided.every(([id, shape]) => solver.unify(typeOf({ kind: "own", id }), typeOf(shape), at)))
    return false;
  return isHeldInTwoForms(shapeOf(from)) === isHeldInTwoForms(shapeOf(to));
}

/** A lambda or a literal where a foreign type is expected, which gives its parts their types. */
export function checkAsForeign(context: Context, syntax: Syntax.Expression, { type }: Expected): Expression {
  const use = (): Use => ({ kind: "convert", to: context.module.foreign.translator.shapeOf(type) });
  const values = new Values(context, [pendingArgument(context, undefined, syntax)], { use });
  const refuse = (fault: Fault): void =>
    report(context, refusal(fault, { at: syntax, title: `\`${showType(type)}\``, values }));
  const used = handOver(context, { span: syntax, values, use, refuse });
  const [converted] = used ? values.converted(used) : [];
  return converted ? arrive(converted, type) : abandon(context, syntax, values);
}

/** The `Int` that was widened to this `Real`. */
function asWhole(value: Expression): Expression | undefined {
  if (value.kind === "convert" && value.conversion === "toReal") return value.value;
  return value.kind === "literal" && Number.isSafeInteger(value.value) ? { ...value, type: INT } : undefined;
}

/** Converts a checked value where either type is foreign, or the value comes straight from JavaScript. */
export class ForeignConverter {
  /** To be run if the conversion is kept. */
  readonly whenKept: (() => void)[] = [];
  readonly #context: Context;
  /** The arrival under way checks an `Any` against a type parameter. */
  #needsWitness = false;

  constructor(context: Context) {
    this.#context = context;
  }

  convert(value: Expression, to: Type): Expression | undefined {
    const from = value.type;
    if (holdsInvalid(from) || holdsInvalid(to)) return undefined;
    if (isForeign(to) && kindOf(from) !== "Any")
      return isForeign(from) ? this.#subtype(value, to) : this.#send(value, to);
    if (isForeign(from)) return this.#receive(value, to);
    const [content, wanted] = [asMaybe(from), asMaybe(to)];
    if (content && wanted && isForeign(content) && isForeign(wanted)) {
      return relates(this.#context.module, content, wanted, value, false) ? this.#retyped(value, to) : undefined;
    }
    return this.#straight(value, to);
  }

  /** The value is the same at run time. */
  #retyped(value: Expression, type: Type): Expression {
    return { kind: "convert", conversion: "toForeign", value, type, start: value.start, end: value.end };
  }

  #subtype(value: Expression, to: Type): Expression | undefined {
    return relates(this.#context.module, value.type, to, value, false) ? this.#retyped(value, to) : undefined;
  }

  #send(value: Expression, to: Type): Expression | undefined {
    const context = this.#context;
    const { foreign, agenda } = context.module;
    const values = new Values(context, [argumentOf(value)]);
    const question = (): Question => ({
      kind: "use",
      use: { kind: "convert", to: foreign.translator.shapeOf(to) },
      values: values.described(),
    });
    const used = foreign.ask(question());
    if (!used) return invalid(value, [value]);
    if (used.kind !== "used" || !decide(context, value, used)) return undefined;
    const recheck = (): void => {
      const final = foreign.ask(question());
      if (final?.kind === "used") values.replan(final.plans);
      if (final?.kind === "fault") report(context, refusal(final, { at: value, title: `\`${showType(to)}\``, values }));
    };
    if (used.isProvisional) this.whenKept.push(() => agenda.atEnd(recheck));
    const [converted] = values.converted(used);
    return converted && arrive(converted, to);
  }

  #receive(value: Expression, to: Type): Expression | undefined {
    const wanted = resolve(to);
    if (wanted.kind === "function") return this.#receiveFunction(value, wanted);
    return this.#mayArrive(value.type, to, value) ? arrive(unchecked(value), to) : undefined;
  }

  /** It is called as its declarations say that a call with such arguments would be. */
  #receiveFunction(value: Expression, to: FunctionType): Expression | undefined {
    const { foreign, solver } = this.#context.module;
    const { shapeOf, typeOf } = foreign.translator;
    if (!foreignnessOf(value.type)?.facts.isCallable) return undefined;
    const used = foreign.ask({
      kind: "use",
      use: { kind: "call", subject: shapeOf(value.type), member: undefined, typeArguments: [], expected: undefined },
      values: to.parameters.map((parameter, part) => ({ part, kind: "typed", type: shapeOf(parameter) })),
    });
    if (!used) return invalid(value, [value]);
    if (used.kind !== "used" || !decide(this.#context, value, used)) return undefined;
    const result = typeOf(used.result.type);
    if (
      kindOf(to.result) !== "Unit" &&
      !solver.unify(result, to.result, value) &&
      !this.#mayArrive(result, to.result, value)
    )
      return undefined;
    const plan: Plan = { parts: used.plans, isConstruction: used.isConstruction };
    return arrive(unchecked(value), to, { plan });
  }

  /** Its check has not been made yet, so it can be that of a narrower type, as `Int` is beside `Real`. */
  #straight(value: Expression, to: Type): Expression | undefined {
    const straight = asArrival(value);
    if (straight) {
      // A declaration may promise a value that is not always there, as Node's does of `isTTY`.
      const content = asMaybe(value.type) || undecidedParts([to]).length > 0 ? undefined : asMaybe(to);
      this.#needsWitness = false;
      if (!this.#mayArrive(value.type, content ?? to, value)) return undefined;
      return arrive(straight.raw, to, { ...straight.arrival, needsWitness: this.#needsWitness });
    }
    if (value.kind === "await") {
      const promise = this.#straight(value.value, { kind: "Promise", element: to });
      return promise && { ...value, value: promise, type: to };
    }
    if (value.kind === "propagate" && asMaybe(value.value.type)) {
      const maybe = this.#straight(value.value, maybeOf(to));
      return maybe && { ...value, value: maybe, type: to };
    }
    if (value.kind !== "call" || value.callee.kind !== "library" || !/^unwrap(_or)?$/.test(value.callee.name))
      return undefined;
    const [first, other] = value.arguments;
    const maybe = first?.position === 0 && asMaybe(first.value.type) && this.#straight(first.value, maybeOf(to));
    if (!maybe) return undefined;
    const call = { ...value, arguments: [{ ...first, value: maybe }], typeArguments: [to], type: to };
    if (!other) return call;
    const fallback = kindOf(to) === "Int" ? asWhole(other.value) : undefined;
    return fallback && { ...call, arguments: [...call.arguments, { ...other, value: fallback }] };
  }

  #mayArrive(from: Type, to: Type, at: Span): boolean {
    const { module } = this.#context;
    const [a, b] = [resolve(from), resolve(to)];
    if (b.kind === "Any" || a.kind === "Never" || module.solver.unify(a, b, at)) return true;
    if (a.kind === "Any") {
      // Only the bound `Parse` says what a type parameter's values must be.
      if (findInType(b, (part) => part.kind === "parameter" && !part.bounds.includes(PARSE))) return false;
      this.#needsWitness ||= Boolean(findInType(b, (part) => part.kind === "parameter"));
      module.solver.fill(b, a, at);
      return true;
    }
    if (isForeign(a)) return isForeign(b) ? relates(module, a, b, at, false) : this.#mayBecome(a, b, at);
    if (a.kind === "Real" || a.kind === "Int") return b.kind === "Int" || b.kind === "Real";
    if (a.kind === "String") return b.kind === "nominal" && "strings" in module.foreign.translator.shapeOf(b);
    const isPlain = a.kind !== "function" && (a.kind !== "nominal" || asMaybe(a) !== undefined);
    return (isPlain && pairParts(a, b)?.every(([x, y]) => this.#mayArrive(x, y, at))) === true;
  }

  #mayBecome(from: Type, to: Type, at: Span): boolean {
    const { foreign } = this.#context.module;
    const { shapeOf, typeOf } = foreign.translator;
    const element = elementOfLazy(to);
    if (element) {
      // A collection that passed for an iterator would be mapped lazily.
      const next = elementOfLazy(to, ITERATOR) && foreign.ask({ kind: "member", subject: shapeOf(from), name: "next" });
      if (next?.kind === "fault") return false;
      const given = foreign.ask({ kind: "element", subject: shapeOf(from) });
      return given?.kind === "value" ? this.#mayArrive(typeOf(given.type), element, at) : given === undefined;
    }
    if (undecidedParts([to]).length > 0 && !this.#decideContents(from, to, at)) return false;
    const answer = foreign.ask({ kind: "arrives", from: shapeOf(from), to: shapeOf(to) });
    return answer?.kind !== "fault";
  }

  /** For a function of ours that takes any list, set or dict. */
  #decideContents(from: Type, to: Type, at: Span): boolean {
    const { foreign, solver } = this.#context.module;
    const { shapeOf, typeOf } = foreign.translator;
    const subject = shapeOf(from);
    const content = (question: Question): Type | undefined => {
      const answer = foreign.ask(question);
      return answer?.kind === "value" ? typeOf(answer.type) : undefined;
    };
    const indexed = (key: Type): Type | undefined =>
      content({ kind: "index", subject, key: { part: 0, kind: "typed", type: shapeOf(key) } });
    const wanted = resolve(to);
    if (wanted.kind === "List") {
      const element = indexed(INT);
      return element !== undefined && solver.unify(wanted, listOf(element), at);
    }
    if (wanted.kind !== "Set" && wanted.kind !== "Dict") return false;
    const parts = partsOf(wanted);
    const element = content({ kind: "element", subject });
    if (wanted.kind === "Set") return element !== undefined && solver.unify(wanted.element, element, at);
    const value = element ? undefined : indexed(STRING);
    const entry: Type | undefined = value ? { kind: "Tuple", elements: [STRING, value] } : element;
    return entry !== undefined && solver.unify({ kind: "Tuple", elements: parts }, entry, at);
  }
}
