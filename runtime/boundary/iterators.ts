import { elementsOf } from "../iterators.ts";
import { closing } from "../lazy.ts";
import { isObject } from "../values.ts";
import type { ElementsDescriptor } from "./descriptor.ts";
import { REFUSED } from "./rules.ts";

/** Runs the code behind one step of a loop, as the side that the elements come from needs it run. */
type Guard = (step: () => void) => unknown;

type Convert = (element: unknown) => unknown;

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "string" || (isObject(value) && Symbol.iterator in value);
}

function* converted(elements: Iterable<unknown>, convert: Convert, guard: Guard): Generator<unknown> {
  let source: Iterator<unknown> | undefined;
  let step: { done?: boolean | undefined; value: unknown } = { done: true, value: undefined };
  const advance = (): void => {
    source ??= elementsOf(elements)[Symbol.iterator]();
    step = source.next();
  };
  try {
    for (guard(advance); !step.done; guard(advance)) yield convert(step.value);
  } finally {
    if (!step.done) guard(() => void source?.return?.());
  }
}

function crossing(elements: Iterable<unknown>, type: ElementsDescriptor, convert: Convert, guard: Guard): object {
  const start = (): Generator<unknown> => converted(elements, convert, guard);
  if (type.kind === "Iterable") return { [Symbol.iterator]: start };
  return "next" in Object(elements) ? closing(start(), elements) : start();
}

/** Any iterable of JavaScript's will do. Each element is converted when it is reached. */
export function incomingElements(
  value: unknown,
  type: ElementsDescriptor,
  convert: Convert,
  guard: Guard = (step) => step(),
): unknown {
  if (!isIterable(value)) return REFUSED;
  // Its elements are its entries, where those of a dict are its keys.
  return crossing(value instanceof Map ? { [Symbol.iterator]: () => value.entries() } : value, type, convert, guard);
}

export function outgoingElements(value: unknown, type: ElementsDescriptor, convert: Convert, guard: Guard): unknown {
  return isIterable(value) ? crossing(value, type, convert, guard) : REFUSED;
}
