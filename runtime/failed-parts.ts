import { setAdd } from "./dicts.ts";
import { hasKey, storedKey } from "./keys.ts";
import { isObject } from "./values.ts";

/** The fields and elements that a `collect` has failed to assign. It goes by the object, so aliases agree. */
type FailedParts = Map<object, Set<unknown>>;

/** Properties, indexes and keys that lead into a value. `undefined` is every element; one that is missing leads nowhere. */
type Path = readonly unknown[];

/** A step to the value itself and to all that it holds. */
export const ANYWHERE: unique symbol = /* @__PURE__ */ Symbol("anywhere");

/** The first mark makes the record, so that a block in which nothing fails pays nothing for it. */
export function markFailed(earlier: FailedParts | undefined, root: unknown, path: Path): FailedParts {
  const failed: FailedParts = earlier ?? new Map();
  for (const holder of path.slice(0, -1).reduce(follow, objectsIn([root]))) {
    const keys = failed.get(holder) ?? new Set();
    failed.set(holder, keys);
    setAdd(keys, keyIn(holder, path.at(-1)));
  }
  return failed;
}

/** Whether the path goes through a failed part, or ends at one. */
export function crossesFailed(failed: FailedParts, root: unknown, path: Path): boolean {
  let holders = objectsIn([root]);
  for (const step of path) {
    for (const holder of holders) {
      const keys = failed.get(holder);
      if (keys && (step === undefined || keys.has(undefined) || hasKey(keys, keyIn(holder, step)))) return true;
    }
    holders = follow(holders, step);
  }
  return false;
}

/** The same, or whether the value at its end holds a failed part. */
export function readsFailed(failed: FailedParts, root: unknown, path: Path): boolean {
  return crossesFailed(failed, root, [...path, ANYWHERE, undefined]);
}

function follow(holders: readonly object[], step: unknown): object[] {
  if (step !== ANYWHERE) return objectsIn(holders.flatMap((holder) => partsAt(holder, step)));
  const reached = new Set(holders);
  for (const holder of reached) for (const part of objectsIn(allParts(holder))) reached.add(part);
  return [...reached];
}

function partsAt(holder: object, step: unknown): unknown[] {
  if (holder instanceof Map) return step === undefined ? [...holder.values()] : [holder.get(storedKey(holder, step))];
  if (step === undefined) return Array.isArray(holder) ? holder : [];
  const key = keyIn(holder, step);
  return typeof key === "string" || typeof key === "number" ? [ownValue(holder, key)] : [];
}

function allParts(holder: object): unknown[] {
  if (Array.isArray(holder)) return holder;
  if (holder instanceof Map) return [...holder.keys(), ...holder.values()];
  return holder instanceof Set ? [...holder] : Object.keys(holder).map((key) => ownValue(holder, key));
}

/** Runs no getter, since the object may be JavaScript's. */
function ownValue(holder: object, key: string | number): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

function keyIn(holder: object, step: unknown): unknown {
  return Array.isArray(holder) && typeof step === "number" && step < 0 ? step + holder.length : step;
}

function objectsIn(values: readonly unknown[]): object[] {
  return values.filter(isObject);
}
