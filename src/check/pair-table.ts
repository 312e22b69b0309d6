import type { Type } from "./types.ts";

/** Types share their parts and can double at each line, so a walk over two of them must meet each pair once. */
export class PairTable<Value> {
  #rows: Map<Type, Map<Type, Value>> | undefined;

  /** What `compute` gave when the pair was first met. */
  once(a: Type, b: Type, compute: () => Value): Value {
    this.#rows ??= new Map();
    const row = this.#rows.get(a) ?? new Map<Type, Value>();
    this.#rows.set(a, row);
    const value = row.get(b) ?? compute();
    row.set(b, value);
    return value;
  }
}
