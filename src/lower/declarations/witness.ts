import type * as ES from "estree";
import type { TraitSymbol } from "../../check/symbols.ts";
import type { ImplDeclaration, Witness } from "../../check/tree.ts";
import type { TypeParameter } from "../../check/types.ts";
import { type Binding, generatedBinding } from "../binding.ts";
import { exactDescriptorOf } from "../boundary/descriptors.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { propertyName } from "../properties.ts";

// A witness is an object that holds the functions of one `impl`, or for `Parse` the type's descriptor. Generic
// code takes one for each trait bound.

export interface TraitBound {
  readonly parameter: TypeParameter;
  readonly trait: TraitSymbol;
}

export function boundsOf(parameters: readonly TypeParameter[]): TraitBound[] {
  return parameters.flatMap((parameter) =>
    parameter.bounds.filter((bound) => typeof bound !== "string").map((trait) => ({ parameter, trait })),
  );
}

/** The parameters by which the function about to be lowered takes its witnesses. */
export function bindWitnesses(cx: Context, bounds: readonly TraitBound[]): Binding[] {
  return bounds.map(({ parameter, trait }) => {
    const binding = generatedBinding(`${trait.name}$${parameter.name}`);
    cx.witnesses.set(parameter, (cx.witnesses.get(parameter) ?? new Map()).set(trait, binding));
    return binding;
  });
}

export function lowerWitness(cx: Context, witness: Witness): ES.Expression {
  if (witness.kind === "never") return js.unit();
  if (witness.kind === "type") return exactDescriptorOf(cx, witness.type);
  if (witness.kind === "parameter") {
    const binding = cx.witnesses.get(witness.parameter)?.get(witness.trait);
    if (binding === undefined) throw new Error(`no witness of ${witness.trait.name} for ${witness.parameter.name}`);
    return js.name(binding);
  }
  const impl = cx.reference(witness.impl);
  const inner = witness.witnesses.map((each) => lowerWitness(cx, each));
  return inner.length === 0 ? impl : js.glue(js.call(impl, inner));
}

/** An `impl` with bounds of its own is a function from their witnesses to its own. */
export function declareWitness(cx: Context, { symbol }: ImplDeclaration): void {
  const needed = bindWitnesses(cx, boundsOf(symbol.typeParameters));
  const methods = [...symbol.methods].map(([declared, method]) => {
    const target = cx.reference(method);
    const value = needed.length === 0 ? target : js.callMethod(target, "bind", [js.unit(), ...needed.map(js.name)]);
    return js.property(propertyName(declared.name), value);
  });
  const witness = needed.length === 0 ? js.object(methods) : js.arrow(needed.map(js.name), js.object(methods));
  cx.emit(js.glue(js.declare("const", cx.reference(symbol), witness)));
}
