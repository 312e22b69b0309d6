import { ERR } from "../check/builtins.ts";
import type { ConstructorSymbol, FunctionSymbol } from "../check/symbols.ts";

/** The property of a data value that holds its constructor's name. */
export const TAG = "$";

/** JavaScript gives these properties a meaning of its own. */
const SPECIAL: ReadonlySet<string> = new Set(["__proto__", "then", "constructor"]);

export function propertyName(name: string): string {
  return SPECIAL.has(name) ? `${name}$` : name;
}

export function fieldProperty(symbol: ConstructorSymbol, index: number): string {
  if (symbol.file === undefined) return symbol === ERR ? "error" : "value";
  const name = symbol.fields[index]?.name;
  return name === undefined ? `$${index}` : propertyName(name);
}

const methodNames = new WeakMap<FunctionSymbol, string>();

/** Overloads count on from the field, or the first method, that has their name. */
export function methodName(method: FunctionSymbol): string {
  const { container } = method;
  if (container?.kind === "class" && !methodNames.has(method)) {
    const counts = new Map(container.fields.map((field) => [field.name, 1]));
    for (const sibling of container.methods) {
      const count = (counts.get(sibling.name) ?? 0) + 1;
      counts.set(sibling.name, count);
      methodNames.set(sibling, count === 1 ? propertyName(sibling.name) : `${sibling.name}$${count}`);
    }
  }
  return methodNames.get(method) ?? propertyName(method.name);
}
