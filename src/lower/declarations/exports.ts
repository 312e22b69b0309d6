import type * as ES from "estree";
import { OPERATOR_NAMES } from "../../check/declarations/operators.ts";
import type {
  ClassSymbol,
  ConstructorSymbol,
  FunctionSymbol,
  ImplSymbol,
  VariableSymbol,
} from "../../check/symbols.ts";
import type { CheckedModule, Statement } from "../../check/tree.ts";
import { resolve } from "../../check/types.ts";
import { type Binding, generatedBinding, namedBinding, temporary } from "../binding.ts";
import * as js from "../build.ts";

export type ExportedSymbol = VariableSymbol | FunctionSymbol | ConstructorSymbol | ClassSymbol | ImplSymbol;

const exportNames = new WeakMap<CheckedModule, ReadonlyMap<ExportedSymbol, string>>();

/** The names depend on this module alone, so that each module can be compiled by itself. */
export function exportNamesOf(module: CheckedModule): ReadonlyMap<ExportedSymbol, string> {
  const known = exportNames.get(module);
  if (known) return known;
  const names = new Map<ExportedSymbol, string>();
  const counts = new Map<string, number>();
  const add = (symbol: ExportedSymbol): void => void names.set(symbol, numbered(publicName(symbol), counts));
  for (const statement of module.body.statements) exportsOf(statement, module).forEach(add);
  for (const variable of module.exports.variables.values()) if (variable.file === module.file) add(variable);
  exportNames.set(module, names);
  return names;
}

/** Counts one more export of this name, and gives what that one is called. */
export function numbered(name: string, counts: Map<string, number>): string {
  const count = (counts.get(name) ?? 0) + 1;
  counts.set(name, count);
  // A module that exports `then` would be taken for a promise by `import()`.
  return count > 1 ? `${name}$${count}` : name === "then" ? "then$" : name;
}

function exportsOf(statement: Statement, module: CheckedModule): readonly ExportedSymbol[] {
  switch (statement.kind) {
    case "function":
    case "extern":
      return module.exports.callables.has(statement.symbol.name) ? [statement.symbol] : [];
    case "class":
      return [statement.symbol];
    case "impl":
      return statement.symbol.trait.isFoundByValue ? [] : [statement.symbol];
    case "type":
      return statement.symbol.kind === "data"
        ? statement.symbol.constructors
        : (statement.methods ?? []).map(({ symbol }) => symbol);
    default:
      return [];
  }
}

/** A private type can reach another module inside a public one, and `parse` there has to build it. */
export function publicName(symbol: ExportedSymbol): string {
  if (symbol.kind === "impl") return implName(symbol);
  if (symbol.kind === "function" && symbol.container?.kind === "trait")
    return `$${symbol.container.name}$${symbol.name}`;
  const operator = operatorName(symbol);
  if (operator) return operator;
  const isPrivate = symbol.name.startsWith("_") || (symbol.kind === "constructor" && symbol.data.name.startsWith("_"));
  return isPrivate ? `$${symbol.name}` : symbol.name;
}

function operatorName(symbol: ExportedSymbol): string | undefined {
  return symbol.kind === "function"
    ? OPERATOR_NAMES.get(symbol.name)?.[symbol.signature.parameters.length - 1]
    : undefined;
}

function implName(impl: ImplSymbol): string {
  const type = resolve(impl.type);
  return `${impl.trait.name}$${type.kind === "nominal" ? type.symbol.name : type.kind}`;
}

/** A new binding for a symbol of the module; an overload has the name under which it is exported. */
export function bindingFor(symbol: ExportedSymbol, module: CheckedModule): Binding {
  const exported = exportNamesOf(module).get(symbol);
  if (symbol.kind === "impl") return generatedBinding(exported ?? implName(symbol));
  const isConstant = symbol.kind !== "variable" || keepsItsValue(symbol);
  if (symbol.kind === "variable" && symbol.origin === "temporary") return temporary(symbol.name, isConstant);
  const binding = namedBinding(symbol.name, isConstant);
  binding.isUnshared = symbol.kind === "variable" && !symbol.isCaptured;
  binding.isExtern = symbol.kind === "function" && symbol.isExtern;
  const operator = operatorName(symbol);
  if (operator) binding.name = exported ?? operator;
  else if (exported?.startsWith(`${symbol.name}$`)) binding.name = exported;
  return binding;
}

function keepsItsValue(variable: VariableSymbol): boolean {
  return variable.origin !== "implicit" && !variable.isReassigned;
}

/**
 * Lists the exports at the end. Chrome's DevTools does not look inside an exported declaration, and would call each
 * function and method there "(anonymous)".
 */
export function withExports(body: ES.Program["body"], names: readonly [Binding, string][]): ES.Program["body"] {
  if (names.length === 0) return body;
  const specifiers = names.map(
    ([binding, name]): ES.ExportSpecifier => ({
      type: "ExportSpecifier",
      local: js.name(binding),
      exported: js.global(name),
    }),
  );
  return [...body, js.glue<ES.ExportNamedDeclaration>({ type: "ExportNamedDeclaration", specifiers, attributes: [] })];
}
