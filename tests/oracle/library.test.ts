import fc from "fast-check";
import { test } from "vitest";
import { askPython, describeWithPython, expectAsPython } from "../support/python.ts";

const sample = (...parts) => fc.sample(fc.tuple(...parts), { seed: 17, numRuns: 500 });
const textOf = (units: string[], maxLength = 6) => fc.string({ unit: fc.constantFrom(...units), maxLength });

describeWithPython("the library answers as Python does", () => {
  test("sorts and extremes, with many ties", () =>
    expectAsPython(
      {
        python: `
from functools import cmp_to_key
def answer(xs, down):
    key = lambda x: x[0] % 4
    return [sorted(xs, reverse=down), sorted(xs, key=key, reverse=down), sorted(xs, key=lambda x: x[1], reverse=down),
        sorted(xs, key=cmp_to_key(lambda a, b: len(b[1]) - len(a[1]))),
        min(xs, key=key, default=(0, "-")), max(xs, key=key, default=(0, "-")), max(xs, default=(0, "-"))]`,
        rpy: `
def answer(xs: List[(Int, String)], down: Boolean) -> Any:
    val key = lambda x: mod(x[0], 4)
    val same = copy(xs)
    same.sort(key = lambda x: x[1], reverse = down)
    (sorted(xs, reverse = down), sorted(xs, key = key, reverse = down), same,
        sorted_with(xs, lambda a, b: len(b[1]) - len(a[1])),
        min(xs, key = key, default = (0, "-")), max(xs, key = key, default = (0, "-")), max(xs, default = (0, "-")))
end`,
      },
      sample(
        fc.array(fc.tuple(fc.integer({ min: -9, max: 9 }), textOf([..."aB\uffef🌍"], 2)), {
          maxLength: 40,
          size: "max",
        }),
        fc.boolean(),
      ),
    ));

  test("classes of characters, on every one that Python knows and on mixed texts", () => {
    // Unicode 15 and 16.1 changed the case of these six, so the answer depends on the two releases.
    const [characters] = askPython(
      `
from unicodedata import category, name
def answer():
    known = (chr(code) for code in range(0x20000) if category(chr(code)) not in ("Cn", "Cs", "Co"))
    return [c for c in known if c not in "\\u0295\\u10fc\\ua7f2\\ua7f3\\ua7f4\\uab69" and not name(c, "").startswith(("CJK", "HANGUL"))]`,
      [[]],
    );
    return expectAsPython(
      {
        python: "def answer(s): return [s.isdigit(), s.isalpha(), s.isspace(), s.isupper(), s.islower()]",
        rpy: "def answer(s: String) -> Any: [is_digit(s), is_alpha(s), is_space(s), is_upper(s), is_lower(s)] end",
      },
      [...characters.map((character) => [character]), ...sample(textOf([..."aÉǅ1² \n\u0301𝐀"], 3))],
    );
  });

  test("counting, splitting and indented JSON", () =>
    expectAsPython(
      {
        python: `
import json
def answer(s, part, n):
    pieces = s.split(part or "a", n)
    return [s.count(part), pieces, json.dumps([{"k": [list(p) for p in pieces]}, {}], indent=n, ensure_ascii=False)]`,
        rpy: `
def answer(s: String, part: String, n: Int) -> Any:
    val pieces = split(s, if part == "": "a" else: part end, n)
    (count(s, part), pieces, to_json([{"k": map(pieces, chars)}, {}], indent = n))
end`,
      },
      sample(textOf([..."ab🌍"], 10), textOf([..."ab🌍"], 2), fc.integer({ min: -1, max: 4 })),
    ));

  test("whole numbers in any base", () =>
    expectAsPython(
      {
        python: `
def answer(start, digits, base):
    try: return int(start + digits, base)
    except ValueError: return None`,
        rpy: "def answer(start: String, digits: String, base: Int) -> Any: ok(parse_int(start + digits, base)) end",
      },
      sample(
        fc.constantFrom("", "", "-", " +", "0x", "-0B", "0o", "0", "0_", "0x_"),
        textOf([..."0011179bFz_ "], 4),
        fc.constantFrom(0, 0, 2, 8, 10, 16, 36),
      ),
    ));

  test("random numbers from a seed", () =>
    expectAsPython(
      {
        python: `
import random
def answer(n, low, high, size):
    random.seed(n)
    xs = list(range(size))
    random.shuffle(xs)
    return [xs, random.random(), random.randint(low, high), random.choice(xs), random.randint(0, 2 ** 32 - 1)]`,
        rpy: `
def answer(n: Int, low: Int, high: Int, size: Int) -> Any:
    seed(n)
    val xs = range(size)
    shuffle(xs)
    (xs, random(), random_int(low, high), choice(xs), random_int(0, 2 ** 32 - 1))
end`,
      },
      sample(
        fc.oneof(fc.integer(), fc.maxSafeInteger()),
        fc.constantFrom(0, -5, Number.MIN_SAFE_INTEGER),
        fc.oneof(fc.nat(), fc.maxSafeNat()),
        fc.integer({ min: 1, max: 700 }),
      ).slice(0, 100),
    ));
});
