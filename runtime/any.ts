import { strangers } from "./boundary/strangers.ts";
import { inside } from "./boxes.ts";
import { textLength } from "./code-points.ts";
import { bigToInt, booleanToInt, realToInt, textToBig, textToInt, textToReal, toBig, toReal } from "./conversion.ts";
import { panic } from "./panic.ts";
import { brief } from "./show.ts";
import { isObject, isPlain } from "./values.ts";

function notANumber(value: unknown): never {
  panic(`expected a number or text, found ${brief(value)}`);
}

export function anyToInt(value: unknown): number {
  if (typeof value === "number") return realToInt(value);
  if (typeof value === "bigint") return bigToInt(value);
  if (typeof value === "boolean") return booleanToInt(value);
  return typeof value === "string" ? textToInt(value) : notANumber(value);
}

export function anyToReal(value: unknown): number {
  if (typeof value === "number" || typeof value === "bigint") return toReal(value);
  return typeof value === "string" ? textToReal(value) : notANumber(value);
}

export function anyToBig(value: unknown): bigint {
  if (typeof value === "number") return toBig(value);
  if (typeof value === "bigint") return value;
  return typeof value === "string" ? textToBig(value) : notANumber(value);
}

export function anyLength(value: unknown): number {
  if (typeof value === "string") return textLength(value);
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  panic(`expected a string, list, tuple, dict or set, found ${brief(value)}`);
}

/** The pattern `Dict(d)`, which also takes a plain object of JavaScript's. */
export function isTextDict(value: unknown): boolean {
  if (!(value instanceof Map)) return isObject(value) && isPlain(value) && strangers.has(value);
  for (const key of value.keys()) if (typeof inside(key) !== "string") return false;
  return true;
}

export function listInAny(list: readonly unknown[]): unknown[] {
  return list.map(inside);
}

export function dictInAny(dict: object): Map<unknown, unknown> {
  const entries: Iterable<[unknown, unknown]> = dict instanceof Map ? dict : Object.entries(dict);
  return new Map(Array.from(entries, ([key, value]) => [inside(key), inside(value)]));
}
