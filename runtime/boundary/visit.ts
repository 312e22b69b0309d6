import { inside } from "../boxes.ts";
import { hold } from "../handles.ts";
import { isObject, Just, Nothing } from "../values.ts";
import { builtInTag, isAbsent } from "./built-in.ts";
import { visitDict, visitList, visitSet, visitTuple } from "./collections.ts";
import type { Descriptor, Primitive } from "./descriptor.ts";
import { visitData, visitRecord } from "./fields.ts";
import { RoundedNumber } from "./json-number.ts";
import { Branch, MISSING, REFUSED, type Rules } from "./rules.ts";
import { visitStrings } from "./strings.ts";

/** Looks at the top of one value. Gives the converted value, a `Branch` if its parts come next, or `REFUSED`. */
export function visit(given: unknown, type: Descriptor, rules: Rules): unknown {
  // The value of a type parameter, which is described as `Any`, must come back from JavaScript as it was.
  const value = rules.source === "javascript" || (rules.source === "program" && type === "Any") ? given : inside(given);
  const own = rules.recognise?.(value, type);
  if (own !== undefined) return own;
  if (typeof type === "string") return visitPrimitive(value, type, rules);
  switch (type.kind) {
    case "List":
      return visitList(value, type.element, rules);
    case "Tuple":
      return visitTuple(value, type.elements, rules);
    case "Set":
      return visitSet(value, type.element);
    case "Dict":
      return visitDict(value, type.key, type.value, rules);
    case "record":
      return visitRecord(value, type.fields, rules);
    case "data":
      return visitData(value, type, rules);
    case "strings":
      return visitStrings(value, type, rules);
    case "Maybe":
      return visitMaybe(value, type.element, rules);
    case "class":
      return isObject(value) && type.has(value) ? value : REFUSED;
    case "trait":
      return rules.source === "program" || (isObject(value) && `${type.name}$` in value) ? value : REFUSED;
    case "extern":
      return value === undefined || value === null || value === MISSING ? REFUSED : hold(value);
    default:
      return rules.wrap ? rules.wrap(value, type) : REFUSED;
  }
}

function visitPrimitive(value: unknown, type: Primitive, rules: Rules): unknown {
  if (value instanceof RoundedNumber) return value.as(type) ?? REFUSED;
  switch (type) {
    case "Int":
      // Adding zero turns -0 into 0.
      return typeof value === "number" && Number.isSafeInteger(value) ? value + 0 : REFUSED;
    case "BigInt":
      if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
      return typeof value === "bigint" ? value : REFUSED;
    case "Real":
      return typeof value === "number" ? value : REFUSED;
    case "String":
      return typeof value === "string" ? value : REFUSED;
    case "Boolean":
      return typeof value === "boolean" ? value : REFUSED;
    case "Unit":
      if (rules.source === "javascript") return undefined;
      return (rules.source === "any" ? value === undefined : isAbsent(value)) ? undefined : REFUSED;
    case "Any":
      if (value === MISSING) return rules.source === "javascript" ? undefined : REFUSED;
      return rules.source === "json" ? visitAnyJson(value, rules) : value;
    default:
      return REFUSED;
  }
}

function visitAnyJson(value: unknown, rules: Rules): unknown {
  if (Array.isArray(value)) return visitList(value, "Any", rules);
  if (value instanceof Map) return visitDict(value, "String", "Any", rules);
  return value ?? Nothing;
}

function visitMaybe(value: unknown, element: Descriptor, rules: Rules): unknown {
  // A value of a type parameter may itself be a `Maybe`, so tags mean nothing when JavaScript hands it back.
  const tag = rules.source === "javascript" && !rules.isBuilt ? undefined : builtInTag(value);
  const content = tag === "Just" && isObject(value) ? value.value : value;
  if (rules.source === "program") {
    if (tag === "Nothing") return undefined;
    const isLost = typeof element !== "string" && element.kind === "Maybe" ? isAbsent(content) : content === undefined;
    return isLost ? REFUSED : visit(content, element, rules);
  }
  if (tag === "Nothing" || value === null) return Nothing;
  if (tag !== "Just") {
    if (rules.source === "any") return REFUSED;
    if (value === undefined || value === MISSING) return Nothing;
  }
  const just = new Just<unknown>(undefined);
  return new Branch(just, [content], {
    typeAt: () => element,
    stepAt: () => "",
    store: (part) => Reflect.set(just, "value", part),
  });
}
