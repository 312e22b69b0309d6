import { missingTypeArgument } from "../../diagnostics/messages/calls.ts";
import { tryUnwrapAsValue } from "../../diagnostics/messages/lints.ts";
import { PARSE } from "../builtins.ts";
import { type Context, report } from "../context.ts";
import { indexInto } from "../expressions/access.ts";
import { propagate } from "../expressions/effects.ts";
import type { LibrarySymbol } from "../symbols.ts";
import type { Call, Expression } from "../tree.ts";
import { kindOf, type Type, type TypeParameter } from "../types.ts";
import type { CallSite } from "./arguments.ts";

/** The library functions that a signature cannot describe in full. */
export function rewriteSpecialCall(context: Context, symbol: LibrarySymbol, call: Call): Expression {
  const argument = (position: number): Expression | undefined =>
    call.arguments.find((given) => given.position === position)?.value;
  if (symbol.name === "tryUnwrap") {
    const value = argument(0);
    if (context.frame.isImplied) report(context, tryUnwrapAsValue(call.calleeSpan));
    return value ? propagate(context, call, value) : call;
  }
  if (symbol.name === "tuple_get") {
    const [tuple, index] = [argument(0), argument(1)];
    return tuple && index ? indexInto(context, call, tuple, index) : call;
  }
  return call;
}

/** A type that nothing decides becomes `Never`, and no text could be read as that. */
export function requireTypesToParse(
  context: Context,
  { name, calleeSpan }: CallSite,
  parameters: readonly TypeParameter[],
  types: readonly Type[],
): void {
  const read = types.filter((_, index) => parameters[index]?.bounds.includes(PARSE));
  if (read.length === 0 || !name) return;
  context.module.agenda.atEnd(() => {
    if (read.some((type) => kindOf(type) === "Never")) report(context, missingTypeArgument(calleeSpan, name.text));
  });
}
