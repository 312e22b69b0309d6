import { type Code, calleesOf } from "../../check/analysis/callees.ts";
import { addDeclaredCode, type DeclaredCode } from "../../check/analysis/declared-code.ts";
import { append } from "../../check/scope.ts";
import type { FunctionSymbol, Owner, ParameterInfo, TraitMethodSymbol, VariableSymbol } from "../../check/symbols.ts";
import type { Call, CheckedModule, Expression, Lambda } from "../../check/tree.ts";
import { forEachChild, type TreeNode, variablesOf } from "../../check/walk.ts";
import { typesWithin } from "./held-values.ts";

/** A function, lambda or default value that some code may run, itself or through others. */
export interface ReachedCode {
  readonly body: Expression;
  readonly owner: Owner;
  /** Names alone lead to it, with no function value or trait bound between. */
  readonly isCalledByName: boolean;
  /** It has run before, and left closures that still see the variables of that call. */
  readonly hasLeftClosures: boolean;
}

/** What may have code behind it. A variable has the closures that it may hold, and a call those that it gave. */
type Source = Code | VariableSymbol | Lambda | Call;

/**
 * Follows `calleesOf` through a module and those that it imports. A function value is followed to where it was made.
 * Code that only works on its arguments is passed over.
 */
export function codeReachedFrom(module: CheckedModule, root: TreeNode): ReachedCode[] {
  const graphs = modulesSeenBy(module).map(graphOf);
  const mentions = mentionsOf(root);
  const sources = pastPlainCode(mentions.sources, graphs);
  const named = new Set(sources);
  // Deeper down, the `impl` is named by the call that passes it.
  for (const method of mentions.methods) {
    for (const code of module.impls.map((impl) => impl.methods.get(method))) if (code) sources.add(code);
  }
  const makers = new Set<Source>();
  const reached = new Map<Source, Pick<ReachedCode, "body" | "owner">>();
  for (const source of sources) {
    for (const graph of graphs) {
      for (const held of graph.holds.get(source) ?? []) sources.add(held);
      const maker = graph.makers.get(source);
      if (maker) for (const set of [sources, makers]) set.add(maker);
      // Where this code makes the call itself, the arguments that it gives are counted already.
      const parameter = graph.parameters.get(source);
      if (parameter && !sources.has(parameter.callee)) {
        for (const given of graphs.flatMap((caller) => caller.given.get(parameter.slot) ?? [])) sources.add(given);
      }
      const code = graph.code.get(source);
      if (!code) continue;
      reached.set(source, code);
      for (const next of pastPlainCode(mentionsOf(code.body).sources, graphs)) sources.add(next);
    }
  }
  for (const source of named) {
    const code = reached.get(source);
    if (code) for (const next of pastPlainCode(mentionsOf(code.body).sources, graphs)) named.add(next);
  }
  return [...reached].map(([source, { body, owner }]) => ({
    body,
    owner,
    isCalledByName: named.has(source),
    hasLeftClosures: makers.has(source),
  }));
}

/** For plain code, the nearest sources behind it that are not. Each `collect` would otherwise walk its chains anew. */
const shortcuts = new WeakMap<Source, ReadonlySet<Source>>();

function pastPlainCode(roots: Iterable<Source>, graphs: readonly CodeGraph[]): Set<Source> {
  const walk = (starts: Iterable<Source>): { plain: Source[]; others: Set<Source> } => {
    const plain: Source[] = [];
    const others = new Set<Source>();
    const met = new Set(starts);
    for (const source of met) {
      const shortcut = shortcuts.get(source);
      const body = graphs.find((graph) => graph.code.has(source))?.code.get(source)?.body;
      if (shortcut) for (const next of shortcut) others.add(next);
      else if (!body || !mentionsOf(body).isPlain) others.add(source);
      else {
        plain.push(source);
        for (const next of mentionsOf(body).sources) met.add(next);
      }
    }
    return { plain, others };
  };
  const { plain, others } = walk(roots);
  // The farthest come first, so that each walk soon meets a shortcut.
  for (const source of plain.reverse()) shortcuts.set(source, walk([source]).others);
  return others;
}

interface Mentions {
  readonly sources: Set<Source>;
  /** No variable in it is shared with other code, or may hold a function. */
  isPlain: boolean;
  readonly methods: Set<TraitMethodSymbol>;
}

const knownMentions = new WeakMap<TreeNode, Mentions>();

/** What the code itself calls or takes as a value, in its lambdas too. */
function mentionsOf(root: TreeNode): Mentions {
  const known = knownMentions.get(root);
  if (known) return known;
  const mentions: Mentions = { sources: new Set(), methods: new Set(), isPlain: true };
  const visit = (node: TreeNode): void => {
    const variable = variableIn(node);
    if (variable && mayHoldCode(variable)) mentions.sources.add(variable);
    if (variable && (variable.isCaptured || variable.owner.kind === "module" || mayHoldCode(variable))) {
      mentions.isPlain = false;
    }
    if (node.kind === "functionReference") mentions.sources.add(node.symbol);
    for (const callee of calleesOf(node)) {
      if (callee.kind === "code") mentions.sources.add(callee.code);
      else if (callee.kind === "method") mentions.methods.add(callee.method);
    }
    forEachChild(node, visit);
  };
  visit(root);
  knownMentions.set(root, mentions);
  return mentions;
}

function variableIn(node: TreeNode): VariableSymbol | undefined {
  if (node.kind === "variable") return node.variable;
  return node.kind === "assign" && node.isCompound && node.target.kind === "variableTarget"
    ? node.target.variable
    : undefined;
}

const seenModules = new WeakMap<CheckedModule, readonly CheckedModule[]>();

/** The module, the earlier entries at its prompt, and all that those import. */
export function modulesSeenBy(root: CheckedModule): readonly CheckedModule[] {
  const known = seenModules.get(root);
  if (known) return known;
  const modules = new Set([root, ...(root.earlier?.entries.values() ?? [])]);
  for (const module of modules) for (const imported of module.imports) modules.add(imported);
  const seen = [...modules];
  seenModules.set(root, seen);
  return seen;
}

const knownGraphs = new WeakMap<CheckedModule, CodeGraph>();

function graphOf(module: CheckedModule): CodeGraph {
  const graph = knownGraphs.get(module) ?? new CodeGraph(module);
  knownGraphs.set(module, graph);
  return graph;
}

/** The code of one module, and where it puts functions. */
class CodeGraph {
  readonly code = new Map<Source, Pick<ReachedCode, "body" | "owner">>();
  readonly holds = new Map<Source, Source[]>();
  /** For a call whose result may hold closures, the function that made them. */
  readonly makers = new Map<Source, FunctionSymbol>();
  readonly parameters = new Map<Source, { readonly callee: FunctionSymbol; readonly slot: ParameterInfo }>();
  /** The closures that the module's calls pass for a parameter. */
  readonly given = new Map<ParameterInfo, Source[]>();

  constructor(module: CheckedModule) {
    this.#visit(module.body);
  }

  readonly #visit = (node: TreeNode): void => {
    if (node.kind === "block") {
      const declared: DeclaredCode[] = [];
      for (const statement of node.statements) addDeclaredCode(statement, declared);
      for (const found of declared) this.code.set(found.code, found);
    } else if (node.kind === "function") {
      for (const [position, { variable }] of node.parameters.entries()) {
        const slot = node.symbol.signature.parameters[position];
        if (slot) this.parameters.set(variable, { callee: node.symbol, slot });
      }
    } else if (node.kind === "lambda") this.code.set(node, node);
    else if (node.kind === "match") for (const arm of node.arms) this.#flow(node.subject, variablesOf(arm.pattern));
    else if (node.kind === "declare" && node.value) this.#flow(node.value, variablesOf(node.pattern));
    else if (node.kind === "for") this.#flow(node.iterable, variablesOf(node.pattern));
    else if (node.kind === "extend") this.#flow(node.elements, rootOf(node.list));
    else if (node.kind === "assign") {
      const { target } = node;
      this.#flow(node.value, target.kind === "variableTarget" ? [target.variable] : rootOf(target.subject));
    } else if (node.kind === "call") this.#pass(node);
    forEachChild(node, this.#visit);
  };

  #pass({ callee, arguments: given }: Call): void {
    // As in `append(handlers, lambda: …)`.
    const [first, ...others] = given;
    if (first) for (const { value } of others) this.#flow(value, rootOf(first.value));
    if (callee.kind !== "function") return;
    for (const { value, position } of given) {
      const slot = callee.signature.parameters[position];
      if (slot && mayHoldCode(value)) this.#forEachClosure(value, (source) => append(this.given, slot, source));
    }
  }

  #flow(value: Expression, variables: Iterable<VariableSymbol>): void {
    for (const variable of variables) {
      if (mayHoldCode(variable)) this.#forEachClosure(value, (source) => append(this.holds, variable, source));
    }
  }

  #forEachClosure(value: Expression, found: (source: Source) => void): void {
    const visit = (node: TreeNode): void => {
      if (node.kind === "lambda") found(node);
      else if (node.kind === "variable") found(node.variable);
      else if (node.kind === "functionReference") found(node.symbol);
      else if (node.kind === "call" && node.callee.kind === "function" && mayHoldCode(node)) {
        this.makers.set(node, node.callee);
        found(node);
      }
      if (node.kind !== "lambda") forEachChild(node, visit);
    };
    visit(value);
  }
}

function rootOf(node: Expression): VariableSymbol[] {
  if (node.kind === "variable") return [node.variable];
  return node.kind === "field" || node.kind === "index" || node.kind === "tupleElement" ? rootOf(node.subject) : [];
}

function mayHoldCode({ type }: Expression | VariableSymbol): boolean {
  return typesWithin(type).some(({ kind }) => kind === "function");
}
