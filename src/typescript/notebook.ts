import type { Handle } from "../check/foreign/shape.ts";

// The names that we make up all hold a `$`, which no name from RPython does.
const PRELUDE = `declare function $<T>(): T;
declare function $giving<T>(inside: (wanted: T) => void): T;
declare function $many<T>(each: T): T[];
declare enum $Int {}
declare class $Own<Id> { private $id: Id }
interface $Set<T> extends Set<T> {}
interface $Iterator<T> extends Generator<T, undefined, unknown> {}
interface $Iterable<T> extends Iterable<T> {}
interface $Dict<K, V> extends Map<K, V> {}
type $Present<T> = Exclude<T, null | undefined | void>;
`;

const MENTION = /\$[vTp](\d+)/g;

/** What was written to learn a type, kept so that later questions can name that type. */
interface Entry {
  readonly opening: string;
  /** A lambda's parameters are in scope only inside it, so all that follows is put there, and this comes last. */
  readonly closing: string;
}

/** Writes the one TypeScript file that holds our questions. */
export class Notebook {
  readonly #entries = new Map<number, Entry>();
  readonly #imports = new Map<string, string>();
  readonly #references = new Set<string>();
  readonly #calls: string[] = [];
  #count = 0;

  /** A number for names: `$v` before it is a value, `$T` a type, `$p` the parameters of a lambda. */
  nextNumber(): number {
    return ++this.#count;
  }

  keep(number: number, opening: string, closing = ""): void {
    this.#entries.set(number, { opening, closing });
  }

  handleOf(spelling: string): Handle {
    const number = this.nextNumber();
    this.keep(number, `type $T${number} = ${spelling};`);
    return number;
  }

  /** A generic call is written out again wherever it is an argument, since its place helps to decide its type. */
  handleOfCall(text: string): Handle {
    return this.#calls.push(text) - 1;
  }

  callOf(handle: Handle): string {
    return this.#calls[handle] ?? "undefined";
  }

  /** The name of a module's namespace. */
  imported(specifier: string): string {
    const name = this.#imports.get(specifier) ?? `$m${this.#imports.size}`;
    this.#imports.set(specifier, name);
    return name;
  }

  /** Has TypeScript read a file, given from our own, that it would pass over. Such a path takes no escapes. */
  reference(path: string): void {
    if (!/[^ -~]|["$]/.test(path)) this.#references.add(`/// <reference path="${path}" />\n`);
  }

  /** The file for these probes, with only the entries that they need, and the offset of each probe. */
  write(probes: readonly string[]): { text: string; offsets: number[] } {
    const needed = new Set(probes.flatMap(mentionsIn));
    for (const number of needed) {
      const entry = this.#entries.get(number);
      if (entry) for (const other of mentionsIn(entry.opening + entry.closing)) needed.add(other);
    }
    const own = new Set(probes.flatMap(declarationsIn));
    const entries = [...needed].sort((a, b) => a - b).flatMap((n) => (own.has(n) ? [] : (this.#entries.get(n) ?? [])));
    const imports = [...this.#imports].map(([specifier, name]) => `import * as ${name} from ${quoted(specifier)};\n`);
    let text = `${[...this.#references, ...imports].join("")}export {};\n${PRELUDE}${entries.map(({ opening }) => `${opening}\n`).join("")}`;
    const offsets = probes.map((probe) => {
      const offset = text.length;
      text += `${probe}\n`;
      return offset;
    });
    const closings = entries.map(({ closing }) => closing).reverse();
    return { text: text + closings.join(""), offsets };
  }
}

function mentionsIn(text: string): number[] {
  return [...text.matchAll(MENTION)].map((match) => Number(match[1]));
}

function declarationsIn(text: string): number[] {
  return [...text.matchAll(/const \$v(\d+)/g)].map((match) => Number(match[1]));
}

function escaped(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

/** The file is ASCII, so that its offsets are plain, and a text in it looks like none of our names or marks. */
export function quoted(text: string): string {
  return `"${escaped(text, /[^ -~]|["\\$/]/gu)}"`;
}

/** A name to stand after a dot. */
export function word(name: string): string {
  return escaped(name, /[^ -~]/gu);
}

export function memberOf(subject: string, name: string): string {
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) ? `${subject}.${word(name)}` : `${subject}[${quoted(name)}]`;
}
