import { describe, expect, test } from "vitest";
import { CURSOR, sharedEditor } from "./client.ts";

const editor = sharedEditor();

const asFiles = (given) => (typeof given === "string" ? { "main.rpy": given } : given);

/** In a template, `«old→new»` is a piece that the rename must change. */
async function expectRename(newName: string, template) {
  const side = (pattern: string) =>
    Object.entries(asFiles(template)).map(([name, text]) => [name, text.replace(/«(.*?)→(.*?)»/g, pattern)]);
  const edit = await editor.ask("rename", Object.fromEntries(side("$1")), { newName });
  const changed = side("$2").filter(([name]) => asFiles(template)[name].includes("«"));
  expect(editor.apply(edit)).toEqual(
    Object.fromEntries(changed.map(([name, text]) => [name, text.replace(CURSOR, "")])),
  );
}

describe("rename", () => {
  test.each([
    [
      "a variable, and not its namesakes",
      "b",
      'val «a‸→b» = 1\nprint(f"a {«a→b»}") # a\ndef f(a: Int): end\nval a = «a→b»',
    ],
    ["an implicit variable", "b", "if True: «a→b» = 1 else: «a→b» = 2 end\n«a‸→b» += 1"],
    ["a name with its accent in either form", "m", "val «média‸→m» = 1\nprint(«me\u0301dia→m»)"],
    ["a parameter with its named arguments", "m", "def f(var «n→m»: Int): «n→m» += 1 end\nval n = 1\nf(«n‸→m» = n)"],
    ["a type parameter", "U", "def f[«T→U»](x: «T‸→U») -> List[«T→U»]: [x] end\ndef g[T](x: T): end"],
    ["all overloads", "g", 'def «f→g»(a: Int): end\ndef «f→g»(a: String): end\n«f‸→g»(1)\n"a".«f→g»()\n1 |> @«f→g»'],
    ["the variable of a short pattern", "n", "val {«age→age = n»} = {age = 1}\nprint(«age‸→n»)"],
    ["a variable of alternatives", "m", "match (1, 2):\n case (1, «n‸→m») | («n→m», _): print(«n→m»)\nend"],
    [
      "a class's field",
      "m",
      "class A:\n var «n‸→m»: Int\n def f(self): self.«n→m» += 1 end\nend\nval {«n→m = n»} = A(«n→m» = 1)\nprint(n)",
    ],
    [
      "a data type's field in every constructor",
      "m",
      "data D: | A(«n→m»: Int) | B(«n→m»: Int) end\nmatch A(«n‸→m» = 1):\n case B(«n→m» = n): print(n)\n case d: print(d.«n→m»)\nend",
    ],
    [
      "a record's field, in records of that shape",
      "z",
      "type P = {«x→z»: Int, y: Int}\nval p: P = {y = 2, «x→z» = 1}\nval {«x→z = x»} = p with {«x→z» = p.«x‸→z»}\nprint(x, {x = 1})",
    ],
    [
      "a trait's method with its implementations",
      "g",
      "trait T: def «f→g»(self) end\nimpl T for Int: def «f‸→g»(self): end end\nimpl T for String: def «f→g»(self): end end\n(1).«f→g»()",
    ],
    ["a trait, and not its Self", "U", "trait «T‸→U»: def f(self: Self) end\ndef g[A: «T→U»](a: A): end"],
    ["a trait method's parameter", "m", "trait T: def f(self, «n→m»: Int) end\ndef g[A: T](a: A): a.f(«n‸→m» = 1) end"],
    [
      "an extern, which keeps its export",
      "base",
      'extern def «basename‸→base»(p: String) -> String from "node:path"«→ as basename»',
    ],
    ["a local, though another function is broken", "b", "def f(): val «a‸→b» = 1; print(«a→b») end\ndef g(): a + end"],
    [
      "a function across modules, leaving aliases",
      "double",
      {
        "lib.rpy": "def «twice→double»(n: Int) -> Int: 2 * n end",
        "main.rpy": "import lib\nprint(lib.«twice‸→double»(1))",
        "plain.rpy": "from lib import «twice→double»\nprint(«twice→double»(1))",
        "aliased.rpy": "from lib import «twice→double» as t\nprint(t(1))",
        "other.rpy": "def twice(): end",
      },
    ],
    [
      "an alias, only in its module",
      "u",
      {
        "lib.rpy": "def twice(): end",
        "main.rpy": "from lib import twice as «t→u»\n«t‸→u»()",
        "other.rpy": "from lib import twice as t\nt()",
      },
    ],
    ["a module's alias", "m", { "lib.rpy": "def f(): end", "main.rpy": "import lib as «l→m»\n«l‸→m».f()" }],
    [
      "a type and a constructor that are imported as one",
      "Q",
      { "lib.rpy": "data «P‸→Q»: | «P→Q» Int end", "main.rpy": "from lib import «P→Q»\nval p: «P→Q» = «P→Q»(1)" },
    ],
  ])("%s", (_, newName, template) => expectRename(newName, template));

  const LIB = "def f(): end\ndata D: | A end";

  test.each([
    ["val a‸ = 1", "end", "`end` is a reserved word"],
    ["val a‸ = 1", "1st", "`1st` is not a name"],
    ["val a‸ = 1", "b = 2; val c", "is not a name"],
    ["val a‸ = 1", "_", "is not a name"],
    ["val a = 1‸", "b", "no name here"],
    ["pri‸nt(1)", "b", "`print` is built in"],
    ["class A: def f(se‸lf): end end", "me", "`self` is built in"],
    ["import li‸b", "b", "named after its file"],
    ["val a‸ = 1\nval b = 2\nprint(a)", "b", "would change the meaning of line 3 of main.rpy"],
    ["val b = 1\ndef f(a‸: Int): print(b) end", "b", "would change the meaning of line 2"],
    ["var b = 1\na‸ = 2\nprint(b)", "b", "would change the meaning of line 2"],
    ["def f‸(xs: List[Int]) -> Int: 0 end\nprint(len([1]))", "len", "would change the meaning of line 2"],
    ["class A‸: end\ndef f(n: Int): end", "Int", "would change the meaning of line 2"],
    ["def f‸(): end\ndef g(): end", "g", "would cause an error on line 2"],
    ["match 1:\n case n‸: print(n)\nend", "N", "would cause an error on line 2"],
    ["import lib\nlib.f‸()", "_f", "`_f` is private"],
    ["from lib import D\nprint(A‸, Nothing)", "Nothing", "would change the meaning of line 2"],
    ["val a‸ = 1\nprint(a +)", "b", "An error hides what `a` means on line 2"],
    ['val a‸ = 1\nprint(f"{a}', "b", "An error hides"],
    ['extern def f(x‸: Int) -> Int = "x + 1"', "y", "The JavaScript on line 1"],
    ['type U = {name‸: Maybe[String]}\nval u = parse_json[List[U]]("[]")', "n", "data exchanged on line 2"],
    ["data E: | B‸ end\nprint(to_json(B))", "C", "data exchanged on line 2"],
    ['extern def f() -> {n: Int} = "({n: 1})"\nprint(f().n‸)', "m", "data exchanged on line 1"],
  ])("refuses %j to %j", async (code, newName, reason) => {
    await expect(editor.ask("rename", { "main.rpy": code, "lib.rpy": LIB }, { newName })).rejects.toThrow(reason);
  });

  test("edits the unsaved text of a buffer", async () => {
    await editor.load({ "lib.rpy": "def f‸(): end", "main.rpy": "" });
    await editor.open("main.rpy", "import lib\nlib.f()");
    const edit = await editor.request("textDocument/rename", { ...editor.cursor, newName: "g" });
    expect(editor.apply(edit)).toEqual({ "lib.rpy": "def g(): end", "main.rpy": "import lib\nlib.g()" });
  });

  test("says beforehand what it would change, or why it cannot", async () => {
    const range = await editor.ask("prepareRename", "val to‸tal = 1");
    expect(editor.show({ ...editor.cursor.textDocument, range })).toBe("main.rpy:1:5 total");
    await expect(editor.ask("prepareRename", "le‸n([])")).rejects.toThrow("built in");
  });
});

describe("formatting", () => {
  const format = (code: string) =>
    editor.ask("formatting", `${code}‸`, { options: { tabSize: 2, insertSpaces: true } });

  test.each([
    ["val a = 1\nval   b=2;\nval c = 3\n", "val a = 1\nval b = 2\nval c = 3\n"],
    ["if True:\r\n  print( 1 )\r\nend", "if True:\r\n    print(1)\r\nend\r\n"],
    ["val a = 1\n\n\n\nval a = 1\n", "val a = 1\n\nval a = 1\n"],
  ])("%j", async (code, expected) => {
    const edits = await format(code);
    expect(editor.apply({ changes: { [editor.uri("main.rpy")]: edits } })).toEqual({ "main.rpy": expected });
  });

  test("touches only the lines that differ, and no file with a syntax error", async () => {
    expect(await format("val a = 1\nval b=2\nval c = 3\n")).toMatchObject([{ newText: "val b = 2\n" }]);
    expect(await format("val a = 1\n")).toEqual([]);
    expect(await format("val   a = (\n")).toBeNull();
  });
});

describe("quick fixes", () => {
  async function fixes(code: string, context = {}) {
    await editor.load({ "main.rpy": code, "prices.rpy": "" });
    const { textDocument, position } = editor.cursor;
    const range = { start: position, end: position };
    return editor.request("textDocument/codeAction", { textDocument, range, context: { diagnostics: [], ...context } });
  }

  test.each([
    ["val count = 1\nprint(cu‸ont, cnout)", "Change to `count`", "val count = 1\nprint(count, cnout)"],
    ["‸print(prnt_line)", "Change to `print_line`", "print(print_line)"],
    ["val n: Strng‸ = 1", "Change to `String`", "val n: String = 1"],
    ["var total = 0\ntotl‸ = 1\nprint(total)", "Change to `total`", "var total = 0\ntotal = 1\nprint(total)"],
    ["from pricse‸ import price", "Change to `prices`", "from prices import price"],
    ["{name = 1}.nmae‸", "Change to `name`", "{name = 1}.name"],
    ["def f(times: Int): end\nf(tims‸ = 1)", "Change to `times`", "def f(times: Int): end\nf(times = 1)"],
  ])("%j", async (code, title, expected) => {
    const found = await fixes(code);
    expect(found).toMatchObject([{ title, kind: "quickfix" }]);
    expect(editor.apply(found[0].edit)).toEqual({ "main.rpy": expected });
  });

  test("add the missing arms, after which the match is whole", async () => {
    const start = "data D: | A | B Int | C end\nmatch‸ A:\n    case A: print(1)\n";
    const [{ edit }] = await fixes(`${start}end\n`);
    const mended = editor.apply(edit)["main.rpy"];
    expect(mended).toBe(`${start.replace(CURSOR, "")}    case B(_): todo\n    case C: todo\nend\n`);
    await editor.load(mended + CURSOR);
    expect((await editor.diagnostics("main.rpy")).filter(({ severity }) => severity === 1)).toEqual([]);
  });

  test("are not offered on other lines, or as another kind of action", async () => {
    expect(await fixes("prnt(1)\n‸")).toEqual([]);
    expect(await fixes("prnt‸(1)", { only: ["source.organizeImports"] })).toEqual([]);
  });
});
