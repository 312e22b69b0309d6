import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./client.ts";

const editor = sharedEditor();

const LIBRARY = `data Shape:
    | Circle(radius: Int)
end
def grow(shape: Shape, var by: Int = 1) -> Shape: shape end
type User = {name: String}
def ana() -> User: {name = "Ana"} end
`;

describe("definition", () => {
  test.each([
    ["val x = 1\nval x = x‸ + 1", ["main.rpy:1:5 x"]],
    ["val sum = 1\ndef sum(a: Int): end\nsum‸(sum)", ["main.rpy:2:5 sum"]],
    ['def f(a: Int): end\ndef f(a: String): end\n‸f("a")', ["main.rpy:2:5 f"]],
    ['val n = 1\nprint(f"{1:>{n‸}}")', ["main.rpy:1:5 n"]],
    ["def f[T](x: T‸): end", ["main.rpy:1:7 T"]],
    ["class A:\n    var n: Int\nend\nA(1).n‸ += 1", ["main.rpy:2:9 n"]],
    ["import lib\nlib.Circle(1).gr‸ow()", ["lib.rpy:4:5 grow"]],
    ["import lib\nlib.Circle(1).grow(b‸y = 2)", ["lib.rpy:4:28 by"]],
    ["import lib\nlib.Circle(1).rad‸ius", ["lib.rpy:2:14 radius"]],
    ["import lib\nlib.ana().na‸me", ["lib.rpy:5:14 name"]],
    ["from lib import grow as g\ng‸()", ["lib.rpy:4:5 grow"]],
    ["from l‸ib import grow", ["lib.rpy:1:1"]],
    ["import lib as l\nl‸.ana()", ["lib.rpy:1:1"]],
    ["pri‸nt(1)", []],
  ])("%j", async (code, expected) => {
    const found = await editor.ask("definition", { "main.rpy": code, "lib.rpy": LIBRARY });
    expect(found.map((location) => editor.show(location))).toEqual(expected);
  });
});

test("a standard module is a file to go to, with comments to hover over, and not to rename", async () => {
  const code = "from collections import Heap\nHeap([1]).pe‸ek()";
  const [{ uri, range }] = await editor.ask("definition", code);
  expect(readFileSync(new URL(uri), "utf8").split("\n")[range.start.line]).toContain("def peek(self)");
  expect((await editor.ask("hover", code)).contents.value).toContain("The least element, which stays.");
  expect((await editor.ask("hover", "import re\nr‸e.escape('')")).contents.value).toContain("Regular expressions");
  await expect(editor.ask("rename", code, { newName: "top" })).rejects.toThrow("standard module");
  const labels = async (text: string) => (await editor.ask("completion", text)).map(({ label }) => label);
  expect(await labels("import ‸")).toContain("itertools");
  expect(await labels("import time\ntime.‸")).toEqual(expect.arrayContaining(["now", "sleep", "timeout"]));
  expect(await labels("from collections import Heap\nHeap([1]).‸")).not.toContain("_items");
});

describe("references", () => {
  async function references(files, includeDeclaration = true) {
    const found = await editor.ask("references", files, { context: { includeDeclaration } });
    return found.map((location) => editor.show(location)).sort();
  }

  test("reach files that are not open, through aliases, and pass over namesakes", async () => {
    const files = {
      "lib.rpy": "def tw‸ice(n: Int) -> Int: 2 * n end\n",
      "one.rpy": "import lib\nprint(lib.twice(1))\n",
      "deep/two.rpy": "from ..lib import twice as double\nprint(2 |> double)\n",
      "other.rpy": "def twice(): end\ntwice()\n",
      "node_modules/three.rpy": "from ..lib import twice\n",
    };
    const uses = ["one.rpy:2:11 twice", "two.rpy:1:19 twice", "two.rpy:1:28 double", "two.rpy:2:12 double"];
    expect(await references(files)).toEqual(["lib.rpy:1:5 twice", ...uses]);
    expect(await references(files, false)).toEqual(uses);
  });

  test("of a parameter include named arguments", async () => {
    expect(await references("def f(n‸: Int) -> Int: n end\nval n = f(n = 1)")).toEqual([
      "main.rpy:1:23 n",
      "main.rpy:1:7 n",
      "main.rpy:2:11 n",
    ]);
  });

  test("are highlighted within the file", async () => {
    const found = await editor.ask("documentHighlight", "var a‸ = 1\na += 1\nval b = a");
    expect(found.map(({ range }) => range.start.line)).toEqual([0, 1, 2]);
  });
});

describe("symbols", () => {
  const outline = (symbols) =>
    symbols.map(({ name, detail, children }) => [`${name} ${detail ?? ""}`.trim(), ...outline(children)]);

  test("of a file nest, and outlast an error", async () => {
    const code = `val (a, b) = (1, "b")
data Light: | Red | Green end
class Lamp:
    var light: Light
    def switch(self): end
end
trait Show: def show(self) -> String end
impl Show for Lamp: def show(self) -> String: "" end end
def outer(n: Int) -> Int:
    val local = +‸
    def inner(): end
end
test works(): end
`;
    expect(outline(await editor.ask("documentSymbol", code))).toEqual([
      ["a Int"],
      ["b String"],
      ["Light", ["Red"], ["Green"]],
      ["Lamp", ["light Light"], ["switch (self: Lamp)"]],
      ["Show", ["show [Self: Show](self: Self) -> String"]],
      ["impl Show for Lamp", ["show (self: Lamp) -> String"]],
      ["outer (n: Int) -> Int", ["inner ()"]],
      ["works test"],
    ]);
  });

  test("of the workspace match loosely", async () => {
    await editor.load({ "lib.rpy": LIBRARY, "deep/more.rpy": "def circulate(): end\n" });
    const found = await editor.request("workspace/symbol", { query: "crcl" });
    expect(found.map(({ name }) => name).sort()).toEqual(["Circle", "circulate"]);
  });
});
