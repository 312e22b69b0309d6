import { builtInTag, isAbsent } from "../boundary/built-in.ts";
import { counterpartInJavaScript, unwrapped } from "../boundary/counterparts.ts";
import type {
  Descriptor,
  ElementsDescriptor,
  Field,
  FunctionDescriptor,
  PromiseDescriptor,
} from "../boundary/descriptor.ts";
import { formOf } from "../boundary/form.ts";
import { outgoingElements } from "../boundary/iterators.ts";
import { isJavaScripts } from "../boundary/strangers.ts";
import { inside } from "../boxes.ts";
import { lend } from "../handles.ts";
import { calledBack } from "../host/supervise.ts";
import { type Fail, failingHere, panic } from "../panic.ts";
import { brief } from "../show.ts";
import { type Fields, fieldName, isObject, isPlain, tagOf, textOf } from "../values.ts";
import { Borrowed } from "./borrowed.ts";
import { arrive } from "./incoming.ts";
import { noteOrigin, originOf } from "./origins.ts";
import { copyMayAge, hasTextKeys, holdsCollection, needsConverting, type Plan, planOfPart } from "./plan.ts";
import { steadyCopy } from "./steady.ts";

/** A value of the program's as JavaScript is to see it. */
export function plain(value: unknown, type: Descriptor, plan?: Plan, fail: Fail = panic): unknown {
  const outside = new Departure(fail, plan?.isHeld === true).convert(value, type, plan);
  return outside !== value && isObject(outside) ? steadyCopy(outside) : outside;
}

interface Part {
  readonly value: unknown;
  readonly type: Descriptor;
  readonly plan: Plan | undefined;
  readonly key: unknown;
}

/** One crossing. It keeps its own stack, so depth is no obstacle, and copies each object once, so cycles are kept. */
class Departure {
  readonly #fail: Fail;
  readonly #isHeld: boolean;
  /** The parts that are yet to go, each with the copy that it goes into. */
  readonly #waiting: (readonly [Part, object | undefined])[] = [];
  #copies: Map<unknown, object> | undefined;

  constructor(fail: Fail, isHeld: boolean) {
    this.#isHeld = isHeld;
    this.#fail = fail;
  }

  convert(value: unknown, type: Descriptor, plan: Plan | undefined): unknown {
    const result = this.#top(value, type, plan);
    for (const [part, copy] of this.#waiting) {
      const converted = this.#top(part.value, part.type, part.plan);
      if (copy instanceof Map) copy.set(part.key, converted);
      else if (copy instanceof Set) copy.add(converted);
      else if (Array.isArray(copy)) copy.push(converted);
      // Assigning to `__proto__` would change the prototype.
      else if (copy) Object.defineProperty(copy, String(part.key), { value: converted, ...ORDINARY });
    }
    return result;
  }

  #top(value: unknown, type: Descriptor, plan: Plan | undefined): unknown {
    if (type === "Any") return this.#allowed(plan?.isHeld ? held(value) : this.#untyped(value), plan);
    if (typeof type === "string") return type === "Unit" && plan?.absent ? null : this.#allowed(value, plan);
    if (type.kind === "function") return typeof value === "function" ? outgoingFunction(value, type, plan) : value;
    if (!isObject(value) || type.kind === "extern" || type.kind === "class") return value;
    if (type.kind === "trait") return plan?.isHeld ? value : this.#untyped(value);
    if (type.kind === "strings") return textOf(value);
    if (type.kind === "Promise") return outgoingPromise(value, type, plan);
    if (type.kind === "Iterator" || type.kind === "Iterable") return outgoingIterable(value, type, plan);
    if (type.kind !== "Maybe") return this.#container(value, type, plan, needsConverting(type, plan));
    if (value.$ === "Nothing") return plan?.absent ? null : undefined;
    return this.#top(this.#content(value), type.element, plan?.content);
  }

  #content(just: Fields): unknown {
    if (!isAbsent(just.value)) return just.value;
    return this.#fail(`${brief(just)} cannot be passed to JavaScript, which could not tell it from Nothing`);
  }

  #allowed(value: unknown, plan: Plan | undefined): unknown {
    if (!plan?.allowed) return value;
    const { values, patterns, types } = plan.allowed;
    const matches = (pattern: string): boolean => typeof value === "string" && new RegExp(pattern).test(value);
    if (values.includes(value) || types.includes(typeof (value ?? undefined)) || patterns.some(matches)) return value;
    const choices = [
      ...types.map((name) => `a ${name}`),
      ...values.map((it) => brief(it)),
      ...patterns.map((it) => `text like /${it}/`),
    ];
    const shown = choices.length > 12 ? [...choices.slice(0, 12), "…"] : choices;
    return this.#fail(`JavaScript does not take ${brief(value)} here; it takes ${shown.join(", ")}`);
  }

  /** Only the value itself says what it is. */
  #untyped(given: unknown): unknown {
    const value = inside(given);
    if (!isObject(value) || isJavaScripts(value)) return unwrapped(value);
    const tag = builtInTag(value);
    if (tag === "Nothing") return undefined;
    if (tag === "Just") return this.#untyped(this.#content(value));
    const text = textOf(value);
    if (text !== undefined) return text;
    const isValue = Array.isArray(value) || value instanceof Map || value instanceof Set || isPlain(value);
    return isValue || tagOf(value) !== undefined ? this.#container(value, "Any", undefined, true) : value;
  }

  #container(value: Fields, type: Descriptor, plan: Plan | undefined, isCopied: boolean): object {
    const met = this.#copies?.get(value);
    if (met) return met;
    const isSettled =
      !isCopied && !plan && typeof type !== "string" && (type.kind === "record" || type.kind === "data");
    if (isSettled && originOf(value, type)) return value;
    const make = (): object => {
      const copy = isCopied ? emptyCopyOf(value, type, plan) : undefined;
      const outside = copy ?? lend(value);
      this.#copies ??= new Map();
      this.#copies.set(value, outside);
      noteOrigin(outside, value, type, this.#isHeld);
      for (const part of partsOf(value, type, plan, isCopied)) this.#waiting.push([part, copy]);
      return outside;
    };
    return isCopied && !copyMayAge(type) ? counterpartInJavaScript(value, formWith(type, plan), make) : make();
  }
}

/** Generic code cannot convert a value, so whoever reads it at its own type must know it for the program's. */
function held(value: unknown): unknown {
  if (isObject(value) || typeof value === "function") noteOrigin(value, value, "Any");
  return value;
}

const ORDINARY = { writable: true, enumerable: true, configurable: true };

function formWith(type: Descriptor, plan: Plan | undefined): string {
  return `foreign ${formOf(type)} ${plan ? JSON.stringify(plan) : ""}`;
}

function emptyCopyOf(value: Fields, type: Descriptor, plan: Plan | undefined): object {
  if (Array.isArray(value)) return [];
  if (value instanceof Set) return new Set();
  if (!(value instanceof Map)) return tagOf(value) === undefined ? {} : { $: value.$ };
  const isForObject =
    typeof type !== "string" && type.kind === "Dict"
      ? hasTextKeys(type)
      : [...value.keys()].every((key) => typeof (textOf(key) ?? key) === "string");
  return isForObject && !plan?.isMap ? {} : new Map();
}

/** Those of a value that goes out as it is need a visit only to be checked, or to be known again. */
function partsOf(value: Fields, type: Descriptor, plan: Plan | undefined, isCopied: boolean): Part[] {
  const known = typeof type === "string" ? undefined : type;
  if (Array.isArray(value) && known?.kind === "Tuple") {
    return value.map((part, key) => ({
      value: part,
      type: known.elements[key] ?? "Any",
      plan: planOfPart(plan, key),
      key,
    }));
  }
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    const element = known && "element" in known ? known.element : known?.kind === "Dict" ? known.value : "Any";
    if (!isCopied && typeof element === "string" && !plan?.content?.allowed) return [];
    const keyOf = (key: unknown): unknown =>
      value instanceof Map && isObject(key) ? plain(key, known?.kind === "Dict" ? known.key : "Any") : key;
    return Array.from<readonly [unknown, unknown], Part>(value.entries(), ([key, part]) => ({
      value: part,
      type: element,
      plan: plan?.content,
      key: keyOf(key),
    }));
  }
  return fieldsOf(value, known).map(([name, field, property = name]) => ({
    value: value[property],
    type: field,
    plan: planOfPart(plan, name),
    key: /^\$\d+$/.test(property) && tagOf(value) !== undefined ? property : name,
  }));
}

function fieldsOf(value: Fields, type: Exclude<Descriptor, string> | undefined): readonly Field[] {
  const properties = Object.keys(value).filter((property) => property !== "$");
  if (type?.kind !== "record" && type?.kind !== "data") return properties.map((it) => [fieldName(it), "Any", it]);
  if (type.kind === "record") {
    // Their order is the record's own, which JSON shows.
    return type.fields.toSorted((a, b) => properties.indexOf(a[2] ?? a[0]) - properties.indexOf(b[2] ?? b[0]));
  }
  const [, , ...fields] = type.variant(value.$) ?? [];
  return fields.map(([name, field, property = name]) => [
    property === "value" || property === "error" ? property : name,
    field,
    property,
  ]);
}

/** A `Result` crosses as the data value that it is. */
function resultOf({ result, catches }: FunctionDescriptor | PromiseDescriptor): Descriptor {
  return catches ? "Any" : result;
}

function outgoingPromise(value: object, type: PromiseDescriptor, plan: Plan | undefined): unknown {
  const source = promiseSources.get(value);
  const promise = Promise.resolve(value);
  if (source) {
    // Whoever is given JavaScript's own promise answers for its rejection.
    promise.catch(() => {});
    return source;
  }
  if (!needsConverting(resultOf(type), plan?.content) && !plan) return value;
  return counterpartInJavaScript(value, formWith(type, plan), () => {
    const fail = failingHere();
    const outside = promise.then((settled) => plain(settled, resultOf(type), plan?.content, fail));
    noteOrigin(outside, value, type);
    return outside;
  });
}

function outgoingIterable(value: object, type: ElementsDescriptor, plan: Plan | undefined): unknown {
  return counterpartInJavaScript(value, formWith(type, plan), () => {
    const fail = failingHere();
    const outside = Object(
      outgoingElements(value, type, (element) => plain(element, type.element, plan?.content, fail), calledBack),
    );
    noteOrigin(outside, value, type);
    return outside;
  });
}

/** JavaScript's promise behind each one that checks its value. */
export const promiseSources = /* @__PURE__ */ new WeakMap<object, object>();

function takesAbsence(type: Descriptor): boolean {
  return typeof type === "string" ? type === "Any" : type.kind === "Maybe";
}

function outgoingFunction(value: object & CallableFunction, type: FunctionDescriptor, plan: Plan | undefined): unknown {
  const source = unwrapped(value);
  if (source !== value) return source;
  return counterpartInJavaScript(value, formWith(type, plan), () => {
    const { parameters } = type;
    const result = resultOf(type);
    const isPlainResult = typeof result === "string" && result !== "Any" && !plan?.content;
    const mayBorrow = parameters.some(holdsCollection);
    const fail = failingHere();
    const wrapper = (...given: unknown[]): unknown => {
      const borrowed = mayBorrow ? new Borrowed(fail) : undefined;
      const hasFailed = plan?.isErrorFirst && given[0];
      const checked = parameters.map((type, position) =>
        plan?.unread?.includes(position) ||
        (hasFailed && (given[position] ?? undefined) === undefined && !takesAbsence(type))
          ? undefined
          : arrive(given[position], type, undefined, fail, borrowed?.note),
      );
      const call = (): unknown => calledBack(() => Reflect.apply(value, undefined, checked));
      const returned = borrowed ? borrowed.during(call) : call();
      return isPlainResult ? returned : plain(returned, result, plan?.content, fail);
    };
    noteOrigin(wrapper, value, type);
    // A library may treat an `async` function in its own way, and pass it no callback.
    if (Reflect.get(value, Symbol.toStringTag) === "AsyncFunction")
      Object.setPrototypeOf(wrapper, Object.getPrototypeOf(value));
    // Some libraries choose what to pass by the number of parameters, and React names a component after its function.
    return Object.defineProperties(wrapper, {
      length: { value: parameters.length },
      name: { value: Reflect.get(value, "name") },
    });
  });
}
