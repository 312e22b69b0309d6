import { Refusal } from "./tree.ts";

/** Goes through a pattern by code points. */
export class Reader {
  readonly #characters: readonly string[];
  at = 0;

  constructor(source: string) {
    this.#characters = [...source];
  }

  /** Empty at the end. */
  peek(ahead = 0): string {
    return this.#characters[this.at + ahead] ?? "";
  }

  next(): string {
    return this.#characters[this.at++] ?? "";
  }

  take(expected: string): boolean {
    const isThere = [...expected].every((character, index) => this.peek(index) === character);
    if (isThere) this.at += expected.length;
    return isThere;
  }

  takeWhile(wanted: RegExp, most = Infinity): string {
    let text = "";
    while (text.length < most && this.peek() && wanted.test(this.peek())) text += this.next();
    return text;
  }

  refuse(reason: string, at = this.at): never {
    throw new Refusal(reason, at);
  }
}
