import type * as ES from "estree";
import type { ExternDeclaration } from "../../check/tree.ts";
import { kindOf, type Type } from "../../check/types.ts";
import { StandardFile } from "../../source/standard-file.ts";
import { temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { declareFunction } from "../declarations/function.ts";
import { changesGoingOut, functionTypeOf, hasAnotherConvention, mayComeBackAsHandle } from "./crossing.ts";
import { caughtValue, exactDescriptorOf } from "./descriptors.ts";

/** Declares the function that stands between the program and JavaScript. It is glue, so a panic names the caller. */
export function lowerExtern(cx: Context, node: ExternDeclaration): void {
  const { source, symbol } = node;
  if (cx.module.file instanceof StandardFile && source.kind === "module") {
    // The runtime's own functions take and give our values as they are.
    cx.imports.fromJavaScript(source.specifier, source.exportName, () => cx.bindingOf(symbol));
    return;
  }
  if (source.kind === "inline") for (const { variable } of node.parameters) cx.bindingOf(variable).isVerbatim = true;
  const declaration = declareFunction(cx, symbol, node, () => {
    const label = js.literal(`\`${symbol.name}\``);
    if (source.kind === "module")
      callIfBuilt(cx, node, js.member(cx.importExtern(source.specifier), source.exportName), label);
    const values = node.parameters.map(({ variable }) => {
      const value = js.name(cx.bindingOf(variable));
      if (changesGoingOut(variable.type)) {
        cx.emit(js.assign(value, cx.callHelper("toJs", [value, exactDescriptorOf(cx, variable.type), label])));
      } else if (kindOf(variable.type) === "Any") cx.emit(js.assign(value, cx.callHelper("unwrapped", [value])));
      else if (mayComeBackAsHandle(cx.module, variable.type)) cx.emit(js.statement(cx.callHelper("lend", [value])));
      return value;
    });
    const passed = values.map((value, index) =>
      symbol.signature.isVariadic && index === values.length - 1 ? js.spread(value) : value,
    );
    const work =
      source.kind === "inline" ? source.expression : js.call(exported(cx, source.specifier, source.exportName), passed);
    // JavaScript may write to the same streams.
    cx.emit(js.statement(cx.callHelper("flush", [])));
    cx.emit(symbol.isAsync ? awaited(cx, node, work, label) : guarded(cx, node.result, work, label));
  });
  // A debugger skips a function only if no part of it maps to the source.
  const params = declaration.params.map(withoutSource);
  cx.emit(js.glue({ ...declaration, id: cx.reference(symbol), params, body: js.block(declaration.body.body) }));
}

function callIfBuilt(cx: Context, node: ExternDeclaration, callee: ES.Expression, label: ES.Expression): void {
  const type = functionTypeOf(node.symbol.signature);
  if (!hasAnotherConvention(type)) return;
  const values = js.array(node.parameters.map(({ variable }) => js.name(cx.bindingOf(variable))));
  const call = cx.callHelper("callBuilt", [callee, values, exactDescriptorOf(cx, type), label]);
  cx.emit(js.guard(cx.callHelper("isBuilt", [callee]), js.returns(call)));
}

/** Read from the namespace: a named import that is missing would stop Node before the program could say which it is. */
function exported(cx: Context, specifier: string, name: string): ES.Expression {
  const value = js.member(cx.importExtern(specifier), name);
  return cx.callHelper("imported", [value, js.literal(name), js.literal(specifier)]);
}

function withoutSource(parameter: ES.Pattern): ES.Pattern {
  if (parameter.type !== "AssignmentPattern") return { ...parameter, origin: undefined };
  const { left, right } = parameter;
  return { ...parameter, left: withoutSource(left), right: js.withoutOrigin(right), origin: undefined };
}

function awaited(cx: Context, node: ExternDeclaration, work: ES.Expression, label: ES.Expression): ES.Statement {
  const start = js.arrow([], work, node.source.kind === "inline");
  return js.returns(cx.callHelper("awaitJs", [start, exactDescriptorOf(cx, node.symbol.signature.result), label]));
}

function guarded(cx: Context, declared: Type, work: ES.Expression, label: ES.Expression): ES.Statement {
  const error = js.name(temporary("error"));
  const caught = caughtValue(declared);
  const checked = cx.callHelper("fromJs", [work, exactDescriptorOf(cx, caught ?? declared), label]);
  if (caught) {
    const success = js.returns(js.construct(cx.helper("Ok"), [checked]));
    return js.tryCatch([success], error, [js.returns(cx.callHelper("externError", [error]))]);
  }
  const success = kindOf(declared) === "Unit" ? js.statement(work) : js.returns(checked);
  return js.tryCatch([success], error, [js.statement(cx.callHelper("externFailed", [error, label]))]);
}
