import fc from "fast-check";
import { expect, test } from "vitest";
import { dataType, parseJson, toJson } from "../../runtime/boundary/index.ts";
import { Err, fieldName, Just, Nothing, Ok, tuple } from "../../runtime/values.ts";
import { propertyName } from "../../src/lower/properties.ts";

const SETTINGS = { seed: 2026, numRuns: 2000 };

class Pair {
  constructor(first, rest) {
    Object.assign(this, { $: "Pair", $0: first, then$: rest });
  }
}
const Stop = new (class Stop {
  $ = "Stop";
})();
const chainType = dataType("Chain", (T) => [
  ["Stop", Stop],
  ["Pair", Pair, ["0", T, "$0"], ["then", chainType(T), "then$"]],
]);
const resultType = dataType("Result", (T, E) => [
  ["Ok", Ok, ["0", T, "value"]],
  ["Err", Err, ["0", E, "error"]],
]);

const SPECIAL = ["__proto__", "constructor", "then"];
const texts = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom(...SPECIAL, "$", "0", "10", "\uFEFF"));
const names = fc.oneof(
  fc.constantFrom(...SPECIAL, "a", "média", "toString", "length", "value", "", "a-b", "then$", "$ref", "price$"),
  fc.string({ unit: fc.constantFrom("$", "0", "1", "a"), maxLength: 3 }),
);
const few = (element) => fc.array(element, { maxLength: 4 });

/** A type, with an arbitrary of its values. */
const { typed } = fc.letrec((tie) => ({
  typed: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      ["Int", fc.maxSafeInteger()],
      ["Real", fc.double({ noNaN: true, noDefaultInfinity: true })],
      ["BigInt", fc.bigInt()],
      ["String", texts],
      ["Boolean", fc.boolean()],
      ["Unit", fc.constant(undefined)],
    ),
    tie("typed").map(([element, values]) => [{ kind: "List", element }, few(values)]),
    tie("typed").map(([value, values]) => [
      { kind: "Dict", key: "String", value },
      few(fc.tuple(texts, values)).map((entries) => new Map(entries)),
    ]),
    tie("typed").map(([element, values]) => [
      { kind: "Maybe", element },
      values.map((value) => (value === undefined || value === Nothing ? Nothing : new Just(value))),
    ]),
    tie("typed").map(([element, values]) => [
      chainType(element),
      few(values).map((items) => items.reduce((rest, item) => new Pair(item, rest), Stop)),
    ]),
    fc.tuple(tie("typed"), tie("typed")).map(([[left, lefts], [right, rights]]) => [
      resultType(left, right),
      fc.oneof(
        lefts.map((value) => new Ok(value)),
        rights.map((error) => new Err(error)),
      ),
    ]),
    fc
      .array(tie("typed"), { minLength: 1, maxLength: 3 })
      .map((parts) => [
        { kind: "Tuple", elements: parts.map(([type]) => type) },
        fc.tuple(...parts.map(([, values]) => values)).map((elements) => tuple([...elements])),
      ]),
    fc
      .uniqueArray(fc.tuple(names, tie("typed")), { maxLength: 3, selector: ([name]) => name })
      .map((fields) => [
        { kind: "record", fields: fields.map(([name, [type]]) => [name, type, propertyName(name)]) },
        fc
          .tuple(...fields.map(([, [, values]]) => values))
          .map((values) => Object.fromEntries(values.map((value, index) => [propertyName(fields[index][0]), value]))),
      ]),
  ),
}));

test("every name is stored so that the runtime reads it back, and never as the runtime's own or an index", () => {
  fc.assert(
    fc.property(names, (name) => {
      expect(fieldName(propertyName(name))).toBe(name);
      expect(propertyName(name)).not.toMatch(/^(\$?\d*\d|\$|then|constructor|__proto__)$/);
    }),
    SETTINGS,
  );
});

test("parse_json reads back whatever to_json writes", () => {
  const cases = typed.chain(([type, values]) => values.map((value) => ({ type, value })));
  fc.assert(
    fc.property(cases, ({ type, value }) => {
      const text = toJson(value);
      expect(() => JSON.parse(text)).not.toThrow();
      const read = parseJson(text, type);
      expect(read).toStrictEqual(new Ok(value));
      expect(toJson(read.value)).toBe(text);
    }),
    SETTINGS,
  );
});

test("the reader takes and refuses the same texts as JSON.parse", () => {
  const damage = fc.constantFrom("", ...'{}[],:"\\ \n\t-+.e0u1x');
  const damaged = fc.tuple(fc.json({ stringUnit: "grapheme-ascii" }), fc.nat(), fc.nat(1), damage);
  const verdicts = new Set();
  fc.assert(
    fc.property(damaged, ([json, place, removed, inserted]) => {
      const at = place % json.length;
      const text = json.slice(0, at) + inserted + json.slice(at + removed);
      const read = parseJson(text, "Any");
      const isRefused = read.$ === "Err" && read.error.startsWith("invalid JSON");
      verdicts.add(isRefused);
      if (isRefused) expect(() => JSON.parse(text)).toThrow();
      else if (read.$ === "Ok") expect(JSON.parse(toJson(read.value))).toEqual(JSON.parse(text));
      else expect(read.error).toMatch(/found -?\d/);
    }),
    SETTINGS,
  );
  expect(verdicts.size).toBe(2);
});
