import type { Block, Defer, Statement } from "../../check/tree.ts";
import { variablesOf } from "../../check/walk.ts";
import type { Context } from "../context.ts";
import { lowerClass } from "../declarations/class.ts";
import { lowerData } from "../declarations/data.ts";
import { exportNamesOf } from "../declarations/exports.ts";
import { declareWitness } from "../declarations/witness.ts";
import { type Destination, DISCARD, deliverAfter, isTail, lowerResult } from "../destination.ts";
import { emitDefer } from "./defer.ts";
import { lowerStatement } from "./statement.ts";
import { hoistUnproven } from "./unproven.ts";
import { hoistVariable } from "./variable.ts";

interface SequenceSteps {
  /** Nothing is left to do in the function after the last statement. */
  readonly endsFunction?: boolean;
  /** Runs `lower`, which emits a statement or the body of a `defer`, and may put code around it. */
  around?(statement: Statement, lower: () => void): void;
  /** Emits what follows the statements, before anything deferred runs. */
  finish(): void;
}

/** Emits no braces: `settleNames` keeps the block's names apart from its neighbours'. */
export function lowerBlock(cx: Context, block: Block, destination: Destination): void {
  hoistTypes(cx, block);
  const endsFunction = block.value === undefined && isTail(destination);
  const lower = (to: Destination): void => {
    lowerSequence(cx, block, { endsFunction, finish: () => lowerResult(cx, block, to) });
  };
  if (block.statements.some(isDefer)) deliverAfter(cx, destination, (block.value ?? block).start, lower);
  else lower(destination);
}

/** These are visible in their whole block, and JavaScript hoists only functions. */
export function hoistTypes(cx: Context, block: Block): void {
  hoistUnproven(cx, block);
  for (const statement of block.statements) {
    if (statement.kind === "class") lowerClass(cx, statement);
    else if (statement.kind === "type" && statement.symbol.kind === "data") lowerData(cx, statement.symbol);
  }
  for (const statement of block.statements) if (statement.kind === "impl") declareWitness(cx, statement);
}

export function lowerSequence(cx: Context, block: Block, steps: SequenceSteps): void {
  const firstDefer = block.statements.findIndex(isDefer);
  if (firstDefer >= 0) hoistPastDefer(cx, block, firstDefer);
  lowerFrom(cx, block.statements, 0, steps);
}

function lowerFrom(cx: Context, statements: readonly Statement[], first: number, steps: SequenceSteps): void {
  for (let index = first; index < statements.length; index += 1) {
    const statement = statements[index];
    if (statement === undefined || cx.hoisted.has(statement)) continue;
    if (statement.kind === "defer") {
      lowerDefer(cx, statement, steps, () => lowerFrom(cx, statements, index + 1, steps));
      return;
    }
    const isLast = statement.kind === "expression" && endsFunction(statements, index, steps);
    if (steps.around) steps.around(statement, () => lowerStatement(cx, statement, isLast));
    else lowerStatement(cx, statement, isLast);
  }
  steps.finish();
}

function endsFunction(statements: readonly Statement[], index: number, steps: SequenceSteps): boolean {
  let following = index + 1;
  while (statements[following]?.kind === "function") following += 1;
  const next = statements[following];
  return next === undefined ? steps.endsFunction === true : next.kind === "return" && next.value === undefined;
}

function lowerDefer(cx: Context, node: Defer, steps: SequenceSteps, lowerRest: () => void): void {
  const lowerBody = (): void => lowerBlock(cx, node.body, DISCARD);
  const deferred = cx.capture(() => (steps.around ? steps.around(node, lowerBody) : lowerBody()));
  cx.frame.pendingDefers += 1;
  const rest = cx.capture(lowerRest);
  cx.frame.pendingDefers -= 1;
  emitDefer(cx, node.start, rest, deferred);
}

/** What stands after a `defer` ends up inside a `try`, where the code before it and `export` would not see it. */
function hoistPastDefer(cx: Context, block: Block, firstDefer: number): void {
  const hasFunctions = block.statements.some(isCallable);
  const exported = exportNamesOf(cx.module);
  for (const statement of block.statements.slice(firstDefer)) {
    if (statement.kind === "declare") {
      for (const variable of variablesOf(statement.pattern)) {
        if (exported.has(variable) || (hasFunctions && variable.isCaptured)) hoistVariable(cx, variable);
      }
    } else if (statement.kind !== "defer" && isCallable(statement)) {
      lowerStatement(cx, statement, false);
      cx.hoisted.add(statement);
    }
  }
}

function isDefer(statement: Statement): boolean {
  return statement.kind === "defer";
}

function isCallable({ kind }: Statement): boolean {
  return kind === "function" || kind === "extern" || kind === "impl" || kind === "class" || kind === "type";
}
