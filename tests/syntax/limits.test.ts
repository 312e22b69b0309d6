import { describe, expect, test } from "vitest";
import { format } from "../../src/index.ts";
import { MAX_CHAIN, MAX_NESTING } from "../../src/syntax/limits.ts";
import { diagnose, run } from "../support/programs.ts";
import { faultsOf } from "./support.ts";

const elifs = (n: number) =>
  Array.from({ length: n }, (_, i) => `elif one + ${n - 1} == ${i + 1}: print(${i + 1})\n`).join("");
const ONE = "var one = 1\n";

/** A program with about `n` links, and what it prints. */
const CHAINS: Record<string, (n: number) => [string, string]> = {
  sum: (n) => [`print(one${" + one".repeat(n)})`, `${n + 1}`],
  power: (n) => [`print(one${" ** one".repeat(n)})`, "1"],
  and: (n) => [`print(one > 0${" and one > 0".repeat(n)})`, "True"],
  comparison: (n) => [`print(one${" <= one".repeat(n)})`, "True"],
  pipe: (n) => [`print(one${" |> abs".repeat(n)})`, "1"],
  method: (n) => [`print(one${".abs()".repeat(n)})`, "1"],
  slice: (n) => [`print([one]${"[:1]".repeat(n)})`, "[1]"],
  elif: (n) => [`if one == 0: print(0)\n${elifs(n)}end`, `${n}`],
};

const NESTS: Record<string, (n: number, inner: string) => string> = {
  parentheses: (n, inner) => `print(${"(".repeat(n)}${inner}${")".repeat(n)})`,
  calls: (n, inner) => `print(${"abs(".repeat(n)}${inner}${")".repeat(n)})`,
  blocks: (n, inner) => `${"if one > 0:\n".repeat(n)}print(${inner})${"\nend".repeat(n)}`,
  matches: (n, inner) => `print(${"match one: case _: ".repeat(n)}${inner}${" end".repeat(n)})`,
  "prefix operators": (n, inner) => `print(${"- ".repeat(n)}(${inner}))`,
  "f-strings": (n, inner) => `print(${'f"{'.repeat(n)}${inner}${'}"'.repeat(n)})`,
};

describe.each(Object.entries(CHAINS))("a chain of %s", (_, make) => {
  test("compiles, runs and formats just within the limit", async () => {
    const [text, output] = make(MAX_CHAIN - 5);
    expect(await run(ONE + text)).toEqual({ stdout: output, stderr: "", status: 0 });
    expect(format(text).diagnostics).toEqual([]);
  });

  test("is refused past it", () => {
    expect(faultsOf(make(MAX_CHAIN + 5)[0])).toEqual([expect.stringContaining("E1902")]);
  });
});

describe.each(Object.entries(NESTS))("nested %s", (_, make) => {
  test("compile, run and format just within both limits", async () => {
    const terms = MAX_CHAIN - MAX_NESTING;
    const text = make(MAX_NESTING - 4, `one${" + one".repeat(terms - 1)}`);
    expect(await run(ONE + text)).toEqual({ stdout: `${terms}`, stderr: "", status: 0 });
    expect(format(text).diagnostics).toEqual([]);
  });

  test("are refused past it", () => {
    expect(faultsOf(make(MAX_NESTING + 1, "1"))).toEqual([expect.stringContaining("E1901")]);
  });
});

test.each(["(", "[", "{", "not ", "lambda: ", "defer ", "try: ", 'f"{', "await ", "2 ** -", "def f(): "])(
  "200,000 times %j get one error",
  (text) => {
    expect(faultsOf(text.repeat(200_000))).toEqual(["1:E1901"]);
  },
);

test.each(["val x: ", "val "])("200,000 brackets after %j get one error", (text) => {
  expect(faultsOf(text + "[".repeat(200_000))).toEqual(["1:E1901"]);
});

test("chains inside chains add up, and chains side by side do not", () => {
  const sum = `1${" + 1".repeat(999)}`;
  expect(faultsOf(`(${sum}) + ${sum}`)).toEqual(["1:E1902"]);
  expect(faultsOf(`[${sum}, ${sum}]\n${sum}`)).toEqual([]);
});

test("every one of many errors is reported", () => {
  expect(faultsOf("val a = 1 +* 2\n".repeat(20_000))).toHaveLength(20_000);
});

test("a message quotes only the start of a huge name or type", () => {
  const found = diagnose(`print(${"a".repeat(10_000)})\nval n: Int = (${"1, ".repeat(10_000)})`);
  expect(found.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^unknown name `a{1,500}…`$/),
    expect.stringMatching(/^expected `Int`, found `\(Int, .{1,500}…`$/),
  ]);
});

test("a call takes 10,000 arguments, and a function no more parameters", async () => {
  const items = (count: number, text: string) => Array.from({ length: count }, (_, n) => text.replace("#", `${n}`));
  expect((await run(`print(max(${items(10_000, "#")}))`)).stdout).toBe("9999");
  for (const text of [`print(${items(10_001, "#")})`, `def f(${items(10_001, "p#: Int")}): end`]) {
    expect(diagnose(text)).toMatchObject([{ code: "E1903" }]);
  }
});
