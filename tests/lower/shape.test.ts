import { expect, test } from "vitest";
import { prepareJob } from "../../src/cli/runner/prepare.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";
import { javascriptOf, run } from "../support/programs.ts";

test("a match on a tuple literal builds no tuple", () => {
  const code = javascriptOf("def f(a: Int, b: Int) -> Int: match (a, b): case (0, n): n case (m, _): m end end");
  expect(code).toContain("a === 0");
  expect(code).not.toMatch(/tuple|\[/);
});

test("a variable keeps its name when it hides one that its scope does not use", () => {
  const code = javascriptOf("val n = 1\ndef f(n: Int) -> Int: n end\nif n > 0:\n val n = 2\n print(n)\nend");
  expect(code).toContain("function f(n)");
  expect(code).toContain("const n = 2");
});

test("`debug.breakpoint()` is a `debugger` statement", () => {
  expect(javascriptOf("debug.breakpoint()")).toMatch(/^debugger;$/m);
});

test("tests are left out of a build", () => {
  expect(javascriptOf('test secret(): print("in a test") end')).not.toMatch(/secret|in a test/);
});

test("`debug.print` names its file without the folder", async () => {
  const { stderr } = await run({ "main.rpy": "import util.log", "util/log.rpy": '\nval _ = debug.print("n", 1)' });
  expect(stderr).toContain("log.rpy:2:9");
  expect(stderr).not.toContain("util");
});

test("a step of zero panics", async () => {
  const { stderr, status } = await run("for i in range(0, 5, 0): print(i) end");
  expect(stderr).toMatch(/^panic: .*step/);
  expect(status).toBe(1);
});

test("an implicit variable is declared even if only an unreachable arm assigns it", async () => {
  const { stdout, stderr } = await run("match 1:\n case n: print(n)\n case _: unset = 1\nend");
  expect({ stdout, stderr }).toEqual({ stdout: "1", stderr: "" });
});

test("text and whole numbers are printed without the general printer", () => {
  expect(javascriptOf('val n = 1\nprint_line("n is", n, 2)')).toMatch(/\$\.printTextLine\(`n is \$\{n\} 2`\)/);
});

test("a module is the same bytes whoever imports it", () => {
  const host = memoryHost({
    "main.rpy": "from tools import level, size\nval later = lambda: level\nprint(size(later()), size([1]))",
    "tools.rpy": `var level = 1\nlevel += len([n for n in [1, 2]])
      def size(n: Int) -> Int: n end\ndef size(xs: List[Int]) -> Int: len(xs) end`,
  });
  const toolsBuiltFor = (entry) => prepareJob(entry, host, { args: [] }).job.modules[0].code;
  expect(toolsBuiltFor("tools.rpy")).toContain("function size$2(xs)");
  expect(toolsBuiltFor("main.rpy")).toBe(toolsBuiltFor("tools.rpy"));
});
