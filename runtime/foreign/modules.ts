import { isObject } from "../values.ts";

// A module may be CommonJS to Node and ESM to a bundler, so what it is shows only once it has been loaded.

type Namespace = Readonly<Record<string, unknown>>;

function assignedBy({ default: assigned }: Namespace): object | undefined {
  return isObject(assigned) || typeof assigned === "function" ? assigned : undefined;
}

/** The object that a CommonJS module assigned, since Node's namespace has only the names that its text spells out. */
export function exportsOf(namespace: Namespace): object {
  const assigned = assignedBy(namespace);
  const isThere = ([name, value]: [string, unknown]): boolean =>
    ["default", "module.exports", "__esModule"].includes(name) ||
    value === undefined ||
    Reflect.get(assigned ?? {}, name) === value;
  return assigned && Object.entries(namespace).every(isThere) ? assigned : namespace;
}

/** A module that was compiled from ESM to CommonJS has its default one level further in. */
export function defaultOf(namespace: Namespace): unknown {
  const assigned = assignedBy(namespace);
  return assigned && "__esModule" in assigned && "default" in assigned ? assigned.default : namespace.default;
}
