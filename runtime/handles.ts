import { Box } from "./boxes.ts";
import { shared } from "./shared.ts";
import { type Fields, isObject, isPlain, isTuple, tagOf } from "./values.ts";

// A handle is an object of JavaScript's that the program only holds. It equals only itself, but may look just like a
// record, a list or a data value, so it is noted when it arrives. The object is not touched: it may be frozen.

const lent = /* @__PURE__ */ new WeakSet<object>();

function looksLikeValue(value: object): boolean {
  return (
    Array.isArray(value) || tagOf(value) !== undefined || isPlain(value) || value instanceof Map || value instanceof Set
  );
}

/** Makes the value go by identity from now on, wherever it is put. With a `label`, it also prints as `<label>`. */
export function hold<T>(value: T, label?: string): T {
  if (!isObject(value) || isTuple(value) || lent.has(value) || !looksLikeValue(value)) return value;
  shared.handles ??= new WeakMap();
  if (label !== undefined || !shared.handles.has(value)) shared.handles.set(value, label);
  return value;
}

/** Notes a value of the program's own that goes out as it is, so that `hold` cannot take its equality away. */
export function lend<T>(value: T): T {
  if (isObject(value)) lent.add(value);
  return value;
}

export function isHandle(value: object): boolean {
  return shared.handles?.has(value) === true;
}

export function handleLabel(value: object): string | undefined {
  return shared.handles?.get(value);
}

/** False for what is equal only to itself, so that a native Map finds it unaided. */
export function comparesByValue(value: unknown): value is Fields {
  return isObject(value) && (looksLikeValue(value) || value instanceof Box) && !isHandle(value);
}
