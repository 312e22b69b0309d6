import { convert, Mismatch } from "../boundary/convert.ts";
import { counterpartInProgram } from "../boundary/counterparts.ts";
import type { Descriptor, FunctionDescriptor, LaterDescriptor, PromiseDescriptor } from "../boundary/descriptor.ts";
import { describe, fromJs } from "../boundary/extern.ts";
import { formOf } from "../boundary/form.ts";
import { incomingElements } from "../boundary/iterators.ts";
import { REFUSED, type Rules } from "../boundary/rules.ts";
import { started } from "../host/task.ts";
import { type Fail, failingHere, panic, placeHere } from "../panic.ts";
import { isObject, Nothing } from "../values.ts";
import { asError } from "./exceptions.ts";
import { noteStranger, originOf } from "./origins.ts";
import { plain, promiseSources } from "./outgoing.ts";
import { type Plan, planOfPart } from "./plan.ts";
import { steadyReading } from "./steady.ts";

/** A value of JavaScript's as one of the program's types. The plan is for the arguments of a function. */
export function checked(value: unknown, type: Descriptor, plan?: Plan): unknown {
  return arrive(value, type, plan, panic);
}

/** Where the type is `Any` itself and no type parameter, `undefined` is not the program's `()`. */
export function checkedAny(value: unknown): unknown {
  return value === undefined ? Nothing : checked(value, "Any");
}

export function arrive(
  value: unknown,
  type: Descriptor,
  plan: Plan | undefined,
  fail: Fail,
  onCopy?: Rules["onCopy"],
): unknown {
  if (typeof value === "number" ? type === "Real" : typeof value === "string" && type === "String") return value;
  if (type === "Int" && typeof value === "number" && Number.isSafeInteger(value)) return value + 0;
  if (type === "Boolean" && typeof value === "boolean") return value;
  const result = convert(value, type, {
    source: "javascript",
    describe,
    recognise,
    onCopy,
    wrap(wrapped: unknown, kind: LaterDescriptor): unknown {
      if ("element" in kind) return incomingElements(wrapped, kind, (element) => checked(element, kind.element));
      if (kind.catches) return fromJs(wrapped, kind, "JavaScript", fail);
      return kind.kind === "function" ? incomingFunction(wrapped, kind, plan) : incomingPromise(wrapped, kind);
    },
  });
  if (result instanceof Mismatch) return fail(`JavaScript gave the wrong type: ${result.message}`);
  // The copies that a callback borrows must be those that were noted.
  return onCopy ? result : steadyReading(value, result, type);
}

function recognise(value: unknown, type: Descriptor): unknown {
  if (typeof type === "string" ? type !== "Any" : type.kind === "Maybe" || type.kind === "extern") return undefined;
  const own = originOf(value, type);
  if (own === undefined && type === "Any" && isObject(value)) noteStranger(value);
  return own;
}

function incomingFunction(value: unknown, type: FunctionDescriptor, plan: Plan | undefined): unknown {
  if (typeof value !== "function") return REFUSED;
  return counterpartInProgram(value, `foreign ${formOf(type)}`, () => (...given: unknown[]): unknown => {
    const converted = type.parameters.map((parameter, position) =>
      plain(given[position], parameter, planOfPart(plan, position)),
    );
    return checked(plan?.isConstruction ? Reflect.construct(value, converted) : value(...converted), type.result);
  });
}

/** By the time it settles, the call that made it is long gone from the stack. */
function incomingPromise(value: unknown, type: PromiseDescriptor): unknown {
  const wrap = (): Promise<unknown> => {
    const [fail, blame] = [failingHere(), placeHere()];
    const promise = Promise.resolve(value).then(
      (settled) => arrive(settled, type.result, undefined, fail),
      (error: unknown) => Promise.reject(blame(asError(error))),
    );
    if (isObject(value)) promiseSources.set(promise, value);
    return started(promise);
  };
  // A thenable that is no promise may start its work anew for each `await`.
  return value instanceof Promise ? counterpartInProgram(value, `foreign ${formOf(type)}`, wrap) : wrap();
}
