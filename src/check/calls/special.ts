import { missingTypeArgument } from "../../diagnostics/messages/calls.ts";
import { tryUnwrapAsValue } from "../../diagnostics/messages/lints.ts";
import { unparsableType } from "../../diagnostics/messages/types.ts";
import { type Context, report } from "../context.ts";
import { indexInto } from "../expressions/access.ts";
import { propagate } from "../expressions/effects.ts";
import { findHeld } from "../inference/held-types.ts";
import { showType } from "../show-type.ts";
import { isWrittenAsString, type LibrarySymbol } from "../symbols.ts";
import type { Call, Expression } from "../tree.ts";
import { kindOf, type Type } from "../types.ts";
import type { CallSite } from "./arguments.ts";

/** The library functions that a signature cannot describe in full. */
export function rewriteSpecialCall(context: Context, site: CallSite, symbol: LibrarySymbol, call: Call): Expression {
  const argument = (position: number): Expression | undefined =>
    call.arguments.find((given) => given.position === position)?.value;
  if (symbol.name === "tryUnwrap") {
    const value = argument(0);
    if (context.frame.isImplied) report(context, tryUnwrapAsValue(site.calleeSpan));
    return value ? propagate(context, call, value) : call;
  }
  if (symbol.name === "tuple_get") {
    const [tuple, index] = [argument(0), argument(1)];
    return tuple && index ? indexInto(context, call, tuple, index) : call;
  }
  const [type] = call.typeArguments;
  if (type && (symbol.name === "parse" || symbol.name === "parse_json")) {
    context.module.agenda.atEnd(() => {
      const obstacle = findHeld(type, isUnparsable);
      if (obstacle) report(context, unparsableType(call.calleeSpan, symbol.name, showType(type), showType(obstacle)));
      else if (!site.typeArgument && kindOf(type) === "Never")
        report(context, missingTypeArgument(call.calleeSpan, symbol.name));
    });
  }
  return call;
}

function isUnparsable(type: Type): boolean {
  if (type.kind === "Dict") return !["String", "invalid"].includes(kindOf(type.key)) && !isWrittenAsString(type.key);
  if (type.kind === "nominal") return type.symbol.kind !== "data";
  return type.kind === "function" || type.kind === "parameter" || type.kind === "Promise" || type.kind === "Set";
}
