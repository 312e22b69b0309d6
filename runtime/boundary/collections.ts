import { dictSet, setAdd } from "../dicts.ts";
import { fieldName, isObject, isTuple, tuple } from "../values.ts";
import type { Descriptor } from "./descriptor.ts";
import { isRecordLike } from "./fields.ts";
import { keyStep } from "./path.ts";
import { Branch, REFUSED, type Rules } from "./rules.ts";

type Visited = Branch | typeof REFUSED;

export function visitList(value: unknown, element: Descriptor, rules: Rules): Visited {
  if (!Array.isArray(value) || (rules.source === "any" && isTuple(value))) return REFUSED;
  const list: unknown[] = [];
  return new Branch(list, value, { typeAt: () => element, stepAt: keyStep, store: (part) => list.push(part) });
}

export function visitTuple(value: unknown, elements: readonly Descriptor[], rules: Rules): Visited {
  if (!Array.isArray(value) || value.length !== elements.length) return REFUSED;
  if (rules.source === "any" && !isTuple(value)) return REFUSED;
  const copy = tuple<unknown[]>([]);
  return new Branch(copy, value, {
    typeAt: (position) => elements[position] ?? "Never",
    stepAt: keyStep,
    store: (part) => copy.push(part),
  });
}

export function visitSet(value: unknown, element: Descriptor): Visited {
  if (!(value instanceof Set)) return REFUSED;
  const set = new Set<unknown>();
  return new Branch(set, [...value], { typeAt: () => element, stepAt: keyStep, store: (part) => setAdd(set, part) });
}

export function visitDict(value: unknown, keyType: Descriptor, valueType: Descriptor, rules: Rules): Visited {
  const entries = entriesOf(value, rules);
  if (!entries) return REFUSED;
  const keysAndValues: unknown[] = [];
  for (const [key, item] of entries) keysAndValues.push(key, item);
  const dict = new Map<unknown, unknown>();
  let key: unknown;
  return new Branch(dict, keysAndValues, {
    typeAt: (position) => (position % 2 ? valueType : keyType),
    stepAt: (position) => (position % 2 ? keyStep(key) : `.keys()[${position / 2}]`),
    store(part: unknown, position: number): void {
      if (position % 2) dictSet(dict, key, part);
      else key = part;
    },
  });
}

function entriesOf(value: unknown, rules: Rules): Iterable<readonly [unknown, unknown]> | undefined {
  if (value instanceof Map) return value;
  if (rules.source === "any" || !isObject(value) || !isRecordLike(value, rules)) return undefined;
  // A promise or a date has no entries of its own, and must not pass for an empty dict.
  if (Object.prototype.toString.call(value) !== "[object Object]") return undefined;
  if (rules.source === "javascript") return Object.entries(value);
  return Object.entries(value).map(([key, item]) => [fieldName(key), item]);
}
