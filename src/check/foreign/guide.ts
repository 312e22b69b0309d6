import type { Span } from "../../source/span.ts";
import type { Handle, Shape, Source } from "./shape.ts";

/** What a reader tells editors and `.d.ts` files. No check rests on it. Each method gives nothing if the reader fails. */
export interface DeclarationGuide {
  namesIn(holder: Holder, wanted: Meaning): Entry[] | undefined;
  /** `call` is the exact type of a call's result, by which the overload that it chose is found. */
  explain(topic: Topic | undefined, call?: Handle): Explanation | undefined;
  /** For the declarations of the module at this path. */
  write(types: readonly Shape[], from: string): WrittenType[] | undefined;
}

export type Meaning = "values" | "types";

/** What may stand before a dot: a value, or a module or a namespace in one. */
export type Holder = { readonly type: Shape } | { readonly source: Source; readonly path: readonly string[] };

export interface Topic {
  readonly holder: Holder;
  /** Absent for the holder itself. */
  readonly name: string | undefined;
}

export interface Entry {
  readonly name: string;
  readonly kind: "field" | "method" | "function" | "variable" | "constant" | "class" | "externType" | "module";
  readonly isDeprecated: boolean;
}

/** Types are in RPython's notation as far as it goes, and descriptions in Markdown. */
export interface Explanation {
  /** That of the value; absent for a mere type. */
  readonly type: string | undefined;
  /** As `Map[K, V]`, if the name is that of a type too. */
  readonly asType: string | undefined;
  readonly documentation: string | undefined;
  readonly places: readonly DeclaredPlace[];
  readonly overloads: readonly DeclaredSignature[];
  /** The overload of the call, with the types that it has there. */
  readonly chosen?: DeclaredSignature & { readonly index: number; readonly place: DeclaredPlace | undefined };
}

export interface DeclaredSignature {
  /** As `[T]`, or empty. */
  readonly typeParameters: string;
  readonly parameters: readonly { readonly text: string; readonly documentation: string | undefined }[];
  readonly isVariadic: boolean;
  readonly result: string;
  readonly documentation: string | undefined;
}

export interface DeclaredPlace {
  readonly path: string;
  readonly text: string;
  readonly span: Span;
}

/** A type in TypeScript, with gaps for what depends on the file that it goes into. */
export interface WrittenType {
  readonly pieces: readonly Piece[];
  /** It needs parentheses before `[]` or `|`. */
  readonly isLoose: boolean;
  /** The declarations of globals that it rests on. */
  readonly needs: readonly ("node" | "dom")[];
}

export type Piece =
  | string
  | { readonly kind: "own"; readonly id: string }
  | { readonly kind: "global"; readonly name: string }
  /** Stands for `import("…")`. A relative specifier starts at the module that is being declared. */
  | { readonly kind: "module"; readonly specifier: string };
