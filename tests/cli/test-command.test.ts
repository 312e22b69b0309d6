import { expect, test } from "vitest";
import { project, rpy } from "../support/command.ts";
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

test("a result starts its own line after output that did not end one", () => {
  const cwd = project({ "main.rpy": 'test open(): print("a") end\ntest closed(): print_line("b") end' });
  expect(rpy(["test"], { cwd }).stdout).toBe("main.rpy\na\n  ok    open\nb\n  ok    closed\n2 passed, 0 failed\n");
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
