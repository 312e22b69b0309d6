import { areOfTwoTypes } from "../equality.ts";
import { fieldStep } from "../show.ts";
import { type Fields, fieldName, isObject, isPlain, isSpecialName, tagOf } from "../values.ts";
import type { DataDescriptor, Field } from "./descriptor.ts";
import { RoundedNumber } from "./json-number.ts";
import { Branch, MISSING, REFUSED, type Rules } from "./rules.ts";

/** Whether an object may be read by field names. A data value may not, unless JavaScript made it. */
export function isRecordLike(value: Fields, rules: Rules): boolean {
  if (Array.isArray(value) || value instanceof RoundedNumber) return false;
  return rules.source === "javascript" || isPlain(value) || (tagOf(value) === undefined && !(value instanceof Set));
}

export function visitRecord(value: unknown, fields: readonly Field[], rules: Rules): unknown {
  if (!isObject(value) || !isRecordLike(value, rules)) return REFUSED;
  const wanted = rules.source === "any" ? inOrderOf(value, fields) : fields;
  if (!wanted) return REFUSED;
  const readsNames = isKeyedByName(value, wanted, rules);
  const parts = wanted.map((field) => read(value, field, rules, readsNames));
  return branchOf({}, parts, wanted, rules.source === "program");
}

/** Whether the object has the keys that JavaScript would give it, so that its `then$` is not a record's `then`. */
function isKeyedByName(source: Fields, fields: readonly Field[], rules: Rules): boolean {
  if (rules.source === "program" || fields.every(([, , property]) => property === undefined)) return false;
  if (Object.keys(source).some((key) => isSpecialName(key) && fieldName(key) === key)) return true;
  const lacksProperty = ([name, , property = name]: Field): boolean => property !== name && !(property in source);
  return rules.source === "javascript" && fields.some(lacksProperty);
}

/** The fields as a record has them, which shows when it is printed; nothing if it has others. */
function inOrderOf(record: Fields, fields: readonly Field[]): readonly Field[] | undefined {
  const properties = Object.keys(record);
  if (!isPlain(record) || properties.length !== fields.length) return undefined;
  const byProperty = new Map(fields.map((field) => [field[2] ?? field[0], field]));
  const ordered = properties.flatMap((property) => {
    const field = byProperty.get(property);
    return field ? [field] : [];
  });
  return ordered.length === fields.length ? ordered : undefined;
}

export function visitData(value: unknown, type: DataDescriptor, rules: Rules): unknown {
  if (!isObject(value)) return REFUSED;
  const variant = type.variant(value instanceof Map && rules.source !== "any" ? value.get("$") : value.$);
  if (!variant) return REFUSED;
  const [, maker, ...fields] = variant;
  const made: Fields = typeof maker === "function" ? Reflect.construct(maker, []) : maker;
  // Two data types may have constructors of one name.
  if (rules.source !== "javascript" && made.constructor !== value.constructor && areOfTwoTypes(made, value))
    return REFUSED;
  if (made === maker) return made;
  const parts = fields.map((field) => read(value, field, rules, false));
  return branchOf(made, parts, fields, false);
}

function branchOf(copy: object, parts: readonly unknown[], fields: readonly Field[], usesNames: boolean): Branch {
  return new Branch(copy, parts, {
    typeAt: (position) => fields[position]?.[1] ?? "Never",
    stepAt: (position) => fieldStep(fields[position]?.[0] ?? "", !isPlain(copy)),
    store(value: unknown, position: number): void {
      const [name = "", , property = name] = fields[position] ?? [];
      // Assigning to `__proto__` would change the prototype.
      if (usesNames) Object.defineProperty(copy, name, { value, writable: true, enumerable: true, configurable: true });
      else Reflect.set(copy, property, value);
    },
  });
}

function read(source: Fields, [name, , property = name]: Field, rules: Rules, readsNames: boolean): unknown {
  if (source instanceof Map && rules.source !== "javascript") return source.has(name) ? source.get(name) : MISSING;
  if (!readsNames && Object.hasOwn(source, property)) return source[property];
  // Such a name is how another field is stored.
  if (!readsNames && fieldName(name) !== name) return MISSING;
  if (Object.hasOwn(source, name)) return source[name];
  // Objects of the DOM keep their fields as getters on a prototype; what every object inherits is no field.
  return name in source && !(name in Object.prototype) ? source[name] : MISSING;
}
