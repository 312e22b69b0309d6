import { panic } from "./panic.ts";
import { brief, show } from "./show.ts";
import { Err, Ok, type Result } from "./values.ts";

const WHOLE = /^[+-]?\d+(?:_\d+)*$/;
const DECIMAL = /^[+-]?(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+)?$/i;

function withoutUnderscores(text: string): string {
  return text.includes("_") ? text.replaceAll("_", "") : text;
}

function notWhole(text: string): string {
  const hint = DECIMAL.test(text.trim().replace(",", ".")) ? "; a whole number has only digits and a sign" : "";
  return `expected a whole number, found ${brief(text)}${hint}`;
}

function outsideInt(shown: string): string {
  return `Int overflow: ${shown} is outside ±9007199254740991; use BigInt (\`to_big\`) for larger numbers`;
}

export function readInt(text: string): Result<number, string> {
  const trimmed = text.trim();
  if (!WHOLE.test(trimmed)) return new Err(notWhole(text));
  const value = Number(withoutUnderscores(trimmed));
  return Number.isSafeInteger(value) ? new Ok(value + 0) : new Err(outsideInt(brief(trimmed)));
}

const BASE_OF_PREFIX: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

export function readIntInBase(text: string, base: number): Result<number, string> {
  if (base !== 0 && (base < 2 || base > 36)) panic(`the base must be 0, or from 2 to 36, but is ${base}`);
  const [, sign, written = ""] = /^([+-]?)([\da-z]+(?:_[\da-z]+)*)$/i.exec(text.trim()) ?? [];
  const named = written.startsWith("0") ? BASE_OF_PREFIX[written.charAt(1).toLowerCase()] : undefined;
  const radix = base || named || 10;
  const digits = withoutUnderscores(named === radix ? written.slice(2) : written);
  // Other languages would read `010` as octal.
  const isAmbiguous = base === 0 && named === undefined && /^0+[1-9]/.test(digits);
  if (digits === "" || isAmbiguous || [...digits].some((digit) => Number.parseInt(digit, 36) >= radix)) {
    return new Err(`expected a whole number in base ${base}, found ${brief(text)}`);
  }
  const value = Number.parseInt(sign + digits, radix);
  return Number.isSafeInteger(value) ? new Ok(value + 0) : new Err(outsideInt(brief(text.trim())));
}

export function readReal(text: string): Result<number, string> {
  const trimmed = text.trim();
  if (DECIMAL.test(trimmed)) return new Ok(Number(withoutUnderscores(trimmed)));
  if (/^[+-]?inf(inity)?$/i.test(trimmed)) return new Ok(trimmed.startsWith("-") ? -Infinity : Infinity);
  if (/^[+-]?nan$/i.test(trimmed)) return new Ok(NaN);
  const withPoint = trimmed.replace(",", ".");
  const hint = DECIMAL.test(withPoint) ? `; write a decimal point, not a comma: ${brief(withPoint)}` : "";
  return new Err(`expected a number, found ${brief(text)}${hint}`);
}

export function textToInt(text: string): number {
  const result = readInt(text);
  return result.$ === "Ok" ? result.value : panic(result.error);
}

export function textToIntInBase(text: string, base: number): number {
  const result = readIntInBase(text, base);
  return result.$ === "Ok" ? result.value : panic(result.error);
}

export function textToReal(text: string): number {
  const result = readReal(text);
  return result.$ === "Ok" ? result.value : panic(result.error);
}

export function textToBig(text: string): bigint {
  const trimmed = text.trim();
  return WHOLE.test(trimmed) ? BigInt(withoutUnderscores(trimmed)) : panic(notWhole(text));
}

function notFinite(value: number): never {
  panic(`${show(value)} cannot be converted to a whole number`);
}

function notAnInt(value: number): never {
  return Number.isFinite(value) ? panic(outsideInt(brief(value, 40))) : notFinite(value);
}

export function realToInt(value: number): number {
  return Math.abs(value) <= 9007199254740991 ? Math.trunc(value) + 0 : notAnInt(value);
}

export function bigToInt(value: bigint): number {
  const converted = Number(value);
  return Number.isSafeInteger(converted) ? converted : panic(outsideInt(brief(value, 40)));
}

export function booleanToInt(value: boolean): number {
  return value ? 1 : 0;
}

export function toReal(value: number | bigint): number {
  if (typeof value === "number") return value;
  const converted = Number(value);
  return Number.isFinite(converted) ? converted : panic(`overflow: ${brief(value, 40)} is too large for a Real`);
}

export function toBig(value: number): bigint {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : notFinite(value);
}
