import { strangers } from "./boundary/strangers.ts";
import { inside } from "./boxes.ts";
import { handleLabel, isHandle } from "./handles.ts";
import { lazyPattern } from "./lazy-pattern.ts";
import { type Fields, fieldName, isObject, isPlain, isTuple, tagOf } from "./values.ts";

/** The shortest digits that read back as the same number, never with an exponent. */
export function showReal(value: number): string {
  if (value < 0 || 1 / value < 0) return `-${showReal(-value)}`;
  if (value < 1e21 && (value >= 1e-6 || value === 0)) return `${value}`;
  if (value === Infinity) return "inf";
  const [mantissa = "", exponent] = `${value}`.split("e");
  if (!exponent) return mantissa;
  const digits = mantissa.replace(".", "");
  return value < 1 ? `0.${"0".repeat(-exponent - 1)}${digits}` : digits.padEnd(+exponent + 1, "0");
}

function escaped(character: string): string {
  const letter = '"\\ntr'['"\\\n\t\r'.indexOf(character)];
  return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`}`;
}

function showScalar(value: unknown): string {
  if (typeof value === "number") return showReal(value);
  if (typeof value === "string") return `"${value.replace(/["\\\p{Cc}]/gu, escaped)}"`;
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "function") return "<function>";
  return value === undefined ? "()" : String(value);
}

const word = /* @__PURE__ */ lazyPattern("^[\\p{ID_Start}_]\\p{ID_Continue}*$");

export function showFieldName(name: string): string {
  return word().test(name) ? name : showScalar(name);
}

/** The step to a field in a path. A data value's fields may go by position. */
export function fieldStep(name: string, isOfData: boolean): string {
  return `.${isOfData && /^\d+$/.test(name) ? name : showFieldName(name)}`;
}

let textOfObject: ((value: object) => string | undefined) | undefined;

/** From now on, an instance of one of JavaScript's classes shows as the text that this gives for it, if any. */
export function showObjectsBy(textOf: typeof textOfObject): void {
  textOfObject = textOf;
}

/** Under it, a prototype holds the function of an `impl Show`. A standard module's class has it as `$show`. */
export const SHOW: unique symbol = /* @__PURE__ */ Symbol.for("rpy.show");

/** How a container is written. A dict's parts are its keys and values in turn. */
type Layout = readonly [opening: string, parts: readonly unknown[], closing: string, labels?: readonly string[]];

function layoutOf(value: Fields): Layout {
  const label = handleLabel(value);
  if (label !== undefined) return [`<${label}`, [], ">"];
  if (isTuple(value)) return ["(", value, value.length === 1 ? ",)" : ")"];
  if (Array.isArray(value)) return ["[", value, "]"];
  if (value instanceof Map) return ["{", [...value].flat(), "}"];
  if (value instanceof Set) return value.size ? ["{", [...value], "}"] : ["set(", [], ")"];
  const ownShow: unknown = SHOW in value ? value[SHOW] : Object.getPrototypeOf(value)?.constructor?.$show;
  if (typeof ownShow === "function") return [ownShow(value), [], ""];
  // Other people's JSON may have a `$` of its own.
  const tag = isPlain(value) && (isHandle(value) || strangers.has(value)) ? undefined : tagOf(value);
  const labels = Object.keys(value).filter((property) => !tag || property !== "$");
  const parts = labels.map((property) => value[property]);
  if (tag) return parts.length ? [`${tag}(`, parts, ")"] : [tag, parts, ""];
  if (isPlain(value)) return ["{", parts, "}", labels];
  const className = value.constructor && tagOf(value.constructor);
  if (className) return [`${className}(`, parts, ")", labels];
  if (Symbol.iterator in value && "next" in value) return ["<iterator", [], ">"];
  const text = textOfObject?.(value);
  return text === undefined ? [`<${value.constructor?.name}`, [], ">"] : [text, [], ""];
}

/** Keeps its own stack, so that depth is no obstacle. Stops soon after `limit` characters. */
function write(root: unknown, limit: number): string {
  const open = new Set<unknown>();
  const stack: [container: unknown, layout: Layout, next: number][] = [[open, ["", [root], ""], 0]];
  let text = "";
  for (let top = stack.at(-1); top && text.length <= limit; top = stack.at(-1)) {
    const [container, [, parts, closing, labels]] = top;
    const position = top[2]++;
    if (position === parts.length) {
      text += closing;
      open.delete(container);
      stack.pop();
      continue;
    }
    const part = inside(parts[position]);
    const label = labels?.[position];
    if (position > 0) text += position % 2 && container instanceof Map ? ": " : ", ";
    if (label !== undefined) text += `${showFieldName(fieldName(label))} = `;
    if (!isObject(part)) text += showScalar(part);
    else if (open.has(part)) text += "...";
    else {
      const layout = layoutOf(part);
      text += layout[0];
      open.add(part);
      stack.push([part, layout, 0]);
    }
  }
  return text;
}

/** A value as source would write it. */
export function inspect(value: unknown): string {
  return isObject(value) ? write(value, Infinity) : showScalar(value);
}

/** A value as `print` writes it: a string is quoted only inside another value. */
export function show(given: unknown): string {
  const value = inside(given);
  return typeof value === "string" ? value : inspect(value);
}

/** A value for a message, cut short when it is long. */
export function brief(value: unknown, limit = 200): string {
  const text = write(value, limit);
  return text.length > limit ? `${text.slice(0, limit).replace(/\p{Cs}$/u, "")}…` : text;
}
