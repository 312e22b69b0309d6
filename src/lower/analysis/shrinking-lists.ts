import type { FunctionSymbol, VariableSymbol } from "../../check/symbols.ts";
import type { Call, CheckedModule, Expression, Parameter, Pattern } from "../../check/tree.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";

/** Where a pattern's `*rest` goes on to be matched in the same way, its copy is put off: see `runtime/rests.ts`. */
export interface ShrinkingLists {
  /** They hold either a list or what stands for one. */
  readonly variables: ReadonlySet<VariableSymbol>;
  /** The reads of those that can take either. */
  readonly plainReads: ReadonlySet<Expression>;
}

export function isEmptyList(node: Expression): boolean {
  return node.kind === "list" && node.elements.length === 0;
}

class Survey {
  readonly rests = new Set<VariableSymbol>();
  /** The variables from which one of `rests` is taken. */
  readonly takenApart = new Set<VariableSymbol>();
  readonly flows: [value: Expression, to: VariableSymbol][] = [];
  /** Their lists are only matched or counted. */
  readonly looks: Expression[] = [];
  readonly parameters = new Map<FunctionSymbol, readonly Parameter[]>();
  readonly calls: Call[] = [];
  hasCollect = false;

  readonly visit = (node: TreeNode): void => {
    if (node.kind === "collect") this.hasCollect = true;
    else if (node.kind === "function") this.parameters.set(node.symbol, node.parameters);
    else if (node.kind === "match") for (const { pattern } of node.arms) this.#match(node.subject, pattern);
    else if (node.kind === "equality" && isEmptyList(node.right)) this.looks.push(node.left);
    else if (node.kind === "assign" && node.target.kind === "variableTarget")
      this.flows.push([node.value, node.target.variable]);
    else if (node.kind === "call" && node.callee.kind === "function") this.calls.push(node);
    else if (node.kind === "call" && node.callee.kind === "library" && node.callee.entry.runtime === "listLength")
      this.looks.push(...node.arguments.map(({ value }) => value));
    forEachChild(node, this.visit);
  };

  #match(subject: Expression, pattern: Pattern): void {
    if (subject.kind === "tuple" && pattern.kind === "tuplePattern") {
      for (const [index, element] of pattern.elements.entries())
        this.#match(subject.elements[index] ?? subject, element);
    }
    if (subject.kind !== "variable" || pattern.kind !== "listPattern") return;
    this.looks.push(subject);
    // JavaScript reads a module's own variables.
    if (pattern.rest?.kind !== "binding" || pattern.rest.pattern || subject.variable.owner.kind === "module") return;
    this.rests.add(pattern.rest.variable);
    this.takenApart.add(subject.variable);
  }
}

export function shrinkingLists({ body, file }: CheckedModule): ShrinkingLists {
  const variables = new Set<VariableSymbol>();
  const survey = new Survey();
  // Most modules are spared the walk.
  if (/[[,]\s*\*/.test(file.text)) survey.visit(body);
  // A `collect` knows a list that has failed in part by its identity.
  if (survey.hasCollect) return { variables, plainReads: new Set() };
  for (const { callee, arguments: given } of survey.calls) {
    for (const { position, value } of given) {
      const parameter = callee.kind === "function" ? survey.parameters.get(callee)?.[position] : undefined;
      if (parameter) survey.flows.push([value, parameter.variable]);
    }
  }
  for (const [value, to] of survey.flows) {
    if (value.kind === "variable" && survey.rests.has(value.variable) && survey.takenApart.has(to))
      variables.add(value.variable).add(to);
  }
  const reads = [...survey.looks, ...survey.flows.flatMap(([value, to]) => (variables.has(to) ? [value] : []))];
  return { variables, plainReads: new Set(reads.filter((it) => it.kind === "variable" && variables.has(it.variable))) };
}
