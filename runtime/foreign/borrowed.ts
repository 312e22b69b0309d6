import type { Descriptor } from "../boundary/descriptor.ts";
import type { Fail } from "../panic.ts";
import { isObject } from "../values.ts";
import { plain } from "./outgoing.ts";
import { partsOf } from "./steady.ts";

interface Collection {
  readonly source: object;
  readonly copy: object;
  readonly key: Descriptor;
  readonly element: Descriptor;
}

/**
 * The copies that one call of a callback gets as its arguments. What it does to their collections is then done to
 * JavaScript's own, since some callbacks are called for nothing else: a reducer changes the draft that it is given.
 */
export class Borrowed {
  readonly #sources = new Map<unknown, unknown>();
  readonly #collections: Collection[] = [];
  readonly #fail: Fail;

  constructor(fail: Fail) {
    this.#fail = fail;
  }

  readonly note = (source: unknown, copy: unknown, type: Descriptor): void => {
    this.#sources.set(copy, source);
    if (typeof type === "string" || !isObject(source) || !isObject(copy) || Object.isFrozen(source)) return;
    if (type.kind === "Dict") this.#collections.push({ source, copy, key: type.key, element: type.value });
    if (type.kind === "List" || type.kind === "Set") {
      this.#collections.push({ source, copy, key: "Int", element: type.element });
    }
  };

  during(call: () => unknown): unknown {
    const earlier = this.#collections.map(({ copy }) => partsOf(copy)?.slice() ?? []);
    const returned = call();
    this.#collections.forEach((collection, index) => {
      const [before = [], now = []] = [earlier[index], partsOf(collection.copy)];
      const isChanged = before.length !== now.length || now.some((part, at) => !Object.is(part, before[at]));
      if (isChanged) this.#giveBack(collection, before);
    });
    return returned;
  }

  #giveBack({ source, copy, key, element }: Collection, before: readonly unknown[]): void {
    if (Array.isArray(source) && Array.isArray(copy)) {
      copy.forEach((part, at) => {
        if (at >= before.length || !Object.is(part, before[at])) source[at] = this.#outside(part, element);
      });
      source.length = copy.length;
    } else if (source instanceof Set && copy instanceof Set) {
      source.clear();
      for (const part of copy) source.add(this.#outside(part, element));
    } else if (copy instanceof Map) {
      const entries = Array.from(copy, ([name, part]) => [this.#outside(name, key), this.#outside(part, element)]);
      if (source instanceof Map) source.clear();
      else for (const name of Object.keys(source)) Reflect.deleteProperty(source, name);
      for (const [name, part] of entries) {
        if (source instanceof Map) source.set(name, part);
        else setField(source, String(name), part);
      }
    }
  }

  #outside(part: unknown, type: Descriptor): unknown {
    return this.#sources.get(part) ?? plain(part, type, undefined, this.#fail);
  }
}

/** A proxy may refuse a definition, but assigning to `__proto__` would change the prototype. */
function setField(object: object, name: string, value: unknown): void {
  if (name !== "__proto__") Reflect.set(object, name, value);
  else Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}
