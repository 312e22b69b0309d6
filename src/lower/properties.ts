import { ERR } from "../check/builtins.ts";
import type { ConstructorSymbol, FunctionSymbol } from "../check/symbols.ts";
import { type Binding, generatedBinding, namedBinding } from "./binding.ts";

/** The property of a data value that holds its constructor's name. */
export const TAG = "$";

/**
 * Names that JavaScript gives a meaning or moves to the front, those of the runtime's own properties (`$`, `$0`,
 * `add$2`), and what all these are stored as. `fieldName` in the runtime undoes the escape.
 */
const SPECIAL = /^(?:__proto__|then|constructor|\d+|\$|.*\$\d+)\$*$/s;

export function propertyName(name: string): string {
  return SPECIAL.test(name) ? `${name}$` : name;
}

/** The key of a data value's field in JSON, where `$` is the constructor's. */
export function fieldKey(symbol: ConstructorSymbol, index: number): string {
  const name = symbol.fields[index]?.name ?? String(index);
  return /^\$+$/.test(name) ? `${name}$` : name;
}

/** The parameter of a constructor or class that fills the field. */
export function fieldBinding(name: string | undefined, index: number): Binding {
  const isWord = name !== undefined && /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name);
  return isWord ? namedBinding(name, true) : generatedBinding(`$${index}`);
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
      const isTaken = sibling.isStatic && (sibling.name === "prototype" || sibling.name === "name");
      const first = isTaken ? `${sibling.name}$` : propertyName(sibling.name);
      methodNames.set(sibling, count === 1 ? first : `${sibling.name}$${count}`);
    }
  }
  return methodNames.get(method) ?? propertyName(method.name);
}
