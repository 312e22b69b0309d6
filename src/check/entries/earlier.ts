import type { SourceFile } from "../../source/source-file.ts";
import { isSameOverload } from "../declarations/functions.ts";
import { Scope } from "../scope.ts";
import type { CallableSymbol, ImplSymbol, ModuleSymbol, VariableSymbol } from "../symbols.ts";
import type { CheckedModule } from "../tree.ts";
import { kindOf, type TypeVariable } from "../types.ts";

/** What the entries typed at a prompt leave for the next one, which is checked as a module inside their scope. */
export class EarlierEntries {
  readonly scope = new Scope(undefined, { start: 0, end: 0 });
  /** Every entry that has run, even if it failed: its values may live on in an earlier variable. */
  readonly entries = new Map<SourceFile, CheckedModule>();
  /** The modules that they import, directly or not. */
  readonly imported = new Map<SourceFile, CheckedModule>();
  /** Variables that were declared without a value, and got one from a later entry. */
  readonly assigned = new Set<VariableSymbol>();
  impls: readonly ImplSymbol[] = [];
  /** The parts of their variables' types that a later entry may still decide. */
  undecided: readonly TypeVariable[] = [];

  /** Brings the names of an entry into sight, in place of those that they redefine. */
  define({ scope: own, impls }: CheckedModule, assigned: Iterable<VariableSymbol>): void {
    const { scope } = this;
    for (const [name, symbol] of own.types ?? []) {
      const old = scope.types?.get(name);
      if (old?.kind === "data") for (const { name } of old.constructors) this.#drop(name, old.constructors);
      if (old?.kind === "class") this.#drop(name, [old]);
      scope.addType(name, symbol);
    }
    for (const [name, symbols] of own.callables ?? []) {
      const all = this.withOverloads(name, symbols);
      scope.callables?.delete(name);
      for (const symbol of all) scope.addCallable(name, symbol);
      this.#dropFunctionVariables(name);
    }
    for (const [name, bindings] of own.bindings ?? []) {
      const last = bindings.at(-1);
      if (last) scope.addVariable(name, last.variable, 0);
    }
    for (const [name, symbol] of own.modules ?? []) scope.addModule(name, merged(symbol, scope.modules?.get(name)));
    for (const variable of assigned) this.assigned.add(variable);
    this.impls = impls;
  }

  /** An entry's callables of one name, after the earlier functions that they overload and do not replace. */
  withOverloads(name: string, own: readonly CallableSymbol[]): CallableSymbol[] {
    const staysBeside = (old: CallableSymbol): boolean =>
      old.kind === "function" && own.every((it) => it.kind === "function" && it !== old && !isSameOverload(it, old));
    return [...(this.scope.callables?.get(name) ?? []).filter(staysBeside), ...own];
  }

  #drop(name: string, symbols: readonly CallableSymbol[]): void {
    const { callables } = this.scope;
    const others = callables?.get(name)?.filter((symbol) => !symbols.includes(symbol)) ?? [];
    if (others.length > 0) callables?.set(name, others);
    else callables?.delete(name);
  }

  /** Within one scope, a variable that holds a function would hide the new one from every call. */
  #dropFunctionVariables(name: string): void {
    const last = this.scope.ownVariable(name, 0);
    this.scope.removeVariables(name);
    if (last && kindOf(last.type) !== "function") this.scope.addVariable(name, last, 0);
  }
}

/** `import util.text` adds to the `util` that an earlier `import util.math` made. */
function merged(symbol: ModuleSymbol, old: ModuleSymbol | undefined): ModuleSymbol {
  symbol.module ??= old?.module;
  for (const [name, member] of old?.members ?? []) {
    const own = symbol.members.get(name);
    symbol.members.set(name, own ? merged(own, member) : member);
  }
  return symbol;
}
