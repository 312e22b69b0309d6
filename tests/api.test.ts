import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { check, compile } from "../src/index.ts";
import { libFile } from "../src/node/package-files.ts";
import { node, project } from "./support/command.ts";

test("check gives places counted from 1, under the given path", () => {
  expect(check("print_line(1)")).toEqual([]);
  expect(check("\nprint_line(nope)", { path: "app/a.rpy" })).toMatchObject([
    { file: "app/a.rpy", line: 2, column: 12, endLine: 2, endColumn: 16, severity: "error" },
  ]);
});

test("compile gives modules that run, imports first", () => {
  const { diagnostics, modules } = compile("from util.twice import twice\nprint_line(twice(21))", {
    files: { "util/twice.rpy": "def twice(n: Int) -> Int: n * 2 end" },
    runtime: libFile("runtime.js"),
  });
  expect(diagnostics).toEqual([]);
  expect(modules.map(({ path }) => path)).toEqual(["util/twice.js", "main.js"]);
  expect(JSON.parse(modules[0].map).sources).toContain("twice.rpy");
  expect(modules[0].declarations).toContain("twice(n: number): number");
  const files = Object.fromEntries(modules.map(({ path, code }) => [path, code]));
  const cwd = project({ ...files, "package.json": '{"type":"module"}' });
  expect(node(["main.js"], { cwd })).toEqual({ stdout: "42\n", stderr: "", status: 0 });
});

test("compile gives no modules for a program with an error", () => {
  expect(compile('val n: Int = "one"\nprint(n)')).toMatchObject({ diagnostics: [{ severity: "error" }], modules: [] });
});

test("the built entry needs nothing of Node", () => {
  const { code } = transformSync(readFileSync(libFile("index.js"), "utf8"), { format: "iife", globalName: "rpy" });
  const page = createContext({ URL, TextDecoder, TextEncoder });
  expect(runInContext(`${code}; rpy.compile('print_line("hi")').modules[0].code`, page)).toContain('("hi")');
});
