import type { Call, CheckedModule, Expression } from "../../check/tree.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";

/** So many frames fit any stack. */
const SHALLOW = 100;

/** Stands for whatever a function value or a trait method may turn out to be. */
const UNKNOWN = {};

/** A function's or class's symbol, a lambda, the module, or `UNKNOWN`. */
type Caller = object;

function calledThrough(value: Expression): Caller {
  if (value.kind === "lambda") return value;
  return value.kind === "functionReference" ? value.symbol : UNKNOWN;
}

function calleesOf({ callee, arguments: args }: Call): Caller[] {
  if (callee.kind === "value" || callee.kind === "traitMethod") return [UNKNOWN];
  if (callee.kind !== "library") return [callee];
  return args.filter(({ value }) => value.type.kind === "function").map(({ value }) => calledThrough(value));
}

function callGraphOf(module: CheckedModule): Map<Caller, Set<Caller>> {
  const graph = new Map<Caller, Set<Caller>>();
  const link = (from: Caller, to: Caller): void => void graph.set(from, (graph.get(from) ?? new Set()).add(to));
  const waiting: [TreeNode, Caller][] = [[module.body, module]];
  for (const [node, outer] of waiting) {
    let caller = outer;
    if (node.kind === "function" || node.kind === "class") caller = node.symbol;
    else if (node.kind === "lambda") caller = node;
    if (node.kind === "lambda" || node.kind === "functionReference") link(UNKNOWN, calledThrough(node));
    else if (node.kind === "impl") for (const method of node.methods) link(UNKNOWN, method.symbol);
    else if (node.kind === "call") for (const callee of calleesOf(node)) link(caller, callee);
    forEachChild(node, (child) => waiting.push([child, caller]));
  }
  return graph;
}

/** True only if the module stands alone, and its calls are sure never to nest deeply. */
export function isShallow(module: CheckedModule): boolean {
  if (module.imports.length > 0 || module.body.statements.some(({ kind }) => kind === "extern")) return false;
  const graph = callGraphOf(module);
  let level = new Set<Caller>([module]);
  for (let depth = 0; depth < SHALLOW && level.size > 0; depth++) {
    level = new Set([...level].flatMap((caller) => [...(graph.get(caller) ?? [])]));
  }
  return level.size === 0;
}

export function holdsAny(module: CheckedModule, kinds: readonly TreeNode["kind"][]): boolean {
  const waiting: TreeNode[] = [module.body];
  for (const node of waiting) {
    if (kinds.includes(node.kind)) return true;
    forEachChild(node, (child) => waiting.push(child));
  }
  return false;
}

/** True if it has no loop and no deep calls, so that it cannot run into the engine's limits on stack and size. */
export function isStraight(module: CheckedModule): boolean {
  return !holdsAny(module, ["while", "for", "comprehension"]) && isShallow(module);
}
