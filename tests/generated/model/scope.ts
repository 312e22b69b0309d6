/**
 * A variable or a function is an object made by the generator, so two with one name are never confused. One that is
 * imported, or is a generic function at some type, points to its `origin`.
 */
export const originOf = (symbol) => symbol.origin ?? symbol;

export class Scope {
  #cells = new Map();
  deferred = [];

  constructor(parent, isFrame = false) {
    this.parent = parent;
    this.frame = isFrame ? this : parent.frame;
    this.run = parent.run;
  }

  #holderOf(symbol) {
    return this.#cells.has(symbol) ? this : this.parent.#holderOf(symbol);
  }

  declare(symbol, value) {
    this.#cells.set(symbol, value);
  }

  get(symbol) {
    const origin = originOf(symbol);
    return this.#holderOf(origin).#cells.get(origin);
  }

  set(variable, value) {
    (variable.isImplicit ? this.frame : this.#holderOf(variable)).declare(variable, value);
  }
}
