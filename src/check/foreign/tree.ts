import type { Span } from "../../source/span.ts";
import type { Expression, Literal, Pattern } from "../tree.ts";
import type { Type } from "../types.ts";
import type { ModuleFormat, Test } from "./questions.ts";
import type { Handle, Plan, Source } from "./shape.ts";

// The part of the checked tree that stands for JavaScript's own operations.

/** What an imported name stands for. */
export interface Imported {
  readonly source: Source;
  /** Absent for the whole module. */
  readonly name: string | undefined;
  readonly format: ModuleFormat;
  /** Absent for the name of a mere type. */
  readonly value: Origin | undefined;
}

/** What is known of a value straight from JavaScript, beyond the type that it becomes. */
export interface Origin {
  readonly exact?: Handle | undefined;
  readonly isConstant?: boolean | undefined;
  readonly call?: Handle | undefined;
}

/** Only `arrive` and `elements` give a value of the program's. The others give and take JavaScript's, as they are. */
export interface Foreign extends Span {
  readonly kind: "foreign";
  readonly type: Type;
  readonly operation: Operation;
  readonly operands: readonly Expression[];
  /** Where a panic or a step points. */
  readonly at: Span;
}

export type Operation =
  | { readonly kind: "import"; readonly imported: Imported; readonly local: string }
  /** A method is read bound to its object. */
  | { readonly kind: "read"; readonly name: string; readonly isMethod: boolean }
  | { readonly kind: "write"; readonly name: string }
  | { readonly kind: "index"; readonly mayBeMissing: boolean }
  | { readonly kind: "writeIndex" }
  /** The first operand is the callee, or the object that has the member. */
  | { readonly kind: "call"; readonly member: string | undefined; readonly isConstruction: boolean }
  | { readonly kind: "object"; readonly names: readonly string[] }
  | { readonly kind: "array" }
  /** Converts a value of the program's. The plan may be replaced until the module's types are final. */
  | { readonly kind: "leave"; plan: Plan | undefined; readonly isErrorFirst: boolean }
  /** Its operand is a new list of JavaScript's values, each of which is an argument. */
  | { readonly kind: "spread" }
  /** Reads a parameter of a callback that an error may have left without a value. */
  | { readonly kind: "given"; readonly name: string }
  | Arrival
  /** What a loop goes through. The asynchronous kind has `next()`, `value` and `close()`. */
  | { readonly kind: "elements"; readonly element: Type; readonly isAsync: boolean };

/** Checks its operand against the node's type. */
export interface Arrival extends Origin {
  readonly kind: "arrive";
  /** Its type parameters are checked as the types that they stand for. Otherwise their values pass as they are. */
  readonly needsWitness?: boolean | undefined;
  /** For a function, how each argument goes out. */
  readonly plan?: Plan | undefined;
}

/** Matches a value of a foreign type, or an `Any` by class. */
export interface ForeignPattern extends Span {
  readonly kind: "foreignPattern";
  readonly type: Type;
  readonly tests: readonly ForeignTest[];
  /** Each is a property, or without a name the value itself, checked against the type of its pattern. */
  readonly parts: readonly { readonly name: string | undefined; readonly pattern: Pattern }[];
  /** The alternatives of its type that pass all the tests. */
  readonly covers: readonly number[];
  /** The tests, as they were put to the declarations. */
  readonly test?: Test;
}

export type ForeignTest =
  | { readonly kind: "class"; readonly of: Expression }
  | { readonly kind: "type"; readonly name: "Int" | "BigInt" | "Real" | "String" | "Boolean" | "List" }
  | { readonly kind: "absent" }
  | { readonly kind: "has"; readonly name: string }
  | { readonly kind: "equals"; readonly name: string | undefined; readonly value: Literal["value"] };
