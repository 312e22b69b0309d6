import { lazyPattern } from "../lazy-pattern.ts";
import { brief } from "../show.ts";
import { Mismatch } from "./convert.ts";
import { jsonNumber } from "./json-number.ts";

// `JSON.parse` will not do: it rounds numbers before their type is known, and moves keys such as "1" to the front.

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const nextWord = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{N}]{1,20}|.", "suy");

/** Objects become Maps, and some numbers `RoundedNumber`s. Text that is not JSON gives a `Mismatch`. */
export function readJson(text: string): unknown {
  try {
    return new Reader(text.replace(/^\uFEFF/, "")).document();
  } catch (error) {
    if (error instanceof Mismatch) return error;
    throw error;
  }
}

class Reader {
  readonly #text: string;
  #offset = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Keeps its own stack, so that depth is no obstacle. */
  document(): unknown {
    const root: unknown[] = [];
    const enclosing: (unknown[] | Map<string, unknown>)[] = [];
    let container: unknown[] | Map<string, unknown> = root;
    for (;;) {
      const key = container instanceof Map ? this.#key() : "";
      const inner = this.#takes("[") ? [] : this.#takes("{") ? new Map<string, unknown>() : undefined;
      const value = inner ?? this.#scalar();
      if (container instanceof Map) container.set(key, value);
      else container.push(value);
      if (inner && !this.#takes(closingOf(inner))) {
        enclosing.push(container);
        container = inner;
        continue;
      }
      while (container !== root && !this.#takes(",")) {
        if (!this.#takes(closingOf(container))) this.#expected(`"," or "${closingOf(container)}"`);
        container = enclosing.pop() ?? root;
      }
      if (container === root) return this.#peek() === undefined ? root[0] : this.#expected("the end of the text");
    }
  }

  #key(): string {
    const key = this.#peek() === '"' ? this.#string() : this.#expected("a key in double quotes");
    return this.#takes(":") ? key : this.#expected('":"');
  }

  #scalar(): unknown {
    if (this.#peek() === '"') return this.#string();
    const number = this.#match(NUMBER);
    if (number) return jsonNumber(number);
    const word = this.#match(WORD) ?? this.#expected("a value");
    return word === "null" ? null : word === "true";
  }

  #string(): string {
    const start = this.#offset++;
    let hasEscape = false;
    for (let next = this.#text[this.#offset]; next !== '"'; next = this.#text[this.#offset]) {
      if (next === undefined || next < " ") this.#expected("the closing quote");
      if (next !== "\\") this.#offset++;
      else if (this.#match(ESCAPE)) hasEscape = true;
      else this.#fail("this backslash starts no escape");
    }
    const quoted = this.#text.slice(start, ++this.#offset);
    const value: string = hasEscape ? JSON.parse(quoted) : quoted.slice(1, -1);
    if (!/\p{Cs}/u.test(value)) return value;
    this.#offset = start;
    return this.#fail("this string holds half of a surrogate pair");
  }

  /** The next character that is not blank. */
  #peek(): string | undefined {
    let next = this.#text[this.#offset];
    while (next === " " || next === "\n" || next === "\r" || next === "\t") next = this.#text[++this.#offset];
    return next;
  }

  #takes(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#offset++;
    return true;
  }

  #match(pattern: RegExp): string | undefined {
    const start = this.#offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.#text)) return undefined;
    this.#offset = pattern.lastIndex;
    return this.#text.slice(start, this.#offset);
  }

  #expected(wanted: string): never {
    nextWord().lastIndex = this.#offset;
    const found = nextWord().exec(this.#text)?.[0];
    return this.#fail(`expected ${wanted}, found ${found ? brief(found) : "the end of the text"}`);
  }

  #fail(complaint: string): never {
    const lines = this.#text.slice(0, this.#offset).split(/\r\n?|\n/);
    const column = (lines.at(-1)?.length ?? 0) + 1;
    throw new Mismatch(`invalid JSON at line ${lines.length}, column ${column}: ${complaint}`);
  }
}

function closingOf(container: object): string {
  return container instanceof Map ? "}" : "]";
}
