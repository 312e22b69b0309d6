import type { VariableSymbol } from "../../check/symbols.ts";
import type { Expression, Statement } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";
import { changesOf } from "../analysis/ranges/changes.ts";
import { temporary } from "../binding.ts";
import * as js from "../build.ts";
import { callOfRuntime } from "../calls/library-call.ts";
import type { Context } from "../context.ts";

/** A short loop is left as it is written: nothing would be won, and a debugger would show its variables twice. */
const MANY_ROUNDS = 100_000;
const GUESSED_ROUNDS = 100;

/**
 * Engines keep a module's variables on the heap, and allocate for each large or fractional number stored there. So a long
 * loop at top level works on local variables of the same names, which are copied in before it and out after it.
 */
export function withLocalNumbers(cx: Context, statement: Statement, lower: () => void): void {
  const variables = localisable(cx, statement);
  if (variables.length === 0) {
    lower();
    return;
  }
  const copies = variables.map((variable) => {
    const outer = cx.bindingOf(variable);
    return { variable, outer, inner: { ...outer }, carrier: temporary(variable.name, false) };
  });
  for (const { outer, carrier } of copies) cx.emit(js.glue(js.declare("let", js.name(carrier), js.name(outer))));
  const body = cx.capture(() => {
    for (const { variable, inner, carrier } of copies) {
      cx.emit(js.glue(js.declare("let", js.name(inner), js.name(carrier))));
      cx.rebind(variable, inner);
    }
    lower();
    // To a debugger, copying out is part of what follows the loop.
    const origin = stepAfter(cx, statement);
    for (const { inner, carrier } of copies) cx.emit(js.at(origin, js.assign(js.name(carrier), js.name(inner))));
  });
  cx.emit(js.at(statement.start, js.block(body)));
  for (const { variable, outer, carrier } of copies) {
    cx.rebind(variable, outer);
    cx.emit(js.glue(js.assign(js.name(outer), js.name(carrier))));
  }
}

const STEPS: ReadonlySet<Statement["kind"]> = new Set(["expression", "declare", "for", "while"]);
const nextSteps = new WeakMap<readonly Statement[], ReadonlyMap<Statement, number | undefined>>();

function stepAfter(cx: Context, loop: Statement): number {
  const { statements } = cx.module.body;
  const next = nextSteps.get(statements) ?? nextStepsIn(statements);
  nextSteps.set(statements, next);
  return next.get(loop) ?? cx.endOf(loop);
}

/** For each statement, the start of the next one that a debugger stops at. */
function nextStepsIn(statements: readonly Statement[]): Map<Statement, number | undefined> {
  const next = new Map<Statement, number | undefined>();
  let following: number | undefined;
  for (const statement of statements.toReversed()) {
    next.set(statement, following);
    if (STEPS.has(statement.kind)) following = statement.start;
  }
  return next;
}

/** The numbers that the loop assigns, and that nothing else can see until it has ended. */
function localisable(cx: Context, statement: Statement): VariableSymbol[] {
  if (statement.kind !== "for" && statement.kind !== "while") return [];
  // A pending `defer` would read the outer variables after a panic.
  if (cx.frame.pendingDefers > 0 || roundsOf(cx, statement) < MANY_ROUNDS) return [];
  return [...changesOf(statement).assigned.keys()].filter(({ type, file, span, isCaptured }) => {
    const isNumber = kindOf(type) === "Int" || kindOf(type) === "Real";
    return isNumber && !isCaptured && file === cx.module.file && span.start < statement.start;
  });
}

/** Roughly how often the innermost loop in a node runs. */
function roundsOf(cx: Context, node: TreeNode): number {
  let inner = 1;
  forEachChild(node, (child) => {
    inner = Math.max(inner, roundsOf(cx, child));
  });
  if (node.kind === "for") {
    return inner * widest(cx, callOfRuntime(node.iterable, "range")?.arguments.map(({ value }) => value) ?? []);
  }
  if (node.kind !== "while") return inner;
  const { condition } = node;
  const limits =
    condition.kind === "comparison" ? [condition.first, ...condition.links.map((link) => link.operand)] : [];
  return inner * Math.max(widest(cx, limits), GUESSED_ROUNDS);
}

/** The largest of the limits that are constants. */
function widest(cx: Context, limits: readonly Expression[]): number {
  const sizes = limits.map((limit) => {
    const { low, high } = cx.ranges.of(limit);
    return low === high ? Math.abs(low) : GUESSED_ROUNDS;
  });
  return sizes.length === 0 ? GUESSED_ROUNDS : sizes.reduce((a, b) => Math.max(a, b));
}
