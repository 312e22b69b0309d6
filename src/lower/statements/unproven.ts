import type * as ES from "estree";
import { isUnproven } from "../../check/analysis/initialisation.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Block } from "../../check/tree.ts";
import { variablesOf } from "../../check/walk.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { mayBeUndefined } from "../representation.ts";

// A variable that a method may find unset exists from the start of its block, and each read of it is checked.

export function hoistUnproven(cx: Context, block: Block): void {
  for (const statement of block.statements) {
    if (statement.kind !== "declare") continue;
    for (const variable of variablesOf(statement.pattern)) {
      if (!isUnproven(variable)) continue;
      cx.hoisted.add(variable);
      cx.emit(js.glue(declareUnset(cx, variable)));
    }
  }
}

export function declareUnset(cx: Context, variable: VariableSymbol): ES.Statement {
  return js.declare("let", cx.reference(variable), needsMarker(variable) ? markerOf(cx) : undefined);
}

export function readVariable(cx: Context, variable: VariableSymbol, origin: number): ES.Expression {
  const value = js.at(origin, cx.reference(variable));
  // Other modules are refused a variable that may be left unset.
  if (!isUnproven(variable) || variable.file !== cx.module.file) return value;
  const isUnset = js.binary("===", cx.reference(variable), needsMarker(variable) ? markerOf(cx) : js.unit());
  const panic = cx.callHelper("panic", [js.literal(`\`${variable.name}\` is read before it is set`)], origin);
  return js.at(origin, js.conditional(isUnset, panic, value));
}

function needsMarker(variable: VariableSymbol): boolean {
  return isUnproven(variable) && mayBeUndefined(variable.type);
}

const markers = new WeakMap<Context, Binding>();

/** Stands for "unset" where `undefined` is a value like any other. */
function markerOf(cx: Context): ES.Expression {
  let marker = markers.get(cx);
  if (marker === undefined) {
    marker = temporary("unset");
    markers.set(cx, marker);
    cx.constructors.push(js.glue(js.declare("const", js.name(marker), js.object([]))));
  }
  return js.name(marker);
}
