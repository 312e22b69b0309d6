import { formatMismatch } from "../../diagnostics/messages/types.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, report } from "../context.ts";
import { showType } from "../show-type.ts";
import type { Expression, Interpolation } from "../tree.ts";
import { INT, kindOf, REAL, STRING, type Type } from "../types.ts";
import { isNumber } from "./arithmetic.ts";
import { checkAgainst, checkExpression } from "./expression.ts";
import { besides } from "./operands.ts";

type Format = Syntax.FormatSpecification<Syntax.Expression>;

const SIZE: Expected = { type: INT, reason: () => ({ because: "A width or precision counts whole places." }) };

export function checkFormatString(context: Context, syntax: Syntax.FormatString): Expression {
  const parts = syntax.parts.flatMap((part): (string | Interpolation)[] => {
    if (typeof part === "string") return [part];
    const checked = checkInterpolation(context, part);
    return part.label === undefined ? [checked] : [part.label, { ...checked, isQuoted: !part.format }];
  });
  return { kind: "formatString", parts, type: STRING, start: syntax.start, end: syntax.end };
}

function takesWholeNumbers({ style }: Format): boolean {
  return style !== undefined && "dboxXc".includes(style);
}

function takesNumbers({ style, sign, grouping, alternate, align }: Format): boolean {
  return (
    (style !== undefined && style !== "s") || sign !== undefined || grouping !== undefined || alternate || align === "="
  );
}

function checkInterpolation(context: Context, { value: written, format }: Syntax.Interpolation): Interpolation {
  const plain = checkExpression(context, written);
  if (!format) return { value: plain, format };
  const value = takesNumbers(format) ? besides(context, plain, takesWholeNumbers(format) ? INT : REAL) : plain;
  const [width, precision] = [format.width, format.precision].map((size) => size && checkAgainst(context, size, SIZE));
  context.module.agenda.atEnd(() => {
    const hint = misfit(format, value.type);
    if (hint) report(context, formatMismatch(format, context.module.file.slice(format), showType(value.type), hint));
  });
  return { value, format: { ...format, width, precision } };
}

function misfit(format: Format, type: Type): string | undefined {
  const kind = kindOf(type);
  if (kind === "invalid" || kind === "Never") return undefined;
  if (!isNumber(type))
    return takesNumbers(format) ? "That format is for numbers; other values take a width and an alignment." : undefined;
  if (format.style === "s") return "`s` is for text: leave it out.";
  if (kind === "Real")
    return takesWholeNumbers(format) ? "That format is for whole numbers: use `.0f`, or `round` the value." : undefined;
  const lacksFraction = format.precision && (format.style === undefined || takesWholeNumbers(format));
  return lacksFraction ? "A whole number takes a precision only with `f`, `e`, `g` or `%`, as in `.2f`." : undefined;
}
