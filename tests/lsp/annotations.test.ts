import { expect, test } from "vitest";
import { MONEY, rpyPackage } from "../packages/support.ts";
import { CURSOR, sharedEditor } from "./client.ts";

const editor = sharedEditor();

const WHOLE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
const INSTALLED = {
  "package.json": '{ "dependencies": { "@acme/money": "1", "greet": "1", "absent": "1" } }',
  ...rpyPackage("node_modules/@acme/money", "@acme/money", "1.0.0", MONEY),
  "node_modules/greet/package.json": '{ "types": "index.d.ts" }',
  "node_modules/greet/index.d.ts": "export declare function greet(name: string): string;",
};

/** The text of the file with the cursor after each fix that imports something. */
async function imported(files: Record<string, string>) {
  await editor.load(files);
  const { textDocument, position } = editor.cursor;
  const range = { start: position, end: position };
  const actions = await editor.request("textDocument/codeAction", {
    textDocument,
    range,
    context: { diagnostics: [] },
  });
  return actions
    .filter(({ title }) => title.startsWith("Import"))
    .flatMap(({ edit }) => Object.values(editor.apply(edit)));
}

test.each([
  ["a module beside it", { "tax.rpy": "val rate = 1" }, "print(‸rate)", "from tax import rate\n\nprint(rate)"],
  [
    "a folder",
    { "a/b.rpy": "type T = Int" },
    "#!x\n# All.\n\n# x\nval x: ‸T",
    "#!x\n# All.\n\nfrom a.b import T\n\n# x\nval x: T",
  ],
  ["one in use", { "m.rpy": "val a = 1\nval b = 2" }, "from m import a\n‸b", "from m import a, b\nb"],
  [
    "a dot",
    { "m.rpy": "def half(n: Int): end" },
    "import m\r\n1.‸half()",
    "import m\r\nfrom m import half\r\n1.half()",
  ],
  ["an RPython package", INSTALLED, "‸Purse()", 'from "@acme/money" import Purse\n\nPurse()'],
  ["a typed package", INSTALLED, '‸greet("x")', 'from "greet" import greet\n\ngreet("x")'],
  ["Node", {}, "from js import URL\n‸tmpdir()", 'from js import URL\nfrom "node:os" import tmpdir\ntmpdir()'],
])("an unknown name is imported from %s", async (_, files, main, expected) => {
  expect(await imported({ ...files, "main.rpy": main })).toEqual([expected]);
});

test("an import goes up folders, and never makes a circle or takes a private name", async () => {
  const files = { "up.rpy": "val n = 1\nval _p = 2", "src/user.rpy": "import main\nval n = 2" };
  expect(await imported({ ...files, "src/main.rpy": "print(‸n)" })).toEqual(["from ..up import n\n\nprint(n)"]);
  expect(await imported({ ...files, "src/main.rpy": "print(‸_p)" })).toEqual([]);
});

test("a package's names have their hover and definition, which cannot be renamed", async () => {
  const files = { ...INSTALLED, "main.rpy": 'from "@acme/money" import Money, share\nprint(‸share(Free, 1))' };
  expect((await editor.ask("definition", files)).map((it) => editor.show(it))).toEqual(["money.rpy:4:5 share"]);
  expect((await editor.ask("hover", files)).contents.value).toContain("def share(money: Money, people: Int) -> Int");
  await expect(editor.ask("rename", files, { newName: "split_up" })).rejects.toThrow("package");
  const names = await editor.ask("completion", { ...INSTALLED, "main.rpy": 'from "@acme/money" import ‸' });
  expect(names.map(({ label }) => label)).toEqual(expect.arrayContaining(["Purse", "usual_rate"]));
});

test("a rename goes through a module that passes the name on", async () => {
  const files = { "a.rpy": "def ‸f(): end", "b.rpy": "from a export f", "main.rpy": "from b import f\nf()" };
  expect(editor.apply(await editor.ask("rename", files, { newName: "g" }))).toEqual({
    "a.rpy": "def g(): end",
    "b.rpy": "from a export g",
    "main.rpy": "from b import g\ng()",
  });
});

test("a name that is passed on with `as` is renamed for its users", async () => {
  const files = { "a.rpy": "def f(): end", "b.rpy": "from a export f as g", "main.rpy": "from b import g\n‸g()" };
  expect(editor.apply(await editor.ask("rename", files, { newName: "h" }))).toEqual({
    "b.rpy": "from a export f as h",
    "main.rpy": "from b import h\nh()",
  });
});

test("no import is offered that reaches into another package of the workspace by a path", async () => {
  const files = rpyPackage("kit", "kit", "1.0.0", { "src/index.rpy": "val n = 1" });
  expect(await imported({ ...files, "app/main.rpy": "print(‸n)" })).toEqual([]);
  expect(await imported({ ...files, "kit/tests/main.rpy": "print(‸n)" })).toEqual([
    "from ..src.index import n\n\nprint(n)",
  ]);
});

test("inferred types are shown, and written or faulty ones are not", async () => {
  const lines = [
    "val xs = [1.5]",
    "val n: Int = 1",
    "for (i, x) in enumerate(xs): end",
    "xs.map(lambda y: y)",
    "val z = nope",
  ];
  const more = [
    "def f(a: Int): b = a end",
    "class C: def m(self): end end",
    "val r = {first_of_all = xs, second_of_all = xs}",
  ];
  const hints = await editor.ask("inlayHint", CURSOR + [...lines, ...more].join("\n"), { range: WHOLE });
  expect(hints.map(({ position, label }) => `${position.line}:${position.character}${label}`)).toEqual([
    "0:6: List[Real]",
    "2:6: Int",
    "2:9: Real",
    "3:15: Real",
    "5:16: Int",
    "7:5: {first_of_all: List[Real], second_of_al…",
  ]);
});

test("the link above a test runs that test alone, once the file is saved", async () => {
  const shown = [];
  editor.connection.onNotification("window/showMessage", (it) => void shown.push(it));
  const links = await editor.ask("codeLens", '‸test adds(): end\ntest adds_more(): panic("no") end');
  expect(links.map(({ range, command }) => [range.start.line, command.title])).toEqual([
    [0, "Run test"],
    [1, "Run test"],
  ]);
  for (const { command } of links) await editor.request("workspace/executeCommand", command);
  await editor.type("main.rpy", "no", "yes");
  await editor.request("workspace/executeCommand", links[0].command);
  expect(shown).toEqual([
    { type: 3, message: "main.rpy\n  ok    adds\n1 passed, 0 failed" },
    { type: 1, message: expect.stringContaining("FAIL  adds_more\n        panic: no") },
    { type: 2, message: expect.stringContaining("Save") },
  ]);
});
