import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, converse, project, rpy } from "../support/command.ts";
import { run } from "../support/programs.ts";

const cwd = project({
  "a.rpy": 'import sub.b\ntest adds(): asserteq(1 + sub.b.one, 2) end\ntest breaks():\n    panic("no")\nend',
  "sub/b.rpy": "val one = 1\ntest adds_too(): assert(one == 1) end",
  "program.rpy": 'panic("not a test")',
  "node_modules/x/c.rpy": 'test foreign(): panic("no") end',
});

test("every file with tests is run, each test once", () => {
  expect(rpy(["test"], { cwd })).toEqual({
    stdout: `a.rpy
  ok    adds
  FAIL  breaks
        panic: no
         4 |     panic("no")
           |     ^
            at test breaks (a.rpy:4:5)
sub/b.rpy
  ok    adds_too
2 passed, 1 failed
`,
    stderr: "",
    status: 1,
  });
});

test("--filter picks tests by name", () => {
  const some = rpy(["test", "--filter", "too", "a.rpy", "sub"], { cwd });
  expect(some).toEqual({ stdout: "sub/b.rpy\n  ok    adds_too\n1 passed, 0 failed\n", stderr: "", status: 0 });
  expect(rpy(["test", "--filter", "zzz"], { cwd }).stderr).toBe('no test has "zzz" in its name\n');
});

test("a file that does not compile fails, and the others run", () => {
  const folder = project({ "a.rpy": "test one(): nope() end", "b.rpy": "test two(): end" });
  const { stdout, stderr, status } = rpy(["test"], { cwd: folder });
  expect(stdout).toBe("a.rpy\n  FAIL  does not compile\nb.rpy\n  ok    two\n1 passed, 1 failed\n");
  expect(stderr.match(/error\[/g)).toHaveLength(1);
  expect(status).toBe(1);
});

test.each([
  ["exit(0)", "called exit(0)"],
  ['defer panic("late")', "`defer` panicked"],
  ["await never()", "can never settle"],
  ["val _ = broken()", "unawaited"],
  ['val _ = parse_int("x")?', '"x"'],
])("a test that does %s fails, and the next one runs", async (body, reason) => {
  const source = `extern async def never() = "new Promise(() => {})"
    async def broken(): panic("unawaited") end
    test first(): ${body} end
    test second(): end`;
  const { stdout } = await run(source, { tests: true });
  expect(stdout).toMatch(/^ {2}FAIL {2}first\n[\s\S]* {2}ok {4}second\n1 passed, 1 failed\n$/);
  expect(stdout).toContain(reason);
});

test("a panic at top level fails the file", async () => {
  const { stdout } = await run('test unreached(): end\npanic("early")', { tests: true });
  expect(stdout).toMatch(/^ {2}FAIL {2}the top level.*\n +panic: early\n[\s\S]*0 passed, 1 failed\n$/);
});

test("a test's output stands under its name, JavaScript's too", () => {
  const main = `from js import console
print("top")
test open(): print("a", 1); print("b\\n\\nc") end
test logs(): console.log("d"); print_error("e"); panic("f") end`;
  const { stdout, stderr } = rpy(["test"], { cwd: project({ "main.rpy": main }) });
  const under = (...lines) => lines.map((line) => (line ? `        ${line}\n` : "\n")).join("");
  expect(stdout).toContain(
    `main.rpy\ntop\n  ok    open\n${under("a 1b", "", "c")}  FAIL  logs\n${under("d", "panic: f")}`,
  );
  expect(stderr).toBe(under("e"));
});

test.each([
  ["spins", "", "while True: end"],
  ["spins, with JavaScript", 'extern def now() -> Real = "Date.now()"', "while now() > 0: end"],
  ["waits", 'extern async def long() = "new Promise((done) => setTimeout(done, 1e9))"', "await long()"],
  ["waits for input", "", "print(input())"],
])("a test that %s is stopped by the time limit, and the others run", async (_, top, body) => {
  const main = `${top}\ntest first(): end\ntest stuck(): print_line("before"); ${body} end\ntest last(): end`;
  const { until, ended } = converse(process.execPath, [COMMAND, "test", "--timeout", "2"], {
    cwd: project({ "main.rpy": main }),
  });
  expect(await until("failed\n")).toBe(`main.rpy
  ok    first
  FAIL  stuck
        before
        timed out after 2 s; --timeout SECONDS sets the limit
  ok    last
2 passed, 1 failed
`);
  expect(await ended).toBe(1);
});

test("a test that ends the process fails by name, and the others run", () => {
  const cwd = project({
    "main.rpy": 'extern def quit() = "process.exit(0)"\ntest quits(): quit() end\ntest last(): end',
  });
  expect(rpy(["test"], { cwd }).stdout).toMatch(/FAIL {2}quits\n.*status 0\n {2}ok {4}last\n1 passed, 1 failed/);
});

test("--reporter junit prints XML and nothing else, whatever the tests print", () => {
  const main = 'print("top")\ntest fine(): print("<&\\u{1}😀") end\ntest bad(): panic("a\\"b") end';
  const cwd = project({ "a&b.rpy": main, "c.rpy": "nope()" });
  const { stdout, status } = rpy(["test", "--reporter", "junit"], { cwd });
  expect(
    stdout.replace(/ time="[\d.]+"/g, "").replace(/(?<=">)panic[^<]*/, "…"),
  ).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="3" failures="2">
  <testsuite name="a&#38;b.rpy" tests="2" failures="1">
    <testcase classname="a&#38;b.rpy" name="fine">
      <system-out>&#60;&#38;\\u{1}😀</system-out>
    </testcase>
    <testcase classname="a&#38;b.rpy" name="bad">
      <failure message="panic: a&#34;b">…</failure>
    </testcase>
    <system-out>top</system-out>
  </testsuite>
  <testsuite name="c.rpy" tests="1" failures="1">
    <testcase classname="c.rpy" name="does not compile">
      <failure message="does not compile">
</failure>
    </testcase>
  </testsuite>
</testsuites>
`);
  expect(status).toBe(1);
});

test("--watch runs again after a change, and finds a new file", async () => {
  const cwd = project({ "a.rpy": "import n\ntest one(): asserteq(n.n, 1) end", "n.rpy": "val n = 1" });
  const { until } = converse(process.execPath, [COMMAND, "test", "--watch"], { cwd });
  await until("1 passed, 0 failed");
  writeFileSync(join(cwd, "n.rpy"), "val n = 2");
  await until("0 passed, 1 failed");
  writeFileSync(join(cwd, "b.rpy"), "test two(): end");
  expect(await until("1 passed, 1 failed")).toContain("ok    two");
});

test.skipIf(process.platform === "win32")("TypeScript has ended before the tests run", () => {
  const cwd = project({
    "main.rpy": `from "node:child_process" import execSync
      from js import process
      test siblings(): print(process.ppid, execSync("ps -A -o ppid= -o args=", {encoding = "utf8"})) end`,
  });
  const { stdout } = rpy(["test"], { cwd });
  const [, command] = /(\d+)\.?0? /.exec(stdout) ?? [];
  const children = stdout.match(new RegExp(`^ *${command} .*`, "gm"))?.join("\n");
  expect(children).toContain("runner.cjs");
  expect(children).not.toContain("--api");
});
