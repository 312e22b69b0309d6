import type { Span } from "../source/span.ts";

// The tree keeps what was written (parentheses, both lambda forms), because the formatter prints it back.
// Spellings of literals are read from the source by span.

export interface SyntaxModule {
  readonly body: Block;
  readonly comments: readonly Span[];
}

/**
 * `text` is in NFC, unless it is the value of a string that names a field. Where the parser found no name and has said
 * so, both the text and the span are empty.
 */
export interface Name extends Span {
  readonly text: string;
}

/** Spans from after the `:` up to the word that closes it, so that any offset inside the block lies within. */
export interface Block extends Span {
  readonly statements: readonly Statement[];
}

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

/** Stands for text that has been reported already; later phases stay silent about it. */
export interface Invalid extends Node<"invalid"> {
  /** What was read of an expression before the fault, such as the `f(x, ` being typed. Only for editors. */
  readonly partial?: Expression;
}

// Types

export type TypeSyntax = NamedType | ListType | TupleType | RecordType | FunctionType | Invalid;

/** `Int`, `List[T]`, `geometry.Shape`: the last of `path` is the type's own name. */
export interface NamedType extends Node<"namedType"> {
  readonly path: readonly Name[];
  readonly arguments: readonly TypeSyntax[];
}

export interface ListType extends Node<"listType"> {
  readonly element: TypeSyntax;
}

/** `()` has no elements and means `Unit`; `(T)` is parsed as `T`, and `(T,)` as a tuple. */
export interface TupleType extends Node<"tupleType"> {
  readonly elements: readonly TypeSyntax[];
}

export interface RecordType extends Node<"recordType"> {
  readonly fields: readonly { readonly name: Name; readonly type: TypeSyntax }[];
}

export interface FunctionType extends Node<"functionType"> {
  readonly hasKeyword: boolean;
  readonly parameters: readonly TypeSyntax[];
  /** Absent in `fn(A)`, which returns `Unit`. */
  readonly result: TypeSyntax | undefined;
}

/** `T`, `T: Ord` or `T: Ord + Describe`. */
export interface TypeParameter extends Span {
  readonly name: Name;
  readonly bounds: readonly NamedType[];
}

// Expressions

export type Expression =
  | Literal
  | FormatString
  | NameExpression
  | FunctionName
  | Placeholder
  | Parenthesized
  | Sequence
  | SpreadSequence
  | DictLiteral
  | RecordLiteral
  | With
  | Comprehension
  | Unary
  | Binary
  | Comparison
  | Pipe
  | Call
  | WithTypes
  | Index
  | Slice
  | Member
  | Propagate
  | Await
  | Lambda
  | If
  | Match
  | ErrorBlock
  | Invalid;

export type Literal =
  | (Node<"int"> & { readonly value: number })
  | (Node<"real"> & { readonly value: number })
  | (Node<"bigint"> & { readonly value: bigint })
  | (Node<"string"> & { readonly value: string })
  | (Node<"boolean"> & { readonly value: boolean })
  | Node<"unit">;

export interface FormatString extends Node<"formatString"> {
  readonly parts: readonly (string | Interpolation)[];
}

export interface Interpolation extends Span {
  /** The `x=` of `{x=}`, with its spaces. */
  readonly label: string | undefined;
  readonly value: Expression;
  readonly format: FormatSpecification<Expression> | undefined;
}

/** Python's `[[fill]align][sign][#][0][width][grouping][.precision][style]`; a size may be a nested `{n}`. */
export interface FormatSpecification<Size> extends Span {
  readonly fill: string | undefined;
  readonly align: "<" | ">" | "^" | "=" | undefined;
  readonly sign: "+" | "-" | " " | undefined;
  readonly alternate: boolean;
  readonly zero: boolean;
  readonly width: Size | undefined;
  readonly grouping: "," | "_" | undefined;
  readonly precision: Size | undefined;
  readonly style: "s" | "d" | "b" | "o" | "x" | "X" | "c" | "f" | "F" | "e" | "E" | "g" | "G" | "%" | undefined;
}

export interface NameExpression extends Node<"name"> {
  readonly text: string;
}

/** `@f`. */
export interface FunctionName extends Node<"functionName"> {
  readonly name: Name;
}

/** A lone `_`. */
export type Placeholder = Node<"placeholder">;

export interface Parenthesized extends Node<"parenthesized"> {
  readonly value: Expression;
}

/** A tuple has no parentheses in `a, b = b, a` and `return a, b`. */
export interface Sequence extends Node<"list" | "tuple" | "set"> {
  readonly elements: readonly Expression[];
}

/** An element or an argument. With `isSpread` it is `*value`, and its span starts at the star. */
export interface Item extends Span {
  readonly isSpread: boolean;
  readonly value: Expression;
}

/** A list or set with at least one `*`. */
export interface SpreadSequence extends Node<"spreadSequence"> {
  readonly collection: "list" | "set";
  readonly items: readonly Item[];
}

export interface DictLiteral extends Node<"dict"> {
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

export interface FieldValue {
  readonly name: Name;
  readonly value: Expression;
}

export interface RecordLiteral extends Node<"record"> {
  readonly fields: readonly FieldValue[];
}

export interface With extends Node<"with"> {
  readonly record: Expression;
  readonly fields: readonly FieldValue[];
}

export interface Comprehension extends Node<"comprehension"> {
  /** As the only argument of a call, an iterator has the span of the call's parentheses. */
  readonly collection: "list" | "set" | "dict" | "iterator";
  /** Only for a dict. */
  readonly key: Expression | undefined;
  readonly value: Expression;
  readonly clauses: readonly Clause[];
}

export type Clause =
  | (Node<"forClause"> & { readonly pattern: Pattern; readonly iterable: Expression })
  | (Node<"ifClause"> & { readonly condition: Expression });

export interface Unary extends Node<"unary"> {
  readonly operator: "-" | "~" | "not";
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**";
/** These also combine sets. */
export type BitOperator = "&" | "|" | "^" | "<<" | ">>";
export type AssignableOperator = ArithmeticOperator | BitOperator;
export type OrderOperator = "<" | "<=" | ">" | ">=";

export interface Binary extends Node<"binary"> {
  readonly operator: AssignableOperator | "and" | "or" | "==" | "!=" | "in" | "not in";
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

/** `a < b`, and chains such as `0 <= i < n`. */
export interface Comparison extends Node<"comparison"> {
  readonly first: Expression;
  readonly links: readonly {
    readonly operator: OrderOperator;
    readonly operatorSpan: Span;
    readonly operand: Expression;
  }[];
}

/** `value |> target`, as written: in `x |> f?` the target is `f?`. */
export interface Pipe extends Node<"pipe"> {
  readonly operatorSpan: Span;
  readonly value: Expression;
  readonly target: Expression;
}

export interface Argument extends Item {
  readonly name: Name | undefined;
}

export interface Call extends Node<"call"> {
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
}

/** `f[A, B]`. Where the brackets could also hold a value, as in `f[A]`, the node is an `Index`. */
export interface WithTypes extends Node<"withTypes"> {
  readonly subject: Expression;
  readonly types: readonly TypeSyntax[];
}

export interface Index extends Node<"index"> {
  readonly subject: Expression;
  readonly index: Expression;
}

export interface Slice extends Node<"slice"> {
  readonly subject: Expression;
  readonly from: Expression | undefined;
  readonly to: Expression | undefined;
  readonly step: Expression | undefined;
}

/** An unfinished `x.` has an empty name, so that editors can complete it. */
export interface Member extends Node<"member"> {
  readonly subject: Expression;
  readonly name: Name;
}

/** `value?`. `await f()?` is parsed as `(await f())?`. */
export interface Propagate extends Node<"propagate"> {
  readonly value: Expression;
}

export interface Await extends Node<"await"> {
  readonly value: Expression;
}

export interface Parameter extends Span {
  readonly name: Name;
  /** `*parts: String`, which is the last and has no default. */
  readonly isRest: boolean;
  readonly isMutable: boolean;
  readonly type: TypeSyntax | undefined;
  readonly defaultValue: Expression | undefined;
}

export interface Lambda extends Node<"lambda"> {
  readonly isAsync: boolean;
  /** In the short form, `lambda a: a + 1`, the body holds one expression statement. */
  readonly form: "short" | "block";
  readonly parameters: readonly Parameter[];
  readonly result: TypeSyntax | undefined;
  readonly body: Block;
  readonly isGenerator?: boolean;
}

/** The body runs if the condition holds; or, after `val pattern =`, if that value fits the pattern. */
export interface Conditional extends Span {
  readonly pattern: Pattern | undefined;
  readonly condition: Expression;
  readonly body: Block;
}

export interface If extends Node<"if"> {
  /** Each starts at its `if` or `elif`. */
  readonly branches: readonly Conditional[];
  readonly otherwise: Block | undefined;
}

export interface Arm extends Span {
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
  readonly body: Block;
}

export interface Match extends Node<"match"> {
  readonly subject: Expression;
  readonly arms: readonly Arm[];
}

export interface ErrorBlock extends Node<"try" | "collect" | "catch"> {
  readonly body: Block;
}

// Patterns

export type Pattern =
  | Node<"wildcard">
  | BindingPattern
  | LiteralPattern
  | ConstructorPattern
  | TuplePattern
  | ListPattern
  | RecordPattern
  | AlternativesPattern
  | AliasPattern
  | Invalid;

export interface BindingPattern extends Node<"binding"> {
  readonly name: Name;
}

/** A leading minus is folded into the value. */
export interface LiteralPattern extends Node<"literalPattern"> {
  readonly literal: Literal;
}

/** `Dot`, `Shape.Dot`, `Rect(w, height = h)`, and the type tests such as `Int(n)`. */
export interface ConstructorPattern extends Node<"constructorPattern"> {
  readonly path: readonly Name[];
  readonly fields: readonly { readonly name: Name | undefined; readonly pattern: Pattern }[] | undefined;
}

export interface TuplePattern extends Node<"tuplePattern"> {
  readonly elements: readonly Pattern[];
}

/** `[a, *rest, z]`: `after` is empty unless there is a `rest`, which is a binding or a wildcard. */
export interface ListPattern extends Node<"listPattern"> {
  readonly before: readonly Pattern[];
  readonly rest: Pattern | undefined;
  readonly after: readonly Pattern[];
}

/** In the short form `{name}`, the pattern is a binding with the span of the name. */
export interface RecordPattern extends Node<"recordPattern"> {
  readonly fields: readonly { readonly name: Name; readonly pattern: Pattern }[];
}

export interface AlternativesPattern extends Node<"alternatives"> {
  readonly alternatives: readonly Pattern[];
}

export interface AliasPattern extends Node<"aliasPattern"> {
  readonly pattern: Pattern;
  readonly name: Name;
}

// Statements

export type Statement =
  | ExpressionStatement
  | VariableDeclaration
  | Assignment
  | While
  | For
  | Return
  | Yield
  | Node<"break" | "continue">
  | Defer
  | Declaration
  | Invalid;

export type Declaration =
  | FunctionDeclaration
  | DataDeclaration
  | AliasDeclaration
  | ClassDeclaration
  | TraitDeclaration
  | ImplDeclaration
  | TestDeclaration
  | ModuleImport
  | NamesImport
  | ExternFunction
  | ExternType;

export interface ExpressionStatement extends Node<"expression"> {
  readonly value: Expression;
}

/** The comment lines directly above a declaration, without their `#`. */
interface Documented {
  readonly documentation: string | undefined;
}

export interface VariableDeclaration extends Node<"variable">, Documented {
  readonly isMutable: boolean;
  readonly pattern: Pattern;
  readonly type: TypeSyntax | undefined;
  readonly value: Expression | undefined;
}

/** The target is any expression; the checker says whether it can be assigned. */
export interface Assignment extends Node<"assignment"> {
  /** The `+` of `+=`; absent for a plain `=`. */
  readonly operator: AssignableOperator | undefined;
  readonly operatorSpan: Span;
  readonly target: Expression;
  readonly value: Expression;
}

export interface While extends Node<"while">, Conditional {}

export interface For extends Node<"for"> {
  readonly isAsync: boolean;
  readonly pattern: Pattern;
  readonly iterable: Expression;
  readonly body: Block;
}

export interface Return extends Node<"return"> {
  readonly value: Expression | undefined;
}

/** `yield value`, or with `isDelegating`, `yield from value`. */
export interface Yield extends Node<"yield"> {
  readonly isDelegating: boolean;
  readonly value: Expression;
}

export interface Defer extends Node<"defer"> {
  /** In the short form, `defer close(f)`, the body holds one statement. */
  readonly form: "short" | "block";
  readonly body: Block;
}

export interface Signature extends Span, Documented {
  readonly name: Name;
  readonly isAsync: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly result: TypeSyntax | undefined;
  /** Part of it could not be parsed, so calls are not checked against it. */
  readonly isBroken: boolean;
}

export interface FunctionDeclaration extends Node<"function"> {
  readonly signature: Signature;
  readonly body: Block;
  /** Its body has a `yield`. */
  readonly isGenerator?: boolean;
}

export interface ConstructorDeclaration extends Span, Documented {
  readonly name: Name;
  readonly form: "listed" | "parenthesized";
  readonly fields: readonly { readonly name: Name | undefined; readonly type: TypeSyntax }[];
  /** The string of `| Open = "open"`. */
  readonly text: QuotedText | undefined;
}

interface TypeDeclaration<Kind extends string> extends Node<Kind>, Documented {
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
}

export interface DataDeclaration extends TypeDeclaration<"data"> {
  readonly constructors: readonly ConstructorDeclaration[];
}

export interface AliasDeclaration extends TypeDeclaration<"alias"> {
  readonly type: TypeSyntax;
}

export interface FieldDeclaration extends Node<"field">, Documented {
  readonly name: Name;
  readonly isMutable: boolean;
  readonly type: TypeSyntax | undefined;
  readonly defaultValue: Expression | undefined;
}

export interface ClassDeclaration extends TypeDeclaration<"class"> {
  readonly members: readonly (FieldDeclaration | FunctionDeclaration)[];
}

export interface TraitDeclaration extends Node<"trait">, Documented {
  readonly name: Name;
  /** One with a body need not be in an `impl`. */
  readonly methods: readonly (Signature | FunctionDeclaration)[];
}

/** `impl Describe for Shape:`, or for a generic type `impl[T: Describe] Describe for List[T]:`. */
export interface ImplDeclaration extends Node<"impl"> {
  readonly typeParameters: readonly TypeParameter[];
  readonly trait: NamedType;
  readonly type: TypeSyntax;
  readonly methods: readonly FunctionDeclaration[];
}

export interface TestDeclaration extends Node<"test"> {
  readonly name: Name;
  readonly body: Block;
}

/** `..shared.text` has two dots and two parts. No dot and one dot both mean the importing file's folder. */
export interface ModulePath extends Span {
  /** Given for a module of JavaScript's, and then there are no parts. */
  readonly quoted?: QuotedText;
  readonly dots: number;
  readonly parts: readonly Name[];
}

export interface ModuleImport extends Node<"import"> {
  readonly path: ModulePath;
  readonly alias: Name | undefined;
}

export interface NamesImport extends Node<"importNames"> {
  /** With `export`, the module's importers get the names too. */
  readonly verb: "import" | "export";
  readonly path: ModulePath;
  readonly names: readonly { readonly name: Name; readonly alias: Name | undefined }[];
  /** `import *`, which has been reported. */
  readonly hasStar?: boolean;
}

export interface QuotedText extends Span {
  readonly value: string;
}

export interface ExternFunction extends Node<"externFunction"> {
  readonly signature: Signature;
  readonly source:
    | { readonly kind: "module"; readonly specifier: QuotedText; readonly exportName: Name | undefined }
    | { readonly kind: "inline"; readonly code: QuotedText }
    | Invalid;
}

export type ExternType = TypeDeclaration<"externType">;
