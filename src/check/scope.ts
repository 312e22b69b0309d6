import type { Span } from "../source/span.ts";
import { isForeignCallable } from "./foreign/types.ts";
import type { CallableSymbol, ModuleSymbol, TypeSymbol, VariableSymbol } from "./symbols.ts";
import { kindOf, presumed } from "./types.ts";

interface Binding {
  readonly variable: VariableSymbol;
  readonly visibleFrom: number;
}

/** The names of one block. Look-ups take an offset, so they give the same answer whenever they are asked. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly span: Span;
  readonly children: Scope[] = [];
  // Most blocks declare nothing, so the tables are made on first use.
  bindings: Map<string, Binding[]> | undefined;
  callables: Map<string, CallableSymbol[]> | undefined;
  types: Map<string, TypeSymbol> | undefined;
  modules: Map<string, ModuleSymbol> | undefined;
  /** The bindings that may hold a function, so that a call need not pass over all the others. */
  #callees: Map<string, Binding[]> | undefined;

  constructor(parent: Scope | undefined, span: Span) {
    this.parent = parent;
    this.span = span;
    parent?.children.push(this);
  }

  addVariable(name: string, variable: VariableSymbol, visibleFrom: number): void {
    this.bindings ??= new Map();
    append(this.bindings, name, { variable, visibleFrom });
    if (!mayBeFunction(variable)) return;
    this.#callees ??= new Map();
    append(this.#callees, name, { variable, visibleFrom });
  }

  removeVariables(name: string): void {
    this.bindings?.delete(name);
    this.#callees?.delete(name);
  }

  addCallable(name: string, symbol: CallableSymbol): void {
    this.callables ??= new Map();
    if (!this.callables.get(name)?.includes(symbol)) append(this.callables, name, symbol);
  }

  addType(name: string, symbol: TypeSymbol): void {
    this.types ??= new Map();
    this.types.set(name, symbol);
  }

  addModule(name: string, symbol: ModuleSymbol): void {
    this.modules ??= new Map();
    this.modules.set(name, symbol);
  }

  /** The latest variable of this very scope that is visible at the offset. */
  ownVariable(name: string, offset: number): VariableSymbol | undefined {
    const bindings = this.bindings?.get(name);
    if (!bindings) return undefined;
    // They stand in the order in which they become visible.
    let low = 0;
    let high = bindings.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((bindings[middle]?.visibleFrom ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return bindings[low - 1]?.variable;
  }

  /** The same, passing over those known not to be functions; on the last chance, also over those still undecided. */
  ownCallee(name: string, offset: number, isLastChance: boolean): VariableSymbol | undefined {
    const counts = ({ variable, visibleFrom }: Binding): boolean =>
      visibleFrom <= offset && mayBeFunction(variable) && !(isLastChance && kindOf(variable.type) === "variable");
    return this.#callees?.get(name)?.findLast(counts)?.variable;
  }

  /** The first answer, from this scope outward. */
  find<T>(look: (scope: Scope) => T | undefined): T | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const found = look(scope);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  findVariable(name: string, offset: number): VariableSymbol | undefined {
    return this.find((scope) => scope.ownVariable(name, offset));
  }

  findType(name: string): TypeSymbol | undefined {
    return this.find((scope) => scope.types?.get(name));
  }

  findModule(name: string): ModuleSymbol | undefined {
    return this.find((scope) => scope.modules?.get(name));
  }

  /** This scope and those around it, innermost first. */
  *outward(): Generator<Scope> {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) yield scope;
  }
}

function mayBeFunction({ type }: VariableSymbol): boolean {
  const { kind } = presumed(type);
  return kind === "function" || kind === "variable" || kind === "invalid" || isForeignCallable(type);
}

export function append<K, V>(table: Map<K, V[]>, key: K, value: V): void {
  const values = table.get(key);
  if (values) values.push(value);
  else table.set(key, [value]);
}
