import type { LibraryEntry } from "../library/entry.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { Imported } from "./foreign/tree.ts";
import type { Foreignness } from "./foreign/types.ts";
import type { CheckedModule } from "./tree.ts";
import { listOf, resolve, type Type, type TypeParameter } from "./types.ts";

// Each declaration has one symbol, compared by identity; a name is resolved to its symbol once.

interface Declared {
  readonly name: string;
  /** Absent for what is built in. */
  readonly file: SourceFile | undefined;
  /** The name, where it is declared. */
  readonly span: Span;
  readonly documentation: string | undefined;
}

export interface VariableSymbol extends Declared {
  readonly kind: "variable";
  readonly type: Type;
  readonly isMutable: boolean;
  /**
   * `implicit` is declared by its first assignment and lives in its whole function or file; `pattern` is bound by an
   * arm; `temporary` is made by the checker, and its name is only a suggestion.
   */
  readonly origin: "declaration" | "implicit" | "parameter" | "loop" | "pattern" | "temporary" | "import";
  /** Given if it is a name imported from JavaScript, which may bring a type as well. */
  readonly imported?: Imported;
  /** The function, lambda, test or file whose body declares it. */
  readonly owner: Owner;
  /** Its type is written out, at this place. */
  readonly annotation: Span | undefined;
  /** Set by the checker as it meets each use, so they are final once the module is checked. */
  isRead: boolean;
  isReassigned: boolean;
  isCaptured: boolean;
}

/** The identity of a body of code that has its own frame. */
export interface Owner {
  readonly kind: "module" | "function" | "lambda" | "test";
  readonly parent: Owner | undefined;
}

export interface ParameterInfo {
  readonly name: string;
  readonly type: Type;
  readonly hasDefault: boolean;
  readonly span: Span;
}

export interface Signature {
  /** For a method, those of its class or `impl` come first. */
  readonly typeParameters: readonly TypeParameter[];
  /** For a method, `self` comes first. */
  readonly parameters: readonly ParameterInfo[];
  /** What a call gives: a `Promise` for an `async def`. */
  readonly result: Type;
  /** The last parameter has a `*`. Its type is that of one argument. */
  readonly isVariadic: boolean;
  /** Its parameters are all alike, so a `*` argument may stand for any of them, as in `max(0, *xs)`. */
  readonly spreadsAnywhere?: boolean;
  /** How many parameters at the end are given only by name. They follow the `*` parameter. Only the library has them. */
  readonly byName?: number;
}

/** How many parameters can be given without a name. */
export function positionalCount({ parameters, byName = 0 }: Signature): number {
  return parameters.length - byName;
}

/** The parameters as the body and JavaScript see them: a `*` parameter is a list. */
export function receivedBy({ parameters, isVariadic }: Signature): readonly ParameterInfo[] {
  const rest = isVariadic ? parameters.at(-1) : undefined;
  return rest ? parameters.with(-1, { ...rest, type: listOf(rest.type) }) : parameters;
}

/** One overload of a `def`, an `extern def`, or a method of a class or an `impl`. */
export interface FunctionSymbol extends Declared {
  readonly kind: "function";
  readonly signature: Signature;
  readonly isAsync: boolean;
  readonly isExtern: boolean;
  /** Its signature is faulty, so calls are not checked against it. */
  readonly isBroken: boolean;
  readonly container: ClassSymbol | ImplSymbol | TraitSymbol | undefined;
  /** It stands in a class and has no `self`, so it is called on the class. */
  readonly isStatic: boolean;
}

export interface LibrarySymbol extends Declared {
  readonly kind: "library";
  readonly entry: LibraryEntry;
  /** A constant has no parameters, and its type is the result. */
  readonly signature: Signature;
  readonly isConstant: boolean;
}

export interface DataSymbol extends Declared {
  readonly kind: "data";
  readonly typeParameters: readonly TypeParameter[];
  /** A type parameter of the nearest generic function or class around it. */
  readonly outerParameter?: TypeParameter | undefined;
  readonly constructors: ConstructorSymbol[];
  /** The methods of its `impl Show` and `impl Ord`, which run with no call in sight. */
  hiddenCalls?: readonly FunctionSymbol[];
}

export interface ConstructorSymbol extends Declared {
  readonly kind: "constructor";
  readonly data: DataSymbol;
  readonly fields: { readonly name: string | undefined; readonly type: Type; readonly span: Span }[];
  /** The string that stands for it in JSON and in JavaScript. All constructors of a type have one, or none has. */
  readonly text?: string | undefined;
}

/** Whether the type is a data type whose values are strings outside the program. */
export function isWrittenAsString(type: Type): boolean {
  const known = resolve(type);
  return known.kind === "nominal" && known.symbol.kind === "data" && known.symbol.constructors[0]?.text !== undefined;
}

export interface FieldSymbol extends Declared {
  readonly kind: "field";
  readonly type: Type;
  readonly isMutable: boolean;
  readonly hasDefault: boolean;
}

export interface ClassSymbol extends Declared {
  readonly kind: "class";
  readonly typeParameters: readonly TypeParameter[];
  /** A type parameter of the nearest generic function or class around it. */
  readonly outerParameter: TypeParameter | undefined;
  readonly fields: FieldSymbol[];
  readonly methods: FunctionSymbol[];
  hiddenCalls?: readonly FunctionSymbol[];
}

/** A type with nothing inside to see: an `extern type`, a foreign type, `Iterator`, `Iterable`, or a trait as a type. */
export interface ExternTypeSymbol extends Declared {
  readonly kind: "externType";
  readonly typeParameters: readonly TypeParameter[];
  /** Given if it comes from JavaScript's declarations. */
  readonly foreign?: Foreignness;
  readonly trait?: TraitSymbol;
}

/** Aliases are expanded where they are used, so no `Type` refers to one. */
export interface AliasSymbol extends Declared {
  readonly kind: "alias";
  readonly typeParameters: readonly TypeParameter[];
  type: Type | undefined;
}

export interface TraitSymbol extends Declared {
  readonly kind: "trait";
  readonly self: TypeParameter;
  readonly methods: TraitMethodSymbol[];
  /** Absent for the built-in ones. */
  valueType?: ExternTypeSymbol;
  /** Set for `Show` and `Ord`. */
  readonly isFoundByValue?: boolean;
}

/** Its first type parameter is the trait's `Self`. */
export interface TraitMethodSymbol extends Declared {
  readonly kind: "traitMethod";
  readonly trait: TraitSymbol;
  readonly signature: Signature;
  readonly isBroken: boolean;
  /** What an `impl` that leaves it out gets. */
  readonly fallback?: FunctionSymbol | undefined;
}

export interface ImplSymbol {
  readonly kind: "impl";
  readonly file: SourceFile;
  readonly span: Span;
  readonly trait: TraitSymbol;
  readonly typeParameters: readonly TypeParameter[];
  readonly type: Type;
  readonly methods: Map<TraitMethodSymbol, FunctionSymbol>;
}

/** The name that an `import` gives to a module; `import util.text` gives `util`, whose member is `text`. */
export interface ModuleSymbol extends Declared {
  readonly kind: "module";
  /** Absent for a mere folder, and where the import failed. */
  module: CheckedModule | undefined;
  isBroken: boolean;
  readonly members: Map<string, ModuleSymbol>;
}

export type NominalSymbol = DataSymbol | ClassSymbol | ExternTypeSymbol;
export type TypeSymbol = NominalSymbol | AliasSymbol | TraitSymbol | TypeParameter;
export type CallableSymbol = FunctionSymbol | LibrarySymbol | ConstructorSymbol | ClassSymbol | TraitMethodSymbol;
export type AnySymbol = VariableSymbol | CallableSymbol | TypeSymbol | FieldSymbol | ModuleSymbol;

/** The public names of a module. Functions, variables and types are looked up separately. */
export interface Exports {
  readonly variables: ReadonlyMap<string, VariableSymbol>;
  readonly callables: ReadonlyMap<string, readonly CallableSymbol[]>;
  readonly types: ReadonlyMap<string, TypeSymbol>;
}
