import type * as ES from "estree";
import { SHOW } from "../../check/builtins.ts";
import type { FunctionSymbol } from "../../check/symbols.ts";
import type { Call, Callee, FunctionReference, Witness } from "../../check/tree.ts";
import type { Type } from "../../check/types.ts";
import { temporary } from "../binding.ts";
import { hidesBoxes } from "../boundary/crossing.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { constructorWitnesses } from "../declarations/class.ts";
import { omitted } from "../declarations/parameters.ts";
import { dispatchName } from "../declarations/trait-values.ts";
import { boundsOf, lowerWitness } from "../declarations/witness.ts";
import { generatorCalledBy, lowerGeneratorExpression } from "../expressions/generators.ts";
import { inAnyOrder, lowerOperands } from "../expressions/operands.ts";
import { methodName, propertyName } from "../properties.ts";
import { afterStarting } from "../statements/task.ts";
import { lowerLibraryCall } from "./library-call.ts";
import { storeEarlierStage } from "./pipeline.ts";

export function lowerCall(cx: Context, node: Call, isDiscarded: boolean): ES.Expression {
  return afterStarting(cx, node, lowerBareCall(cx, node, isDiscarded));
}

function lowerBareCall(cx: Context, node: Call, isDiscarded: boolean): ES.Expression {
  const { callee, witnesses } = knownCallee(node);
  const origin = node.calleeSpan.start;
  storeEarlierStage(cx, node);
  if (callee.kind === "library") return lowerLibraryCall(cx, node, callee, isDiscarded);
  const generator = generatorCalledBy(node);
  if (generator) return lowerGeneratorExpression(cx, generator);
  if (callee.kind === "value") {
    const [target = js.unit(), ...args] = lowerOperands(cx, [
      callee.value,
      ...node.arguments.map(({ value }) => value),
    ]);
    return js.at(origin, js.call(target, args));
  }
  const args = lowerArguments(cx, node);
  if (callee.kind === "function" && callee.isExtern) {
    for (const { value, position } of node.arguments) {
      const [type, given] = [parameterType(callee, position), args[position]];
      if (type && given && hidesBoxes(value, type)) args[position] = cx.callHelper("unboxed", [given]);
    }
  }
  if (callee.kind === "function") return js.at(origin, callFunction(cx, callee, witnesses, args));
  if (callee.kind === "traitMethod") {
    if (callee.trait.isFoundByValue)
      return cx.callHelper(callee.trait === SHOW ? "show" : "compareWhole", args, origin);
    if (witnesses[0]?.kind === "value")
      return js.at(origin, js.callMethod(args[0] ?? js.unit(), dispatchName(callee), args.slice(1)));
    const [self = js.unit(), ...others] = witnesses.map((witness) => lowerWitness(cx, witness));
    return js.at(origin, js.callMethod(self, propertyName(callee.name), [...others, ...args]));
  }
  const target = cx.reference(callee);
  if (callee.kind === "constructor") return js.at(origin, args.length === 0 ? target : js.construct(target, args));
  const passed = constructorWitnesses(callee).length > 0 ? witnesses.map((witness) => lowerWitness(cx, witness)) : [];
  return js.at(origin, js.construct(target, [...passed, ...args]));
}

/** Where the `impl` is known, a trait's method is that `impl`'s function. */
export function knownCallee(node: Call): { readonly callee: Callee; readonly witnesses: readonly Witness[] } {
  const self = node.witnesses[0];
  if (node.callee.kind !== "traitMethod" || self?.kind !== "impl") return node;
  const method = self.impl.methods.get(node.callee);
  if (method && method === node.callee.fallback) return { callee: method, witnesses: node.witnesses };
  return method ? { callee: method, witnesses: [...self.witnesses, ...node.witnesses.slice(1)] } : node;
}

/** The arguments by position, evaluated in the order in which they were written. */
export function lowerArguments(cx: Context, node: Call): ES.Expression[] {
  const written = node.arguments.map(({ value }) => value);
  const values = lowerOperands(cx, written);
  if (node.arguments.every(({ position }, index) => position === index)) return values;
  const isInOrder = node.arguments.every(
    ({ position }, index) => position > (node.arguments[index - 1]?.position ?? -1),
  );
  const free = isInOrder ? values : inAnyOrder(cx, values, written);
  const placed: (ES.Expression | undefined)[] = [];
  for (const [index, { position }] of node.arguments.entries()) placed[position] = free[index];
  return Array.from(placed, (value, position) => {
    const type = parameterType(node.callee, position);
    return value ?? (type ? omitted(type) : js.unit());
  });
}

function parameterType(callee: Callee, position: number): Type | undefined {
  if (callee.kind === "class") return callee.fields[position]?.type;
  return callee.kind === "function" ? callee.signature.parameters[position]?.type : undefined;
}

function callFunction(
  cx: Context,
  symbol: FunctionSymbol,
  witnesses: readonly Witness[],
  args: ES.Expression[],
): ES.Expression {
  const { container } = symbol;
  const lowered = (some: readonly Witness[]): ES.Expression[] => some.map((witness) => lowerWitness(cx, witness));
  if (container?.kind === "class") {
    const [self = js.unit(), ...others] = symbol.isStatic ? [cx.reference(container), ...args] : args;
    return js.callMethod(self, methodName(symbol), [...lowered(witnesses), ...others]);
  }
  if (container === undefined || container.kind === "trait" || container.file === cx.module.file) {
    return js.call(cx.reference(symbol), [...lowered(witnesses), ...args]);
  }
  const count = boundsOf(container.typeParameters).length;
  const impl = lowerWitness(cx, { kind: "impl", impl: container, witnesses: witnesses.slice(0, count) });
  return js.callMethod(impl, methodName(symbol), [...lowered(witnesses.slice(count)), ...args]);
}

export function lowerFunctionReference(cx: Context, { symbol, start }: FunctionReference): ES.Expression {
  if (symbol.container === undefined) return js.at(start, cx.reference(symbol));
  if (symbol.isStatic && symbol.container.kind === "class")
    return js.at(start, js.member(cx.reference(symbol.container), methodName(symbol)));
  const parameters = symbol.signature.parameters.map(({ name }) => temporary(name));
  return js.glue(js.arrow(parameters.map(js.name), callFunction(cx, symbol, [], parameters.map(js.name))));
}
