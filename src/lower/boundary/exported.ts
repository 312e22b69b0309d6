import type * as ES from "estree";
import { kindOf } from "../../check/types.ts";
import type { Binding } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { exportNamesOf } from "../declarations/exports.ts";
import { functionTypeOf, hasAnotherConvention } from "./crossing.ts";

/** Lets another program's extern see which exports must not be called as JavaScript's functions are. */
export function markBuiltExports(cx: Context, body: ES.Statement[]): void {
  const functions = new Set<Binding | undefined>();
  for (const symbol of exportNamesOf(cx.module).keys()) {
    if (symbol.kind === "function" && hasAnotherConvention(functionTypeOf(symbol.signature)))
      functions.add(cx.bindingOf(symbol));
    if (symbol.kind === "variable" && kindOf(symbol.type) === "function" && hasAnotherConvention(symbol.type))
      body.push(js.glue(js.statement(cx.callHelper("markBuilt", [cx.reference(symbol)]))));
  }
  for (const statement of body) {
    if (statement.type === "FunctionDeclaration" && functions.has(statement.id.binding))
      statement.body.body.unshift(js.glue(js.statement(js.literal("use rpy"))));
  }
}
