import type { FunctionSymbol, Owner } from "../symbols.ts";
import type { Expression, FunctionDeclaration, Parameter, Statement } from "../tree.ts";
import type { TreeNode } from "../walk.ts";
import { actionOf } from "./actions.ts";
import type { Code } from "./callees.ts";

/** A body that a declaration holds, with the frame that it runs in. */
export interface DeclaredCode {
  readonly code: Code;
  readonly label: string;
  readonly owner: Owner;
  readonly body: Expression;
}

export function isDeclaration(node: TreeNode): boolean {
  return node.kind !== "lambda" && actionOf(node) === "declares";
}

/** Adds the functions, methods and default values that a statement declares. */
export function addDeclaredCode(statement: Statement, found: DeclaredCode[]): void {
  switch (statement.kind) {
    case "function":
      addFunction(statement, found);
      return;
    case "extern":
      addDefaults(statement.symbol, statement.parameters, found);
      return;
    case "class":
      for (const [field, body] of statement.defaults) {
        const label = `the default of \`${statement.symbol.name}.${field.name}\``;
        found.push({ code: field, label, owner: statement.owner, body });
      }
      for (const method of statement.methods) addFunction(method, found);
      return;
    case "impl":
    case "type":
      for (const method of statement.methods ?? []) addFunction(method, found);
  }
}

function addFunction({ symbol, owner, parameters, body }: FunctionDeclaration, found: DeclaredCode[]): void {
  found.push({ code: symbol, label: `\`${symbol.name}\``, owner, body });
  addDefaults(symbol, parameters, found);
}

function addDefaults(symbol: FunctionSymbol, parameters: readonly Parameter[], found: DeclaredCode[]): void {
  for (const [position, { variable, defaultValue }] of parameters.entries()) {
    const code = symbol.signature.parameters[position];
    if (!code || !defaultValue) continue;
    const label = `the default of \`${code.name}\` in \`${symbol.name}\``;
    found.push({ code, label, owner: variable.owner, body: defaultValue });
  }
}
