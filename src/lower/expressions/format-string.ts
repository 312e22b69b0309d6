import type * as ES from "estree";
import { isNumber } from "../../check/expressions/arithmetic.ts";
import type { Expression, FormatString, Interpolation } from "../../check/tree.ts";
import { kindOf, type Type } from "../../check/types.ts";
import type { FormatSpecification } from "../../syntax/tree.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { printsNatively } from "../representation.ts";
import { withEitherZero } from "./arithmetic.ts";
import { lowerExpression } from "./expression.ts";
import { lowerInOrder, lowerOperands } from "./operands.ts";

const SETTINGS = ["fill", "align", "sign", "alternate", "zero", "grouping", "style"] as const;

export function lowerFormatString(cx: Context, node: FormatString): ES.Expression {
  const texts = [""];
  const holes: (Interpolation & { start: number; end: number })[] = [];
  for (const part of node.parts) {
    if (typeof part === "string") texts[holes.length] += part;
    else {
      holes.push({ ...part, start: part.value.start, end: part.value.end });
      texts.push("");
    }
  }
  // Each value becomes text before the next is evaluated, which could change it.
  return js.at(node.start, template(texts, lowerInOrder(cx, holes, lowerInterpolation)));
}

/** There is one more text than there are values. */
export function template(texts: readonly string[], expressions: ES.Expression[]): ES.Expression {
  if (expressions.length === 0) return js.literal(texts.join(""));
  const quasis = texts.map(
    (cooked, index): ES.TemplateElement => ({
      type: "TemplateElement",
      tail: index === expressions.length,
      value: { cooked, raw: "" },
    }),
  );
  return { type: "TemplateLiteral", quasis, expressions };
}

function lowerInterpolation(cx: Context, { value, format, isQuoted }: Interpolation): ES.Expression {
  if (format) return js.at(value.start, lowerFormatted(cx, value, format));
  if (isQuoted && !isNumber(value.type)) return cx.callHelper("inspect", [lowerExpression(cx, value)], value.start);
  return printable(cx, lowerExpression(cx, value), value.type, value.start);
}

function printable(cx: Context, value: ES.Expression, type: Type, origin: number): ES.Expression {
  if (kindOf(type) === "Int") return withEitherZero(value);
  return printsNatively(type) ? value : cx.callHelper(kindOf(type) === "Real" ? "showReal" : "show", [value], origin);
}

function lowerFormatted(cx: Context, node: Expression, format: FormatSpecification<Expression>): ES.Expression {
  const sizes = (["width", "precision"] as const).flatMap((key) => (format[key] ? [{ key, size: format[key] }] : []));
  const [value = js.unit(), ...sizeValues] = lowerOperands(cx, [node, ...sizes.map(({ size }) => size)]);
  const settings = SETTINGS.filter((key) => format[key]);
  const isFixed =
    format.style === "f" && settings.length === 1 && format.precision?.kind === "literal" && !format.width;
  if (isFixed && kindOf(node.type) === "Real") return cx.callHelper("toFixed", [value, ...sizeValues]);
  const properties = [
    ...sizes.map(({ key }, index) => js.property(key, sizeValues[index] ?? js.unit())),
    ...settings.map((key) => js.property(key, js.literal(format[key]))),
  ];
  return cx.callHelper("format", [value, js.object(properties)]);
}
