import { keyOf } from "./boundary/path.ts";
import { textSlice } from "./code-points.ts";
import { areOfTwoTypes, equals } from "./equality.ts";
import { isHandle } from "./handles.ts";
import { hasKey, type Keyed, storedKey } from "./keys.ts";
import { PairSet } from "./pair-set.ts";
import { brief, fieldStep } from "./show.ts";
import { isObject, isPlain, isTuple, tagOf } from "./values.ts";

/** Two parts that stand at the same place, or else a difference already put into words. */
interface Place {
  readonly parent: Place | undefined;
  readonly step: string;
  readonly left?: unknown;
  readonly right?: unknown;
  readonly finding?: string;
}

const STEPS_SHOWN = 12;
const VALUE_SHOWN = 60;

function against(left: unknown, right: unknown): string {
  return `${brief(left, VALUE_SHOWN)} != ${brief(right, VALUE_SHOWN)}`;
}

function textDifference(parent: Place, left: string, right: string): Place {
  const others = right[Symbol.iterator]();
  let position = 0;
  for (const character of left) {
    if (character !== others.next().value) break;
    position++;
  }
  return { parent, step: `[${position}:]`, finding: against(textSlice(left, position), textSlice(right, position)) };
}

function keyDifference(parent: Place, left: Keyed, right: Keyed): Place[] {
  const onlyIn = (side: string, own: Keyed, other: Keyed): Place[] =>
    [...own.keys()]
      .filter((key) => !hasKey(other, key))
      .slice(0, 1)
      .map((key) => ({ parent, step: "", finding: `only the ${side} has ${brief(key, VALUE_SHOWN)}` }));
  return onlyIn("left", left, right).concat(onlyIn("right", right, left));
}

/** The places directly inside two values of one shape, in order; undefined when they have no parts to compare. */
function placesIn(parent: Place): Place[] | undefined {
  const { left, right } = parent;
  if (typeof left === "string" && typeof right === "string" && left !== right && !parent.parent) {
    return [textDifference(parent, left, right)];
  }
  if (!isObject(left) || !isObject(right) || isHandle(left) || isHandle(right)) return undefined;
  if (Array.isArray(left) && Array.isArray(right) && isTuple(left) === isTuple(right)) {
    const places = left
      .slice(0, right.length)
      .map((element, i): Place => ({ parent, step: `[${i}]`, left: element, right: right[i] }));
    const finding = `the lengths are ${left.length} and ${right.length}`;
    return left.length === right.length ? places : places.concat({ parent, step: "", finding });
  }
  if (left instanceof Set && right instanceof Set) return keyDifference(parent, left, right);
  if (left instanceof Map && right instanceof Map) {
    const places = [...left].map(([key, value]) => ({
      parent,
      step: `[${brief(key, VALUE_SHOWN)}]`,
      left: value,
      right: right.get(storedKey(right, key)),
    }));
    return keyDifference(parent, left, right).concat(places);
  }
  const properties = Object.keys(left);
  const hasSameFields = properties.length === Object.keys(right).length && properties.every((name) => name in right);
  if (!hasSameFields || tagOf(left) !== tagOf(right) || areOfTwoTypes(left, right)) return undefined;
  if (tagOf(left) === undefined && !(isPlain(left) && isPlain(right))) return undefined;
  const isData = tagOf(left) !== undefined;
  return properties
    .filter((name) => name !== "$")
    .map((name) => ({ parent, step: fieldStep(keyOf(name, isData), isData), left: left[name], right: right[name] }));
}

function describe(place: Place, finding: string): string {
  const steps = [];
  let current: Place | undefined = place;
  for (; current?.parent && steps.length < STEPS_SHOWN; current = current.parent) steps.unshift(current.step);
  const path = (current?.parent ? "…" : "") + steps.join("");
  return path ? `first difference at ${path}: ${finding}` : `first difference: ${finding}`;
}

/** Says where two unequal values first differ, unless that is plain from seeing them. */
export function firstDifference(left: unknown, right: unknown): string | undefined {
  const met = new PairSet();
  const pending: Place[] = [{ parent: undefined, step: "", left, right }];
  for (let place = pending.pop(); place; place = pending.pop()) {
    if (place.finding) return describe(place, place.finding);
    if (isObject(place.left) && isObject(place.right) && !met.add(place.left, place.right)) continue;
    const inner = placesIn(place);
    if (inner) for (const next of inner.reverse()) pending.push(next);
    else if (!equals(place.left, place.right)) {
      if (brief(place.left) === brief(place.right)) {
        return describe(place, `${against(place.left, place.right)}, though they print alike`);
      }
      return place.parent && describe(place, against(place.left, place.right));
    }
  }
  return undefined;
}
