import type * as ES from "estree";
import type { ClassSymbol } from "../../check/symbols.ts";
import type { ClassDeclaration } from "../../check/tree.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { fieldBinding, methodName, propertyName, TAG } from "../properties.ts";
import { lowerFrameBody } from "../statements/variable.ts";
import { exportNamesOf } from "./exports.ts";
import { inNewFrame, lowerMethod } from "./function.ts";
import { lowerParameters } from "./parameters.ts";
import { ownerOf } from "./trait-values.ts";
import { bindWitnesses, boundsOf, isHeldByClass, type TraitBound } from "./witness.ts";

export function lowerClass(cx: Context, node: ClassDeclaration): void {
  const { symbol } = node;
  // Printing takes the name from here, where renaming and minifying cannot change it.
  const marks = [staticField(TAG, symbol.name)];
  // A local class is made anew each time its block runs, so checks at run time know it by its place.
  if (!exportNamesOf(cx.module).has(symbol)) marks.push(staticField("$at", symbol.span.start));
  for (const impl of cx.module.impls.filter((it) => isHeldByClass(it) && ownerOf(it) === symbol)) {
    for (const show of impl.methods.values()) marks.push({ ...staticField("$show", ""), value: cx.reference(show) });
  }
  const methods = node.methods.map((method) => {
    const key = { ...js.global(methodName(method.symbol)), sourceName: method.symbol.name };
    return js.at(method.start, {
      ...methodDefinition("method", key, lowerMethod(cx, method)),
      static: method.symbol.isStatic,
    });
  });
  const body: ES.ClassBody = { type: "ClassBody", body: [...marks, lowerConstructor(cx, node), ...methods] };
  cx.emit({ type: "ClassDeclaration", id: cx.reference(symbol), superClass: null, body, isGlue: true });
}

/** Only the defaults of its fields could need a witness while an instance is made. */
export function constructorWitnesses(symbol: ClassSymbol): TraitBound[] {
  return symbol.fields.some((field) => field.hasDefault) ? boundsOf(symbol.typeParameters) : [];
}

function lowerConstructor(cx: Context, node: ClassDeclaration): ES.MethodDefinition {
  const { symbol, defaults } = node;
  const self = node.self?.isRead ? node.self : undefined;
  const witnesses = bindWitnesses(cx, constructorWitnesses(symbol));
  const slots = symbol.fields.map((field, index) => ({
    property: propertyName(field.name),
    binding: fieldBinding(field.name, index),
    type: field.type,
    origin: undefined,
    defaultValue: defaults.get(field),
  }));
  const params: ES.Pattern[] = witnesses.map(js.name);
  const body = inNewFrame(cx, () =>
    lowerFrameBody(cx, () => {
      const parameters = lowerParameters(cx, slots, { offset: witnesses.length, allowsHeader: !self });
      for (const param of parameters.params) params.push(param);
      if (self) cx.emit(js.glue(js.declare("const", cx.reference(self), { type: "ThisExpression" })));
      else cx.emitAll(parameters.defaults.splice(0));
      for (const { property, binding, defaultValue } of slots) {
        // A default that reads `self` finds the fields before it in place.
        if (defaultValue) cx.emitAll(parameters.defaults.splice(0, 1));
        cx.emit(js.glue(setOwn(property, js.name(binding))));
      }
    }),
  );
  const method = constructorMethod(params, body);
  // A default that runs code is a frame of its own in a panic, under the name of the class.
  if ([...defaults.values()].every((value) => value.kind === "literal")) return method;
  return js.at(symbol.span.start, { ...method, key: { ...js.global("constructor"), sourceName: symbol.name } });
}

export function staticField(name: string, value: string | number): ES.PropertyDefinition {
  return { type: "PropertyDefinition", key: js.global(name), value: js.literal(value), static: true, computed: false };
}

export function constructorMethod(params: ES.Pattern[], body: ES.Statement[]): ES.MethodDefinition {
  const value: ES.FunctionExpression = { type: "FunctionExpression", params, body: js.glue(js.block(body)) };
  return methodDefinition("constructor", js.global("constructor"), value);
}

export function setOwn(property: string, value: ES.Expression): ES.Statement {
  return js.assign(js.member({ type: "ThisExpression" }, property), value);
}

function methodDefinition(
  kind: "constructor" | "method",
  key: ES.Identifier,
  value: ES.FunctionExpression,
): ES.MethodDefinition {
  return { type: "MethodDefinition", kind, key, value, static: false, computed: false };
}
