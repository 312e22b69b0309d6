import { inside } from "../boxes.ts";
import { panic } from "../panic.ts";
import { brief, fieldStep } from "../show.ts";
import { type Fields, isObject, isPlain, tagOf, textOf } from "../values.ts";
import { builtInTag, isAbsent } from "./built-in.ts";
import { keyOf, keyStep, located } from "./path.ts";
import { isJavaScripts } from "./strangers.ts";

// People store this output: docs/json.md describes it, and it must not change.

interface Container {
  readonly value: object;
  /** Absent for an array. */
  readonly keys: readonly string[] | undefined;
  readonly parts: readonly unknown[];
  written: number;
}

/** Small strings are joined while they are young, which spares the garbage collector most of its work. */
const PIECES_IN_CHUNK = 4096;

type Refuse = (complaint: string) => never;

/** Keeps its own stack, so that depth is no obstacle. */
export function toJson(root: unknown, indent?: number): string {
  const stack: Container[] = [];
  const open = new Set<object>();
  const refuse: Refuse = (complaint) => panic(`to_json: ${located(stack.map(stepOf), complaint)}`);
  const chunks: string[] = [];
  const pieces: string[] = [];
  const startLine = (depth: number): void => {
    if (indent !== undefined) pieces.push("\n", " ".repeat(Math.max(indent, 0) * depth));
  };
  let next = root;
  for (;;) {
    const content = withoutMaybe(inside(next), refuse);
    const value = textOf(content) ?? content;
    if (isObject(value)) {
      if (open.has(value)) refuse("a value that holds itself has no form in JSON");
      const container = containerOf(value, refuse);
      open.add(value);
      stack.push(container);
      pieces.push(container.keys ? "{" : "[");
    } else pieces.push(scalar(value, refuse));

    let top = stack.at(-1);
    for (; top && top.written === top.parts.length; top = stack.at(-1)) {
      if (top.written > 0) startLine(stack.length - 1);
      pieces.push(top.keys ? "}" : "]");
      open.delete(top.value);
      stack.pop();
    }
    if (!top || pieces.length > PIECES_IN_CHUNK) chunks.push(pieces.splice(0).join(""));
    if (!top) return chunks.join("");
    const position = top.written++;
    if (position > 0) pieces.push(",");
    startLine(stack.length);
    if (top.keys) pieces.push(scalar(top.keys[position], refuse), indent === undefined ? ":" : ": ");
    next = top.parts[position];
  }
}

function stepOf({ value, keys, written }: Container): string {
  const key = keys?.[written - 1] ?? written - 1;
  return typeof key === "string" && !(value instanceof Map) ? fieldStep(key, tagOf(value) !== undefined) : keyStep(key);
}

function withoutMaybe(value: unknown, refuse: Refuse): unknown {
  if (isPlainObject(value)) return value;
  let content = value;
  while (isObject(content) && builtInTag(content) === "Just") content = inside(content.value);
  if (!isAbsent(content)) return content;
  return content === value ? null : refuse(`${brief(value)} would be read back as Nothing`);
}

function isPlainObject(value: unknown): boolean {
  return isObject(value) && isPlain(value) && isJavaScripts(value);
}

function scalar(value: unknown, refuse: Refuse): string {
  if (typeof value === "string") {
    if (!/["\\\p{Cc}\p{Cs}]/u.test(value)) return `"${value}"`;
    return /\p{Cs}/u.test(value) ? refuse("the string holds half of a surrogate pair") : JSON.stringify(value);
  }
  if (typeof value === "number" && Number.isFinite(value)) {
    if (Object.is(value, -0)) return "-0";
    // Plain digits would be read into an `Any` as a BigInt.
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
  }
  if (value === null || typeof value === "boolean" || typeof value === "bigint") return `${value}`;
  return refuse(`${typeof value === "function" ? "a function" : brief(value)} has no form in JSON`);
}

function containerOf(value: Fields, refuse: Refuse): Container {
  if (Array.isArray(value)) return { value, keys: undefined, parts: value, written: 0 };
  if (value instanceof Map) {
    const keys = Array.from(value.keys(), inside).map((key) =>
      typeof key === "string"
        ? key
        : (textOf(key) ?? refuse(`the keys of a dict must be strings, found ${brief(key)}`)),
    );
    return { value, keys, parts: [...value.values()], written: 0 };
  }
  if (value instanceof Set) refuse("a set has no form in JSON; write `to_list` of it");
  if (isPlainObject(value)) return { value, keys: Object.keys(value), parts: Object.values(value), written: 0 };
  if (builtInTag(value)) {
    return { value, keys: ["$", "0"], parts: [value.$, value.$ === "Ok" ? value.value : value.error], written: 0 };
  }
  const isData = tagOf(value) !== undefined;
  if (!isData && !isPlain(value)) refuse(`${brief(value)} has no form in JSON; write a record of its fields`);
  const keys = Object.keys(value).map((property) => keyOf(property, isData));
  return { value, keys, parts: Object.values(value), written: 0 };
}
