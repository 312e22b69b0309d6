import type { FieldSymbol, FunctionSymbol, ParameterInfo } from "../symbols.ts";
import type { Await, Call, Witness } from "../tree.ts";
import { resolve, type Type } from "../types.ts";

/** Names a piece of a program's code: a function's body, or the default value of a parameter or of a field. */
export type Code = FunctionSymbol | ParameterInfo | FieldSymbol;

/** The code that a call runs or hands on: its callee, the defaults that it leaves to it, and the methods of `impl`s. */
export function codeUsedBy(call: Call): Code[] {
  const { callee } = call;
  const used: Code[] = [];
  if (callee.kind === "function") used.push(callee);
  if (callee.kind === "function" || callee.kind === "class") {
    const slots: readonly (ParameterInfo | FieldSymbol)[] =
      callee.kind === "class" ? callee.fields : callee.signature.parameters;
    if (call.arguments.length < slots.length) {
      const given = new Set(call.arguments.map((argument) => argument.position));
      for (const [position, slot] of slots.entries()) if (!given.has(position)) used.push(slot);
    }
  }
  for (const [index, witness] of call.witnesses.entries()) {
    const method =
      index === 0 && callee.kind === "traitMethod" && witness.kind === "impl" && witness.impl.methods.get(callee);
    addMethods(witness, method || undefined, used);
  }
  return used;
}

function addMethods(witness: Witness, only: FunctionSymbol | undefined, used: Code[]): void {
  if (witness.kind !== "impl") return;
  for (const method of only ? [only] : witness.impl.methods.values()) used.push(method);
  for (const inner of witness.witnesses) addMethods(inner, undefined, used);
}

/** Goes by the declared result: a `Never` that inference fell back on says nothing about the callee. */
export function neverReturns(node: Call | Await): boolean {
  if (node.kind === "call") return declaredResult(node)?.kind === "Never";
  const promise = node.value.kind === "call" ? declaredResult(node.value) : undefined;
  return promise?.kind === "Promise" && promise.element.kind === "Never";
}

function declaredResult({ callee }: Call): Type | undefined {
  if (callee.kind === "class" || callee.kind === "constructor") return undefined;
  if (callee.kind !== "value") return callee.signature.result;
  const type = resolve(callee.value.type);
  return type.kind === "function" ? type.result : undefined;
}
