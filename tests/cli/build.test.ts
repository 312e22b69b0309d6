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

test("a script written by hand beside its module is not overwritten", () => {
  const cwd = project({ ...HELLO, "main.js": "// mine" });
  expect(rpy(["build", "main.rpy", "-o", "."], { cwd }).status).toBe(2);
  expect(contentsOf(cwd)).toEqual({ ...HELLO, "main.js": "// mine" });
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
