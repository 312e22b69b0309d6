import type * as ES from "estree";
import type { VariableSymbol } from "../../check/symbols.ts";
import { type Binding, generatedBinding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";

// Each entry at a prompt is a module, and a module cannot assign what it imports.

export const SETTER_PREFIX = "$set$";

export function setterName(variable: VariableSymbol): string {
  return SETTER_PREFIX + variable.name;
}

/** For an entry, a function for each of its `var`s, through which later entries assign it. A file has none. */
export function settersOf(cx: Context): Map<Binding, ES.Statement> {
  const setters = new Map<Binding, ES.Statement>();
  for (const variable of cx.module.earlier ? cx.module.exports.variables.values() : []) {
    if (!variable.isMutable) continue;
    const setter = generatedBinding(setterName(variable));
    const value = temporary("next");
    const body = js.block([js.assign(cx.reference(variable), js.name(value))]);
    setters.set(setter, js.glue({ type: "FunctionDeclaration", id: js.name(setter), params: [js.name(value)], body }));
  }
  return setters;
}
