import type * as ES from "estree";
import type { TraitSymbol, VariableSymbol } from "../check/symbols.ts";
import type { CheckedModule, Expression, Statement } from "../check/tree.ts";
import type { TypeParameter } from "../check/types.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { growingTexts } from "./analysis/growing-texts.ts";
import { analyseRanges, type Ranges } from "./analysis/ranges/analyse.ts";
import { type ShrinkingLists, shrinkingLists } from "./analysis/shrinking-lists.ts";
import { type Binding, temporary } from "./binding.ts";
import * as js from "./build.ts";
import { Counters } from "./counted.ts";
import { bindingFor, type ExportedSymbol } from "./declarations/exports.ts";
import { Imports } from "./declarations/imports.ts";
import { LocalCopies } from "./declarations/local-copies.ts";
import { ForeignImports } from "./foreign/imports.ts";
import { Frame } from "./frame.ts";

export interface LowerOptions {
  /** The module whose tests are kept. */
  readonly testsOf: CheckedModule | undefined;
  readonly countsSteps?: boolean;
  /** For speed, at the cost of more names in a debugger. */
  readonly copiesBusyNames?: boolean;
  /** `NAME@VERSION/PATH`, if the module belongs to an RPython package. */
  identity?(): string | undefined;
  runtimeSpecifier(from: SourceFile): string;
  moduleSpecifier(from: SourceFile, to: SourceFile): string;
  externSpecifier(from: SourceFile, written: string): string;
}

/** The state of lowering one module. An expression may `emit` statements, which run before the value it returns. */
export class Context {
  readonly module: CheckedModule;
  readonly options: LowerOptions;
  readonly imports: Imports;
  readonly foreignImports = new ForeignImports(this);
  readonly localCopies = new LocalCopies(this);
  readonly ranges: Ranges;
  readonly shrinkingLists: ShrinkingLists;
  readonly counters: Counters | undefined;
  /** Constructors capture nothing, so those of every block stand at the top of the module. */
  readonly constructors: ES.Statement[] = [];
  readonly preamble: ES.Statement[] = [];
  /** What has been declared ahead of its place in the source. */
  readonly hoisted = new Set<VariableSymbol | Statement>();
  readonly witnesses = new Map<TypeParameter, Map<TraitSymbol, Binding>>();
  /** The pieces of a chain that are stored before the rest of it is lowered. */
  readonly evaluated = new Map<Expression, ES.Expression>();
  /** How many assignments to variables have been lowered. */
  assignments = 0;
  /** Some `match` tells apart more constructors than an engine does well unprompted. */
  hasManyShapes = false;
  readonly topFrame = new Frame();
  frame = this.topFrame;
  output: ES.Statement[] = [];
  /** How many expressions enclose the one being lowered. */
  depth = 0;
  /** Reads the target of the compound assignment being lowered. */
  current: ES.Expression = js.unit();
  readonly #bindings = new Map<ExportedSymbol, Binding>();
  #growingTexts: ReadonlySet<Expression> | undefined;

  constructor(module: CheckedModule, options: LowerOptions) {
    this.module = module;
    this.options = options;
    this.imports = new Imports(module, options);
    this.ranges = analyseRanges(module);
    this.shrinkingLists = shrinkingLists(module);
    this.counters = options.countsSteps ? new Counters(this) : undefined;
  }

  get growingTexts(): ReadonlySet<Expression> {
    this.#growingTexts ??= growingTexts(this.module);
    return this.#growingTexts;
  }

  emit(statement: ES.Statement): void {
    this.output.push(statement);
  }

  emitAll(statements: readonly ES.Statement[]): void {
    for (const statement of statements) this.output.push(statement);
  }

  /** What `lower` emits, kept out of the current output. */
  capture(lower: () => void): ES.Statement[] {
    const outer = this.output;
    const statements: ES.Statement[] = [];
    this.output = statements;
    lower();
    this.output = outer;
    return statements;
  }

  captureValue(lower: () => ES.Expression): { statements: ES.Statement[]; value: ES.Expression } {
    const outer = this.output;
    const statements: ES.Statement[] = [];
    this.output = statements;
    const value = lower();
    this.output = outer;
    return { statements, value };
  }

  /** Evaluates the value now, and gives an expression that keeps it. */
  store(value: ES.Expression, hint: string, origin: number | undefined): ES.Expression {
    if (js.isStable(value)) return js.withoutOrigin(value);
    const binding = temporary(hint);
    this.emit(js.at(origin, js.declare("const", js.name(binding), value)));
    return js.name(binding);
  }

  /** Like `store`, for a value that is read several times before any other code runs. */
  share(value: ES.Expression, hint: string, origin: number | undefined): ES.Expression {
    return js.isRepeatable(value) ? js.withoutOrigin(value) : this.store(value, hint, origin);
  }

  helper(name: string): ES.Identifier {
    return js.name(this.imports.fromRuntime(name));
  }

  callHelper(name: string, args: ES.Expression[], origin?: number): ES.Expression {
    return js.at(origin, js.call(this.helper(name), args));
  }

  importExtern(written: string): ES.Identifier {
    return js.name(this.imports.fromExtern(written));
  }

  bindingOf(symbol: ExportedSymbol): Binding {
    let binding = this.#bindings.get(symbol);
    if (binding === undefined) {
      binding = this.#newBinding(symbol);
      this.#bindings.set(symbol, binding);
    }
    return binding;
  }

  /** From here on, this binding stands for the variable. */
  rebind(variable: VariableSymbol, binding: Binding): void {
    this.#bindings.set(variable, binding);
  }

  reference(symbol: ExportedSymbol): ES.Identifier {
    const binding = this.bindingOf(symbol);
    this.localCopies.noteUse(symbol, binding);
    return js.name(binding);
  }

  /** The identifier that declares the symbol. */
  declaration(symbol: ExportedSymbol): ES.Identifier {
    return js.at(symbol.span.start, this.reference(symbol));
  }

  /** Only such code may become one expression: a debugger does not step through an expression line by line. */
  isOnOneLine(span: Span): boolean {
    const { file } = this.module;
    return file.positionAt(span.start).line === file.positionAt(span.end).line;
  }

  /** The offset of the `end` that closes a construct, or of its last character. */
  endOf(span: Span): number {
    return span.end - (this.module.file.text.endsWith("end", span.end) ? "end".length : 1);
  }

  #newBinding(symbol: ExportedSymbol): Binding {
    if (symbol.kind === "constructor" && symbol.file === undefined) return this.imports.fromRuntime(symbol.name);
    if (symbol.file === undefined || symbol.file === this.module.file) return bindingFor(symbol, this.module);
    return this.imports.fromModule(symbol, symbol.file);
  }
}
