import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { TypeSyntax } from "../syntax/tree.ts";
import type { EarlierEntries } from "./entries/earlier.ts";
import { relates } from "./foreign/conversions.ts";
import { ForeignState } from "./foreign/state.ts";
import { ImplTable } from "./impl-table.ts";
import { Agenda } from "./inference/agenda.ts";
import { type Foreseen, Foresight, NOTHING_FORESEEN } from "./inference/foresight.ts";
import { PromiseRules } from "./inference/promises.ts";
import { Solver } from "./inference/solver.ts";
import { ReachableModules } from "./reachable.ts";
import { Scope } from "./scope.ts";
import type {
  AliasSymbol,
  AnySymbol,
  ClassSymbol,
  NominalSymbol,
  Owner,
  TraitSymbol,
  VariableSymbol,
} from "./symbols.ts";
import type { Expression, Label, Occurrence, Return } from "./tree.ts";
import type { Type, TypeParameter } from "./types.ts";

/** What a check of a module starts from, beyond its text and its imports. */
interface Knowledge {
  readonly foreign?: ForeignState;
  readonly earlier?: EarlierEntries;
  readonly foreseen?: Foreseen;
}

/** All that is gathered while one module is checked. */
export class ModuleState {
  readonly file: SourceFile;
  readonly report: Report;
  /** Given if it is an entry typed at a prompt. */
  readonly earlier: EarlierEntries | undefined;
  readonly solver = new Solver();
  readonly agenda = new Agenda(this.solver);
  readonly foresight: Foresight;
  /** Its own types and type parameters, by the offset of their names. */
  readonly declaredTypes = new Map<number, NominalSymbol | TypeParameter>();
  readonly occurrences: Occurrence[] = [];
  readonly labels: Label[] = [];
  /** What `from … export` has brought in, by the name under which it is offered. */
  readonly passedOn = new Map<string, AnySymbol[]>();
  readonly impls = new ImplTable();
  readonly promises = new PromiseRules(this);
  readonly reachable: ReachableModules;
  readonly foreign: ForeignState;
  /** Every variable by name, to explain one that is out of sight. */
  readonly variables = new Map<string, VariableSymbol[]>();
  /** Aliases are expanded on first use, as they may refer to each other in any order. */
  readonly unexpandedAliases = new Map<AliasSymbol, () => Type>();
  /** A lambda's annotations are read once for choosing an overload and again for its body. */
  readonly annotations = new Map<TypeSyntax, Type>();
  /** Lambdas whose result comes from their last value alone, which may therefore still be converted. */
  readonly convertibleLambdas = new Set<Expression>();
  /** Type parameters with a bound that could not be resolved: they may have had any method. */
  readonly faultyParameters = new Set<Type>();
  /** Traits that it declares or imports, to explain a method that is missing. */
  readonly traitsByMethod = new Map<string, TraitSymbol>();
  readonly reportedKeyTypes = new Set<string>();
  /** A failed import may have been meant to bring constructors, so unknown ones go unreported. */
  hasBrokenImport = false;
  /** An `import *` may have been meant to bring any name at all. */
  hasStarImport = false;
  /** The quoted imports that have no `as`, and so only run. */
  readonly namelessImports: string[] = [];
  /** Each spelling suggestion reads every name in sight; a budget keeps a flood of errors linear. */
  suggestionsLeft = 200;

  constructor(file: SourceFile, report: Report, { foreign, earlier, foreseen = NOTHING_FORESEEN }: Knowledge = {}) {
    this.foreign = foreign ?? new ForeignState(file, () => undefined, false);
    this.solver.areSameForeign = (a, b, at): boolean => relates(this, a, b, at, true);
    this.foresight = new Foresight(this, foreseen);
    this.earlier = earlier;
    this.file = file;
    this.reachable = new ReachableModules(file);
    this.report = report;
  }

  noteTrait(trait: TraitSymbol): void {
    for (const { name } of trait.methods) this.traitsByMethod.set(name, trait);
  }

  record(span: Span, symbol: AnySymbol, role: Occurrence["role"] = "use"): void {
    this.occurrences.push({ start: span.start, end: span.end, symbol, role });
  }
}

/** Why a type is wanted; a function, because it is worded only for an error. */
export type Reason = () => {
  readonly because: string;
  /** The code that asks for the type. */
  readonly at?: Span | undefined;
  /** Replaces the advice that the two types would suggest. */
  readonly advice?: string | undefined;
};

/** The type that an expression must have. */
export interface Expected {
  readonly type: Type;
  readonly reason: Reason;
  /** Set for the library's parameters, whose `Any` is no licence for a literal of mixed types. */
  readonly isImplied?: boolean;
  /** Reports a path that ends without a value, where that has a better name than a mismatch. */
  readonly onNoValue?: (path: Span) => void;
}

/** The function, lambda, test or file being checked. */
export interface Frame {
  readonly owner: Owner;
  /** Where implicit variables are declared. */
  readonly scope: Scope;
  /** What `return` takes; absent at top level and in a default value. */
  readonly result: Expected | undefined;
  readonly canAwait: boolean;
  readonly enclosingClass: ClassSymbol | undefined;
  /** Type variables made within it are no older than this. */
  readonly age: number;
  hasEarlyExit: boolean;
  /** It belongs to the lambda that a `_` or a function's name stands for. */
  isImplied?: boolean;
  /** It belongs to an iterator expression. */
  isLazy?: boolean;
  /** What `yield` takes. */
  yields?: Expected | "is async" | undefined;
  /** Gathered while a lambda's result is being inferred. */
  openReturns?: OpenReturn[] | undefined;
}

/** A `return` whose value is yet to be converted. */
export interface OpenReturn extends Return {
  value: Expression;
}

/** Where a failing `?` goes. */
export type Exit =
  | { readonly kind: "function" | "try"; readonly result: Type; readonly at: Span | undefined }
  | { readonly kind: "collect"; readonly error: Type }
  | { readonly kind: "panic" }
  | { readonly kind: "forbidden"; readonly place: string };

/** A place in the program. It never changes, so checking can be postponed and resumed there. */
export interface Context {
  readonly module: ModuleState;
  readonly scope: Scope;
  readonly frame: Frame;
  readonly loop: { hasBreak: boolean } | undefined;
  readonly exit: Exit;
  readonly isInDefer: boolean;
}

export function report(context: Context, diagnostic: Diagnostic): void {
  context.module.report(diagnostic);
}

export function enterScope(context: Context, span: Span): Context {
  const { module, frame, loop, exit, isInDefer } = context;
  return { module, scope: new Scope(context.scope, span), frame, loop, exit, isInDefer };
}

/** A new frame whose scope is the context's. */
export function enterFrame(
  context: Context,
  frame: Pick<Frame, "owner" | "result" | "canAwait">,
  exit: Exit,
  enclosingClass = context.frame.enclosingClass,
): Context {
  const { module, scope } = context;
  const { owner, result, canAwait } = frame;
  return {
    module,
    scope,
    frame: { owner, scope, result, canAwait, enclosingClass, age: module.solver.tick(), hasEarlyExit: false },
    loop: undefined,
    exit,
    isInDefer: false,
  };
}

/** The span, if it lies in the module being checked: notes cannot point into another file. */
export function spanHere(context: Context, file: SourceFile | undefined, span: Span): Span | undefined {
  return file === context.module.file ? span : undefined;
}

export function isTopLevel({ module }: Context, scope: Scope): boolean {
  return scope.parent === module.earlier?.scope;
}

/** The module being checked, or an earlier entry at the same prompt: together they stand for one file. */
export function isOwnFile({ module }: Context, file: SourceFile | undefined): boolean {
  return file === module.file || (file !== undefined && module.earlier?.entries.has(file) === true);
}

export function moduleContext(module: ModuleState, span: Span): Context {
  const scope = new Scope(module.earlier?.scope, span);
  const owner: Owner = { kind: "module", parent: undefined };
  const frame: Frame = {
    owner,
    scope,
    result: undefined,
    canAwait: true,
    enclosingClass: undefined,
    age: 0,
    hasEarlyExit: false,
  };
  return { module, scope, frame, loop: undefined, exit: { kind: "panic" }, isInDefer: false };
}
