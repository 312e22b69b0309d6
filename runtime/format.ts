import { inside } from "./boxes.ts";
import { textLength, textSlice } from "./code-points.ts";
import { toReal } from "./conversion.ts";
import { isNegative, significantDigits, toFixed } from "./decimal.ts";
import { panic } from "./panic.ts";
import { brief, show, showReal } from "./show.ts";
import { chr } from "./strings.ts";

/** What follows the colon in an f-string, with the meaning that Python gives it. */
interface Format {
  readonly fill?: string;
  readonly align?: "<" | ">" | "^" | "=";
  readonly sign?: "+" | "-" | " ";
  readonly alternate?: boolean;
  readonly zero?: boolean;
  readonly width?: number;
  readonly grouping?: "," | "_";
  readonly precision?: number;
  readonly style?: "s" | "d" | "b" | "o" | "x" | "X" | "c" | "f" | "F" | "e" | "E" | "g" | "G" | "%";
}

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };

function fillOf(format: Format): string {
  return format.fill ?? (format.zero ? "0" : " ");
}

function pad(prefix: string, body: string, format: Format, align: string): string {
  const missing = (format.width ?? 0) - prefix.length - textLength(body);
  if (missing <= 0) return prefix + body;
  const fill = fillOf(format);
  if (align === "=") return prefix + fill.repeat(missing) + body;
  const before = align === "^" ? Math.floor(missing / 2) : align === ">" ? missing : 0;
  return fill.repeat(before) + prefix + body + fill.repeat(missing - before);
}

/** Leading zeros that bring the result to `width` are grouped too. */
function group(digits: string, separator: string, size: number, width: number): string {
  const padded = digits.padStart(width - Math.floor((width - 1) / (size + 1)), "0");
  let grouped = padded.slice(0, padded.length % size || size);
  for (let i = grouped.length; i < padded.length; i += size) grouped += separator + padded.slice(i, i + size);
  return grouped;
}

function withPoint(whole: string, fraction: string, keepsPoint: boolean | undefined): string {
  return fraction || keepsPoint ? `${whole}.${fraction}` : whole;
}

function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** The `g` style; or, with `needsFraction`, a precision given with no style. */
function general(magnitude: number, precision: number, keepsZeros: boolean, needsFraction: boolean): string {
  const { digits, exponent } = significantDigits(magnitude, precision);
  const isFixed = exponent >= -4 && exponent < precision - Number(needsFraction);
  const shifted = isFixed && exponent < 0 ? "0".repeat(-exponent) + digits : digits;
  const point = isFixed ? Math.max(exponent, 0) + 1 : 1;
  let end = shifted.length;
  while (!keepsZeros && end > point + Number(isFixed && needsFraction) && shifted[end - 1] === "0") end--;
  const text = withPoint(shifted.slice(0, point), shifted.slice(point, end), keepsZeros);
  return isFixed ? text : text + exponentSuffix(exponent);
}

function magnitudeText(magnitude: number | bigint, style: string, format: Format): string {
  const { precision = 6, alternate = false } = format;
  const radix = RADIXES[style];
  if (radix) return magnitude.toString(radix);
  if (style === "" && format.precision === undefined) return show(magnitude);
  if (style === "%") {
    return `${magnitudeText(typeof magnitude === "bigint" ? magnitude * 100n : magnitude * 100, "f", format)}%`;
  }
  if (typeof magnitude === "number" && !Number.isFinite(magnitude)) return showReal(magnitude);
  if (style === "f") return toFixed(magnitude, precision) + (alternate && precision === 0 ? "." : "");
  const real = toReal(magnitude);
  if (style !== "e") return general(real, Math.max(precision, 1), alternate, style === "");
  const { digits, exponent } = significantDigits(real, precision + 1);
  return withPoint(digits.charAt(0), digits.slice(1), alternate) + exponentSuffix(exponent);
}

function formatNumber(value: number | bigint, format: Format): string {
  const style = format.style?.toLowerCase() ?? "";
  const radix = RADIXES[style];
  if ((radix || style === "c") && typeof value === "number" && !Number.isSafeInteger(value)) {
    panic(`the format \`${format.style}\` needs a whole number, but got ${brief(value)}`);
  }
  const align = format.align ?? (format.zero ? "=" : ">");
  if (style === "c") return pad("", chr(Number(value)), format, align);
  const hasOtherRadix = radix !== undefined && radix !== 10;
  let prefix = isNegative(value) ? "-" : format.sign === "-" ? "" : (format.sign ?? "");
  if (format.alternate && hasOtherRadix) prefix += `0${format.style}`;
  let body = magnitudeText(isNegative(value) ? -value : value, style, format);
  if (format.style && format.style !== style) body = body.toUpperCase();
  const digits = format.grouping && (hasOtherRadix ? body : /^\d*/.exec(body)?.[0]);
  if (format.grouping && digits) {
    const rest = body.slice(digits.length);
    const width = align === "=" && fillOf(format) === "0" ? (format.width ?? 0) - prefix.length - rest.length : 0;
    body = group(digits, format.grouping, hasOtherRadix ? 4 : 3, width) + rest;
  }
  return pad(prefix, body, format, align);
}

export function format(given: unknown, format: Format): string {
  const value = inside(given);
  const { width = 0, precision, style } = format;
  if (width < 0) panic(`the width in a format cannot be negative, but is ${width}`);
  if ((precision ?? 0) < 0) panic(`the precision in a format cannot be negative, but is ${precision}`);
  if (style !== "s" && (typeof value === "number" || typeof value === "bigint")) return formatNumber(value, format);
  const numericPart = (style === "s" ? undefined : style) ?? format.sign ?? format.grouping;
  if (numericPart) panic(`the format \`${numericPart}\` needs a number, but got ${brief(value)}`);
  const text = show(value);
  return pad("", precision === undefined ? text : textSlice(text, 0, precision), format, format.align ?? "<");
}
