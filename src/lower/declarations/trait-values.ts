import type * as ES from "estree";
import { coversAllArguments } from "../../check/declarations/built-in-impls.ts";
import type { ClassSymbol, DataSymbol, ImplSymbol, TraitMethodSymbol, TraitSymbol } from "../../check/symbols.ts";
import { obstacleToBeingType } from "../../check/trait-types.ts";
import type { Witness } from "../../check/tree.ts";
import { resolve } from "../../check/types.ts";
import { type Binding, generatedBinding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { propertyName } from "../properties.ts";
import { boundsOf, lowerWitness } from "./witness.ts";

// runtime/traits.ts says what the value of a trait's type looks like.

export function dispatchName({ trait, name }: TraitMethodSymbol): string {
  return `${trait.name}$${propertyName(name)}`;
}

export function ownerOf({ type }: ImplSymbol): ClassSymbol | DataSymbol | undefined {
  const known = resolve(type);
  return known.kind === "nominal" && known.symbol.kind !== "externType" ? known.symbol : undefined;
}

export function makersOf(cx: Context, owner: ClassSymbol | DataSymbol): ES.Expression {
  return js.array((owner.kind === "class" ? [owner] : owner.constructors).map((symbol) => cx.reference(symbol)));
}

/** The type's own module gives its methods to every value of the type, under names that nothing else there has. */
function isDirect(cx: Context, impl: ImplSymbol): boolean {
  const owner = ownerOf(impl);
  if (owner?.file !== impl.file || obstacleToBeingType(impl.trait)) return false;
  const fields = owner.kind === "class" ? owner.fields : owner.constructors.flatMap((it) => it.fields);
  const isNamesake = (other: ImplSymbol): boolean =>
    other !== impl && other.file === impl.file && other.trait.name === impl.trait.name && ownerOf(other) === owner;
  return (
    coversAllArguments(impl) &&
    boundsOf(impl.typeParameters).length === 0 &&
    !fields.some(({ name }) => name?.includes("$")) &&
    !cx.module.impls.some(isNamesake)
  );
}

export function addDirectMethods(cx: Context, impl: ImplSymbol): void {
  const owner = ownerOf(impl);
  if (!owner || !isDirect(cx, impl)) return;
  const methods = [...impl.methods].map(([declared, method]) => {
    const params = declared.signature.parameters.slice(1).map(({ name }) => js.name(temporary(name)));
    const witness = method.container?.kind === "trait" ? [cx.reference(impl)] : [];
    const call = js.call(cx.reference(method), [...witness, { type: "ThisExpression" }, ...params]);
    const body = js.glue(js.block([js.glue(js.returns(call))]));
    return js.property(dispatchName(declared), js.glue({ type: "FunctionExpression", params, body }));
  });
  const members = js.object([js.property(`${impl.trait.name}$`, cx.reference(impl)), ...methods]);
  cx.emit(js.glue(js.statement(cx.callHelper("addMembers", [makersOf(cx, owner), members]))));
}

const declared = new WeakMap<Context, Map<TraitSymbol, Binding>>();

export function traitValuesOf(cx: Context, trait: TraitSymbol): ES.Expression {
  const bindings = declared.get(cx) ?? new Map<TraitSymbol, Binding>();
  declared.set(cx, bindings);
  let binding = bindings.get(trait);
  if (binding === undefined) {
    binding = generatedBinding(`${trait.name}$values${bindings.size > 0 ? bindings.size + 1 : ""}`);
    bindings.set(trait, binding);
    const names = js.array(trait.methods.map(({ name }) => js.literal(propertyName(name))));
    cx.preamble.push(
      js.glue(js.declare("const", js.name(binding), cx.callHelper("traitValues", [js.literal(trait.name), names]))),
    );
  }
  return js.name(binding);
}

export function asTraitValue(cx: Context, value: ES.Expression, trait: TraitSymbol, witness: Witness): ES.Expression {
  if (witness.kind === "never" || (witness.kind === "impl" && isDirect(cx, witness.impl))) return value;
  return js.callMethod(traitValuesOf(cx, trait), "of", [value, lowerWitness(cx, witness)]);
}
