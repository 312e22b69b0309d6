import { NOWHERE } from "../check/builtins.ts";
import { argumentOf } from "../check/calls/arguments.ts";
import { candidateOf } from "../check/calls/candidates.ts";
import { tryCandidate } from "../check/calls/ranking.ts";
import { type Context, ModuleState, moduleContext } from "../check/context.ts";
import { withoutParentheses } from "../check/expressions/expression.ts";
import { isForeign } from "../check/foreign/types.ts";
import type { Scope } from "../check/scope.ts";
import type { CallableSymbol } from "../check/symbols.ts";
import type { CheckedModule } from "../check/tree.ts";
import { kindOf, mapParts, resolve, type Type } from "../check/types.ts";
import { forEachChild, type TreeNode } from "../check/walk.ts";
import type { Expression } from "../syntax/tree.ts";

// Asks the checker, after the fact, what it would see at a place.

export function scopeAt(module: CheckedModule, offset: number): Scope {
  for (let { scope } = module; ; ) {
    const inner = scope.children.findLast(({ span }) => span.start <= offset && offset < span.end);
    if (!inner) return scope;
    scope = inner;
  }
}

/** What is reported or recorded through it goes nowhere. */
export function contextAt(module: CheckedModule, offset: number): Context {
  const state = new ModuleState(module.file, () => {});
  if (module.oracle) state.foreign.use(module.oracle);
  for (const impl of module.impls) state.impls.add(impl);
  for (const imported of module.imports) state.reachable.add(imported);
  return { ...moduleContext(state, NOWHERE), scope: scopeAt(module, offset) };
}

/** The type of an expression before any conversion; nothing if it is faulty. */
export function typeOf(module: CheckedModule, expression: Expression): Type | undefined {
  const { start, end } = withoutParentheses(expression);
  let type: Type | undefined;
  const pending: TreeNode[] = [module.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.start === start && node.end === end && "type" in node && node.kind !== "convert") {
      type = node.type;
      // A block or a fault may have taken the span of its only part.
      if (node.kind !== "block" && node.kind !== "invalid") break;
    }
    forEachChild(node, (child) => {
      if (child.start <= start && end <= child.end) pending.push(child);
    });
  }
  return type && kindOf(type) !== "invalid" ? resolve(type) : undefined;
}

/** Whether `value.f(…)` could call it, for a value of this type. */
export function takesFirst(context: Context, symbol: CallableSymbol, type: Type): boolean {
  const candidate = candidateOf(symbol);
  if (candidate.signature.parameters.length === 0) return false;
  const { solver } = context.module;
  // Whether a foreign value would convert is a question for TypeScript, too slow to ask of the whole library.
  const first = candidate.signature.parameters[0]?.type;
  if (symbol.kind === "library" && isForeign(type)) return first?.kind === "Any" || first?.kind === "parameter";
  const reopen = (part: Type): Type => {
    const known = resolve(part);
    // A type parameter can be inferred only for variables made after it.
    if (known.kind === "parameter") while (solver.tick() <= known.age);
    // `Never` stands where nothing has decided a type yet, as in a list that is still to be filled.
    return known.kind === "Never" ? solver.fresh() : mapParts(known, reopen);
  };
  const subject = argumentOf({ kind: "current", type: reopen(type), ...NOWHERE });
  const site = { span: NOWHERE, calleeSpan: NOWHERE, name: undefined, typeArguments: undefined, expected: undefined };
  return tryCandidate(context, { ...site, arguments: [subject] }, { candidate, positions: [0] }) !== undefined;
}
