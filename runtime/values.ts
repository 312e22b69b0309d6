export class Just<T> {
  declare readonly $: "Just";
  declare readonly value: T;
  constructor(value: T) {
    this.$ = "Just";
    this.value = value;
  }
}

/** The class is there so that a debugger shows the name. */
export const Nothing: { readonly $: "Nothing" } = /* @__PURE__ */ new (class Nothing {
  readonly $ = "Nothing";
})();

export class Ok<T> {
  declare readonly $: "Ok";
  declare readonly value: T;
  constructor(value: T) {
    this.$ = "Ok";
    this.value = value;
  }
}

export class Err<E> {
  declare readonly $: "Err";
  declare readonly error: E;
  constructor(error: E) {
    this.$ = "Err";
    this.error = error;
  }
}

export type Maybe<T> = Just<T> | typeof Nothing;
export type Result<T, E> = Ok<T> | Err<E>;

/** Registered, so that separately built programs know each other's tuples. */
const TUPLE: unique symbol = /* @__PURE__ */ Symbol.for("rpy.tuple");

/** Marks a new array as a tuple. */
export function tuple<T extends unknown[] | []>(elements: T & { [TUPLE]?: true }): T {
  elements[TUPLE] = true;
  return elements;
}

export function isTuple(value: unknown): value is readonly unknown[] & { readonly [TUPLE]: true } {
  return Array.isArray(value) && TUPLE in value;
}

export function isList(value: unknown): boolean {
  return Array.isArray(value) && !isTuple(value);
}

/** A record, data value or instance, seen as its fields. */
export type Fields = { readonly [property: string]: unknown };

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** Whether the object was made as a literal, as records are. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The name of a data value's constructor. */
export function tagOf(value: object): string | undefined {
  return "$" in value && typeof value.$ === "string" ? value.$ : undefined;
}

/** What the compiler wrote on the class of a data value. `Maybe`, `Result` and JavaScript's literals have nothing. */
export function markOf(value: object, mark: "$type" | "$text"): string | undefined {
  const maker: unknown = value.constructor;
  const written: unknown = typeof maker === "function" ? Reflect.get(maker, mark) : undefined;
  return typeof written === "string" ? written : undefined;
}

/** The string that stands for a data value outside the program, if its type gives its constructors strings. */
export function textOf(value: unknown): string | undefined {
  return isObject(value) && tagOf(value) !== undefined ? markOf(value, "$text") : undefined;
}

/** A field with a name such as `then`, `"$"` or `"0"` is stored with a `$` appended: see src/lower/properties.ts. */
export function isSpecialName(name: string): boolean {
  return /^(?:__proto__|then|constructor|\d+|\$|.*\$\d+)\$*$/s.test(name);
}

/** The name of the field that a property holds. An object from JavaScript may end a key of its own with `$`. */
export function fieldName(property: string): string {
  return property.endsWith("$") && isSpecialName(property.slice(0, -1)) ? property.slice(0, -1) : property;
}
