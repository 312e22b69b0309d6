import { defaultNotAllowed } from "../../diagnostics/messages/declarations.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterScope, report } from "../context.ts";
import type { TraitMethodSymbol, TraitSymbol } from "../symbols.ts";
import type { FunctionDeclaration } from "../tree.ts";
import type { TypeParameter } from "../types.ts";
import { rejectDuplicates } from "./duplicates.ts";
import { checkFunction, declareFunction } from "./functions.ts";
import type { ResolveSignatures } from "./hoist.ts";
import { addType, naming } from "./named-types.ts";
import { declareSignature } from "./signatures.ts";
import { openTypeParameters } from "./type-parameters.ts";

export function nameTrait(context: Context, syntax: Syntax.TraitDeclaration): ResolveSignatures {
  const self: TypeParameter = { kind: "parameter", name: "Self", span: syntax.name, bounds: [], age: 0 };
  const trait: TraitSymbol = { kind: "trait", ...naming(context, syntax), self, methods: [] };
  trait.valueType = { kind: "externType", ...naming(context, syntax), typeParameters: [], trait };
  self.bounds.push(trait);
  addType(context, trait);
  return () => {
    const inner = enterScope(context, syntax);
    inner.scope.addType("Self", self);
    const signatures = syntax.methods.map((member) => ("body" in member ? member.signature : member));
    rejectDuplicates(context, "method", signatures);
    const bodies = syntax.methods.flatMap((member) => declareMethod(inner, trait, member));
    context.module.noteTrait(trait);
    return () => {
      openTypeParameters(context, [self]);
      return {
        kind: "type",
        symbol: trait,
        methods: bodies.map((check) => check()),
        start: syntax.start,
        end: syntax.end,
      };
    };
  };
}

/** Gives what checks its body, if it has one. */
function declareMethod(
  context: Context,
  trait: TraitSymbol,
  member: Syntax.Signature | Syntax.FunctionDeclaration,
): (() => FunctionDeclaration)[] {
  const written = "body" in member ? member.signature : member;
  rejectDefaults(context, written.parameters, "a trait's method");
  const receiver = { type: trait.self, typeParameters: [trait.self] };
  const defined = "body" in member ? declareFunction(context, member, { receiver, container: trait }) : undefined;
  const { signature, result, isBroken } = defined ?? declareSignature(context, written, written, receiver);
  if (written.isAsync && !defined) context.module.promises.addResult(written.result ?? written.name, result);
  if (!trait.methods.some((method) => method.name === written.name.text)) {
    const fallback = defined?.symbol;
    const method: TraitMethodSymbol = {
      kind: "traitMethod",
      ...naming(context, written),
      trait,
      signature,
      isBroken,
      fallback,
    };
    trait.methods.push(method);
    context.module.record(written.name, method, "declaration");
  }
  return defined && "body" in member ? [() => checkFunction(defined, member)] : [];
}

/** For what is called through its type alone, which says nothing of defaults. */
export function rejectDefaults(context: Context, parameters: readonly Syntax.Parameter[], where: string): void {
  for (const { defaultValue } of parameters) if (defaultValue) report(context, defaultNotAllowed(defaultValue, where));
}
