import { defaultNotAllowed } from "../../diagnostics/messages/declarations.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterScope, report } from "../context.ts";
import type { TraitMethodSymbol, TraitSymbol } from "../symbols.ts";
import type { TypeParameter } from "../types.ts";
import { rejectDuplicates } from "./duplicates.ts";
import type { ResolveSignatures } from "./hoist.ts";
import { addType, naming, withoutBodies } from "./named-types.ts";
import { declareSignature } from "./signatures.ts";

export function nameTrait(context: Context, syntax: Syntax.TraitDeclaration): ResolveSignatures {
  const self: TypeParameter = { kind: "parameter", name: "Self", span: syntax.name, bounds: [], age: 0 };
  const trait: TraitSymbol = { kind: "trait", ...naming(context, syntax), self, methods: [] };
  self.bounds.push(trait);
  addType(context, trait);
  return () => {
    const inner = enterScope(context, syntax);
    inner.scope.addType("Self", self);
    rejectDuplicates(context, "method", syntax.methods);
    for (const written of syntax.methods) {
      rejectDefaults(context, written.parameters, "a trait's method");
      const receiver = { type: self, typeParameters: [self] };
      const { signature, result, isBroken } = declareSignature(inner, written, written, receiver);
      if (written.isAsync) context.module.promises.addResult(written.result ?? written.name, result);
      if (trait.methods.some((method) => method.name === written.name.text)) continue;
      const method: TraitMethodSymbol = {
        kind: "traitMethod",
        ...naming(context, written),
        trait,
        signature,
        isBroken,
      };
      trait.methods.push(method);
      context.module.record(written.name, method, "declaration");
    }
    context.module.noteTrait(trait);
    return withoutBodies(syntax, trait);
  };
}

/** For what is called through its type alone, which says nothing of defaults. */
export function rejectDefaults(context: Context, parameters: readonly Syntax.Parameter[], where: string): void {
  for (const { defaultValue } of parameters) if (defaultValue) report(context, defaultNotAllowed(defaultValue, where));
}
