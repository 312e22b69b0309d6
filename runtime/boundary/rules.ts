import type { Descriptor, LaterDescriptor } from "./descriptor.ts";

/** What differs between the places where a value is converted. */
export interface Rules {
  /**
   * - `any`: must be a value of the type already.
   * - `parse`: that, or shaped as JSON would have it.
   * - `json`: what `readJson` gave.
   * - `javascript`: comes in from JavaScript.
   * - `program`: is known to have the type, and goes out to JavaScript.
   */
  readonly source: "any" | "parse" | "json" | "javascript" | "program";
  /** What comes in was made by built RPython, and so has the forms that it has in a program. */
  readonly isBuilt?: boolean;
  /** Words a value that does not fit. */
  describe(value: unknown): string;
  /** Gives the value of the program's that this one stands for, if it went out as the type. */
  recognise?(value: unknown, type: Descriptor): unknown;
  /** Is told of each container that is copied. */
  readonly onCopy?: ((source: unknown, copy: unknown, type: Descriptor) => void) | undefined;
  /** Wraps what can only be checked later. Gives `REFUSED` for a value of another kind. */
  wrap?(value: unknown, type: LaterDescriptor): unknown;
}

/** The value is not of the type. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol();

/** Stands for a field that the object does not have. */
export const MISSING: unique symbol = /* @__PURE__ */ Symbol();

export interface Layout {
  typeAt(position: number): Descriptor;
  stepAt(position: number): string;
  store(part: unknown, position: number): void;
}

/** A container whose copy exists already, and is filled as its parts are converted. */
export class Branch {
  readonly copy: unknown;
  readonly #parts: readonly unknown[];
  readonly #layout: Layout;
  #position = 0;

  constructor(copy: unknown, parts: readonly unknown[], layout: Layout) {
    this.copy = copy;
    this.#parts = parts;
    this.#layout = layout;
  }

  get isComplete(): boolean {
    return this.#position >= this.#parts.length;
  }

  get part(): unknown {
    return this.#parts[this.#position];
  }

  get type(): Descriptor {
    return this.#layout.typeAt(this.#position);
  }

  get step(): string {
    return this.#layout.stepAt(this.#position);
  }

  accept(converted: unknown): void {
    this.#layout.store(converted, this.#position++);
  }
}
