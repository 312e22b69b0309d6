import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { format } from "../../src/index.ts";
import { formatted, ROOT } from "./support.ts";

test.each(["style", "long-lines", "comments"])("fixtures/format/%s.rpy", async (name) => {
  const path = join(ROOT, "fixtures/format", name);
  const text = formatted(readFileSync(`${path}.rpy`, "utf8"));
  await expect(text).toMatchFileSnapshot(`${path}.formatted`);
  expect(text.split("\n").filter((line) => line.length > 100)).toEqual([]);
});

test.each([
  ["", ""],
  ["\n\n;\n", ""],
  ["; # alone", "# alone\n"],
  ['\ufeffa\r\n\r\n\r\n"""b\r\n"""\r# c \r\n', 'a\n\n"""b\n"""\n# c\n'],
  ["if a:\n  # one\nelse # two\n: end", "if a:\n    # one\n# two\nelse:\nend\n"],
  ["a *\n# why\n\nb", "a\n    # why\n\n    * b\n"],
  ['from  "a"  import  b,default as c;import "d"as e', 'from "a" import b, default as c\nimport "d" as e\n'],
  ["from js import(URL,\nfetch)", "from js import URL, fetch\n"],
  ["async   for x in xs:f(x) end", "async for x in xs:\n    f(x)\nend\n"],
  [
    "val r=catch:f() end;try:catch:g() end end",
    "val r = catch: f() end\ntry:\n    catch:\n        g()\n    end\nend\n",
  ],
  ["match catch:f() end:case _:1 end", "match catch: f() end:\n    case _: 1\nend\n"],
  ["data A:|B='b'|C=\"c\" end", "data A:\n    | B = 'b'\n    | C = \"c\"\nend\n"],
  [
    'val {end=a,"b"=b}:{end:A,"b":B}=C("b"=r . "c",if={"d"=1})',
    'val {end = a, "b" = b}: {end: A, "b": B} = C("b" = r."c", if = {"d" = 1})\n',
  ],
  ["f[ A,fn( B )->C ](x).g[{a:A}]( )|>h[A,B]", "f[A, fn(B) -> C](x).g[{a: A}]() |> h[A, B]\n"],
  ['f(r"\\d",rf"\\d{ n = }")', 'f(r"\\d", rf"\\d{ n = }")\n'],
  ["a; - b; - - c", "a\n-b\n--c\n"],
  ["val (Dot) = (a * (b))", "val (Dot) = (a * (b))\n"],
  [
    "val x = if a: y = if b: 1 end; else: 2 end",
    "val x = if a:\n    y = if b:\n        1\n    end\nelse:\n    2\nend\n",
  ],
])("%j", (text, expected) => {
  expect(formatted(text)).toBe(expected);
});

test("a literal of 100,000 elements is packed into lines", () => {
  expect(formatted(`[${"1,".repeat(100_000)}]`).split("\n")).toHaveLength(100_000 / 32 + 3);
});

test("the library formats what does not pass the checker, and leaves alone what does not parse", () => {
  expect(format("unknown( 1 )")).toEqual({ text: "unknown(1)\n", diagnostics: [] });
  expect(format("f( 1 +", { path: "a.rpy" })).toMatchObject({
    text: "f( 1 +",
    diagnostics: [{ file: "a.rpy", code: "E1101" }],
  });
});
