import type { Descriptor } from "../boundary/descriptor.ts";
import { formOf } from "../boundary/form.ts";
import { strangers } from "../boundary/strangers.ts";
import { isObject, isPlain } from "../values.ts";

// What JavaScript only holds for the program comes back as the very value that went out.

interface Origin {
  readonly value: unknown;
  type: Descriptor;
  /** JavaScript can do nothing with it but keep it. */
  readonly isHeld: boolean;
}

const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/** Notes an object that has come in as an `Any`, and the plain data in it, which a pattern may take out. */
export function noteStranger(root: object): void {
  const pending = [root];
  for (const object of pending) {
    if (strangers.has(object) || origins.has(object)) continue;
    strangers.add(object);
    if (!Array.isArray(object) && !isPlain(object)) continue;
    for (const key of Object.keys(object)) {
      // A getter must not run.
      const part: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
      if (isObject(part)) pending.push(part);
    }
  }
}

/** `outside` is what JavaScript gets for the value: a copy, a wrapper or the value itself. */
export function noteOrigin(outside: object, value: unknown, type: Descriptor, isHeld = false): void {
  if (type !== "Any" || !origins.has(outside)) origins.set(outside, { value, type, isHeld });
}

/** Nothing if the value is not ours, or went out as another type: a `List[Int]` must not return as a `List[Real]`. */
export function originOf(outside: unknown, type: Descriptor): unknown {
  const origin = isObject(outside) || typeof outside === "function" ? origins.get(outside) : undefined;
  if (!origin || type === "Any" || isSame(origin.type, type)) return origin?.value;
  if (!origin.isHeld || !isSame(origin.type, type, true)) return undefined;
  // `[]` has no type of element until it is first read at one.
  origin.type = type;
  return origin.value;
}

export function areCopiesOfOne(one: object, other: object): boolean {
  const [first, second] = [origins.get(one), origins.get(other)];
  return first !== undefined && first.value === second?.value && formOf(first.type) === formOf(second?.type ?? "Any");
}

/** A type parameter is written as `Any`, so generic code and its caller describe one type in two ways. */
function isSame(one: Descriptor, other: Descriptor, mayGrow = false): boolean {
  if ((mayGrow && one === "Never") || one === "Any" || other === "Any" || formOf(one) === formOf(other)) return true;
  if (typeof one === "string" || typeof other === "string" || one.kind !== other.kind) return false;
  if (one.kind === "Dict" && other.kind === "Dict")
    return isSame(one.key, other.key, mayGrow) && isSame(one.value, other.value, mayGrow);
  return "element" in one && "element" in other && isSame(one.element, other.element, mayGrow);
}
