import { Big, FIELD_NAMES, Keyed } from "./values.ts";

export const show = (value) => (typeof value === "string" ? value : quote(value));

export function quote(value) {
  if (typeof value === "string") return `"${value.replace(/["\\]/g, "\\$&")}"`;
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "number") return showReal(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value instanceof Big) return `${value.whole}`;
  if (value instanceof Keyed) return showKeyed(value);
  if (Array.isArray(value)) return `[${value.map(quote).join(", ")}]`;
  const names = FIELD_NAMES[value.tag];
  const fields = value.fields.map((field, index) => (names ? `${names[index]} = ` : "") + quote(field)).join(", ");
  if (value.tag === "record") return `{${fields}}`;
  return fields ? `${value.tag}(${fields})` : value.tag;
}

function showKeyed({ entries, isSet }) {
  const texts = [...entries.values()].map(([key, value]) => (isSet ? quote(key) : `${quote(key)}: ${quote(value)}`));
  return isSet && texts.length === 0 ? "set()" : `{${texts.join(", ")}}`;
}

/** The shortest digits that identify it, with no exponent. */
function showReal(real) {
  if (Number.isNaN(real)) return "NaN";
  if (real < 0 || Object.is(real, -0)) return `-${showReal(-real)}`;
  if (real === Infinity) return "inf";
  const [mantissa, exponent] = real.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  return point >= digits.length ? digits.padEnd(point, "0") : `${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** An Int, Real, BigInt, String or Boolean as source. */
export function literalOf(value) {
  if (value instanceof Big) return `${value.whole}n`;
  if (typeof value !== "number") return quote(value);
  const text = Object.is(value, -0) ? "-0" : `${value}`.replace("+", "");
  return /[.e]/.test(text) ? text : `${text}.0`;
}
