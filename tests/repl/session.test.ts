import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, converse, project, rpy } from "../support/command.ts";
import { expectTranscript, session } from "./support.ts";

const MANUAL = readFileSync("docs/repl.md", "utf8");

test.each([...MANUAL.matchAll(/^```repl\n(.*?)^```/gms)].map(([, transcript]) => transcript))(
  "the manual's transcript %#",
  (transcript) => expectTranscript(transcript),
);

test("a failed entry defines nothing, and a panic shows the line of the entry that it is in", () => {
  expectTranscript(`
>>> val x = 1
val x: Int = 1
>>> def inverse(n: Int) -> Int:
...     x / n
... end
def inverse(n: Int) -> Int
>>> val x = 2; def other(): end; defer print_line("deferred"); inverse(0)
deferred
panic: division by zero
 2 |     x / n
   |       ^
    at inverse (<entry 2>:2:7)
    at <top level> (<entry 3>:1:60)
>>> val x: String = 3
error[E3001]: expected \`String\`, found \`Int\`
>>> other()
error[E2001]: unknown function \`other\`
>>> x
1 : Int
>>> def depth(n: Int) -> Int: if n == 0: 0 else: 1 + depth(n - 1) end end; depth(50000)
def depth(n: Int) -> Int
50000 : Int
`);
});

test("a module runs once, whoever imports it", () => {
  const files = {
    "points.rpy":
      'print_line("points runs")\ndata P: | P(x: Int) end\ndef twice(p: P) -> Int: 2 * p.x end\nvar hits = 0',
    "util/a.rpy": "from ..points import P\nval origin = P(4)",
    "util/b.rpy": "val k = 1",
  };
  expectTranscript(
    `
>>> import util.a
points runs
>>> import util.b
>>> util.a.origin.twice() + util.b.k
9 : Int
>>> from points import P, hits
>>> P(4) == util.a.origin
True : Boolean
>>> hits = 1
error[E2006]: \`hits\` of another module cannot be assigned
>>> extern def basename(path: String) -> String from "node:path"
extern def basename(path: String) -> String
>>> basename("a/b")
"b" : String
>>> extern def gone() from "./gone.mjs"
<entry 9>:1:1: error: cannot import "./gone.mjs": there is no such file
`,
    files,
  );
});

test("a module is read again until it has run, and not after", async () => {
  const cwd = project({ "m.rpy": 'val n = 1\npanic("broken")' });
  const { child, until } = converse(process.execPath, [COMMAND, "repl"], { cwd });
  child.stdin.write("import m\n");
  await until("panic: broken", "stderr");
  writeFileSync(join(cwd, "m.rpy"), "val n = 2");
  child.stdin.write("import m\nm.n\n");
  expect(await until("\n")).toBe("2 : Int\n");
  writeFileSync(join(cwd, "m.rpy"), 'val n = "changed"');
  child.stdin.write("from m import n\nn\n");
  expect(await until("\n")).toBe("2 : Int\n");
});

test("await, and input from the lines that follow", () => {
  expectTranscript(`
>>> extern async def later(n: Int) -> Int = "new Promise((done) => setTimeout(done, n, n))"
extern async def later(n: Int) -> Int
>>> val pending = later(5)
val pending: Promise[Int] = <Promise>
>>> await pending + input_int()
... 10
15 : Int
>>> extern async def never() = "new Promise(() => {})"
extern async def never()
>>> await never()
panic: this waits for a promise that can never settle
>>> read_line()
Nothing : Maybe[String]
`);
});

test("a promise that fails is reported at once, and again if it is awaited", () => {
  const output = session('async def bad(): await all([]); panic("late") end\nval p = bad()\nawait p\n1\n');
  const unindented = output.split("\n").filter((line) => /^\S/.test(line));
  expect(unindented).toEqual([
    "async def bad()",
    "panic: late",
    "val p: Promise[Unit] = <Promise>",
    "panic: late",
    "1 : Int",
  ]);
});

test("commands run nothing and define nothing", () => {
  expectTranscript(`
>>> :type val x = print_line("ran")
val x: Unit
>>> :js print_line("ran")
$.printTextLine("ran");
>>> :t [
...     1.5
... ]
List[Real]
>>> x
error[E2001]: unknown name \`x\`
>>> :tpye 1
error: there is no command :tpye; did you mean :type?
>>> :js
error: :js needs some code, as in \`:js 1 + 2\`
>>> :quit
>>> 1
`);
  expect(session(":help\n:help sqrt\n")).toMatch(
    /:type CODE.*:js CODE.*Ctrl-C.*\ndef sqrt\(x: Real\) -> Real\n {4}\w/s,
  );
});

test("piped text may continue a finished line, and may be long", () => {
  const elements = Array.from({ length: 20_000 }, (_, index) => `    ${index},\r\n`).join("");
  const input = `\uFEFFif False: print(1) end\nelse: print(2) end\nlen([\r\n${elements}])\n[3, 1]\n  |> sorted\n-1`;
  expect(session(input)).toBe("2\n20000 : Int\n[1, 3] : List[Int]\n-1 : Int\n");
});

test("the streams and the status", () => {
  expect(rpy(["repl"], { input: "1\n" })).toEqual({ stdout: "1 : Int\n", stderr: "", status: 0 });
  expect(rpy(["repl"], { input: "1\nexit(3)\n2\n" })).toEqual({ stdout: "1 : Int\n", stderr: "", status: 3 });
  const { stdout, stderr, status } = rpy(["repl"], { input: "1\ndef f():\n" });
  expect([stdout, status]).toEqual(["1 : Int\n", 1]);
  expect(stderr).toContain("<entry 2>:1:1: error[E1102]");
  expect(rpy(["repl", "main.rpy"]).status).toBe(2);
});

test.each([
  ["a loop", "while True: n += 1 end"],
  ["a recursion", "def slow(k: Int) -> Int: if k < 2: k else: slow(k - 1) + slow(k - 2) end end; slow(90)"],
  ["a loop after an await", "await sleep(1); while True: n += 1 end"],
  ["a loop of awaits", "while True: await sleep(20); n += 1 end"],
  ["a wait for input", "input()"],
])("SIGINT stops %s for good, and leaves the session whole", async (_, code) => {
  const { child, until } = converse(process.execPath, [COMMAND, "repl"]);
  child.stdin.write('var n = 0; extern async def sleep(ms: Int) = "new Promise((done) => setTimeout(done, ms))"\n');
  child.stdin.write(`val lost = 1; print_line("started"); ${code}\n`);
  await until("started\n");
  child.kill("SIGINT");
  await until("interrupted", "stderr");
  child.stdin.write("val before = n; await sleep(100); n == before\nlost\n");
  expect(await until(" : Boolean")).toMatch(/\nTrue : Boolean$/);
  await until("unknown name `lost`", "stderr");
});
