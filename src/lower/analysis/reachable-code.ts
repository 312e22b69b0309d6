import { calleesOf } from "../../check/analysis/callees.ts";
import { mayCallHiddenCode } from "../../check/analysis/hidden-calls.ts";
import type { Owner, TraitMethodSymbol, VariableSymbol } from "../../check/symbols.ts";
import type { CheckedModule, Expression } from "../../check/tree.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";
import { type CodeGraph, graphOf, HIDDEN_CODE, mayHoldCode, type Source } from "./code-graph.ts";

/** A function, lambda or default value that some code may run, itself or through others. */
export interface ReachedCode {
  readonly body: Expression;
  readonly owner: Owner;
  /** Names alone lead to it, with no function value or trait bound between. */
  readonly isCalledByName: boolean;
  /** It has run before, and left closures that still see the variables of that call. */
  readonly hasLeftClosures: boolean;
}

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
      for (const maker of graph.makers.get(source) ?? []) for (const set of [sources, makers]) set.add(maker);
      const slot = graph.lent.get(source);
      if (slot) for (const stored of graphs.flatMap((callee) => callee.storedIn(slot))) sources.add(stored);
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
    if (mayCallHiddenCode(node)) mentions.sources.add(HIDDEN_CODE);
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
