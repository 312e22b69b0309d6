import { append } from "../../check/scope.ts";
import type { ClassSymbol, FunctionSymbol, ImplSymbol, VariableSymbol } from "../../check/symbols.ts";
import type { Call, CheckedModule, Expression, Lambda, Parameter, Witness } from "../../check/tree.ts";
import { findInType, kindOf, type Type } from "../../check/types.ts";
import { forEachChild, type TreeNode, variablesOf } from "../../check/walk.ts";

/** What may have code behind it. A variable has the closures that it may hold. */
type Source = FunctionSymbol | ClassSymbol | ImplSymbol | VariableSymbol | Lambda;

export interface Uses {
  readonly reads: Set<VariableSymbol>;
  readonly writes: Set<VariableSymbol>;
  readonly sources: Set<Source>;
  /** It holds a `?` of the `collect` that it stands in. */
  canFail: boolean;
}

/** What the code itself mentions, in its lambdas too. */
export function usesOf(root: TreeNode): Uses {
  const uses: Uses = { reads: new Set(), writes: new Set(), sources: new Set(), canFail: false };
  const addWitness = (witness: Witness): void => {
    if (witness.kind !== "impl") return;
    uses.sources.add(witness.impl);
    witness.witnesses.forEach(addWitness);
  };
  let innerCollects = 0;
  const visit = (node: TreeNode): void => {
    if (node.kind === "variable") {
      uses.reads.add(node.variable);
      uses.sources.add(node.variable);
    } else if (node.kind === "assign" && node.target.kind === "variableTarget") {
      uses.writes.add(node.target.variable);
      if (node.isCompound) uses.reads.add(node.target.variable);
    } else if (node.kind === "extend" && node.list.kind === "variable") {
      uses.writes.add(node.list.variable);
    } else if (node.kind === "functionReference") {
      uses.sources.add(node.symbol);
    } else if (node.kind === "call") {
      if (node.callee.kind === "function" || node.callee.kind === "class") uses.sources.add(node.callee);
      node.witnesses.forEach(addWitness);
    } else if (node.kind === "propagate" && node.exit === "collect" && innerCollects === 0) {
      uses.canFail = true;
    }
    if (node.kind === "collect") innerCollects += 1;
    forEachChild(node, visit);
    if (node.kind === "collect") innerCollects -= 1;
  };
  visit(root);
  return uses;
}

/** Adds what the functions and closures that the code can reach read. What they assign does not fail with it. */
export function addIndirectUses(module: CheckedModule, uses: Uses): void {
  const graph = graphOf(module);
  for (const source of uses.sources) {
    for (const held of graph.holds.get(source) ?? []) uses.sources.add(held);
    // Where this code makes the call itself, the arguments that it gives are counted already.
    const { callee, given = [] } = graph.parameters.get(source) ?? {};
    if (callee && !uses.sources.has(callee)) for (const held of given) uses.sources.add(held);
    for (const inner of graph.usesOf(source)) {
      for (const variable of inner.reads) if (graph.maySeeFailure(source, variable)) uses.reads.add(variable);
      for (const next of inner.sources) uses.sources.add(next);
    }
  }
}

const graphs = new WeakMap<CheckedModule, CodeGraph>();

function graphOf(module: CheckedModule): CodeGraph {
  const graph = graphs.get(module) ?? new CodeGraph(module);
  graphs.set(module, graph);
  return graph;
}

class CodeGraph {
  readonly holds = new Map<Source, Source[]>();
  /** For a parameter, its function and the closures that calls give it. */
  readonly parameters = new Map<Source, { readonly callee: FunctionSymbol; readonly given: Source[] }>();
  readonly #functions = new Map<FunctionSymbol, readonly Parameter[]>();
  readonly #calls: Call[] = [];
  readonly #code = new Map<Source, readonly TreeNode[]>();
  readonly #uses = new Map<Source, readonly Uses[]>();

  constructor(module: CheckedModule) {
    for (const entry of module.earlier?.entries.values() ?? []) this.#visit(entry.body);
    this.#visit(module.body);
    for (const call of this.#calls) this.#pass(call);
  }

  /** Whether code that mentions the variable could, when called, read the one that has failed. */
  maySeeFailure(source: Source, variable: VariableSymbol): boolean {
    if (!variable.isCaptured) return false;
    // A lambda is never made once the variable has failed, so only one that can fail later matters.
    if (source.kind === "lambda") return variable.isMutable || kindOf(variable.type) === "List";
    // Each call of a function has its own variables.
    const declares = ({ start, end }: TreeNode): boolean => start <= variable.span.start && variable.span.end <= end;
    return source.file !== variable.file || !this.#code.get(source)?.some(declares);
  }

  usesOf(source: Source): readonly Uses[] {
    const uses = this.#uses.get(source) ?? this.#code.get(source)?.map(usesOf) ?? [];
    this.#uses.set(source, uses);
    return uses;
  }

  readonly #visit = (node: TreeNode): void => {
    if (node.kind === "function") {
      this.#code.set(node.symbol, [node]);
      this.#functions.set(node.symbol, node.parameters);
    } else if (node.kind === "match") for (const arm of node.arms) this.#flow(node.subject, variablesOf(arm.pattern));
    else if (node.kind === "lambda") this.#code.set(node, [node]);
    else if (node.kind === "impl") this.#code.set(node.symbol, node.methods);
    else if (node.kind === "class") this.#code.set(node.symbol, [...node.defaults.values()]);
    else if (node.kind === "declare" && node.value) this.#flow(node.value, variablesOf(node.pattern));
    else if (node.kind === "for") this.#flow(node.iterable, variablesOf(node.pattern));
    else if (node.kind === "extend") this.#flow(node.elements, rootOf(node.list));
    else if (node.kind === "assign") {
      const { target } = node;
      this.#flow(node.value, target.kind === "variableTarget" ? [target.variable] : rootOf(target.subject));
    } else if (node.kind === "call") {
      if (node.callee.kind === "function") this.#calls.push(node);
      // As in `append(handlers, lambda: …)`.
      const [first, ...others] = node.arguments;
      if (first) for (const { value } of others) this.#flow(value, rootOf(first.value));
    }
    forEachChild(node, this.#visit);
  };

  #pass({ callee, arguments: given }: Call): void {
    if (callee.kind !== "function") return;
    for (const { value, position } of given) {
      const variable = this.#functions.get(callee)?.[position]?.variable;
      if (!variable || !mayHoldCode(value.type)) continue;
      const parameter = this.parameters.get(variable) ?? { callee, given: [] };
      this.parameters.set(variable, parameter);
      forEachClosure(value, (source) => parameter.given.push(source));
    }
  }

  #flow(value: Expression, variables: Iterable<VariableSymbol>): void {
    for (const variable of variables) {
      if (mayHoldCode(variable.type)) forEachClosure(value, (source) => append(this.holds, variable, source));
    }
  }
}

function forEachClosure(value: Expression, found: (source: Source) => void): void {
  const visit = (node: TreeNode): void => {
    const source = closureIn(node);
    if (source) found(source);
    if (node.kind !== "lambda") forEachChild(node, visit);
  };
  visit(value);
}

function closureIn(node: TreeNode): Source | undefined {
  if (node.kind === "lambda") return node;
  if (node.kind === "variable") return node.variable;
  if (node.kind === "functionReference") return node.symbol;
  return node.kind === "call" && node.callee.kind === "function" && mayHoldCode(node.type) ? node.callee : undefined;
}

function rootOf(node: Expression): VariableSymbol[] {
  if (node.kind === "variable") return [node.variable];
  return node.kind === "field" || node.kind === "index" || node.kind === "tupleElement" ? rootOf(node.subject) : [];
}

function mayHoldCode(type: Type, seen = new Set<unknown>()): boolean {
  const holder = findInType(type, (part) => {
    if (part.kind !== "nominal" || seen.has(part.symbol)) return part.kind === "function";
    const { symbol } = part;
    seen.add(symbol);
    if (symbol.kind === "externType") return false;
    const fields = symbol.kind === "class" ? symbol.fields : symbol.constructors.flatMap((each) => each.fields);
    return fields.some((field) => mayHoldCode(field.type, seen));
  });
  return holder !== undefined;
}
