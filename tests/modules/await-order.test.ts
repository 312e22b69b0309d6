import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { node, project, rpy } from "../support/command.ts";
import { AWAITING, AWAITING_OUTPUT } from "./awaiting.ts";

test("an import that awaits finishes before the next one starts, when run", () => {
  expect(rpy(["main.rpy"], { cwd: project(AWAITING) })).toEqual({ stdout: AWAITING_OUTPUT, stderr: "", status: 0 });
});

test.each([[[]], [["--html", "--minify"]], [["--bundle"]]])("and when built with %j", (flags) => {
  const cwd = project(AWAITING);
  rpy(["build", "main.rpy", ...flags], { cwd });
  expect(node(["dist/main.js"], { cwd })).toEqual({ stdout: AWAITING_OUTPUT, stderr: "", status: 0 });
});

test("imports stay static unless they follow one that awaits", () => {
  const files = { ...AWAITING, "lazy.rpy": "async def one() -> Int: 1 end\nasync def two() -> Int: await one() end" };
  const source = "import lazy\nimport plain\nimport slow\nimport clock\nprint(lazy.two, plain.count, slow.word)";
  expect(compile(source, { files }).modules.at(-1).code).not.toContain("import(");
});
