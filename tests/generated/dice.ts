/**
 * Turns a list of numbers from fast-check into choices. A zero, and the end of the list, always give the first and
 * simplest option, so shrinking the list shrinks whatever is built from it.
 */
export class Dice {
  #rolls;
  #next = 0;

  constructor(rolls) {
    this.#rolls = rolls;
  }

  get isSpent() {
    return this.#next >= this.#rolls.length;
  }

  below(count) {
    return (this.#rolls[this.#next++] ?? 0) % count;
  }

  oneIn(count) {
    return this.below(count) === count - 1;
  }

  pick(options) {
    return options[this.below(options.length)];
  }

  /** Up to `most` things, each made by a call. */
  some(most, make) {
    return Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  }

  /** Runs one of the `[weight, make]` options; a weight of `false` or 0 rules an option out. */
  weighted(options) {
    let roll = this.below(options.reduce((total, [weight]) => total + Number(weight), 0));
    for (const [weight, make] of options) {
      roll -= Number(weight);
      if (roll < 0) return make();
    }
  }
}
