import { textLength, textSlice } from "./code-points.ts";
import { asList } from "./iterators.ts";
import { panic } from "./panic.ts";
import { checkListLength } from "./sequences.ts";
import { brief, show } from "./show.ts";
import { Just, type Maybe, Nothing } from "./values.ts";

export function repeatText(text: string, times: number): string {
  return text.repeat(Math.max(times, 0));
}

export function strConcat(left: unknown, right: unknown): string {
  return show(left) + show(right);
}

export function join(parts: Iterable<string>, separator = ""): string {
  return asList(parts).join(separator);
}

export function joinWith(separator: string, parts: Iterable<string>): string {
  return asList(parts).join(separator);
}

export function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

export function split(text: string, separator: string): string[] {
  if (separator === "") panic("the separator of `split` cannot be empty; `chars` gives the characters of a string");
  return text.split(separator);
}

export function splitAtMost(text: string, separator: string, limit: number): string[] {
  if (limit < 0 || limit > text.length || separator === "") return split(text, separator);
  const parts = text.split(separator, limit + 1);
  if (parts.length <= limit) return parts;
  parts.pop();
  parts.push(text.slice(parts.reduce((offset, part) => offset + part.length + separator.length, 0)));
  return parts;
}

export function countPart(text: string, part: string): number {
  if (part === "") return textLength(text) + 1;
  let total = 0;
  for (let offset = text.indexOf(part); offset >= 0; offset = text.indexOf(part, offset + part.length)) total++;
  return total;
}

export function lines(text: string): string[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the line ends that Python knows
  const parts = text.split(/\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/);
  if (parts.at(-1) === "") parts.pop();
  return parts;
}

export function chars(text: string): string[] {
  checkListLength(text.length);
  return [...text];
}

export function upper(text: string): string {
  return text.toUpperCase();
}

export function lower(text: string): string {
  return text.toLowerCase();
}

export function trim(text: string): string {
  return text.trim();
}

export function trimStart(text: string): string {
  return text.trimStart();
}

export function trimEnd(text: string): string {
  return text.trimEnd();
}

export function textHas(text: string, part: string): boolean {
  return text.includes(part);
}

export function startsWith(text: string, prefix: string): boolean {
  return text.startsWith(prefix);
}

export function endsWith(text: string, suffix: string): boolean {
  return text.endsWith(suffix);
}

/** Not by `replaceAll`, which gives `$&` a meaning and finds an empty string between the halves of a character. */
export function replace(text: string, old: string, replacement: string): string {
  return (old === "" ? [""].concat(chars(text), "") : text.split(old)).join(replacement);
}

export function reversedText(text: string): string {
  return chars(text).reverse().join("");
}

function padding(text: string, width: number, fill: string): string {
  if (fill.length !== 1 && textLength(fill) !== 1) panic(`the fill must be one character, but is ${brief(fill)}`);
  return repeatText(fill, width - textLength(text));
}

export function padLeft(text: string, width: number, fill = " "): string {
  return padding(text, width, fill) + text;
}

export function padRight(text: string, width: number, fill = " "): string {
  return text + padding(text, width, fill);
}

export function ord(character: string): number {
  const code = character.codePointAt(0);
  if (code !== undefined && character.length === (code > 0xffff ? 2 : 1)) return code;
  panic(`\`ord\` needs one character, but got ${brief(character)}`);
}

export function chr(code: number): string {
  if (code >= 0 && (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff))) return String.fromCodePoint(code);
  panic(`no character has the code ${code}; codes go from 0 to 0x10FFFF, without the surrogates 0xD800 to 0xDFFF`);
}

export function textIndexOf(text: string, part: string): Maybe<number> {
  const offset = text.indexOf(part);
  return offset < 0 ? Nothing : new Just(textLength(text.slice(0, offset)));
}

export function takeText(text: string, count: number): string {
  return textSlice(text, 0, Math.max(count, 0));
}

export function dropText(text: string, count: number): string {
  return textSlice(text, Math.max(count, 0));
}
