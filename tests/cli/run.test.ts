import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { COMMAND, execute, project, rpy } from "../support/command.ts";
import { run } from "../support/programs.ts";

test("a program gets its arguments, and leaves no file behind", () => {
  const cwd = project({ "my média #1/a b.rpy": "print_line(args())\nexit(3)" });
  const temporary = project();
  const result = rpy(["my média #1/a b.rpy", "x", "--", "--help", "y z"], { cwd, env: { TMPDIR: temporary } });
  expect(result).toEqual({ stdout: '["x", "--help", "y z"]\n', stderr: "", status: 3 });
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(2);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a program with an error does not run", () => {
  const cwd = project({ "main.rpy": 'print_line("ran")\nprint_line(nope)' });
  expect(rpy(["run", "main.rpy"], { cwd })).toMatchObject({ stdout: "", status: 1 });
});

test("a panic on the main thread names its line", () => {
  const cwd = project({ "é x/main.rpy": 'print_line("before")\r\n\tpanic("stop")' });
  expect(rpy(["é x/main.rpy"], { cwd })).toEqual({
    stdout: "before\n",
    stderr: 'panic: stop\n 2 | \tpanic("stop")\n   | \t^\n    at <top level> (é x/main.rpy:2:2)\n',
    status: 1,
  });
});

test("recursion goes 50,000 deep with 200 variables in each frame", async () => {
  const names = Array.from({ length: 200 }, (_, index) => `v${index}`);
  const source = `def down(n: Int) -> Int:
    if n == 0: return 0 end
    ${names.map((name) => `val ${name} = n % 2`).join("\n")}
    down(n - 1) + ${names.join(" + ")}
  end
  print(down(50000))`;
  expect(await run(source)).toEqual({ stdout: "5000000", stderr: "", status: 0 });
});

test("endless recursion is a panic, after all the output", () => {
  const cwd = project({ "main.rpy": 'def f(n: Int) -> Int:\n    1 + f(n)\nend\nprint("start")\nprint(f(0))' });
  const { stdout, stderr, status } = rpy(["main.rpy"], { cwd });
  expect({ stdout, status }).toEqual({ stdout: "start", status: 1 });
  expect(stderr).toMatch(
    /^panic: stack overflow.*\n.*\n.*\n( {4}at f \(main.rpy:.*\n)+ {4}\.\.\. this call \d+ more times\n/,
  );
});

test("a program that outgrows the main thread's stack prints everything once", () => {
  const down = `def down(n: Int) -> Int:
    if n % 7 == 0: print_error(n) else: print_line("é", n) end
    if n == 0: 0 else: 1 + down(n - 1) end
  end
  print(down(50000))`;
  const cwd = project({ "main.rpy": down });
  const lines = Array.from({ length: 50_001 }, (_, i) => `${(50_000 - i) % 7 ? "é " : ""}${50_000 - i}\n`);
  const { stdout, status } = execute("sh", ["-c", '"$@" 2>&1', "sh", process.execPath, COMMAND, "main.rpy"], { cwd });
  expect([stdout === `${lines.join("")}50000`, status]).toEqual([true, 0]);
});

test.each([
  ["print(input())", "typed", "typed"],
  ['append_file("log", "x")?; print(open("log"))', "", "x"],
  ['defer print("once")', "", "once"],
])("deep recursion after %s does not repeat it", (effect, input, shown) => {
  const down = "def down(n: Int) -> Int: if n == 0: 0 else: 1 + down(n - 1) end end";
  const cwd = project({ "main.rpy": `${down}\n${effect}\nassert(down(50000) == 50000)` });
  expect(rpy(["main.rpy"], { cwd, input })).toEqual({ stdout: shown, stderr: "", status: 0 });
});

test("externs are found from the .rpy file, and their output keeps its place", () => {
  const cwd = project({
    "app/main.rpy": `extern def shout(text: String) from "shout"
      extern async def later(n: Int) -> Int from "../tools/later.mjs"
      print_line("one")
      shout("two")
      print_line(await later(3))`,
    "app/node_modules/shout/index.js": "exports.shout = (text) => console.log(text.toUpperCase());",
    "tools/later.mjs": "export const later = (n) => new Promise((resolve) => setTimeout(resolve, 5, n));",
  });
  expect(rpy(["app/main.rpy"], { cwd })).toEqual({ stdout: "one\nTWO\n3\n", stderr: "", status: 0 });
});

test.each([
  ["./gone.mjs", 'cannot import "./gone.mjs": there is no such file'],
  ["gone", 'cannot import "gone": it is not installed; try npm install'],
  ["node:path", '"node:path" has no export named f'],
])("an extern from %s that is not there is named with its place", (specifier, message) => {
  const cwd = project({ "main.rpy": `\nextern def f() from "${specifier}"\nf()` });
  expect(rpy(["main.rpy"], { cwd })).toEqual({ stdout: "", stderr: `main.rpy:2:1: error: ${message}\n`, status: 1 });
});

test("an export that Node cannot see in a CommonJS package gets a way round", () => {
  const cwd = project({
    "main.rpy": 'extern def f() from "old"\nf()',
    "node_modules/old/index.js": "Object.assign(exports, { f() {} });",
  });
  expect(rpy(["main.rpy"], { cwd }).stderr).toContain('import all from "old"; export const { f } = all;');
});

test("an extern can read standard input as a stream", () => {
  const cwd = project({
    "main.rpy": 'extern async def text() -> String = "new Response(process.stdin).text()"\nprint(await text())',
  });
  expect(rpy(["main.rpy"], { cwd, input: "piped" })).toEqual({ stdout: "piped", stderr: "", status: 0 });
});

test("waiting for ever is a panic", async () => {
  const result = await run('extern async def never() = "new Promise(() => {})"\nawait never()');
  expect(result).toMatchObject({ stderr: expect.stringContaining("can never settle"), status: 1 });
});

test("a very long line is shown in part", async () => {
  const padding = "0, ".repeat(2000);
  const { stderr } = await run(`print([${padding}to_int("x"), ${padding}])`);
  const [, line, caret] = stderr.split("\n");
  expect(line).toMatch(/^ 1 \| \.\.\..{160}\.\.\.$/);
  expect(line.slice(caret.indexOf("^"))).toMatch(/^to_int/);
});

test("filling the memory is a panic", () => {
  const cwd = project({ "main.rpy": "val rows = [[0]]\nwhile True: append(rows, [0] * 1000) end" });
  const result = rpy(["main.rpy"], { cwd, env: { NODE_OPTIONS: "--max-old-space-size=64" } });
  expect(result).toEqual({ stdout: "", stderr: "panic: out of memory\n", status: 1 });
});
