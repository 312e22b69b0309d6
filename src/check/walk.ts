import type { VariableSymbol } from "./symbols.ts";
import type { Clause, Expression, Parameter, Pattern, Statement } from "./tree.ts";

export type TreeNode = Expression | Statement;

/** Visits the expressions and statements directly inside a node, in the order of evaluation. */
export function forEachChild(node: TreeNode, visit: (child: TreeNode) => void): void {
  switch (node.kind) {
    case "literal":
    case "variable":
    case "functionReference":
    case "constant":
    case "current":
    case "break":
    case "continue":
      return;
    case "negate":
    case "not":
      visit(node.operand);
      return;
    case "arithmetic":
    case "logical":
    case "equality":
      visit(node.left);
      visit(node.right);
      return;
    case "membership":
      visit(node.element);
      visit(node.container);
      return;
    case "call":
      if (node.callee.kind === "value") visit(node.callee.value);
      for (let index = 0, next = node.arguments[0]; next; next = node.arguments[++index]) visit(next.value);
      return;
    case "index":
      visit(node.subject);
      visit(node.index);
      return;
    case "tupleElement":
    case "field":
      visit(node.subject);
      return;
    case "slice":
      visit(node.subject);
      if (node.from) visit(node.from);
      if (node.to) visit(node.to);
      if (node.step) visit(node.step);
      return;
    case "convert":
    case "propagate":
    case "await":
    case "yield":
    case "expression":
    case "declare":
    case "return":
      if (node.value) visit(node.value);
      return;
    case "lambda":
    case "function":
      visitDefaults(node.parameters, visit);
      visit(node.body);
      return;
    case "extern":
      visitDefaults(node.parameters, visit);
      return;
    case "try":
    case "collect":
    case "catch":
    case "defer":
    case "test":
      visit(node.body);
      return;
    case "assign":
      if (node.target.kind !== "variableTarget") visit(node.target.subject);
      if (node.target.kind === "indexTarget") visit(node.target.index);
      visit(node.value);
      return;
    case "extend":
      visit(node.list);
      visit(node.elements);
      return;
    case "while":
      visit(node.condition);
      visit(node.body);
      return;
    case "for":
      visit(node.iterable);
      visit(node.body);
      return;
    default:
      forEachListedChild(node, visit);
  }
}

type ListKind = "formatString" | "list" | "tuple" | "set" | "dict" | "with" | "record" | "comprehension" | "comparison";

/** Kept apart because each loop enlarges the stack frame, and a long chain takes one frame for each link. */
function forEachListedChild(
  node: TreeNode & {
    readonly kind: ListKind | "block" | "if" | "match" | "foreign" | "invalid" | "class" | "impl" | "type";
  },
  visit: (child: TreeNode) => void,
): void {
  switch (node.kind) {
    case "block":
      for (const statement of node.statements) visit(statement);
      if (node.value) visit(node.value);
      return;
    case "if":
      for (const branch of node.branches) {
        visit(branch.condition);
        visit(branch.body);
      }
      if (node.otherwise) visit(node.otherwise);
      return;
    case "formatString":
      for (const part of node.parts) {
        if (typeof part === "string") continue;
        visit(part.value);
        if (part.format?.width) visit(part.format.width);
        if (part.format?.precision) visit(part.format.precision);
      }
      return;
    case "list":
    case "tuple":
    case "set":
      for (const element of node.elements) visit(element);
      return;
    case "dict":
      for (const { key, value } of node.entries) {
        visit(key);
        visit(value);
      }
      return;
    case "with":
    case "record":
      if (node.kind === "with") visit(node.record);
      for (const field of node.fields) visit(field.value);
      return;
    case "comprehension":
      for (const clause of node.clauses) visit(clauseExpression(clause));
      if (node.key) visit(node.key);
      visit(node.value);
      return;
    case "comparison":
      visit(node.first);
      for (const link of node.links) visit(link.operand);
      return;
    case "match":
      visit(node.subject);
      for (const arm of node.arms) {
        if (arm.guard) visit(arm.guard);
        visit(arm.body);
      }
      return;
    case "foreign":
      for (const operand of node.operands) visit(operand);
      return;
    case "invalid":
      for (const part of node.parts) visit(part);
      return;
    case "class":
    case "impl":
    case "type":
      if (node.kind === "class") for (const value of node.defaults.values()) visit(value);
      for (const method of node.methods ?? []) visit(method);
      return;
  }
}

function clauseExpression(clause: Clause): Expression {
  return clause.kind === "forClause" ? clause.iterable : clause.condition;
}

function visitDefaults(parameters: readonly Parameter[], visit: (child: TreeNode) => void): void {
  for (const { defaultValue } of parameters) if (defaultValue) visit(defaultValue);
}

export function subpatternsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "binding":
    case "typeTest":
      return pattern.pattern ? [pattern.pattern] : [];
    case "constructorPattern":
      return pattern.fields;
    case "tuplePattern":
      return pattern.elements;
    case "listPattern":
      return [...pattern.before, ...(pattern.rest ? [pattern.rest] : []), ...pattern.after];
    case "recordPattern":
      return pattern.fields.map((field) => field.pattern);
    case "foreignPattern":
      return pattern.parts.map((part) => part.pattern);
    case "alternatives":
      return pattern.alternatives;
    default:
      return [];
  }
}

export function variablesOf(pattern: Pattern, found = new Set<VariableSymbol>()): Set<VariableSymbol> {
  for (const part of subpatternsOf(pattern)) variablesOf(part, found);
  if (pattern.kind === "binding") found.add(pattern.variable);
  return found;
}
