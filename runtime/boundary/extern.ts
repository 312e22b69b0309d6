import { calledBack, Exit, flush } from "../host/index.ts";
import { asPanic, type Fail, failingHere, Panic, panic } from "../panic.ts";
import { brief } from "../show.ts";
import { Err, isObject, Ok } from "../values.ts";
import { builtFunction, isBuilt } from "./built-function.ts";
import { convert, Mismatch } from "./convert.ts";
import { counterpartInJavaScript, counterpartInProgram, unwrapped } from "./counterparts.ts";
import type { Descriptor, FunctionDescriptor, LaterDescriptor, Outcome, PromiseDescriptor } from "./descriptor.ts";
import { formOf, looksAlike } from "./form.ts";
import { incomingElements, outgoingElements } from "./iterators.ts";
import { REFUSED, type Rules } from "./rules.ts";

/** Checks and converts what JavaScript gave. `origin` names the function, as a message should. */
export function fromJs(value: unknown, type: Descriptor, origin: string, fail: Fail = panic): unknown {
  if (typeof value === "number" ? type === "Real" : typeof value === "string" && type === "String") return value;
  if (type === "Int" && typeof value === "number" && Number.isSafeInteger(value)) return value + 0;
  if (type === "Boolean" && typeof value === "boolean") return value;
  const result = convert(value, type, incoming(origin));
  return result instanceof Mismatch ? fail(`${origin} gave the wrong type: ${result.message}`) : result;
}

/** Converts a value that holds a `Maybe`, a function or a constructor with a string; any other crosses as it is. */
export function toJs(value: unknown, type: Descriptor, receiver: string, fail: Fail = panic): unknown {
  const result = convert(value, type, {
    source: "program",
    describe: (lost) => `${brief(lost)}, which JavaScript could not tell from Nothing`,
    wrap(wrapped, kind): unknown {
      if (kind.kind === "function") return callback(wrapped, kind, receiver);
      if (kind.kind === "Promise") return outgoingPromise(wrapped, kind, receiver);
      const failLater = failingHere();
      return outgoingElements(
        wrapped,
        kind,
        (element) => toJs(element, kind.element, receiver, failLater),
        fromJavaScript,
      );
    },
  });
  return result instanceof Mismatch ? fail(`a value cannot be passed to ${receiver}: ${result.message}`) : result;
}

/** The export that an `extern` names, about to be called. */
export function imported(value: unknown, name: string, module: string): unknown {
  if (typeof value === "function") return value;
  return panic(
    value === undefined
      ? `"${module}" has no export named ${name}`
      : `the export ${name} of "${module}" is not a function: it is ${describe(value)}`,
  );
}

/** JavaScript threw, and the declaration has no `Result` for it. */
export function externFailed(error: unknown, origin: string, fail: Fail = panic): never {
  passOn(error);
  return fail(`${origin} threw ${error instanceof Error ? `${error.name}: ` : ""}${messageOf(error)}`);
}

/** JavaScript threw, and the declaration returns a `Result[T, String]`. */
export function externError(error: unknown): Err<string> {
  passOn(error);
  return new Err(messageOf(error));
}

/** Applies the rules of a returned value to what a promise settles to. */
export async function awaitJs(start: () => unknown, outcome: Outcome, origin: string): Promise<unknown> {
  const fail = failingHere();
  try {
    return succeeded(await start(), outcome, origin, fail);
  } catch (error) {
    return outcome.catches ? externError(error) : externFailed(error, origin, fail);
  }
}

function succeeded(value: unknown, outcome: Outcome, origin: string, fail: Fail): unknown {
  const result = fromJs(value, outcome.result, origin, fail);
  return outcome.catches ? new Ok(result) : result;
}

/** The limits of the engine that a callback has run into, which are panics like any other. */
const thrownByProgram = /* @__PURE__ */ new WeakSet<object>();

/** A panic, an `exit` or the end of the stack goes through JavaScript to the top, and is never an `Err`. */
function passOn(error: unknown): void {
  if (error instanceof Panic || error instanceof Exit) throw error;
  if (isObject(error) && thrownByProgram.has(error)) throw error;
  if (asPanic(error)?.message.startsWith("stack overflow")) throw error;
}

function messageOf(error: unknown): string {
  if (typeof error === "string") return error;
  return isObject(error) && typeof error.message === "string" ? error.message : describe(error);
}

export function describe(value: unknown): string {
  return value === undefined || typeof value === "boolean" ? String(value) : brief(value, 80);
}

function incoming(origin: string): Rules {
  return {
    source: "javascript",
    describe,
    wrap(value: unknown, type: LaterDescriptor): unknown {
      if (type.kind === "function") return incomingFunction(value, type, origin);
      if (type.kind !== "Promise") {
        const name = `an iterable from ${origin}`;
        return incomingElements(value, type, (element) => fromJs(element, type.element, name), intoJavaScript(name));
      }
      return isObject(value) && typeof value.then === "function" ? awaitJs(() => value, type, origin) : REFUSED;
    },
  };
}

function intoJavaScript(origin: string): (call: () => unknown) => unknown {
  return (call) => {
    flush();
    try {
      return call();
    } catch (error) {
      return externFailed(error, origin);
    }
  };
}

/** Runs code of the program's that JavaScript has called. */
function fromJavaScript(call: () => unknown): unknown {
  try {
    return calledBack(call);
  } catch (error) {
    if (isObject(error)) thrownByProgram.add(error);
    throw error;
  } finally {
    flush();
  }
}

/** The type at which each function of JavaScript's came in, by its wrapper. */
const arrivals = /* @__PURE__ */ new WeakMap<object, FunctionDescriptor>();

function incomingFunction(value: unknown, type: FunctionDescriptor, origin: string): unknown {
  if (typeof value !== "function") return REFUSED;
  if (isBuilt(value)) return builtFunction(value, type, origin);
  return counterpartInProgram(value, formOf(type), () => {
    const name = `a function from ${origin}`;
    const wrapper = (...given: unknown[]): unknown => {
      const converted = type.parameters.map((parameter, position) => toJs(given[position], parameter, name));
      flush();
      try {
        return succeeded(value(...converted), type, name, panic);
      } catch (error) {
        return type.catches ? externError(error) : externFailed(error, name);
      }
    };
    arrivals.set(wrapper, type);
    return wrapper;
  });
}

function outgoingPromise(value: unknown, type: PromiseDescriptor, receiver: string): Promise<unknown> {
  const fail = failingHere();
  return Promise.resolve(value)
    .then((settled) => outgoingResult(settled, type, receiver, fail))
    .finally(flush);
}

function outgoingResult(value: unknown, outcome: Outcome, receiver: string, fail: Fail): unknown {
  if (!outcome.catches || !isObject(value)) return toJs(value, outcome.result, receiver, fail);
  if (value.$ === "Err") throw new Error(String(value.error));
  return toJs(value.value, outcome.result, receiver, fail);
}

/** Where a callback was last handed over. */
interface Handover {
  receiver: string;
  fail: Fail;
}

const handovers = /* @__PURE__ */ new WeakMap<object, Handover>();

function callback(value: unknown, type: FunctionDescriptor, receiver: string): unknown {
  if (typeof value !== "function") return REFUSED;
  const arrival = arrivals.get(value);
  if (arrival && looksAlike(arrival, type)) return unwrapped(value);
  const last: Handover = { receiver, fail: failingHere() };
  const crossing = counterpartInJavaScript(value, formOf(type), () => {
    const wrapper = (...given: unknown[]): unknown => {
      const converted = type.parameters.map((parameter, position) =>
        fromJs(given[position], parameter, `${last.receiver}, as argument ${position + 1} of its callback,`, last.fail),
      );
      const result = fromJavaScript(() => value(...converted));
      return outgoingResult(result, type, last.receiver, last.fail);
    };
    handovers.set(wrapper, last);
    // Some libraries choose what to pass by the number of parameters.
    return Object.defineProperty(wrapper, "length", { value: type.parameters.length });
  });
  Object.assign(handovers.get(crossing) ?? last, last);
  return crossing;
}
