import type { DeclarationGuide } from "./guide.ts";
import type { Handle, NamedShape, OwnShape, Plan, Shape, Source, Value } from "./shape.ts";

/** Reads JavaScript's declarations for the checker. One object always gives one answer to a question. */
export interface DeclarationReader {
  /** One answer for each question, in order. Asking many at once costs little more than asking one. */
  answer(questions: readonly Question[]): Answer[];
  readonly guide?: DeclarationGuide;
}

export type Question =
  | { readonly kind: "module"; readonly source: Source }
  | { readonly kind: "export"; readonly source: Source; readonly name: string }
  | { readonly kind: "type"; readonly type: NamedShape }
  | { readonly kind: "member"; readonly subject: Shape; readonly name: string }
  | { readonly kind: "index"; readonly subject: Shape; readonly key: Value }
  | { readonly kind: "element" | "asyncElement" | "awaited"; readonly subject: Shape }
  /** Whether a value of the one foreign type is one of the other. It decides the undecided arguments of `to`. */
  | { readonly kind: "relate"; readonly from: Shape; readonly to: Shape }
  /** Whether a value of the foreign type may pass the check for one of the program's. */
  | { readonly kind: "arrives"; readonly from: Shape; readonly to: Shape }
  /** Which global classes extend the type and have the member. The answer is that of an unknown name. */
  | { readonly kind: "subclasses"; readonly subject: Shape; readonly name: string }
  | { readonly kind: "narrow"; readonly subject: Shape; readonly test: Test }
  | UseQuestion;

/** Hands values to JavaScript. With `lambda`, it asks only what that part is offered. */
export interface UseQuestion {
  readonly kind: "use";
  readonly use: Use;
  readonly values: readonly Value[];
  readonly lambda?: number;
  /** The lambda gives another, whose parameters get their types from what is wanted of the first. */
  readonly givesLambda?: boolean;
  readonly within?: Enclosing | undefined;
}

/** The use of which a call is a part. It may decide what that call's lambdas are offered, as in `pipe(map(lambda x: …))`. */
export interface Enclosing {
  readonly use: Use;
  readonly values: readonly Value[];
  readonly part: number;
  readonly within: Enclosing | undefined;
}

export type Use =
  | CallUse
  | { readonly kind: "setMember"; readonly subject: Shape; readonly name: string }
  | { readonly kind: "setIndex"; readonly subject: Shape; readonly key: Value }
  | { readonly kind: "convert"; readonly to: Shape };

export interface CallUse {
  readonly kind: "call";
  readonly subject: Shape;
  /** Absent when the subject itself is called. */
  readonly member: string | undefined;
  readonly typeArguments: readonly Shape[];
  readonly expected: Shape | undefined;
}

export type Test =
  | { readonly kind: "class"; readonly of: Shape }
  | { readonly kind: "absent" }
  | { readonly kind: "type"; readonly name: "Int" | "BigInt" | "Real" | "String" | "Boolean" | "List" }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  /** A field with a value must have that one. */
  | { readonly kind: "fields"; readonly fields: readonly (readonly [string, (string | number | boolean)?])[] }
  /** What is left after the tests, which have taken these alternatives. */
  | { readonly kind: "remainder"; readonly tests: readonly Test[]; readonly taken: readonly number[] };

export type Answer =
  | { readonly kind: "module"; readonly namespace: Shape; readonly format: ModuleFormat }
  | ValueAnswer
  /** The name is that of a type or of a namespace of types, and of no value. */
  | { readonly kind: "typeOnly" }
  | { readonly kind: "related"; readonly isSame: boolean; readonly decided: Decisions }
  | Narrowed
  | Used
  | Offer
  | Fault;

/** `other` may be CommonJS; `none` has declarations and no code. */
export type ModuleFormat = "esm" | "other" | "none";

/** What undecided types of the program, by id, turn out to be. */
export type Decisions = readonly (readonly [string, Shape])[];

export interface ValueAnswer {
  readonly kind: "value";
  readonly type: Shape;
  /** The type as it is declared, of which `type` may keep less. */
  readonly exact: Handle;
  /** It has one value, as a member of an enum has. */
  readonly isConstant?: boolean;
  readonly literal?: string | number | boolean | undefined;
  /** Stands for the call that gives it, if that is generic. */
  readonly call?: Handle;
  readonly isMethod?: boolean;
  /** It is `map`, `take` or their like on an iterator, which not every host has. */
  readonly isIteratorHelper?: boolean;
  /** No such property is declared, but an index signature admits any. */
  readonly isIndexed?: boolean;
}

export interface Narrowed {
  readonly kind: "narrowed";
  /** The narrowed value; or for fields, each of them. */
  readonly types: readonly Shape[];
  /** The alternatives of the subject, by number, that always pass the test. */
  readonly covers: readonly number[];
  /** The fields that tell the alternatives apart by being there. */
  readonly present: readonly string[];
}

export interface Used {
  readonly kind: "used";
  readonly result: ValueAnswer;
  readonly isConstruction: boolean;
  /** By part. */
  readonly plans: readonly (readonly [number, Plan])[];
  readonly decided: Decisions;
  /** The parts that are `Int`s where any number may be. */
  readonly widened: readonly number[];
  /** An undecided type was let through, so the question must be asked again once it is known. */
  readonly isProvisional: boolean;
}

export interface Offer {
  readonly kind: "offer";
  readonly parameters: readonly Shape[];
  /** What its caller wants of it, now or through a promise. */
  readonly gives: "nothing" | "anything" | "a value";
  /** For a lambda that gives another, the type that is wanted. */
  readonly result?: Shape;
}

export type Fault = { readonly kind: "fault" } & (
  | {
      readonly fault:
        | "notInstalled"
        | "noFile"
        | "untyped"
        | "tooDeep"
        | "readonly"
        | "mayBeAbsent"
        | "notCallable"
        | "spread"
        | "unfit";
    }
  | { readonly fault: "broken" | "failed"; readonly reason: string }
  | { readonly fault: "unknownName"; readonly names: readonly string[] }
  /** The first field of a record that the foreign type lacks, or has with another type. */
  | { readonly fault: "field"; readonly name: string; readonly found: string | undefined }
  | { readonly fault: "count"; readonly least: number; readonly most: number; readonly signatures: readonly string[] }
  | { readonly fault: "typeArguments"; readonly reason: string }
  | PartFault
);

/** A value, or a part of a literal, that the declaration does not take. */
export type PartFault = {
  readonly part: number;
  readonly signatures: readonly string[];
  /** A type of the program's that is taken there, which the value may convert to. */
  readonly taken: OwnShape | { readonly kind: "BigInt" | "Dict" | "Set" } | undefined;
} & (
  | {
      readonly fault: "mismatch";
      readonly wanted: string;
      readonly choices: readonly string[];
      readonly detail: string;
    }
  /** The parameters of a lambda suit, and its result does not. */
  | { readonly fault: "result"; readonly wanted: string; readonly detail: string }
  | { readonly fault: "extraField"; readonly names: readonly string[] }
  | { readonly fault: "missingField"; readonly name: string }
);
