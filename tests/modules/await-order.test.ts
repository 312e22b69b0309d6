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

test("a module waits for one that an earlier importer has put before it", () => {
  const cwd = project({
    "slow.rpy": 'import time\nawait time.sleep(0.01)\nprint("slow ")',
    "other.rpy": 'print("other")',
    "mid.rpy": "import slow as _slow\nimport other as _other",
    "main.rpy": "import mid as _mid\nimport other as _other",
  });
  expect(rpy(["main.rpy"], { cwd }).stdout).toBe("slow other");
});
