import type { Descriptor } from "../boundary/descriptor.ts";
import { formOf } from "../boundary/form.ts";
import { isObject } from "../values.ts";

// What JavaScript only holds for the program comes back as the very value that went out.

interface Origin {
  readonly value: unknown;
  readonly type: Descriptor;
}

const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/** The objects that came in as an `Any`. They are JavaScript's already, whatever they look like. */
export const strangers = /* @__PURE__ */ new WeakSet<object>();

/** `outside` is what JavaScript gets for the value: a copy, a wrapper or the value itself. */
export function noteOrigin(outside: object, value: unknown, type: Descriptor): void {
  if (type !== "Any" || !origins.has(outside)) origins.set(outside, { value, type });
}

/** Nothing if the value is not ours, or went out as another type: a `List[Int]` must not return as a `List[Real]`. */
export function originOf(outside: unknown, type: Descriptor): unknown {
  const origin = isObject(outside) || typeof outside === "function" ? origins.get(outside) : undefined;
  return origin && (type === "Any" || origin.type === "Any" || isSame(origin.type, type)) ? origin.value : undefined;
}

export function areCopiesOfOne(one: object, other: object): boolean {
  const [first, second] = [origins.get(one), origins.get(other)];
  return first !== undefined && first.value === second?.value && formOf(first.type) === formOf(second?.type ?? "Any");
}

/** A type parameter is written as `Any`, so generic code and its caller describe one type in two ways. */
function isSame(one: Descriptor, other: Descriptor): boolean {
  if (one === "Any" || other === "Any" || formOf(one) === formOf(other)) return true;
  if (typeof one === "string" || typeof other === "string" || one.kind !== other.kind) return false;
  if (one.kind === "Dict" && other.kind === "Dict") return isSame(one.key, other.key) && isSame(one.value, other.value);
  return "element" in one && "element" in other && isSame(one.element, other.element);
}
