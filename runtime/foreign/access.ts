import type { Descriptor } from "../boundary/descriptor.ts";
import { panic } from "../panic.ts";
import { brief } from "../show.ts";
import { isObject } from "../values.ts";
import { checked } from "./incoming.ts";

type Indexed = Record<PropertyKey, unknown>;

/** What every object inherits is no entry. */
export function lookUp(container: Indexed, key: PropertyKey): unknown {
  const value = container[key];
  return typeof key === "string" && key in Object.prototype && !Object.hasOwn(container, key) ? undefined : value;
}

export function elementAt(container: Indexed, key: PropertyKey): unknown {
  const value = lookUp(container, key);
  return value === undefined ? missing(key) : value;
}

function missing(key: PropertyKey): never {
  panic(typeof key === "number" ? `there is nothing at index ${key}` : `there is no key ${brief(key)}`);
}

/** A typed array would ignore a write past its end, and an object would take `__proto__` for its prototype. */
export function setElement(container: Indexed, key: PropertyKey, value: unknown): void {
  if (typeof key === "number" && container[key] === undefined && ArrayBuffer.isView(container)) missing(key);
  if (key !== "__proto__") container[key] = value;
  else Object.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A parameter of a callback whose first may be an error. */
export function given(value: unknown, name: string): unknown {
  return value === undefined
    ? panic(`JavaScript gave an error, and no value for \`${name}\`: look at the error first`)
    : value;
}

const boundMethods = /* @__PURE__ */ new WeakMap<object, WeakMap<object, unknown>>();

/** A method that is read and not called keeps its object, as in Python, and is the same function each time. */
export function bound(owner: Indexed, name: string): unknown {
  const method = owner[name];
  if (typeof method !== "function") return method;
  if (!isObject(owner) && typeof owner !== "function") return method.bind(owner);
  const known = boundMethods.get(owner) ?? new WeakMap();
  boundMethods.set(owner, known);
  if (!known.has(method)) known.set(method, method.bind(owner));
  return known.get(method);
}

export function* checkedElements(iterable: Iterable<unknown>, type: Descriptor): Generator<unknown> {
  for (const element of iterable) yield checked(element, type);
}

/** What an `async for` goes through. */
export class Cursor {
  readonly #iterator: AsyncIterator<unknown>;
  readonly #type: Descriptor;
  #current: unknown;
  #isOpen = true;

  constructor(iterable: AsyncIterable<unknown> | Iterable<unknown>, type: Descriptor) {
    this.#iterator = (async function* () {
      yield* iterable;
    })();
    this.#type = type;
  }

  current(): unknown {
    return checked(this.#current, this.#type);
  }

  next(): unknown {
    const step = this.#iterator.next().then(({ done, value }) => {
      this.#current = value;
      this.#isOpen = !done;
      return !done;
    });
    return checked(step, STEP);
  }

  /** After a `break` the loop waits for this. Any other way out only starts it. */
  close(): unknown {
    const closing = this.#isOpen ? this.#iterator.return?.() : undefined;
    this.#isOpen = false;
    return closing && checked(closing, CLOSED);
  }
}

const CLOSED: Descriptor = { kind: "Promise", result: "Unit" };
const STEP: Descriptor = { kind: "Promise", result: "Boolean" };
