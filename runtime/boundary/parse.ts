import { panic } from "../panic.ts";
import { brief } from "../show.ts";
import { Err, isObject, Ok, type Result } from "../values.ts";
import { convert, Mismatch } from "./convert.ts";
import type { Descriptor } from "./descriptor.ts";
import { RoundedNumber } from "./json-number.ts";
import { readJson } from "./json-reader.ts";
import type { Rules } from "./rules.ts";
import { strangers } from "./strangers.ts";

const LONGEST_SHOWN = 80;

function describeValue(value: unknown): string {
  return brief(value, LONGEST_SHOWN);
}

function describeJson(value: unknown): string {
  if (typeof value === "string") return describeValue(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (value instanceof Map) return value.has("$") ? `an object with "$": ${describeTag(value.get("$"))}` : "an object";
  const text = value instanceof RoundedNumber ? value.text : String(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

function describeTag(tag: unknown): string {
  return tag instanceof Map ? "an object" : describeJson(tag);
}

const FROM_ANY: Rules = { source: "any", describe: describeValue };
const FROM_STRANGER: Rules = { source: "javascript", describe: describeValue };
const PARSE: Rules = { source: "parse", describe: describeValue };
const PARSE_JSON: Rules = { source: "json", describe: describeJson };

/** An `Any` used where the type is expected. */
export function fromAny(value: unknown, type: Descriptor): unknown {
  // It means the same whether it comes straight from JavaScript or has been in a variable.
  const result = convert(value, type, isObject(value) && strangers.has(value) ? FROM_STRANGER : FROM_ANY);
  return result instanceof Mismatch ? panic(`an Any holds the wrong type: ${result.message}`) : result;
}

export function parse(value: unknown, type: Descriptor): Result<unknown, string> {
  return resultOf(convert(value, type, PARSE));
}

export function parseJson(text: string, type: Descriptor): Result<unknown, string> {
  const json = readJson(text);
  return resultOf(json instanceof Mismatch ? json : convert(json, type, PARSE_JSON));
}

function resultOf(converted: unknown): Result<unknown, string> {
  return converted instanceof Mismatch ? new Err(converted.message) : new Ok(converted);
}
