import type { WrittenType } from "../../check/foreign/guide.ts";
import type { Shape } from "../../check/foreign/shape.ts";
import { Translator } from "../../check/foreign/translator.ts";
import type { CheckedModule } from "../../check/tree.ts";
import type { Type } from "../../check/types.ts";

const REFERENCES: Readonly<Record<WrittenType["needs"][number], string>> = {
  dom: '/// <reference lib="dom" />',
  node: '/// <reference types="node" />',
};

/** How TypeScript writes the foreign types in one module's declarations. It is asked about them all at once. */
export class ForeignTypes {
  readonly #module: CheckedModule;
  readonly #translator: Translator;
  readonly #written = new Map<string, WrittenType>();
  readonly #wanted = new Map<string, Shape>();

  constructor(module: CheckedModule) {
    this.#module = module;
    this.#translator = new Translator(module.file.path, module.oracle?.symbols ?? new Map());
  }

  /** Nothing until it has been learnt. */
  find(type: Type): WrittenType | undefined {
    const shape = this.#translator.shapeOf(type);
    const key = JSON.stringify(shape);
    if (!this.#written.has(key)) this.#wanted.set(key, shape);
    return this.#written.get(key);
  }

  typeOf(id: string): Type {
    return this.#translator.typeOf({ kind: "own", id });
  }

  /** Asks about the types that were not found, and tells whether there were any. */
  learn(): boolean {
    if (this.#wanted.size === 0) return false;
    const { oracle, file } = this.#module;
    const answers = oracle?.guide?.write([...this.#wanted.values()], file.path);
    for (const [index, key] of [...this.#wanted.keys()].entries()) {
      const answer = answers?.[index];
      if (!answer) throw new Error("TypeScript stopped before it had written the types for the declarations");
      this.#written.set(key, answer);
    }
    this.#wanted.clear();
    return true;
  }

  /** The lines that bring in the globals, which the importer's own settings may leave out. */
  get references(): string[] {
    const needs = new Set([...this.#written.values()].flatMap((it) => it.needs));
    return [...needs].sort().map((need) => REFERENCES[need]);
  }
}
