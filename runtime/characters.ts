// Python's classes of characters. Each test looks for a character outside its class, which needs no backtracking.

import { lazyPattern } from "./lazy-pattern.ts";

/** Besides decimal digits, those with Unicode's `Numeric_Type=Digit`, for which JavaScript has no name. */
const notDigit = /* @__PURE__ */ lazyPattern(
  "[^\\p{Nd}²³¹\\u1369-\\u1371\\u19da⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒\\u{10a40}-\\u{10a43}\\u{10e60}-\\u{10e68}\\u{11052}-\\u{1105a}\\u{1f100}-\\u{1f10a}]",
);
const notLetter = /* @__PURE__ */ lazyPattern("\\P{L}");
const upperCase = /* @__PURE__ */ lazyPattern("\\p{Uppercase}");
const lowerCase = /* @__PURE__ */ lazyPattern("\\p{Lowercase}");
const lowerOrTitle = /* @__PURE__ */ lazyPattern("[\\p{Lowercase}\\p{Lt}]");
const upperOrTitle = /* @__PURE__ */ lazyPattern("[\\p{Uppercase}\\p{Lt}]");

export function isDigit(text: string): boolean {
  return text !== "" && !notDigit().test(text);
}

export function isAlpha(text: string): boolean {
  return text !== "" && !notLetter().test(text);
}

export function isSpace(text: string): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Python counts these separators as white space
  return text !== "" && !/[^\p{White_Space}\x1c-\x1f]/u.test(text);
}

export function isUpper(text: string): boolean {
  return upperCase().test(text) && !lowerOrTitle().test(text);
}

export function isLower(text: string): boolean {
  return lowerCase().test(text) && !upperOrTitle().test(text);
}
