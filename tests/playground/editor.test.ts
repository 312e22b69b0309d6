import { Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { answer } from "../../src/playground/compiler/service.ts";
import { coloursOf } from "../../src/playground/editor/colours.ts";
import { indentationAt } from "../../src/playground/editor/indentation.ts";

function coloured(text: string, colour: string) {
  return coloursOf(text, text.length)
    .filter((span) => span.colour === colour)
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => text.slice(start, end));
}

test("tokens are coloured, in the holes of an f-string too", () => {
  const text = 'val s: String = f"# {len(xs) + 0xff:>3}!" # note\nprint("""a\nend""")';
  expect(coloured(text, "keyword")).toEqual(["val"]);
  expect(coloured(text, "type")).toEqual(["String"]);
  expect(coloured(text, "function")).toEqual(["len", "print"]);
  expect(coloured(text, "number")).toEqual(["0xff"]);
  expect(coloured(text, "string")).toEqual(['f"# ', '!"', '"""a\nend"""']);
  expect(coloured(text, "comment")).toEqual(["# note"]);
});

test.each([
  ["data Shape:", "data"],
  ["data = test + type\ncase = data[0]\nprint(case, from)", ""],
  ["from ..util import a as b", "from import as"],
  ['extern async def f(g: fn(Int)) from "x" as y', "extern async def fn from as"],
  ["case [a] as all: r with {a = 1}", "case as with"],
  ["val r = collect:", "val collect"],
  ["if collect:", "if"],
  ["yield 1; yield from xs\nyield = yield - yield(from)", "yield yield from"],
  ["val r = catch: p.catch(f) end\nmatch catch: f() end:", "val catch end match catch end"],
  ["async for x in xs:", "async for in"],
  ['from "hono" import Hono\nimport "os" as os\nfrom js import URL', "from import import as from import"],
  ["type T = {start: Int, end: Int}\nh({class = a.end, if = b.test c})", "type"],
  ["impl[T] Show for [T]:", "impl for"],
])("the keywords of %j are %j", (text, keywords) => {
  expect(coloured(text, "keyword").join(" ")).toBe(keywords);
});

test("text beyond the lexer's limits keeps the colours before it", () => {
  expect(coloured(`val x = ${'f"{'.repeat(500)}`, "keyword")).toEqual(["val"]);
});

test("each line is indented from those above it", () => {
  const doc = Text.of([
    "def f(x: Maybe[Int]): # why",
    "    match x:",
    "        case Just(0): print(0)",
    "        case Just(n):",
    '            if "#" == s:',
    "                # note:",
    "                g([",
    "                    1,",
    "                ])",
    "            else:",
    "                h()",
    "            end",
    "        case Nothing:",
    "            h()",
    "    end",
    "    ending()",
    "end",
  ]);
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    expect(indentationAt(doc, from, text.trim()), text).toBe(text.search(/\S/));
  }
});

test("counterparts pair the source with its JavaScript, and leave out comments and support code", () => {
  const source = 'def twice(n: Real) -> Real: n * 2 end\nprint("😀", twice(1.5)) # why\n';
  const { code, counterparts } = answer({ kind: "inspect", source }).translation;
  const pairs = counterparts.map((pair) => [
    source.slice(pair.source.start, pair.source.end),
    pair.generated.map(({ start, end }) => code.slice(start, end)).join(""),
  ]);
  expect(pairs).toContainEqual([expect.stringMatching(/^\*/), expect.stringContaining("*")]);
  expect(pairs).toContainEqual([expect.stringMatching(/^twice\(1\.5/), "twice(1.5)"]);
  expect(pairs.join()).not.toMatch(/why|import/);
});

test("an error is never crowded out by warnings", () => {
  const { diagnostics, translation } = answer({ kind: "inspect", source: `${'print("\\q")\n'.repeat(150)}nope` });
  expect(diagnostics).toHaveLength(100);
  expect(diagnostics[0].severity).toBe("error");
  expect(translation).toBeUndefined();
});
