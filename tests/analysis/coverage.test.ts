import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadProgram } from "../../src/modules/load.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";
import { diagnose } from "../support/programs.ts";
import { testMarks } from "./marks.ts";

const DECLARATIONS = "data Shape: | Dot | Circle Int | Rect(w: Int, h: Boolean) end\n";

function matchOn(type, patterns, declarations = DECLARATIONS) {
  const arms = patterns.map((pattern) => `        case ${pattern}: ()\n`).join("");
  return `${declarations}def f(x: ${type}):\n    match x:\n${arms}    end\nend\n`;
}

function fixed(text) {
  const [{ diagnostics }] = loadProgram(["main.rpy"], memoryHost({ "main.rpy": text }));
  const { span, replacement } = diagnostics.find(({ code }) => code === "E4010").fix;
  return text.slice(0, span.start) + replacement + text.slice(span.end);
}

const codesBesidesTodo = (text) => diagnose(text).flatMap(({ code }) => (code === "W4028" ? [] : code));
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

describe("a missing case", () => {
  test.each([
    ["Boolean", ["True"], "`False`"],
    ["Int", ["0", "1", "3"], "`2`"],
    ["BigInt", ["0n", "1"], "`2n`"],
    ["String", ['""', '"a"'], '`"b"`'],
    ["Shape", ["Circle(_)"], "`Dot` and `Rect(_, _)`"],
    ["Shape", ["Dot | Circle(_)", "Rect(h = True)"], "`Rect(_, False)`"],
    ["Maybe[Maybe[Int]]", ["Nothing", "Just(Just(0))", "Just(Nothing)"], "`Just(Just(1))`"],
    ["Maybe[Int]", ["Just(n) if n > 0", "Nothing"], "`Just(_)`"],
    ["(Boolean, Boolean)", ["(True, _)", "(_, True)"], "`(False, False)`"],
    ["(Boolean,)", ["(True,)"], "`(False,)`"],
    ["{a: Boolean, b: Int}", ["{a = True}"], "`{a = False}`"],
    ["List[Int]", ["[]", "[_, _, *_]"], "`[_]`"],
    ["List[Int]", ["[]", "[_]"], "`[_, _, *_]`"],
    ["List[Boolean]", ["[]", "[*_, True]"], "`[*_, False]`"],
    ["List[Boolean]", ["[]", "[True, *_]", "[*_, False]"], "`[False, *_, True]`"],
    [
      "(String, Boolean)",
      ['("\\"\\x08", True)', "(_, True)", '("", False)'],
      '`("\\"\\u{8}", False)` and `("a", False)`',
    ],
    ["Any", ["Int(_)", "String(_)"], "`_`"],
  ])("of %s after %j is %s, and its fix mends it", (type, patterns, missing) => {
    const text = matchOn(type, patterns);
    expect(diagnose(text)).toMatchObject([{ line: 3, message: `this \`match\` has no arm for ${missing}` }]);
    expect(codesBesidesTodo(fixed(text))).toEqual([]);
  });

  test("is added in the layout of the other arms", () => {
    expect(fixed("match 1 < 2:\r\n\tcase True: ()\r\nend")).toBe(
      "match 1 < 2:\r\n\tcase True: ()\r\n\tcase False: todo\r\nend",
    );
    expect(fixed("match 1 < 2: case True: () end")).toBe("match 1 < 2: case True: () case False: todo end");
  });
});

describe("a match is complete", () => {
  test.each([
    ["Unit", ["()"]],
    ["Result[Int, Never]", ["Ok(_)"]],
    ["Result[Int, Never]", ["Ok(_)", "Err(_)"]],
    ["Maybe[(Int, Result[Never, Never])]", ["Nothing"]],
    ["(Result[Boolean, Never], Boolean)", ["(Ok(True), _)", "(Ok(False), True)", "(_, False)"]],
    ["List[Never]", ["[]"]],
    ["(Boolean, Boolean)", ["(True, True)", "(True, False) | (False, True)", "(False, False)"]],
    ["Any", ["Int(_)", "Real(_)", "List([])", "_"]],
  ])("on %s with %j", (type, patterns) => {
    expect(diagnose(matchOn(type, patterns))).toEqual([]);
  });
});

describe("a wide match is checked to the end", () => {
  test("over literals", () => {
    const patterns = [...upTo(20_000), 7];
    expect(diagnose(matchOn("Int", patterns))).toMatchObject([
      { message: expect.stringContaining("`20000`") },
      { code: "W4012" },
    ]);
  });

  test("over pairs of constructors", () => {
    const names = upTo(3000).map((index) => `C${index}`);
    const data = `data Wide: ${names.map((name) => `| ${name}`).join(" ")} end\n`;
    const text = matchOn(
      "(Wide, Wide)",
      names.map((name) => `(${name}, ${name})`),
      data,
    );
    expect(diagnose(text)).toMatchObject([
      { message: "this `match` has no arm for `(C0, C1)`, `(C0, C2)`, `(C0, C3)` and others" },
    ]);
    expect(codesBesidesTodo(fixed(text))).toEqual([]);
  });

  test("over many flags", () => {
    const flags = upTo(100);
    const only = (flag, value) => `(${flags.map((other) => (other === flag ? value : "_")).join(", ")})`;
    const patterns = [...flags.toReversed().map((flag) => only(flag, "True")), only(50, "False"), "_"];
    const type = `(${flags.map(() => "Boolean").join(", ")})`;
    expect(diagnose(matchOn(type, patterns))).toMatchObject([{ code: "W4012", line: 105 }]);
  });
});

describe("patterns", () => {
  testMarks({
    "that cannot be reached get a warning": `
      def f(n: Int, anything: Any):
        match n:
          case 1 | 2 if c: ()
          case 1 | 2: ()
          case 3 | 2: () # W4012
          case 1: () # W4012
          case other: print_line(other)
          case 4: () # W4012
        end
        match anything:
          case Real(_): ()
          case Int(_): () # W4012
          case _: ()
        end
      end`,
    "that may fail cannot bind outside a match": `
      data Wrapped: | Wrapped Int end
      val (Wrapped(a), {b}) = (Wrapped(1), {b = 2})
      val [d] = [1] # E4011
      for Just(e) in [Just(1)]: print_line(e) end # E4011
      print_line([f for (f, 1) in [(1, 1)]]) # E4011`,
    "with an error are not judged": `
      match risky():
        case Okay(_): () # error
        case Err(_): ()
      end`,
  });
});

// Each pattern comes with the test that it stands for, so that trying every value gives the right answer.
describe("random matches agree with trying every value", () => {
  const anything = fc.constant({ text: "_", takes: () => true });
  const orAnother = (simple) =>
    fc.oneof(
      simple,
      simple,
      anything,
      fc
        .tuple(simple, simple)
        .map(([a, b]) => ({ text: `${a.text} | ${b.text}`, takes: (x) => a.takes(x) || b.takes(x) })),
    );
  const texts = (parts) => parts.map(({ text }) => text);
  const takeAll = (parts, values) => parts.every((part, index) => part.takes(values[index]));
  const flag = orAnother(fc.boolean().map((value) => ({ text: value ? "True" : "False", takes: (x) => x === value })));
  const maybe = orAnother(
    fc.oneof(
      fc.constant({ text: "Nothing", takes: (x) => x === null }),
      flag.map((inner) => ({ text: `Just(${inner.text})`, takes: (x) => x !== null && inner.takes(x) })),
    ),
  );
  const flags = (maxLength) => fc.array(flag, { maxLength });
  const list = orAnother(
    fc.oneof(
      flags(2).map((all) => ({ text: `[${texts(all)}]`, takes: (xs) => xs.length === all.length && takeAll(all, xs) })),
      fc.tuple(flags(2), flags(1)).map(([before, after]) => ({
        text: `[${[...texts(before), "*_", ...texts(after)]}]`,
        takes: (xs) =>
          xs.length >= before.length + after.length && takeAll(before, xs) && takeAll(after, xs.slice(-after.length)),
      })),
    ),
  );
  const triple = fc
    .tuple(flag, maybe, list)
    .map((parts) => ({ text: `(${texts(parts)})`, takes: (x) => takeAll(parts, x) }));
  const arm = fc.tuple(orAnother(triple), fc.nat(4)).map(([pattern, roll]) => ({ ...pattern, hasGuard: roll === 4 }));

  const lists = upTo(5).flatMap((length) =>
    upTo(2 ** length).map((bits) => upTo(length).map((bit) => (bits >> bit) % 2 === 1)),
  );
  const values = [true, false].flatMap((a) => [null, true, false].flatMap((b) => lists.map((xs) => [a, b, xs])));

  test("on what is missing and what is unreachable", () => {
    const property = fc.property(fc.array(arm, { minLength: 1, maxLength: 8 }), (arms) => {
      let left = values;
      const unreachable = arms.flatMap(({ takes, hasGuard }, index) => {
        const isReached = left.some(takes);
        if (!hasGuard) left = left.filter((value) => !takes(value));
        return isReached ? [] : index + 4;
      });
      const patterns = arms.map(({ text, hasGuard }) => (hasGuard ? `${text} if 1 < 2` : text));
      const text = matchOn("(Boolean, Maybe[Boolean], List[Boolean])", patterns);
      const found = diagnose(text);
      expect(found.filter(({ message }) => message.startsWith("this arm")).map(({ line }) => line)).toEqual(
        unreachable,
      );
      expect(found.filter(({ severity }) => severity === "error")).toHaveLength(left.length > 0 ? 1 : 0);
      if (left.length > 0)
        expect(codesBesidesTodo(fixed(text))).toEqual(found.flatMap(({ code }) => (code === "E4010" ? [] : code)));
    });
    fc.assert(property, { numRuns: 300, seed: 1 });
  });
});
