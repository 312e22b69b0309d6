import type { Report } from "../../diagnostics/diagnostic.ts";
import { unsetInModule, unsetVariable, usedTooEarly } from "../../diagnostics/messages/flow.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Span } from "../../source/span.ts";
import type { EarlierEntries } from "../entries/earlier.ts";
import type { ClassSymbol, DataSymbol, Owner, VariableSymbol } from "../symbols.ts";
import type { CheckedModule } from "../tree.ts";
import { kindOf } from "../types.ts";
import { variablesOf } from "../walk.ts";
import type { Code } from "./callees.ts";
import { type Closure, type Fact, Judge, newClosure, variableOf } from "./needs.ts";
import { Trail } from "./trail.ts";

interface Frame {
  readonly owner: Owner;
  readonly trail: Trail<Fact>;
  /** Absent for the top level. */
  readonly closure: Closure | undefined;
}

/** What a module's top level may leave unset, and the code that needs it. Importers look here. */
const LEFT_UNSET = new WeakMap<Code | VariableSymbol, readonly VariableSymbol[]>();

const UNPROVEN = new WeakSet<VariableSymbol>();

/** A method may read or assign it too early, by way of an instance that the analysis cannot follow. */
export function isUnproven(variable: VariableSymbol): boolean {
  return UNPROVEN.has(variable);
}

const WORD = /[\p{L}\p{M}\p{N}_]+/gu;

/** Knows which variables are set in each open frame, and reports the reads and calls that come too early. */
export class Initialisation {
  readonly #file: SourceFile;
  readonly #earlier: EarlierEntries | undefined;
  /** The variables of earlier entries that some path assigns. */
  readonly #assignedEarlier = new Set<VariableSymbol>();
  readonly #report: Report;
  readonly #frames: Frame[] = [];
  readonly #depths = new Map<Owner, number>();
  readonly #closures = new Map<Code, Closure>();
  readonly #declarations = new Map<VariableSymbol, Fact>();
  /** Names in statements that could not be checked, and might have assigned them. */
  readonly #excused = new Set<string>();
  readonly #calls = new Judge((closure) => closure.uses);
  /** Making an instance calls no method, so what those lack is no error. It is checked when they run. */
  readonly #instances = new Judge(usedOrMade, (fact) => {
    if (!this.#guardedByHost.has(variableOf(fact))) UNPROVEN.add(variableOf(fact));
  });
  /**
   * The top level's variables that start with a value. They exist once, so only JavaScript can call a method too early
   * for them, and then it throws by itself. Those after a `defer` are declared ahead of it, so it would not.
   */
  readonly #guardedByHost = new Set<VariableSymbol>();
  /** The methods of the classes that have instances. */
  readonly #methods = new Set<Closure>();
  readonly #fallible = new Set<Fact>();
  /** Judged at the end: a function may be walked before the `impl` is. */
  readonly #exposedInFunctions = new Set<Code>();

  constructor({ file, earlier, body }: CheckedModule, report: Report) {
    for (const statement of body.statements) {
      if (statement.kind === "defer") break;
      if (statement.kind === "declare" && statement.value) variablesOf(statement.pattern, this.#guardedByHost);
    }
    this.#earlier = earlier;
    this.#file = file;
    this.#report = report;
  }

  enter(owner: Owner, closure: Closure | undefined): Trail<Fact> {
    const trail = new Trail<Fact>();
    this.#depths.set(owner, this.#frames.length);
    this.#frames.push({ owner, trail, closure });
    return trail;
  }

  leave(): void {
    const frame = this.#frames.pop();
    if (frame) this.#depths.delete(frame.owner);
  }

  /** Makes a closure that the current frame declares. */
  closure(label: string, code?: Code): Closure {
    const closure = newClosure(label, this.#frames.at(-1)?.owner);
    if (code) this.#closures.set(code, closure);
    return closure;
  }

  declare(variable: VariableSymbol, hasValue: boolean): void {
    if (variable.isCaptured && variable.isMutable) this.#trail?.add(this.#declarationOf(variable));
    if (hasValue) this.#trail?.add(variable);
  }

  assign(variable: VariableSymbol): void {
    if (variable.file !== this.#file) this.#assignedEarlier.add(variable);
    else if (variable.origin === "declaration" && variable.isMutable) this.#capture(this.#declarationOf(variable));
    this.#trail?.add(variable);
  }

  read(variable: VariableSymbol, span: Span): void {
    if (variable.origin !== "declaration" && variable.origin !== "implicit") return;
    if (this.#trail?.stepOf(variable) || !this.#trail?.isReachable) return;
    if (variable.file !== this.#file) this.#useImported(variable, span);
    else if (!this.#capture(variable) && !this.#isExcused(variable)) {
      this.#report(unsetVariable(span, variable.name, variable.span));
    }
  }

  useCode(code: Code, span: Span): void {
    const closure = this.#closures.get(code);
    if (closure) this.useClosure(closure, span);
    else this.#useImported(code, span);
  }

  useClosure(closure: Closure, span: Span): void {
    const trail = this.#trail;
    if (!trail?.isReachable) return;
    if (closure.home !== this.#frames.at(-1)?.owner) {
      this.#closureIn(closure.home)?.uses.add(closure);
      return;
    }
    if (this.#methods.size > 0) this.#instances.findLack(closure, trail);
    const lack = this.#calls.findLack(closure, trail);
    if (!lack) return;
    const variable = variableOf(lack.missing);
    if (this.#isExcused(variable)) return;
    const through = lack.neededBy === closure ? undefined : lack.neededBy.label;
    this.#report(usedTooEarly(span, closure.label, variable.name, through, variable.span));
  }

  /** From here on the methods may be called where no trail can tell: in another frame or round, or by JavaScript. */
  makeInstance({ methods }: ClassSymbol): void {
    const trail = this.#trail;
    if (!trail?.isReachable) return;
    for (const method of methods) {
      const closure = this.#closures.get(method);
      if (!closure) continue;
      this.#methods.add(closure);
      if (closure.home === this.#frames.at(-1)?.owner) this.#instances.findLack(closure, trail);
      else this.#closureIn(closure.home)?.makes.add(closure);
    }
  }

  /** Once a value exists it may be printed or ordered, so that is a use of the code which does so. */
  exposeHiddenCalls({ hiddenCalls = [] }: ClassSymbol | DataSymbol): void {
    if (!this.#trail?.isReachable) return;
    if (this.#frames.length === 1) this.#doubtNeedsOf(hiddenCalls, this.#trail);
    else for (const code of hiddenCalls) this.#exposedInFunctions.add(code);
  }

  #doubtNeedsOf(codes: Iterable<Code>, known?: Trail<Fact>): void {
    const reached = new Set([...codes].flatMap((code) => this.#closures.get(code) ?? []));
    for (const closure of reached) {
      for (const fact of closure.needs) if (!known?.stepOf(fact)) UNPROVEN.add(variableOf(fact));
      for (const next of usedOrMade(closure)) reached.add(next);
    }
  }

  /** The facts from this place of the trail on were taken to hold in a `collect`, which may have failed to set them. */
  doubtFrom(index: number): void {
    for (let step = this.#trail?.at(index); step; step = this.#trail?.at(step.index + 1)) this.#fallible.add(step.fact);
  }

  excuseNamesIn(span: Span): void {
    const text = this.#file.slice(span);
    if (text.includes("=")) for (const [word] of text.matchAll(WORD)) this.#excused.add(word.normalize());
  }

  /** To be called at the end of the top level, which is when importers start to run. */
  publish(exported: Iterable<VariableSymbol>): VariableSymbol[] {
    this.#doubtFallibleNeeds();
    this.#doubtNeedsOf(this.#exposedInFunctions);
    const trail = this.#trail;
    if (!trail?.isReachable) return [];
    const unset = [...exported].filter((variable) => !trail.stepOf(variable));
    const record = (user: Code | VariableSymbol, variable: VariableSymbol): void => {
      if (variable.file !== this.#file || this.#isExcused(variable)) return;
      // Only the first lack is known, and at a prompt a later entry can make up for it.
      LEFT_UNSET.set(user, this.#earlier && user !== variable ? [variable, ...unset] : [variable]);
    };
    for (const variable of unset) record(variable, variable);
    for (const [code, closure] of this.#closures) {
      if (closure.home !== this.#frames[0]?.owner) continue;
      // An importer can make an instance, and hand it to JavaScript.
      if ("container" in code && code.container?.kind === "class") this.#instances.findLack(closure, trail);
      const lack = this.#calls.findLack(closure, trail);
      if (lack) record(code, variableOf(lack.missing));
    }
    return [...this.#assignedEarlier].filter((variable) => trail.stepOf(variable));
  }

  get #trail(): Trail<Fact> | undefined {
    return this.#frames.at(-1)?.trail;
  }

  /** Records a need, if the variable belongs to a frame around the current one. */
  #capture(fact: Fact): boolean {
    const closure = this.#closureIn(variableOf(fact).owner);
    closure?.needs.add(fact);
    return closure !== undefined;
  }

  /** The closure of that frame which the walk is inside, if any. */
  #closureIn(owner: Owner | undefined): Closure | undefined {
    const depth = owner && this.#depths.get(owner);
    return depth === undefined ? undefined : this.#frames[depth + 1]?.closure;
  }

  /** A statement that reads a failed variable is skipped, but not one that makes an instance whose methods do. */
  #doubtFallibleNeeds(): void {
    const reached = new Set(this.#fallible.size > 0 ? this.#methods : []);
    for (const closure of reached) {
      for (const fact of closure.needs) if (this.#fallible.has(fact)) UNPROVEN.add(variableOf(fact));
      for (const next of usedOrMade(closure)) reached.add(next);
    }
  }

  #useImported(used: Code | VariableSymbol, span: Span): void {
    const variable = LEFT_UNSET.get(used)?.find((it) => !this.#earlier?.assigned.has(it) && !this.#trail?.stepOf(it));
    if (variable?.file && this.#earlier?.entries.has(variable.file))
      this.#report(unsetVariable(span, variable.name, undefined));
    else if (variable) this.#report(unsetInModule(span, variable.name, used === variable ? undefined : used.name));
  }

  #declarationOf(variable: VariableSymbol): Fact {
    const fact = this.#declarations.get(variable) ?? { kind: "declared", variable };
    this.#declarations.set(variable, fact);
    return fact;
  }

  #isExcused(variable: VariableSymbol): boolean {
    return this.#excused.has(variable.name) || kindOf(variable.type) === "invalid";
  }
}

function usedOrMade({ uses, makes }: Closure): Closure[] {
  return [...uses, ...makes];
}
