import { readInt, readReal } from "../conversion.ts";
import { panic } from "../panic.ts";
import { Just, type Maybe, Nothing, type Result } from "../values.ts";
import { readLines } from "./input-source.ts";
import { printText } from "./output.ts";

const LINE_FEED = 10;
const MINUS = 45;
const ZERO = 48;
/** Any number of this many digits is an Int. */
const SAFE_DIGITS = 15;

/** Whole lines of input, used up to `position`. */
let text = "";
let position = 0;

function hasInput(): boolean {
  if (position < text.length) return true;
  text = readLines();
  position = 0;
  return text !== "";
}

function nextLine(): string {
  const found = text.indexOf("\n", position);
  const end = found < 0 ? text.length : found;
  const line = text.slice(position, end);
  position = end + 1;
  return line;
}

function isBlank(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13) || code === 0xa0;
}

function skipToWord(wanted: string): void {
  for (; ; position += 1) {
    if (!hasInput()) panic(`expected ${wanted}, but reached the end of input`);
    if (!isBlank(text.charCodeAt(position))) return;
  }
}

/** Also takes the line end, if only blanks come before it. */
function passWord(lines: string, end: number): void {
  let next = end;
  while (next < lines.length && lines.charCodeAt(next) !== LINE_FEED && isBlank(lines.charCodeAt(next))) next += 1;
  position = next === lines.length || lines.charCodeAt(next) === LINE_FEED ? next + 1 : end;
}

function nextWord(wanted: string): string {
  skipToWord(wanted);
  const lines = text;
  const start = position;
  let end = start + 1;
  while (end < lines.length && !isBlank(lines.charCodeAt(end))) end += 1;
  passWord(lines, end);
  return lines.slice(start, end);
}

function numberOrPanic(result: Result<number, string>): number {
  return "value" in result ? result.value : panic(result.error);
}

export function input(prompt = ""): string {
  if (prompt) printText(prompt);
  return hasInput() ? nextLine() : "";
}

export function inputInt(prompt = ""): number {
  if (prompt) printText(prompt);
  skipToWord("an Int");
  const lines = text;
  const isNegative = lines.charCodeAt(position) === MINUS;
  const start = isNegative ? position + 1 : position;
  let end = start;
  let value = 0;
  for (; end < lines.length; end++) {
    const digit = lines.charCodeAt(end) - ZERO;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  const isPlain = end > start && end - start <= SAFE_DIGITS && (end === lines.length || isBlank(lines.charCodeAt(end)));
  if (!isPlain) return numberOrPanic(readInt(nextWord("an Int")));
  passWord(lines, end);
  return isNegative ? 0 - value : value;
}

export function inputReal(prompt = ""): number {
  if (prompt) printText(prompt);
  return numberOrPanic(readReal(nextWord("a Real")));
}

export function readLine(): Maybe<string> {
  return hasInput() ? new Just(nextLine()) : Nothing;
}

export function readAll(): string {
  let all = "";
  for (let separator = ""; hasInput(); position = text.length) {
    all += separator + text.slice(position);
    separator = text.endsWith("\n") ? "" : "\n";
  }
  return all;
}
