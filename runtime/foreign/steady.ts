import type { Descriptor } from "../boundary/descriptor.ts";
import { formOf } from "../boundary/form.ts";
import { equals } from "../equality.ts";
import { isObject, isPlain } from "../values.ts";
import { areCopiesOfOne, originOf } from "./origins.ts";

const latestCopies = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * The copy that went out for the value last time, if it is still just like the fresh one. JavaScript often asks by
 * identity whether a value has changed, as React does of an effect's dependencies.
 */
export function steadyCopy(fresh: object): object {
  const value = originOf(fresh, "Any");
  if (!isObject(value) || value === fresh) return fresh;
  const latest = latestCopies.get(value);
  if (latest && areCopiesOfOne(latest, fresh) && isAlike(latest, fresh)) return latest;
  latestCopies.set(value, fresh);
  return fresh;
}

const latestReadings = /* @__PURE__ */ new WeakMap<object, { readonly form: unknown; readonly value: unknown }>();

/**
 * A value that went out as a narrower type, such as `{x = 1}` for a record of `Real`s, is converted each time that it is
 * read. It stays one object while nothing changes, or it would look new whenever it went out again.
 */
export function steadyReading(outside: unknown, fresh: unknown, type: Descriptor): unknown {
  if (!isObject(outside) || originOf(outside, "Any") === undefined) return fresh;
  const content = typeof type !== "string" && type.kind === "Maybe" ? type.element : type;
  if (fresh === outside || originOf(outside, content) !== undefined) return fresh;
  const latest = latestReadings.get(outside);
  if (latest?.form === formOf(type) && equals(latest.value, fresh)) return latest.value;
  latestReadings.set(outside, { form: formOf(type), value: fresh });
  return fresh;
}

function isAlike(one: object, other: object): boolean {
  const paired = new Map<object, object>([[one, other]]);
  for (const [old, fresh] of paired) {
    if (old === fresh) continue;
    const [before, now] = [partsOf(old), partsOf(fresh)];
    if (!before || before.length !== now?.length || Object.getPrototypeOf(old) !== Object.getPrototypeOf(fresh)) {
      return false;
    }
    for (const [index, part] of before.entries()) {
      const counterpart = now[index];
      if (Object.is(part, counterpart)) continue;
      if (!isObject(part) || !isObject(counterpart) || (paired.get(part) ?? counterpart) !== counterpart) return false;
      if (!areCopiesOfOne(part, counterpart)) return false;
      paired.set(part, counterpart);
    }
  }
  return true;
}

export function partsOf(copy: object): readonly unknown[] | undefined {
  if (Array.isArray(copy)) return copy;
  if (copy instanceof Set) return [...copy];
  if (copy instanceof Map) return [...copy.keys(), ...copy.values()];
  return isPlain(copy) ? [...Object.keys(copy), ...Object.values(copy)] : undefined;
}
