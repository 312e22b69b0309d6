import type { Type } from "typescript/sync";
import type { Answer, Fault } from "../check/foreign/questions.ts";
import type { Shape } from "../check/foreign/shape.ts";
import type { Modules } from "./modules.ts";
import type { Notebook } from "./notebook.ts";
import type { Program, Reading } from "./program.ts";

/** What lasts from one question to the next. */
export interface Session {
  readonly program: Program;
  readonly notebook: Notebook;
  readonly modules: Modules;
  /** By the full text of each type, so that one type has one handle. */
  readonly declared: Map<string, Shape>;
}

/** Yields lines of TypeScript, and is told what they mean. All that are under way share each reading of the file. */
export type Inquiry<Result = Answer> = Generator<string, Result, Reading>;

/** A type, with the text that names it in later probes. */
export interface Spelt {
  readonly type: Type;
  readonly spelling: string;
}

/** A constant that a probe declares. */
export class Constant {
  readonly name: string;
  readonly line: string;

  constructor({ notebook }: Session, expression: string) {
    const number = notebook.nextNumber();
    this.name = `$v${number}`;
    this.line = `const ${this.name} = ${expression};`;
    notebook.keep(number, this.line);
  }

  in(reading: Reading): Spelt {
    return { type: reading.typeOf(this.name), spelling: `(typeof ${this.name})` };
  }
}

export function probe(...constants: readonly Constant[]): string {
  return constants.map(({ line }) => line).join(" ");
}

export const UNFIT: Fault = { kind: "fault", fault: "unfit" };

/** TypeScript's codes for a type that it gave up on. */
const TOO_DEEP: ReadonlySet<number> = new Set([2321, 2589, 2590, 2799, 2800, 2859, 5114, 5115]);

export function tooDeep({ faults }: Reading): Fault | undefined {
  return faults.some(({ code }) => TOO_DEEP.has(code)) ? { kind: "fault", fault: "tooDeep" } : undefined;
}
