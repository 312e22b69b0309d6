import { equal } from "./comparison.ts";
import { CONVERSIONS, isInt, isReal } from "./conversion.ts";
import { literalOf } from "./show.ts";
import * as t from "./types.ts";

/** Any pattern may have a `variable`, which names the whole. */
export function printPattern(pattern) {
  if (pattern.kind === "anything") return pattern.variable?.name ?? "_";
  const text = PATTERNS[pattern.kind].print(pattern);
  return pattern.variable ? `(${text} as ${pattern.variable.name})` : text;
}

export function matches(pattern, value, scope) {
  if (pattern.variable) scope.declare(pattern.variable, value);
  return pattern.kind === "anything" || PATTERNS[pattern.kind].matches(pattern, value, scope);
}

const allMatch = (patterns, values, scope) => patterns.every((part, index) => matches(part, values[index], scope));

export const TYPE_TESTS = {
  [t.INT]: { name: "Int", holds: isInt },
  [t.REAL]: { name: "Real", holds: isReal },
  [t.STRING]: { name: "String", holds: (value) => typeof value === "string" },
  [t.BOOLEAN]: { name: "Boolean", holds: (value) => typeof value === "boolean" },
  [t.ANYS]: { name: "List", holds: Array.isArray },
};

const PATTERNS = {
  literal: {
    print: ({ value }) => literalOf(value),
    matches: (pattern, value) => equal(pattern.value, value),
  },
  either: {
    print: ({ parts }) => parts.map(printPattern).join(" | "),
    matches: ({ parts }, value, scope) => parts.some((part) => matches(part, value, scope)),
  },
  tagged: {
    print({ tag, parts }) {
      const texts = parts.map(printPattern);
      if (tag === "record") return `{n = ${texts[0]}, then = ${texts[1]}}`;
      return texts.length > 0 ? `${tag}(${texts.join(", ")})` : tag;
    },
    matches: ({ tag, parts }, value, scope) =>
      tag.split(".").at(-1) === value.tag && allMatch(parts, value.fields, scope),
  },
  list: {
    print({ before, rest, after }) {
      const starred = rest ? [`*${printPattern(rest)}`] : [];
      return `[${[...before.map(printPattern), ...starred, ...after.map(printPattern)].join(", ")}]`;
    },
    matches({ before, rest, after }, value, scope) {
      const restEnd = value.length - after.length;
      if (rest ? restEnd < before.length : restEnd !== before.length) return false;
      return (
        allMatch(before, value, scope) &&
        allMatch(after, value.slice(restEnd), scope) &&
        (!rest || matches(rest, value.slice(before.length, restEnd), scope))
      );
    },
  },
  typeTest: {
    print: ({ type, part }) => `${TYPE_TESTS[type].name}(${printPattern(part)})`,
    matches: ({ type, part }, value, scope) =>
      TYPE_TESTS[type].holds(value) && matches(part, CONVERSIONS[type](value), scope),
  },
};
