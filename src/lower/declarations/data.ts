import type * as ES from "estree";
import { asMaybe, JUST } from "../../check/builtins.ts";
import type { ConstructorSymbol, DataSymbol } from "../../check/symbols.ts";
import { kindOf, type Type } from "../../check/types.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { fieldBinding, fieldProperty, TAG } from "../properties.ts";
import { mayBeUndefined } from "../representation.ts";
import { constructorMethod, setOwn, staticField } from "./class.ts";
import { typeMark } from "./type-mark.ts";

export function tagOf(value: ES.Expression): ES.Expression {
  return js.part(value, TAG);
}

/** With its type, a `Maybe` may be told by its `value`, which the code that follows then need not read again. */
export function hasTag(value: ES.Expression, symbol: ConstructorSymbol, type?: Type): ES.Expression {
  const content = type && asMaybe(type);
  if (content && kindOf(content) === "nominal" && !mayBeUndefined(content))
    return js.binary(symbol === JUST ? "!==" : "===", js.part(value, "value"), js.unit());
  return js.binary("===", tagOf(value), js.literal(symbol.name));
}

/** Each constructor is a class, whose name a debugger shows; one without fields is that class's only instance. */
export function lowerData(cx: Context, data: DataSymbol): void {
  const mark = typeMark(data, cx);
  for (const symbol of data.constructors) {
    const fields = symbol.fields.map(({ name }, index) => ({
      property: fieldProperty(symbol, index),
      binding: fieldBinding(name, index),
    }));
    const method = constructorMethod(
      fields.map(({ binding }) => js.name(binding)),
      [
        setOwn(TAG, js.literal(symbol.name)),
        ...fields.map(({ property, binding }) => setOwn(property, js.name(binding))),
      ],
    );
    const text = symbol.text === undefined ? [] : [staticField("$text", symbol.text)];
    const parts = {
      id: cx.reference(symbol),
      superClass: null,
      body: { type: "ClassBody", body: [staticField("$type", mark), ...text, method] },
    } satisfies Partial<ES.Class>;
    const declaration: ES.Statement =
      fields.length > 0
        ? { type: "ClassDeclaration", ...parts }
        : js.declare("const", cx.reference(symbol), js.construct({ type: "ClassExpression", ...parts }, []));
    cx.constructors.push(js.glue(declaration));
  }
}
