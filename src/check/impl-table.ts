import { append } from "./scope.ts";
import type { ImplSymbol, NominalSymbol } from "./symbols.ts";
import { resolve, type Type } from "./types.ts";

type Head = NominalSymbol | Type["kind"];

/** An `impl` for a bare parameter has been refused, and like a faulty one is taken to fit every type. */
function headOf(type: Type): Head {
  const resolved = resolve(type);
  if (resolved.kind === "nominal") return resolved.symbol;
  return resolved.kind === "parameter" ? "invalid" : resolved.kind;
}

/** The `impl`s that a module sees, by the outermost part of their type. */
export class ImplTable {
  readonly #all = new Set<ImplSymbol>();
  readonly #byHead = new Map<Head, ImplSymbol[]>();

  add(impl: ImplSymbol): void {
    if (!this.#all.has(impl)) append(this.#byHead, headOf(impl.type), impl);
    this.#all.add(impl);
  }

  delete(impl: ImplSymbol): void {
    const head = headOf(impl.type);
    this.#all.delete(impl);
    this.#byHead.set(head, this.#byHead.get(head)?.filter((other) => other !== impl) ?? []);
  }

  /** Those that may be for this type. */
  near(type: Type): ImplSymbol[] {
    return [...(this.#byHead.get(headOf(type)) ?? []), ...(this.#byHead.get("invalid") ?? [])];
  }

  [Symbol.iterator](): Iterator<ImplSymbol> {
    return this.#all.values();
  }
}
