import type {} from "estree";

declare module "estree" {
  interface Identifier {
    /** What it declares or reads. Without one it is a global, or belongs to an `extern` expression. */
    binding?: Binding;
  }
  interface BaseNodeWithoutComments {
    /** A read of something immutable: it may be moved past other code, repeated or dropped. */
    isStable?: boolean;
  }
}

/** A JavaScript variable. Lowering goes by its identity; `settleNames` changes the name only where it would clash. */
export interface Binding {
  name: string;
  readonly sourceName: string | undefined;
  /** Once it can be read, it keeps its value. */
  readonly isConstant: boolean;
  /** No other function sees it, so a call cannot change it. */
  isUnshared?: boolean;
  /** The glue function that an `extern` declares. */
  isExtern?: boolean;
  /** JavaScript written by the user spells this name, so it cannot change. */
  isVerbatim: boolean;
}

const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export function namedBinding(name: string, isConstant: boolean): Binding {
  return { name: RESERVED.has(name) ? `${name}$` : name, sourceName: name, isConstant, isVerbatim: false };
}

export function generatedBinding(name: string): Binding {
  return { name, sourceName: undefined, isConstant: true, isVerbatim: false };
}

/** No RPython name holds a `$`, so a reader can tell a temporary from a variable of the program. */
export function temporary(hint: string, isConstant = true): Binding {
  return { name: `${hint}$`, sourceName: undefined, isConstant, isVerbatim: false };
}
