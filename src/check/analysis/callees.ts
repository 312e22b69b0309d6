import { elementOfLazy } from "../builtins.ts";
import type { FieldSymbol, FunctionSymbol, LibrarySymbol, ParameterInfo, TraitMethodSymbol } from "../symbols.ts";
import type { Await, Call, Expression, Witness } from "../tree.ts";
import { kindOf, resolve, type Type } from "../types.ts";
import type { TreeNode } from "../walk.ts";
import { actionOf, runsCode } from "./actions.ts";

/** Names a piece of a program's code: a function's body, or the default value of a parameter or of a field. */
export type Code = FunctionSymbol | ParameterInfo | FieldSymbol;

/** Something that a node may run, or hand to its callee to be run later. */
export type Runnable =
  | { readonly kind: "code"; readonly code: Code }
  /** Whichever function the expression gives. */
  | { readonly kind: "value"; readonly value: Expression }
  /** The method in whichever `impl` meets the bound of a type parameter. */
  | { readonly kind: "method"; readonly method: TraitMethodSymbol }
  /** JavaScript or another task, and so any function that those can reach. */
  | { readonly kind: "unknown" };

const NOTHING: readonly Runnable[] = [];
const UNKNOWN: Runnable = { kind: "unknown" };

/** What the node itself may run, apart from its children. The library's own code does not count. */
export function calleesOf(node: TreeNode): readonly Runnable[] {
  if (node.kind === "convert") return node.witnesses?.flatMap(methodsOf) ?? NOTHING;
  if (node.kind !== "call") return actionOf(node) === "losesControl" ? [UNKNOWN] : NOTHING;
  const { callee } = node;
  switch (callee.kind) {
    case "constructor":
      return NOTHING;
    case "value":
      return [callee];
    case "library":
      return callbacksOf(node, callee);
    case "class":
      return [...defaultsOf(node, callee.fields), ...node.witnesses.flatMap(methodsOf)];
    case "function":
      return [
        named(callee),
        ...defaultsOf(node, callee.signature.parameters),
        ...node.witnesses.flatMap(methodsOf),
        ...(callee.isExtern ? [UNKNOWN] : NOTHING),
      ];
    case "traitMethod":
      if (callee.trait.isFoundByValue) return [UNKNOWN];
      return node.witnesses.flatMap((witness, index) => (index === 0 ? methodIn(witness, callee) : methodsOf(witness)));
  }
}

function named(code: Code): Runnable {
  return { kind: "code", code };
}

/** Goes by the signature: `append` does not call the function that it adds to a list. */
function callbacksOf(call: Call, { signature: { parameters } }: LibrarySymbol): readonly Runnable[] {
  const found: Runnable[] = [];
  for (const { value, position } of call.arguments) {
    const parameter = parameters[position] ?? parameters.at(-1);
    if (parameter && kindOf(parameter.type) === "function") found.push({ kind: "value", value });
    else if (parameter && elementOfLazy(parameter.type) && runsCode(value)) found.push(UNKNOWN);
  }
  return found;
}

function defaultsOf(call: Call, slots: readonly (ParameterInfo | FieldSymbol)[]): readonly Runnable[] {
  if (call.arguments.length >= slots.length) return NOTHING;
  const given = new Set(call.arguments.map((argument) => argument.position));
  return slots.filter((_, position) => !given.has(position)).map(named);
}

function methodIn(witness: Witness, method: TraitMethodSymbol): readonly Runnable[] {
  if (witness.kind !== "impl") return [{ kind: "method", method }];
  const code = witness.impl.methods.get(method);
  // The trait's own body may call any other method.
  return code && code !== method.fallback ? [named(code), ...witness.witnesses.flatMap(methodsOf)] : methodsOf(witness);
}

function methodsOf(witness: Witness): readonly Runnable[] {
  if (witness.kind === "never" || witness.kind === "type") return NOTHING;
  if (witness.kind !== "impl") return witness.trait.methods.map((method) => ({ kind: "method", method }));
  return [...[...witness.impl.methods.values()].map(named), ...witness.witnesses.flatMap(methodsOf)];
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
