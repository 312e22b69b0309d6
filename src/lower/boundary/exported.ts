import type * as ES from "estree";
import { receivedBy, type Signature } from "../../check/symbols.ts";
import { kindOf } from "../../check/types.ts";
import type { Binding } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { exportNamesOf } from "../declarations/exports.ts";
import { isExternType } from "../representation.ts";
import { functionTypeOf, hasAnotherConvention } from "./crossing.ts";

/** Prepares the module's exports for callers outside the program. */
export function prepareExports(cx: Context, body: ES.Statement[]): void {
  holdHandlesOfExports(cx, body);
  markBuiltExports(cx, body);
}

/** Lets another program's extern see which exports must not be called as JavaScript's functions are. */
function markBuiltExports(cx: Context, body: ES.Statement[]): void {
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

/** JavaScript calls an export with no extern between, so nothing else would note the handles that it passes. */
function holdHandlesOfExports(cx: Context, body: readonly ES.Statement[]): void {
  const signatures = new Map<Binding | undefined, Signature>();
  for (const symbol of exportNamesOf(cx.module).keys()) {
    if (symbol.kind === "function" && !symbol.isExtern) signatures.set(cx.bindingOf(symbol), symbol.signature);
  }
  for (const statement of body) {
    if (statement.type !== "FunctionDeclaration") continue;
    const signature = signatures.get(statement.id.binding);
    const parameters = signature ? receivedBy(signature) : [];
    const handles = parameters.flatMap(({ type }, position) => {
      // Witnesses come first.
      const received = statement.params.at(position - parameters.length);
      return received?.type === "Identifier" && isExternType(type) ? [js.withoutOrigin(received)] : [];
    });
    statement.body.body.unshift(...handles.map((handle) => js.glue(js.statement(cx.callHelper("hold", [handle])))));
  }
}
