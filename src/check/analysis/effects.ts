import type { Call } from "../tree.ts";
import { kindOf } from "../types.ts";
import { forEachChild, type TreeNode } from "../walk.ts";
import { actionOf } from "./actions.ts";
import { calleesOf } from "./callees.ts";
import { mayCallHiddenCode } from "./hidden-calls.ts";

/** How much running some code may change. Each level includes those before it, and code of any level may panic. */
export const Effect = {
  none: 0,
  /** Fields, elements and the world outside, but no list gets shorter. */
  contents: 1,
  /** The variables that its own assignments name. */
  variables: 2,
  /** The length of any list, and any variable that other code can see. */
  anything: 3,
} as const;

export type Effect = (typeof Effect)[keyof typeof Effect];

/** The effect of the node itself, apart from its children. */
export function ownEffectOf(node: TreeNode): Effect {
  if (mayCallHiddenCode(node)) return Effect.anything;
  const action = actionOf(node);
  if (action === "computes" || action === "declares") return Effect.none;
  if (action === "stores") {
    return node.kind === "assign" && node.target.kind === "variableTarget" ? Effect.variables : Effect.contents;
  }
  if (calleesOf(node).length > 0) return Effect.anything;
  return node.kind === "call" ? libraryEffectOf(node) : Effect.none;
}

const NEVER_SHORTENING: ReadonlySet<string> = new Set(["append", "insert", "add", "sort", "shuffle", "choice"]);

function libraryEffectOf({ callee, arguments: args }: Call): Effect {
  if (callee.kind !== "library" || !callee.entry.hasEffect) return Effect.none;
  const subject = args.find(({ position }) => position === 0)?.value;
  const takesList = subject !== undefined && kindOf(subject.type) === "List";
  return takesList && !NEVER_SHORTENING.has(callee.name) ? Effect.anything : Effect.contents;
}

const effects = new WeakMap<TreeNode, Effect>();

/** The effect of evaluating the node, children and all. */
export function effectOf(node: TreeNode): Effect {
  if (node.kind === "literal" || node.kind === "variable" || actionOf(node) === "declares") return Effect.none;
  const known = effects.get(node);
  if (known !== undefined) return known;
  let effect = ownEffectOf(node);
  if (effect === Effect.anything) return effect;
  forEachChild(node, (child) => {
    const inner = effect === Effect.anything ? effect : effectOf(child);
    if (inner > effect) effect = inner;
  });
  effects.set(node, effect);
  return effect;
}

/** Evaluating it changes nothing. */
export function isQuiet(node: TreeNode): boolean {
  return effectOf(node) === Effect.none;
}
