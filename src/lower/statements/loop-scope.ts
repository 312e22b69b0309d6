import type * as ES from "estree";
import { isUnproven } from "../../check/analysis/initialisation.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Expression } from "../../check/tree.ts";
import { forEachChild, type TreeNode, variablesOf } from "../../check/walk.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";

/** What the code in a loop asks to have declared before it. */
export interface LoopScope {
  readonly node: TreeNode;
  readonly declarations: ES.Statement[];
  readonly texts: Map<VariableSymbol, Binding>;
  own?: ReadonlySet<VariableSymbol>;
  isInnermost?: boolean;
}

/** `lower` emits the loop, which is the node or a clause of it. */
export function inLoopScope(cx: Context, node: TreeNode, lower: () => void): void {
  const scope: LoopScope = { node, declarations: [], texts: new Map() };
  const mark = cx.output.length;
  cx.frame.loops.push(scope);
  lower();
  cx.frame.loops.pop();
  if (scope.declarations.length > 0) cx.emitAll([...scope.declarations, ...cx.output.splice(mark)]);
}

function variablesDeclaredIn(node: TreeNode, found: Set<VariableSymbol>): Set<VariableSymbol> {
  const parts = node.kind === "match" ? node.arms : node.kind === "comprehension" ? node.clauses : [node];
  for (const part of parts) if ("pattern" in part) variablesOf(part.pattern, found);
  forEachChild(node, (child) => variablesDeclaredIn(child, found));
  return found;
}

function neverChanges(cx: Context, variable: VariableSymbol): boolean {
  const { origin, isMutable, isReassigned, owner } = variable;
  if (origin === "implicit" || origin === "temporary" || origin === "import") return false;
  if (variable.file === cx.module.file && isUnproven(variable)) return false;
  return !isReassigned && !(isMutable && owner.kind === "module");
}

/** The string with its code points counted, if a loop around can do that once. */
export function measuredBeforeLoop(cx: Context, text: Expression): ES.Expression | undefined {
  if (text.kind !== "variable" || !neverChanges(cx, text.variable)) return undefined;
  const { variable } = text;
  const scope = cx.frame.loops.find((loop) => {
    loop.own ??= variablesDeclaredIn(loop.node, new Set());
    return !loop.own.has(variable);
  });
  if (!scope) return undefined;
  let binding = scope.texts.get(variable);
  if (!binding) {
    binding = temporary(variable.name);
    scope.texts.set(variable, binding);
    const value = cx.callHelper("measured", [cx.reference(variable)]);
    scope.declarations.push(js.glue(js.declare("const", js.name(binding), value)));
  }
  return js.name(binding);
}

/** The code stands in a loop that holds no other, and is itself inside one. Such loops take most of a program's time. */
export function isInInnermostLoop({ frame: { loops } }: Context): boolean {
  const scope = loops.at(-1);
  if (!scope || loops.length < 2) return false;
  scope.isInnermost ??= !holdsLoop(scope.node);
  return scope.isInnermost;
}

function holdsLoop(node: TreeNode): boolean {
  let isFound = false;
  forEachChild(node, (child) => {
    isFound ||= child.kind === "for" || child.kind === "while" || child.kind === "comprehension" || holdsLoop(child);
  });
  return isFound;
}

/** A variable that an expression in a loop can assign. */
export function loopTemporary(cx: Context, hint: string): Binding | undefined {
  const scope = cx.frame.loops.at(-1);
  if (!scope) return undefined;
  const binding = temporary(hint, false);
  scope.declarations.push(js.glue(js.declare("let", js.name(binding))));
  return binding;
}
