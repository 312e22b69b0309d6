import type { TypeSymbol } from "../../check/symbols.ts";
import { namedBinding } from "../../lower/binding.ts";
import { isSpeltAsWord } from "../../source/spelling.ts";

/** Words that TypeScript keeps for itself in a type, and the types that declarations refer to. */
const TAKEN: ReadonlySet<string> = new Set(
  `abstract any as asserts bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown
  globalThis Map Set Promise Maybe Result Tuple`.split(/\s+/),
);

/** What a name is called inside a declaration file. It is exported under its own name all the same. */
export function localName(name: string): string {
  return TAKEN.has(name) ? `${name}$` : namedBinding(name, true).name;
}

/** Private types are exported too, under a name with a `$`, because a public signature may hold them. */
export function exportedTypeName(symbol: TypeSymbol): string {
  return symbol.name.startsWith("_") ? `$${symbol.name}` : symbol.name;
}

/** A property's name in a type. */
export function propertyKey(property: string): string {
  return isSpeltAsWord(property.replaceAll("$", "_")) ? property : JSON.stringify(property);
}
