import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

const HELLO = { "main.rpy": 'print_line("Hello, world!")' };
const GREETING = { stdout: "Hello, world!\n", stderr: "", status: 0 };
const COMMON_JS = '{ "type": "commonjs", "name": "mine" }';
const APP = {
  "src/main.rpy": 'from util.parts import part\nprint_line("start")\nprint_line(part([1, 2], 5))',
  "src/util/parts.rpy": "def part(xs: List[Int], i: Int) -> Int:\n    xs[i]\nend",
};

function contentsOf(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

test("output mirrors the sources, with the same bytes wherever and however it is built", () => {
  const [one, other] = [project(APP), project(APP)];
  expect(rpy(["build", "src/main.rpy"], { cwd: one })).toEqual({
    stdout: "built dist/main.js\n",
    stderr: "",
    status: 0,
  });
  rpy(["build", join(other, "src/main.rpy"), "-o", join(other, "dist")]);
  const built = contentsOf(join(one, "dist"));
  const trio = (name: string) => [`${name}.d.ts`, `${name}.js`, `${name}.js.map`];
  expect(Object.keys(built)).toEqual([...trio("main"), "package.json", ...trio("rpy-runtime"), ...trio("util/parts")]);
  expect(contentsOf(join(other, "dist"))).toEqual(built);
  expect(Object.values(built).filter((text) => text.includes(one) || text.includes(process.cwd()))).toEqual([]);
});

test.each([[[]], [["--source-map", "inline"]], [["--bundle", "--minify"]]])(
  "built with %j, a panic under plain node reads as under rpy run",
  (flags) => {
    const cwd = project(APP);
    const expected = rpy(["src/main.rpy"], { cwd });
    expect(expected.stderr).toMatch(
      /at part \(src\/util\/parts.rpy:2:\d+\)\n {4}at <top level> \(src\/main.rpy:3:12\)\n$/,
    );
    rpy(["build", "src/main.rpy", "-o", "out é/js", ...flags], { cwd });
    expect(node(["out é/js/main"], { cwd })).toEqual(expected);
    expect(node(["--enable-source-maps", "out é/js/main.js"], { cwd })).toEqual(expected);
  },
);

test("imported by JavaScript, a module throws, and leaves the process alone", () => {
  const cwd = project({
    "tools.rpy": 'print_line("loaded")\ndef fail(): panic("no") end',
    "user.mjs": `import { fail } from "./dist/tools.js";
      try { fail(); } catch (error) { console.log(error.name, error.message); }
      console.log(process.listenerCount("uncaughtException"), Error.stackTraceLimit);`,
  });
  rpy(["build", "tools.rpy"], { cwd });
  expect(node(["user.mjs"], { cwd })).toEqual({ stdout: "loaded\nPanic no\n0 10\n", stderr: "", status: 0 });
});

test.each(["dist", "."])("output in %s runs inside a CommonJS package, whose package.json is kept", (out) => {
  const cwd = project({ ...HELLO, "package.json": COMMON_JS });
  for (const _ of ["first", "again"]) expect(rpy(["build", "main.rpy", "-o", out], { cwd }).status).toBe(0);
  expect(node([join(out, "main.js")], { cwd })).toEqual(GREETING);
  expect(contentsOf(cwd)["package.json"]).toBe(COMMON_JS);
});

test("scripts that are in the output folder already keep their module type", () => {
  const cwd = project({ ...HELLO, "package.json": COMMON_JS, "bin/old.js": "console.log(typeof require);" });
  rpy(["build", "main.rpy", "-o", "bin"], { cwd });
  expect(node(["bin/main.js"], { cwd })).toEqual(GREETING);
  expect(node(["bin/old.js"], { cwd }).stdout).toBe("function\n");
});

test.each(["main.js", "main.d.ts", "main.html"])("%s, written by hand beside its module, is kept", (name) => {
  const cwd = project({ ...HELLO, [name]: "// mine" });
  expect(rpy(["build", "main.rpy", "--html", "-o", "."], { cwd }).status).toBe(2);
  expect(contentsOf(cwd)).toEqual({ ...HELLO, [name]: "// mine" });
});

test("what was built beside its module can be built again", () => {
  const cwd = project(HELLO);
  for (const _ of [1, 2]) expect(rpy(["build", "main.rpy", "--html", "-o", "."], { cwd }).status).toBe(0);
});

test("a relative extern is found from the output folder", () => {
  const cwd = project({
    "a b/main.rpy": 'extern def answer() -> Int from "./answer.mjs"\nprint(answer())',
    "a b/answer.mjs": "export const answer = () => 42;",
  });
  rpy(["build", "a b/main.rpy", "-o", "deep/out"], { cwd });
  expect(node(["deep/out/main.js"], { cwd }).stdout).toBe("42");
});

test("a build that fails, to compile or to write, changes nothing", () => {
  const cwd = project(HELLO);
  rpy(["build", "main.rpy"], { cwd });
  const before = contentsOf(join(cwd, "dist"));
  writeFileSync(join(cwd, "main.rpy"), "from extra import n\nprint(n)");
  expect(rpy(["build", "main.rpy"], { cwd }).status).toBe(1);
  writeFileSync(join(cwd, "extra.rpy"), "val n = 1");
  mkdirSync(join(cwd, "dist/extra.d.ts"));
  expect(rpy(["build", "main.rpy"], { cwd }).stderr).toBe("error: cannot write dist/extra.d.ts: it is a folder\n");
  expect(contentsOf(join(cwd, "dist"))).toEqual(before);
});

test("a minified bundle of hello world is at most 2 KB gzipped", () => {
  const cwd = project(HELLO);
  rpy(["build", "main.rpy", "--bundle", "--minify"], { cwd });
  expect(node(["dist/main.js"], { cwd })).toEqual(GREETING);
  expect(gzipSync(readFileSync(join(cwd, "dist/main.js"))).length).toBeLessThanOrEqual(2000);
});

test.each([
  ["gone", 'panic: "./tools.mjs" has no export named gone'],
  ["size", 'panic: the export size of "./tools.mjs" is not a function: it is 3'],
])("built output panics at the call of an extern whose export `%s` is no function", (name, message) => {
  const cwd = project({
    "main.rpy": `extern def ${name}() -> Result[Int, String] from "./tools.mjs"\nprint(${name}())`,
    "tools.mjs": "export const size = 3;",
  });
  rpy(["build", "main.rpy"], { cwd });
  const { stderr, status } = node(["dist/main.js"], { cwd });
  const lines = stderr.trimEnd().split("\n");
  expect([lines[0], lines.at(-1), status]).toEqual([message, "    at <top level> (main.rpy:2:7)", 1]);
});

test("a bundle is refused if an export is missing, and holds only the exports that are called", () => {
  const cwd = project({
    "wrong.rpy": 'extern def gone() from "./tools.mjs"\ngone()',
    "right.rpy": 'extern def used() -> String from "./tools.mjs"\nprint(used())',
    "tools.mjs": 'export const used = () => "kept"; export const unused = () => "shaken out";',
  });
  expect(rpy(["build", "--bundle", "wrong.rpy"], { cwd })).toMatchObject({
    stderr: 'cannot bundle wrong.rpy: "tools.mjs" has no export named gone\n',
    status: 1,
  });
  rpy(["build", "--bundle", "right.rpy"], { cwd });
  expect(node(["dist/right.js"], { cwd }).stdout).toBe("kept");
  expect(readFileSync(join(cwd, "dist/right.js"), "utf8")).not.toContain("shaken out");
});

test("built output says when it waits for a promise that can never settle, and leaves status 13 to `exit`", () => {
  const never = 'extern def never() -> Promise[Int] = "new Promise(() => {})"\nprint("a")\n';
  const cwd = project({ "stuck.rpy": `${never}print(await never())`, "leaves.rpy": `${never}exit(13)` });
  rpy(["build", "stuck.rpy", "leaves.rpy"], { cwd });
  expect(node(["dist/stuck.js"], { cwd })).toEqual(rpy(["stuck.rpy"], { cwd }));
  expect(node(["dist/leaves.js"], { cwd })).toEqual({ stdout: "a", stderr: "", status: 13 });
});
