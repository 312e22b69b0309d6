import { lazyPattern } from "./lazy-pattern.ts";
import { compare } from "./ordering.ts";

export function isNotEmpty(value: { readonly length: number } | { readonly size: number }): boolean {
  return (value instanceof Object && "size" in value ? value.size : value.length) > 0;
}

export function isInRange(value: unknown, low: unknown, high: unknown): boolean {
  return compare(low, value) <= 0 && compare(value, high) <= 0;
}

const LONGEST_ADDRESS = 254;
const MAILBOX_PART = /^[^\s\p{Cc}()<>[\]\\,;:"]+$/u;
const domainLabel = /* @__PURE__ */ lazyPattern("^(?!-)[\\p{L}\\p{M}\\p{N}-]+(?<!-)$");

export function isEmail(text: string): boolean {
  if (text.length > LONGEST_ADDRESS) return false;
  const [mailbox = "", domain = "", surplus] = text.split("@");
  return (
    surplus === undefined &&
    domain.includes(".") &&
    mailbox.split(".").every((part) => MAILBOX_PART.test(part)) &&
    domain.split(".").every((label) => domainLabel().test(label))
  );
}
