import { expect, test } from "vitest";
import { admit } from "../../src/check/entries/check-entry.ts";
import { EntryCompiler } from "../../src/cli/repl/compiler.ts";
import { complete } from "../../src/cli/repl/completer.ts";
import { isUnfinished } from "../../src/cli/repl/entry-reader.ts";

test.each([
  "def f():",
  "def f():\nprint(1)\n",
  "def f():\n    if a:\n        b\n    end",
  'def f():\n    print("oops)',
  "data D:",
  "data D:\n    | A Int",
  "class C:\n    val x: Int",
  "trait T:\n    def f(self: Self) -> Int",
  "impl T for C:",
  "match x:",
  "match x:\n    case 1: 2",
  "[",
  "[1,",
  "[\n    1,\n    2",
  "    f(1,\n2",
  '{"a": 1',
  '{"a":',
  "{a = 1",
  "(1",
  "xs[1",
  "def f(a: Int",
  "def f(\n    a: Int,",
  "map(xs, lambda (x):",
  "map(xs, lambda (x):\n    x\nend",
  "1 +",
  "xs |>",
  "val x =",
  'val s = """a',
  'print(f"""a\n\nb',
])("%j is unfinished", (code) => expect(isUnfinished(code)).toBe(true));

test.each([
  "",
  "# a comment (",
  "1 + 2 # why",
  "def f():\nprint(1)\nend",
  "import a",
  "var x: Int",
  "type T = Int",
  "extern type E",
  'extern def f() from "m"',
  "data",
  "test",
  "return",
  '"("',
  '"""a\nb"""',
  'print("oops)',
  "print(1))",
  "print(1 2)",
  "end",
  "def f():\n    print((1)\nend",
])("%j is finished, rightly or not", (code) => expect(isUnfinished(code)).toBe(false));

function compilerAfter(code: string) {
  const compiler = new EntryCompiler({
    read: () => undefined,
    list: (folder) => (folder === "." ? ["shapes.rpy"] : []),
  });
  const { checked } = compiler.check(code).entry;
  admit(compiler.earlier, checked);
  compiler.earlier.define(checked.module, checked.assigned);
  compiler.nextEntry();
  return compiler;
}

test.each([
  ["", "1 + poi", ["point"], "poi"],
  ["", "point.we", ["weight"], "we"],
  ["", ":type print(point.we", ["weight"], "we"],
  ["", '"a".up', ["upper"], "up"],
  ["def f(length: Int):\n", "    lengt", ["length"], "lengt"],
  ["", "import sh", ["shapes"], "sh"],
  ["", ":j", [":js "], ":j"],
  ["", "nothing_lik", [], "nothing_lik"],
  ["if True:\n", "  ", ["      "], "  "],
])("after %j, %j completes to %j", (before, line, words, replaced) => {
  expect(complete(compilerAfter("val point = {weight = 1}"), before, line)).toEqual([words, replaced]);
});

test("completion decides no type", () => {
  const compiler = compilerAfter("val xs = []");
  complete(compiler, "", 'append(xs, "a"); le');
  expect(compiler.check("append(xs, 1)").entry).toBeDefined();
});
