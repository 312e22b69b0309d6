import type * as ES from "estree";
import { SHOW } from "../../check/builtins.ts";
import type { ImplSymbol, TraitSymbol } from "../../check/symbols.ts";
import { needsWitness } from "../../check/trait-types.ts";
import type { ImplDeclaration, Witness } from "../../check/tree.ts";
import type { TypeParameter } from "../../check/types.ts";
import { StandardFile } from "../../source/standard-file.ts";
import { type Binding, generatedBinding, temporary } from "../binding.ts";
import { exactDescriptorOf } from "../boundary/descriptors.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { propertyName } from "../properties.ts";
import { addDirectMethods, makersOf, ownerOf, traitValuesOf } from "./trait-values.ts";

// A witness is an object that holds the functions of one `impl`, or for `Parse` the type's descriptor. Generic
// code takes one for each trait bound.

export interface TraitBound {
  readonly parameter: TypeParameter;
  readonly trait: TraitSymbol;
}

export function boundsOf(parameters: readonly TypeParameter[]): TraitBound[] {
  return parameters.flatMap((parameter) =>
    parameter.bounds.flatMap((trait) => (typeof trait !== "string" && needsWitness(trait) ? { parameter, trait } : [])),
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
  // No value can reach its methods, but a call looks one up before the argument that panics is evaluated.
  if (witness.kind === "never") return js.object([]);
  if (witness.kind === "type") return exactDescriptorOf(cx, witness.type);
  if (witness.kind === "value") return js.member(traitValuesOf(cx, witness.trait), "impl");
  if (witness.kind === "parameter") {
    const binding = cx.witnesses.get(witness.parameter)?.get(witness.trait);
    if (binding === undefined) throw new Error(`no witness of ${witness.trait.name} for ${witness.parameter.name}`);
    return js.name(binding);
  }
  const impl = cx.reference(witness.impl);
  const inner = witness.witnesses.map((each) => lowerWitness(cx, each));
  return inner.length === 0 ? impl : js.glue(js.call(impl, inner));
}

/** A standard module runs no statement at its top level, so there the class itself names its `show`. */
export function isHeldByClass(impl: ImplSymbol): boolean {
  return impl.trait === SHOW && impl.file instanceof StandardFile && ownerOf(impl)?.kind === "class";
}

/** An `impl` with bounds of its own is a function from their witnesses to its own. */
export function declareWitness(cx: Context, { symbol }: ImplDeclaration): void {
  const owner = ownerOf(symbol);
  if (isHeldByClass(symbol)) return;
  if (symbol.trait.isFoundByValue && owner) {
    const given = [makersOf(cx, owner), ...[...symbol.methods.values()].map((method) => cx.reference(method))];
    cx.emit(js.glue(js.statement(cx.callHelper(symbol.trait === SHOW ? "showWith" : "orderWith", given))));
    return;
  }
  const needed = bindWitnesses(cx, boundsOf(symbol.typeParameters));
  const methods = [...symbol.methods].map(([declared, method]) => {
    const target = cx.reference(method);
    if (method === declared.fallback) {
      const rest = js.name(temporary("given"));
      const self = needed.length === 0 ? cx.reference(symbol) : js.call(cx.reference(symbol), needed.map(js.name));
      const call = js.call(target, [self, js.spread(rest)]);
      return js.property(
        propertyName(declared.name),
        js.glue(js.arrow([{ type: "RestElement", argument: rest }], call)),
      );
    }
    const value = needed.length === 0 ? target : js.callMethod(target, "bind", [js.unit(), ...needed.map(js.name)]);
    return js.property(propertyName(declared.name), value);
  });
  const witness = needed.length === 0 ? js.object(methods) : js.arrow(needed.map(js.name), js.object(methods));
  cx.emit(js.glue(js.declare("const", cx.reference(symbol), witness)));
  addDirectMethods(cx, symbol);
}
