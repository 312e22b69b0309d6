import { chmodSync, existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadProgram } from "../../src/modules/load.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";
import { COMMAND, converse, node, project, rpy } from "../support/command.ts";

const FILES = {
  "main.rpy": "import a\nimport b\nprint_line(a.f(), b.g())\ntest works(): asserteq(b.g(), 2) end\n",
  "a.rpy": "import deep\ndef f() -> Int:\n    val unused = 0\n    deep.h()\nend\n",
  "b.rpy": "def g() -> Int: 2 end\n",
  "deep.rpy": "def h() -> Int: 1 end\n",
};

function setUp(files: Record<string, string> = FILES) {
  const [cwd, folder] = [project(files), join(project(), "cache")];
  const env = { RPY_CACHE_DIR: folder };
  return {
    cwd,
    folder,
    env,
    run: (args: string[], more = {}) => rpy(args, { cwd, env: { ...env, ...more } }),
    edit: (name: string, text: string) => writeFileSync(join(cwd, name), text),
    stored: () => readdirSync(folder).map((name) => join(folder, name)),
  };
}

test("only an edited module is checked again, and its importers only if its interface has changed", () => {
  const memory = { modules: new Map(), isChanged: false, digest: (text) => text, declarationsHold: () => true };
  const checkedAfter = (edits) =>
    loadProgram(["main.rpy"], memoryHost({ ...FILES, ...edits }), undefined, { memory }).flatMap(({ file, checked }) =>
      checked ? file.path : [],
    );
  expect(checkedAfter({})).toHaveLength(4);
  expect(checkedAfter({})).toEqual([]);
  expect(checkedAfter({ "deep.rpy": "def h() -> Int:\n    40 + 2\nend\n" })).toEqual(["deep.rpy"]);
  expect(checkedAfter({ "deep.rpy": "def h(_n: Int = 0) -> Int: 1 end\n" })).toEqual(["deep.rpy", "a.rpy", "main.rpy"]);
});

test("every command answers the second time as it did the first, warnings too, and leaves the project alone", () => {
  const { cwd, run, edit, stored } = setUp();
  for (const command of ["run", "check", "test", "build"]) {
    const first = run([command, "main.rpy"]);
    expect(first).toMatchObject({ stderr: expect.stringContaining("`unused`"), status: 0 });
    expect(run([command, "main.rpy"])).toEqual(first);
  }
  expect(stored()).toHaveLength(4);
  expect(readdirSync(cwd).sort()).toEqual([...Object.keys(FILES), "dist"].sort());
  const before = statSync(join(cwd, "dist/b.js")).mtimeMs;
  edit("deep.rpy", "def h() -> Int: 7 end\n");
  expect(run(["main.rpy"]).stdout).toBe("7 2\n");
  run(["build", "main.rpy"]);
  expect(node(["dist/main.js"], { cwd }).stdout).toBe("7 2\n");
  expect(statSync(join(cwd, "dist/b.js")).mtimeMs).toBe(before);
});

test("--no-cache neither writes nor reads", () => {
  const { run, folder } = setUp();
  for (const command of ["run", "check", "test", "build"])
    expect(run([command, "--no-cache", "main.rpy"]).status).toBe(0);
  expect(existsSync(folder)).toBe(false);
});

test("a cache that is damaged, closed or no folder is as none", () => {
  const { run, stored, folder, cwd } = setUp();
  const clean = run(["main.rpy"]);
  const [file] = stored();
  writeFileSync(file, readFileSync(file, "utf8").replace("return 2", "return 3"));
  expect(readFileSync(file, "utf8")).toContain("return 3");
  expect(run(["main.rpy"])).toEqual(clean);
  truncateSync(file, 100);
  chmodSync(folder, 0o500);
  expect(run(["main.rpy"])).toEqual(clean);
  chmodSync(folder, 0o700);
  expect(run(["main.rpy"], { RPY_CACHE_DIR: join(cwd, "b.rpy/below") })).toEqual(clean);
});

test("several processes can share it, and it keeps to its size", async () => {
  const { run, stored, folder, cwd, env } = setUp();
  run(["check", "main.rpy"]);
  for (let n = 0; n < 510; n++) writeFileSync(join(folder, `${`${n}`.padStart(16, "0")}.json`), "");
  writeFileSync(join(folder, "notes.txt"), "not ours");
  const all = [1, 2, 3].map(() => converse(process.execPath, [COMMAND, "main.rpy"], { cwd, env }));
  expect(await Promise.all(all.map(({ ended }) => ended))).toEqual([0, 0, 0]);
  expect(all.map(({ unread }) => unread.stdout)).toEqual(["1 2\n", "1 2\n", "1 2\n"]);
  expect(stored().length).toBeLessThanOrEqual(501);
  expect(stored()).toContain(join(folder, "notes.txt"));
});

test("a file counts that TypeScript only looked for", () => {
  const { run, edit } = setUp({
    "main.rpy": 'from "./outer.js" import size\nval n: Real = size\nprint_line(n)\n',
    "outer.js": 'export { size } from "./deep/inner.js";',
    "deep/inner.js": "export const size = 5;",
  });
  expect(run(["check", "main.rpy"]).status).toBe(0);
  edit("deep/inner.d.ts", "export declare const size: string;");
  expect(run(["check", "main.rpy"]).stderr).toContain("expected `Real`, found `String`");
});

test("TypeScript starts again only for a change in what it has read, or in the modules that ask it", () => {
  const { run, edit, cwd } = setUp({
    "main.rpy": 'from "tool" import size\nimport plain\nval n: Real = size()\nprint_line(n, plain.f())\n',
    "plain.rpy": "def f() -> Int: 1 end\n",
    "node_modules/tool/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/tool/index.js": "export const size = () => 5;",
    "node_modules/tool/index.d.ts": 'export declare function size(): import("./inner.js").Size;',
    "node_modules/tool/inner.d.ts": "export type Size = number;",
    "spy.cjs":
      'process.on("exit", () => console.error(Object.keys(require.cache).some((it) => it.endsWith("typescript.js"))));',
  });
  const env = { RPY_CACHE_DIR: project() };
  const check = () => node(["--require", "./spy.cjs", COMMAND, "check", "main.rpy"], { cwd, env }).stderr;
  expect([check(), check()]).toEqual(["true\n", "false\n"]);
  edit("plain.rpy", "def f() -> Int: 2 end\n");
  edit("notes.txt", "");
  expect(check()).toBe("false\n");
  expect([run(["main.rpy"]).stdout, run(["main.rpy"]).stdout]).toEqual(["5 2\n", "5 2\n"]);
  edit("node_modules/tool/inner.d.ts", "export type Size = string;");
  expect(check()).toContain("expected `Real`");
});

test("a test sees what another module's import adds to JavaScript's types, after `check` too", () => {
  const { run } = setUp({
    "a.rpy": 'from "tool" import size\nprint_line(size)\n',
    "b.rpy": "from js import Math\ntest absent(): asserteq(Math.added, Nothing) end\n",
    "node_modules/tool/index.js": "exports.size = 5;",
    "node_modules/tool/index.d.ts": "export const size: number; declare global { interface Math { added?: number } }",
  });
  expect(run(["check", "."]).status).toBe(0);
  expect(run(["test", "."])).toMatchObject({ stdout: expect.stringContaining("1 passed, 0 failed"), stderr: "" });
});

test("an unchanged program runs without the compiler, until anything that it was made from changes", () => {
  const { cwd, env, edit } = setUp({
    "main.rpy": "import itertools\nimport b\nprint_line(b.g(), args(), to_list(itertools.pairwise([1, 2])))\n",
    "b.rpy": "def g() -> Int: 2 end\n",
    "spy.cjs": `const fs = require("node:fs"), read = fs.readFileSync;
      fs.readFileSync = (path, ...rest) => (/command\\.cjs$/.test(path) && console.log("loads"), read(path, ...rest));`,
  });
  const run = (...args) => node(["--require", "./spy.cjs", COMMAND, ...args], { cwd, env }).stdout;
  expect(run("main.rpy", "a")).toBe('loads\n2 ["a"] [(1, 2)]\n');
  expect(run("run", "main.rpy", "b", "--", "-c")).toBe('2 ["b", "-c"] [(1, 2)]\n');
  expect(run("main.rpy", "--no-cache")).toBe("loads\n2 [] [(1, 2)]\n");
  edit("b.rpy", "def g() -> Int: 3 end\n");
  expect([run("main.rpy"), run("main.rpy")]).toEqual(["loads\n3 [] [(1, 2)]\n", "3 [] [(1, 2)]\n"]);
  edit("itertools.rpy", "def pairwise(xs: List[Int]) -> List[Int]: xs end\n");
  expect(run("main.rpy")).toBe("loads\n3 [] [1, 2]\n");
});
