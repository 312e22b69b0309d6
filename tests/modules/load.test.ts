import { expect, test } from "vitest";
import { compileProgram } from "../../src/compile.ts";
import { specifierOf } from "../../src/modules/layout.ts";
import { loadProgram } from "../../src/modules/load.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";
import { normalizePath } from "../../src/modules/paths.ts";
import { diagnose, run } from "../support/programs.ts";

test("a module that two others import is loaded once, before both", async () => {
  const files = {
    "main.rpy": 'import left\nimport deep.right\nprint_line("main")',
    "left.rpy": 'import base\nprint_line("left")',
    "deep/right.rpy": 'from ..base import one\nprint_line("right", one)',
    "base.rpy": 'val one = 1\nprint_line("base")',
  };
  expect((await run(files)).stdout).toBe("base\nleft\nright 1\nmain\n");
});

test("a cycle is shown in full, once, at the import that closes it", () => {
  const files = { "main.rpy": "import a", "a.rpy": "import b", "b.rpy": "import c", "c.rpy": "\nimport a" };
  expect(diagnose(files).filter((it) => it.severity === "error")).toMatchObject([
    { file: "c.rpy", line: 2, message: "import cycle: a.rpy -> b.rpy -> c.rpy -> a.rpy" },
  ]);
});

test.each([
  ["import util.txet", "Did you mean `util.text`?"],
  ["import util", "such as `util.text`"],
  ["from math import sqrt", "needs no import"],
  ["import main", "cannot import itself"],
])("%s gets one error, and advice", (line, hint) => {
  const errors = diagnose({ "main.rpy": line, "util/text.rpy": "" }).filter((it) => it.severity === "error");
  expect(errors).toMatchObject([{ hint: expect.stringContaining(hint) }]);
});

test("a file whose name is stored decomposed is found", async () => {
  const files = { "main.rpy": "from m\u00e9dia import n\nprint(n)", "me\u0301dia.rpy": "val n = 7" };
  expect((await run(files)).stdout).toBe("7");
});

test("a module that cannot be read says why", () => {
  const read = (path: string) => {
    if (path === "main.rpy") return "import locked";
    throw new Error("permission denied");
  };
  const messages = loadProgram(["main.rpy"], { read })[0].diagnostics.map((it) => it.message);
  expect(messages).toContain("cannot read the module `locked`: permission denied");
});

test("a chain of 1,000 imports loads", () => {
  const read = (path: string) => (path === "m1000.rpy" ? "" : `import m${Number.parseInt(path.slice(1), 10) + 1}`);
  const modules = loadProgram(["m1.rpy"], { read });
  expect(modules.filter((module) => module.checked !== undefined)).toHaveLength(1000);
});

test("a cache keeps what is unchanged, and checks again what imports a change", () => {
  const cache = new Map();
  const load = (b: string) =>
    loadProgram(
      ["main.rpy"],
      memoryHost({ "main.rpy": "import a\nimport b\nprint(a.x + b.y)", "a.rpy": "val x = 1", "b.rpy": b }),
      cache,
    );
  const [a, , main] = load("val y = 2");
  expect(load("val y = 2")[2].checked).toBe(main.checked);
  const [sameA, , newMain] = load('val y = "two"');
  expect(sameA.checked).toBe(a.checked);
  expect(newMain.syntax).toBe(main.syntax);
  expect(main.diagnostics).toEqual([]);
  expect(newMain.diagnostics).toMatchObject([{ severity: "error" }]);
});

test("a type's functions are found at the far end of a long chain of imports", async () => {
  const links = Array.from({ length: 300 }, (_, n) => [`m${n}.rpy`, `import m${n + 1}\nval box = m${n + 1}.box`]);
  const { stdout } = await run({
    ...Object.fromEntries(links),
    "m300.rpy": "data Box: | Full(n: Int) end\ndef twice(b: Box) -> Int: b.n * 2 end\nval box = Full(21)",
    "main.rpy": "import m0\nprint(m0.box.twice())",
  });
  expect(stdout).toBe("42");
});

test("an exception inside the compiler becomes a diagnostic", () => {
  const overflow = (): string => `${overflow()}.js`;
  const layout = { sourceOf: String, outputOf: overflow, runtimeSpecifier: String };
  const { modules, outputs } = compileProgram(["main.rpy"], memoryHost({ "main.rpy": "print(1)" }), { layout });
  expect(outputs).toEqual([]);
  expect(modules[0].diagnostics).toMatchObject([{ code: "E5000", message: expect.stringContaining("too deeply") }]);
});

test.each([
  ["./a/../b//c.rpy", "b/c.rpy"],
  ["../../a.rpy", "../../a.rpy"],
  ["/../a.rpy", "/a.rpy"],
  ["a/..", "."],
])("%s is %s", (path, normal) => expect(normalizePath(path)).toBe(normal));

test("a specifier escapes only what a URL would misread", () => {
  expect(specifierOf("/out/a/main.js", "/out/100% #1/é?.js")).toBe("../100%25 %231/é%3F.js");
  expect(specifierOf("main.js", "util/text.js")).toBe("./util/text.js");
});
