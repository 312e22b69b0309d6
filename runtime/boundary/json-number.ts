import type { Primitive } from "./descriptor.ts";

/** A JSON number that a double would round to a whole number or to infinity. Its type decides what it becomes. */
export class RoundedNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  as(type: Primitive): number | bigint | undefined {
    if ((type === "BigInt" || type === "Any") && /^-?\d+$/.test(this.text)) return BigInt(this.text);
    const rounded = Number(this.text);
    return (type === "Real" || type === "Any") && Number.isFinite(rounded) ? rounded : undefined;
  }
}

export function jsonNumber(text: string): number | RoundedNumber {
  const value = Number(text);
  const isFaithful = Number.isSafeInteger(value) ? isWhole(text) : Number.isFinite(value) && !Number.isInteger(value);
  return isFaithful ? value : new RoundedNumber(text);
}

/** Whether only zeros follow the decimal point, once the exponent has moved it. */
function isWhole(text: string): boolean {
  if (!/[.e]/i.test(text)) return true;
  const [mantissa = "", exponent = "0"] = text.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  return !/[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))));
}
