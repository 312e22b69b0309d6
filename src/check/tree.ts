import type { Expression as JavaScriptExpression } from "estree";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { ArithmeticOperator, FormatSpecification, Name, OrderOperator } from "../syntax/tree.ts";
import type { EarlierEntries } from "./entries/earlier.ts";
import type { Oracle } from "./foreign/oracle.ts";
import type { Foreign, ForeignPattern } from "./foreign/tree.ts";
import type { Scope } from "./scope.ts";
import type {
  AliasSymbol,
  AnySymbol,
  CallableSymbol,
  ClassSymbol,
  ConstructorSymbol,
  DataSymbol,
  Exports,
  ExternTypeSymbol,
  FieldSymbol,
  FunctionSymbol,
  ImplSymbol,
  LibrarySymbol,
  Owner,
  TraitMethodSymbol,
  TraitSymbol,
  VariableSymbol,
} from "./symbols.ts";
import type { Type, TypeParameter } from "./types.ts";

// The checked tree: names are symbols, overloads are chosen, conversions are explicit, and pipes, `x.f(a)`, `_` and
// `tryUnwrap` have become calls, lambdas and `?`. Children stand in the order in which they are evaluated.

export interface CheckedModule {
  readonly file: SourceFile;
  /** Given if it is an entry typed at a prompt. */
  readonly earlier: EarlierEntries | undefined;
  readonly owner: Owner;
  readonly body: Block;
  /** The modules that its `import` statements name, in order. */
  readonly imports: readonly CheckedModule[];
  /** What it imports, for values or for effects, in order: those modules, and the specifiers of JavaScript's. */
  readonly dependencies: readonly (CheckedModule | string)[];
  /** Given if its check rests on JavaScript's declarations. */
  readonly oracle: Oracle | undefined;
  readonly exports: Exports;
  /** Its own and those of every module that it reaches. */
  readonly impls: readonly ImplSymbol[];
  /** For editors and lints: the scopes, and every name that declares or uses a symbol. */
  readonly scope: Scope;
  readonly occurrences: readonly Occurrence[];
  readonly labels: readonly Label[];
}

export interface Occurrence extends Span {
  readonly symbol: AnySymbol;
  readonly role: "declaration" | "import" | "use";
}

/** For editors: a name that picks a parameter of a callee or a field of a type, which may have no symbol. */
export type Label =
  | { readonly name: Name; readonly callee: CallableSymbol }
  | { readonly name: Name; readonly type: Type; readonly role: "declaration" | "use" };

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

interface Typed<Kind extends string> extends Node<Kind> {
  readonly type: Type;
}

// Expressions

export type Expression =
  | Literal
  | FormatString
  | VariableRead
  | FunctionReference
  | LibraryConstant
  | Sequence
  | DictLiteral
  | RecordLiteral
  | With
  | Comprehension
  | Unary
  | Arithmetic
  | Logical
  | Equality
  | Membership
  | Comparison
  | Call
  | Index
  | TupleElement
  | Slice
  | FieldRead
  | Convert
  | Propagate
  | Await
  | Yield
  | Lambda
  | If
  | Match
  | ErrorBlock
  | Block
  | Assign
  | CurrentValue
  | Extend
  | Foreign
  | Invalid;

/** `undefined` is `()`. A number may be negative; the type says whether it is an `Int` or a `Real`. */
export interface Literal extends Typed<"literal"> {
  readonly value: number | bigint | string | boolean | undefined;
}

export interface Interpolation {
  readonly value: Expression;
  /** It is shown as source would write it, so a string has its quotes. */
  readonly isQuoted?: boolean;
  readonly format: FormatSpecification<Expression> | undefined;
}

export interface FormatString extends Typed<"formatString"> {
  readonly parts: readonly (string | Interpolation)[];
}

/** The variable may belong to another module: see its `file`. */
export interface VariableRead extends Typed<"variable"> {
  readonly variable: VariableSymbol;
}

/** A function that needs no witness, as a value. Any other callable becomes a lambda that calls it. */
export interface FunctionReference extends Typed<"functionReference"> {
  readonly symbol: FunctionSymbol;
  readonly typeArguments: readonly Type[];
}

export interface LibraryConstant extends Typed<"constant"> {
  readonly symbol: LibrarySymbol;
}

export interface Sequence extends Typed<"list" | "tuple" | "set"> {
  readonly elements: readonly Expression[];
}

export interface DictLiteral extends Typed<"dict"> {
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

export interface FieldValue {
  readonly name: string;
  readonly value: Expression;
}

export interface RecordLiteral extends Typed<"record"> {
  readonly fields: readonly FieldValue[];
}

export interface With extends Typed<"with"> {
  readonly record: Expression;
  readonly fields: readonly FieldValue[];
}

/** Its type says whether it makes a list, a set or a dict; only a dict has a `key`. */
export interface Comprehension extends Typed<"comprehension"> {
  readonly clauses: readonly Clause[];
  readonly key: Expression | undefined;
  readonly value: Expression;
}

export type Clause =
  | (Node<"forClause"> & { readonly iterable: Expression; readonly pattern: Pattern })
  | (Node<"ifClause"> & { readonly condition: Expression });

export interface Unary extends Typed<"negate" | "not"> {
  readonly operand: Expression;
}

/**
 * Its own type picks the operation. Both operands have that type, but in the repetition of a string or list, where
 * either one is the `Int`. The type is `Never` when no value can reach the operator.
 */
export interface Arithmetic extends Typed<"arithmetic"> {
  readonly operator: ArithmeticOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
  /** It joins the parts of `[*xs, 1]`, which are literals and comprehensions. */
  readonly isLiteral?: boolean;
}

export interface Logical extends Typed<"logical"> {
  readonly operator: "and" | "or";
  readonly left: Expression;
  readonly right: Expression;
}

/** Both operands have one type. */
export interface Equality extends Typed<"equality"> {
  readonly isNegated: boolean;
  readonly left: Expression;
  readonly right: Expression;
}

/** The container is a list, set, dict, string or tuple. */
export interface Membership extends Typed<"membership"> {
  readonly isNegated: boolean;
  readonly element: Expression;
  readonly container: Expression;
}

/** All operands have one type. A link is evaluated only if those before it hold. */
export interface Comparison extends Typed<"comparison"> {
  readonly first: Expression;
  readonly links: readonly { readonly operator: OrderOperator; readonly operand: Expression }[];
}

/** Says which `impl` meets a trait bound. */
export type Witness =
  | { readonly kind: "impl"; readonly impl: ImplSymbol; readonly witnesses: readonly Witness[] }
  | { readonly kind: "parameter"; readonly parameter: TypeParameter; readonly trait: TraitSymbol }
  /** The type is the trait's own, and each value brings its methods. */
  | { readonly kind: "value"; readonly trait: TraitSymbol }
  /** For `Parse`. */
  | { readonly kind: "type"; readonly type: Type }
  | { readonly kind: "never" };

export interface Argument {
  readonly value: Expression;
  /** The parameter or field that it fills. The library's variadic arguments count on past the last; others make one list. */
  readonly position: number;
}

/** A class as callee makes an instance; a constructor without fields is a call without arguments. */
export type Callee =
  | FunctionSymbol
  | LibrarySymbol
  | ConstructorSymbol
  | ClassSymbol
  | TraitMethodSymbol
  | { readonly kind: "value"; readonly value: Expression };

export interface Call extends Typed<"call"> {
  readonly callee: Callee;
  /** The callee's name, where a panic or a step points. */
  readonly calleeSpan: Span;
  /** In the order of evaluation. A position that is missing takes its default. */
  readonly arguments: readonly Argument[];
  readonly typeArguments: readonly Type[];
  /** One for each trait bound of each type parameter, in order. For a trait method the first is that of `Self`. */
  readonly witnesses: readonly Witness[];
}

/** The subject is a list, string, dict, or tuple of one type. */
export interface Index extends Typed<"index"> {
  readonly subject: Expression;
  readonly index: Expression;
}

/** `position` is within the tuple and not negative. */
export interface TupleElement extends Typed<"tupleElement"> {
  readonly subject: Expression;
  readonly position: number;
}

/** The subject is a list or a string. */
export interface Slice extends Typed<"slice"> {
  readonly subject: Expression;
  readonly from: Expression | undefined;
  readonly to: Expression | undefined;
  readonly step: Expression | undefined;
}

/** The subject is a record, a class instance, or a data value whose every constructor has the field. */
export interface FieldRead extends Typed<"field"> {
  readonly subject: Expression;
  readonly name: string;
}

export interface Convert extends Typed<"convert"> {
  /** `toReal`, `toAny`, `toIterable` and `toForeign` change nothing at run time; `fromAny` checks the value against the node's type. */
  readonly conversion: "toReal" | "toBigInt" | "toAny" | "toIterable" | "toForeign" | "toTrait" | "fromAny";
  readonly value: Expression;
  /** For `toTrait`, the one that makes the value meet the trait. */
  readonly witnesses?: Witness[];
}

/** The value is a `Result` or a `Maybe`. */
export interface Propagate extends Typed<"propagate"> {
  readonly value: Expression;
  /** What a failure leaves: the nearest function or lambda, `try` or `collect`; at top level and in a test it panics. */
  readonly exit: "function" | "try" | "collect" | "panic";
}

export interface Await extends Typed<"await"> {
  readonly value: Expression;
}

/** Always the whole of an expression statement. With `isDelegating`, the value is an `Iterable`. */
export interface Yield extends Typed<"yield"> {
  readonly isDelegating: boolean;
  readonly value: Expression;
}

export interface Parameter {
  readonly variable: VariableSymbol;
  readonly defaultValue: Expression | undefined;
}

/** When `result` is `Unit`, the body has no `value`. */
export interface FunctionBody {
  readonly owner: Owner;
  readonly isAsync: boolean;
  /** It yields, so a call gives an iterator, and `result` is `Unit`. */
  readonly isGenerator?: boolean;
  readonly parameters: readonly Parameter[];
  /** What `return` takes: for an `async` function, what its promise holds. */
  readonly result: Type;
  readonly body: Block;
}

export interface Lambda extends Typed<"lambda">, FunctionBody {
  /** Made by the checker, around a call, for `add(5, _)` or `map(xs, to_string)`. */
  readonly isImplied: boolean;
}

export interface Branch extends Span {
  readonly condition: Expression;
  readonly body: Block;
}

export interface If extends Typed<"if"> {
  readonly branches: readonly Branch[];
  readonly otherwise: Block | undefined;
}

export interface Arm extends Span {
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
  readonly body: Block;
}

export interface Match extends Typed<"match"> {
  readonly subject: Expression;
  readonly arms: readonly Arm[];
  /** Set if it stands for `if val` or `while val`. The second of its two arms then takes all that the first does not. */
  readonly keyword?: "if" | "while";
}

/** The body of a `try` gives the `Result` or `Maybe`; that of a `collect` or a `catch` gives what goes into the `Ok`. */
export interface ErrorBlock extends Typed<"try" | "collect" | "catch"> {
  readonly body: Block;
}

/**
 * Runs its statements and then gives its `value`, or `()` when it has none. Its type is `Never` when it is known not
 * to reach its end. As an expression in its own right, it holds temporaries of the checker's.
 */
export interface Block extends Typed<"block"> {
  readonly statements: readonly Statement[];
  readonly value: Expression | undefined;
}

export type Target =
  | (Node<"variableTarget"> & { readonly variable: VariableSymbol })
  | (Node<"indexTarget"> & { readonly subject: Expression; readonly index: Expression })
  | (Node<"fieldTarget"> & { readonly subject: Expression; readonly field: FieldSymbol });

/**
 * Always the whole of an expression statement. The target's parts are evaluated once, before the value; in
 * `x += 1` the value is `current + 1`. `a, b = b, a` has become a block: temporaries, then one assignment each.
 */
export interface Assign extends Typed<"assign"> {
  readonly target: Target;
  readonly value: Expression;
  readonly isCompound: boolean;
}

/** What the target of the enclosing compound assignment holds. */
export type CurrentValue = Typed<"current">;

/** Changes a collection in place: `xs += ys` on a list, or one of the other operators on a set. */
export interface Extend extends Typed<"extend"> {
  readonly operator: "+" | SetOperator;
  readonly list: Expression;
  readonly elements: Expression;
}

export type SetOperator = "&" | "|" | "^" | "-";

/** Only in a module with errors. It keeps the parts that could be checked. */
export interface Invalid extends Typed<"invalid"> {
  readonly parts: readonly Expression[];
}

// Patterns; the type is that of the value matched.

export type Pattern =
  | Typed<"wildcard" | "invalidPattern">
  | BindingPattern
  | LiteralPattern
  | ConstructorPattern
  | TuplePattern
  | ListPattern
  | RecordPattern
  | AlternativesPattern
  | TypeTestPattern
  | ForeignPattern;

/** `name`, or `pattern as name`. */
export interface BindingPattern extends Typed<"binding"> {
  readonly variable: VariableSymbol;
  readonly pattern: Pattern | undefined;
}

export interface LiteralPattern extends Typed<"literalPattern"> {
  readonly value: Literal["value"];
}

/** One pattern for each field, in the order of the declaration. Only `Nothing` may be matched against an `Any`. */
export interface ConstructorPattern extends Typed<"constructorPattern"> {
  readonly symbol: ConstructorSymbol;
  readonly fields: readonly Pattern[];
}

export interface TuplePattern extends Typed<"tuplePattern"> {
  readonly elements: readonly Pattern[];
}

export interface ListPattern extends Typed<"listPattern"> {
  readonly before: readonly Pattern[];
  readonly rest: Pattern | undefined;
  readonly after: readonly Pattern[];
}

/** Matches a record or a class instance. */
export interface RecordPattern extends Typed<"recordPattern"> {
  readonly fields: readonly { readonly name: string; readonly pattern: Pattern }[];
}

/** Every alternative binds the same symbols. */
export interface AlternativesPattern extends Typed<"alternatives"> {
  readonly alternatives: readonly Pattern[];
}

/** On an `Any`. `Real` takes every number; `List` and `Dict` hand on a copy, whose elements are `Any`. */
export interface TypeTestPattern extends Typed<"typeTest"> {
  readonly test: "Int" | "BigInt" | "Real" | "String" | "Boolean" | "List" | "Dict";
  readonly pattern: Pattern;
}

// Statements

export type Statement =
  ExpressionStatement | VariableDeclaration | While | For | Return | Node<"break" | "continue"> | Defer | Declaration;

export type Declaration =
  FunctionDeclaration | ExternDeclaration | ClassDeclaration | ImplDeclaration | TypeDeclaration | TestDeclaration;

/** The value is dropped. */
export interface ExpressionStatement extends Node<"expression"> {
  readonly value: Expression;
}

/** `val` or `var`. Without a value the pattern is one binding. A pattern that may fail to match is an error. */
export interface VariableDeclaration extends Node<"declare"> {
  readonly value: Expression | undefined;
  readonly pattern: Pattern;
}

export interface While extends Node<"while"> {
  readonly condition: Expression;
  readonly body: Block;
}

/** The iterable is a list, string, set, dict, tuple, `Iterator` or `Iterable`. */
export interface For extends Node<"for"> {
  readonly iterable: Expression;
  readonly pattern: Pattern;
  readonly body: Block;
}

export interface Return extends Node<"return"> {
  readonly value: Expression | undefined;
}

export interface Defer extends Node<"defer"> {
  readonly body: Block;
}

/** Stands where it is written, and is visible in its whole block, as every declaration is. */
export interface FunctionDeclaration extends Node<"function">, FunctionBody {
  readonly symbol: FunctionSymbol;
}

/** Only at top level. */
export interface ExternDeclaration extends Node<"extern"> {
  readonly symbol: FunctionSymbol;
  readonly parameters: readonly Parameter[];
  /** As declared: for an `extern async def`, what its promise holds. */
  readonly result: Type;
  readonly source:
    | { readonly kind: "module"; readonly specifier: string; readonly exportName: string }
    | { readonly kind: "inline"; readonly expression: JavaScriptExpression };
}

export interface ClassDeclaration extends Node<"class"> {
  readonly symbol: ClassSymbol;
  /** Defaults are evaluated at each construction, in a frame of their own. */
  readonly owner: Owner;
  readonly defaults: ReadonlyMap<FieldSymbol, Expression>;
  /** What the defaults call the instance that is being made, unless `self` means something else there. */
  readonly self: VariableSymbol | undefined;
  readonly methods: readonly FunctionDeclaration[];
}

/** Only at top level. */
export interface ImplDeclaration extends Node<"impl"> {
  readonly symbol: ImplSymbol;
  readonly methods: readonly FunctionDeclaration[];
}

export interface TypeDeclaration extends Node<"type"> {
  readonly symbol: DataSymbol | AliasSymbol | TraitSymbol | ExternTypeSymbol;
  /** Those methods of a trait that have a body. */
  readonly methods?: readonly FunctionDeclaration[];
}

/** Only at top level. */
export interface TestDeclaration extends Node<"test"> {
  readonly name: string;
  readonly owner: Owner;
  readonly body: Block;
}
