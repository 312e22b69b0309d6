/** A value of a trait's type whose own class does not have the trait's methods, with the `impl` that has them. */
export class Box {
  declare readonly value: unknown;
  declare readonly impl: Witness;
  constructor(value: unknown, impl: Witness) {
    this.value = value;
    this.impl = impl;
  }
}

export type Witness = Readonly<Record<string, (self: unknown, ...others: unknown[]) => unknown>>;

/** The value that is printed, compared and handed on. */
export function inside(value: unknown): unknown {
  return value instanceof Box ? inside(value.value) : value;
}
