import { calledBack, flush } from "../host/index.ts";
import { type Fail, failingHere, panic } from "../panic.ts";
import { shared } from "../shared.ts";
import { Err, isObject, Ok } from "../values.ts";
import { builtInTag } from "./built-in.ts";
import { convert, Mismatch } from "./convert.ts";
import { counterpartInJavaScript, counterpartInProgram } from "./counterparts.ts";
import { type Descriptor, type FunctionDescriptor, type Outcome, showOutcome } from "./descriptor.ts";
import { describe, externFailed } from "./extern.ts";
import { formOf } from "./form.ts";
import { outgoingElements } from "./iterators.ts";
import { REFUSED } from "./rules.ts";

// An extern may lead to a function that rpy built. That one takes and gives a `Maybe` or a `Result` as it is, so
// nothing is converted for it. What it gives is still checked, and made into values of this program's types.

/** A directive survives re-exports and minifiers, and unlike a statement lets a bundler drop an unused function. */
const DIRECTIVE = /["']use rpy["']/;
const STRINGS = /(["'`])(?:\\.|(?!\1)[^\\])*\1/gs;

function hasDirective(source: string): boolean {
  const start = source.search(DIRECTIVE);
  const header = source.slice(0, Math.max(start, 0)).replace(STRINGS, "");
  // Any deeper, it would belong to a function inside this one.
  return /^(async )?function\b/.test(header) && header.split("{").length - header.split("}").length === 1;
}

function verdicts(): WeakMap<object, boolean> {
  shared.builtFunctions ??= new WeakMap();
  return shared.builtFunctions;
}

/** For a function that a module exports in a variable, and that may have no directive. */
export function markBuilt(value: unknown): void {
  if (typeof value === "function") verdicts().set(value, true);
}

export function isBuilt(value: unknown): boolean {
  if (typeof value !== "function") return false;
  const known = verdicts().get(value);
  if (known !== undefined) return known;
  const verdict = hasDirective(Function.prototype.toString.call(value));
  verdicts().set(value, verdict);
  return verdict;
}

export function callBuilt(
  built: unknown,
  given: readonly unknown[],
  type: FunctionDescriptor,
  origin: string,
): unknown {
  if (typeof built !== "function") return REFUSED;
  const values = type.parameters.map((parameter, position) => asArgument(given[position], parameter, origin));
  flush();
  try {
    return outcomeOf(built(...values), type, origin, panic);
  } catch (error) {
    return externFailed(error, origin);
  }
}

/** A callback is given the other build's values, which must become this one's. */
function asArgument(value: unknown, type: Descriptor, origin: string): unknown {
  if (typeof value !== "function" || typeof type === "string" || type.kind !== "function") return value;
  return counterpartInJavaScript(value, `built ${formOf(type)}`, () => (...given: unknown[]): unknown => {
    const values = type.parameters.map((parameter, i) => fromBuilt(given[i], parameter, origin, panic));
    const result = calledBack(() => value(...values));
    flush();
    return result;
  });
}

export function builtFunction(value: object, type: FunctionDescriptor, origin: string): object {
  const wrapper = (...given: unknown[]): unknown => callBuilt(value, given, type, `a function from ${origin}`);
  return counterpartInProgram(value, `built ${formOf(type)}`, () => wrapper);
}

function outcomeOf(value: unknown, outcome: Outcome, origin: string, fail: Fail): unknown {
  if (!outcome.catches) return fromBuilt(value, outcome.result, origin, fail);
  const tag = builtInTag(value);
  if (isObject(value) && tag === "Ok") return new Ok(fromBuilt(value.value, outcome.result, origin, fail));
  if (isObject(value) && tag === "Err") return new Err(fromBuilt(value.error, "String", origin, fail));
  return fail(`${origin} gave the wrong type: expected ${showOutcome(outcome)}, found ${describe(value)}`);
}

function fromBuilt(root: unknown, rootType: Descriptor, origin: string, fail: Fail): unknown {
  const result = convert(root, rootType, {
    source: "javascript",
    isBuilt: true,
    describe,
    wrap(value, type): unknown {
      if (type.kind === "function") return typeof value === "function" ? builtFunction(value, type, origin) : REFUSED;
      if (type.kind !== "Promise")
        return outgoingElements(
          value,
          type,
          (it) => fromBuilt(it, type.element, origin, panic),
          (step) => step(),
        );
      if (!(value instanceof Promise)) return REFUSED;
      const failLater = failingHere();
      return value.then(
        (settled) => outcomeOf(settled, type, origin, failLater),
        (error) => externFailed(error, origin, failLater),
      );
    },
  });
  return result instanceof Mismatch ? fail(`${origin} gave the wrong type: ${result.message}`) : result;
}
