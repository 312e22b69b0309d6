import type * as ES from "estree";
import type { FunctionSymbol } from "../../check/symbols.ts";
import type { Call, Parameter } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { omitted } from "../declarations/parameters.ts";
import { lowerWitness } from "../declarations/witness.ts";
import type { Destination } from "../destination.ts";
import { endsInJump, type JumpTarget, labelled } from "../frame.ts";
import { knownCallee, lowerArguments } from "./call.ts";
import { storeEarlierStage } from "./pipeline.ts";

/** The loop that a function's body becomes if it calls itself in tail position. */
export class TailLoop {
  readonly symbol: FunctionSymbol;
  readonly parameters: readonly Parameter[];
  readonly witnesses: readonly Binding[];
  readonly target: JumpTarget = { hint: "call" };
  isUsed = false;
  readonly #cx: Context;
  /** A closure must keep the values of its own round, so what it captures is declared anew from these. */
  readonly #carriers = new Map<Binding, Binding>();

  constructor(cx: Context, symbol: FunctionSymbol, parameters: readonly Parameter[], witnesses: readonly Binding[]) {
    this.#cx = cx;
    this.symbol = symbol;
    this.parameters = parameters;
    this.witnesses = witnesses;
  }

  /** The variable that takes the argument for a parameter. */
  receiverOf(parameter: Binding): Binding {
    return this.#carriers.get(parameter) ?? parameter;
  }

  /** The same, for a tail call that gives the parameter a new value. */
  nextOf(parameter: Binding, isCaptured: boolean): Binding {
    if (isCaptured && !this.#carriers.has(parameter)) {
      this.#carriers.set(parameter, temporary(parameter.sourceName ?? parameter.name, false));
    }
    return this.receiverOf(parameter);
  }

  around(body: ES.Statement[], end: number): ES.Statement[] {
    if (!this.isUsed) return body;
    const assigned = new Set(
      this.parameters
        .filter(({ variable, defaultValue }) => variable.isMutable || defaultValue)
        .map(({ variable }) => this.#cx.bindingOf(variable)),
    );
    const copies = [...this.#carriers].map(([parameter, carrier]) =>
      js.declare(assigned.has(parameter) ? "let" : "const", js.name(parameter), js.name(carrier)),
    );
    const exit = endsInJump(body) ? [] : [js.at(end, js.returns())];
    return [labelled(this.target, js.glue(js.loop(js.literal(true), [...copies, ...body, ...exit])))];
  }
}

interface Change {
  readonly target: Binding;
  readonly value: ES.Expression;
}

/** Whether the enclosing function can become a loop at this point. */
export function mayJumpToStart({ frame }: Context): boolean {
  return frame.tailLoop !== undefined && frame.pendingDefers === 0;
}

/** Emits a call of the enclosing function as a jump to its start, and tells whether it could. */
export function lowerTailCall(cx: Context, node: Call, destination: Destination): boolean {
  const loop = cx.frame.tailLoop;
  const { callee, witnesses } = knownCallee(node);
  if (loop === undefined || callee !== loop.symbol || !mayJumpToStart(cx)) return false;
  if (destination.kind === "discard" && kindOf(loop.symbol.signature.result) !== "Unit") return false;
  loop.isUsed = true;
  storeEarlierStage(cx, node);
  const args = lowerArguments(cx, node);
  const changes: Change[] = [];
  const change = (parameter: Binding, value: ES.Expression, isCaptured: boolean): void => {
    const isSame = value.type === "Identifier" && value.binding === parameter;
    if (!isSame || (isCaptured && !parameter.isConstant))
      changes.push({ target: loop.nextOf(parameter, isCaptured), value });
  };
  for (const [index, { variable, defaultValue }] of loop.parameters.entries()) {
    const binding = cx.bindingOf(variable);
    const value = args[index] ?? omitted(variable.type);
    // A default is filled in after the copy, so the carrier would still say that the argument is left out.
    if (defaultValue && variable.isCaptured) changes.push({ target: loop.nextOf(binding, true), value });
    else change(binding, value, variable.isCaptured);
  }
  for (const [index, witness] of witnesses.entries()) {
    const parameter = loop.witnesses[index];
    if (parameter) change(parameter, lowerWitness(cx, witness), true);
  }
  assignTogether(cx, changes, node.start);
  cx.emit(js.at(node.start, cx.frame.continueAt(loop.target)));
  return true;
}

/** A parameter that a later value reads is assigned only once that has been evaluated. */
function assignTogether(cx: Context, changes: readonly Change[], origin: number): void {
  const lastReader = new Map<Binding, number>();
  for (const [index, { value }] of changes.entries()) forEachRead(value, (binding) => lastReader.set(binding, index));
  const postponed: ES.Statement[] = [];
  for (const [index, { target, value }] of changes.entries()) {
    if ((lastReader.get(target) ?? index) <= index) {
      cx.emit(js.at(origin, js.assign(js.name(target), value)));
    } else {
      const next = temporary(target.sourceName ?? "next");
      cx.emit(js.at(origin, js.declare("const", js.name(next), value)));
      postponed.push(js.at(origin, js.assign(js.name(target), js.name(next))));
    }
  }
  cx.emitAll(postponed);
}

function forEachRead(node: ES.Node, visit: (binding: Binding) => void): void {
  if (node.type === "Identifier" && node.binding) visit(node.binding);
  // A closure never sees a variable that a tail call assigns.
  else if (node.type !== "ArrowFunctionExpression") for (const child of js.childrenOf(node)) forEachRead(child, visit);
}
