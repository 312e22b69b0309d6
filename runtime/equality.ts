import { builtInTag, isAnyNothing } from "./boundary/built-in.ts";
import { Box, inside } from "./boxes.ts";
import { isHandle } from "./handles.ts";
import { hasKey, type Keyed, storedKey } from "./keys.ts";
import { PairSet } from "./pair-set.ts";
import { areTwins, twinOf } from "./twins.ts";
import { type Fields, isObject, isPlain, isTuple, markOf, tagOf } from "./values.ts";

/** Past this depth a value may be a long chain or a cycle, so the rest is done from a work list. */
const RECURSION_DEPTH = 24;

type Pending = [Fields, Fields][];

/** Only an `Any` can bring these together. */
function areTwoFormsOfOne(left: unknown, right: unknown): boolean {
  if (left instanceof Box || right instanceof Box) return equals(inside(left), inside(right));
  return left === null || right === null ? isAnyNothing(left) && isAnyNothing(right) : areTwins(left, right);
}

/** Whether no difference shows within `depth` levels. Deeper pairs are left in `pending`. */
function isAlike(left: unknown, right: unknown, depth: number, pending: Pending): boolean {
  if (!isObject(left) || !isObject(right)) return left === right || areTwoFormsOfOne(left, right);
  if (depth > 0 && pending.length === 0) return haveAlikeParts(left, right, depth - 1, pending);
  pending.push([left, right]);
  return true;
}

function haveAlikeParts(left: Fields, right: Fields, depth: number, pending: Pending): boolean {
  if (left instanceof Box || right instanceof Box) return isAlike(inside(left), inside(right), depth, pending);
  if (isHandle(left) || isHandle(right)) return left === right;
  if (Array.isArray(left)) {
    if (!Array.isArray(right) || left.length !== right.length) return false;
    for (let i = 0; i < left.length; i++) if (!isAlike(left[i], right[i], depth, pending)) return false;
    return isTuple(left) === isTuple(right);
  }
  const tag = tagOf(left);
  if (tag !== tagOf(right)) return false;
  if (tag !== undefined && left.constructor !== right.constructor && areOfTwoTypes(left, right)) return false;
  if (tag !== undefined || (isPlain(left) && isPlain(right))) return haveAlikeFields(left, right, depth, pending);
  if (left instanceof Map && right instanceof Map) return haveAlikeEntries(left, right, depth, pending);
  if (left instanceof Set && right instanceof Set) {
    return left.size === right.size && [...left].every((element) => hasKey(right, inFormOf(right, element)));
  }
  return left === right;
}

/** Behind an `Any`, a `Set[Int]` may meet one of `BigInt`s, which fills itself unseen by the runtime, or one of boxes. */
function inFormOf(collection: Keyed, key: unknown): unknown {
  const plain = inside(key);
  if (collection.has(key) || isObject(plain)) return key;
  for (const form of [plain, twinOf(plain) ?? plain]) if (hasKey(collection, form)) return form;
  return new Box(plain, {});
}

function haveAlikeFields(left: Fields, right: Fields, depth: number, pending: Pending): boolean {
  let surplus = 0;
  for (const property in left) {
    const other = right[property];
    if (!isAlike(left[property], other, depth, pending) || (other === undefined && !(property in right))) return false;
    surplus++;
  }
  for (const _ in right) surplus--;
  return surplus === 0;
}

/** For data values with one tag, which two builds may have made. A literal of JavaScript's passes for any type. */
export function areOfTwoTypes(left: Fields, right: Fields): boolean {
  const typeOf = (value: Fields): string | undefined =>
    markOf(value, "$type") ?? (!isPlain(value) && builtInTag(value) ? "built in" : undefined);
  const [one, other] = [typeOf(left), typeOf(right)];
  return one !== other && one !== undefined && other !== undefined;
}

function haveAlikeEntries(
  left: Map<unknown, unknown>,
  right: Map<unknown, unknown>,
  depth: number,
  pending: Pending,
): boolean {
  if (left.size !== right.size) return false;
  for (const [key, value] of left) {
    const stored = storedKey(right, inFormOf(right, key));
    if (!right.has(stored) || !isAlike(value, right.get(stored), depth, pending)) return false;
  }
  return true;
}

function areAllAlike(pending: Pending): boolean {
  const met = new PairSet();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    if (met.add(pair[0], pair[1]) && !haveAlikeParts(pair[0], pair[1], 0, pending)) return false;
  }
  return true;
}

/** Equality by value. Being the same object is no shortcut, since a NaN inside it is unequal to itself. */
export function equals(left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right)) return left === right || areTwoFormsOfOne(left, right);
  const pending: Pending = [];
  return haveAlikeParts(left, right, RECURSION_DEPTH, pending) && (pending.length === 0 || areAllAlike(pending));
}

/** Enough for `==` if the elements have no parts. */
export function haveSameElements(left: readonly unknown[], right: readonly unknown[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}
