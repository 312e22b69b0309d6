import { writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { link } from "../packages/support.ts";
import { node, project } from "../support/command.ts";

function projectWith(files: Record<string, string>) {
  const compilerOptions = { strict: true, noEmit: true, incremental: true, module: "preserve" };
  const tsconfig = JSON.stringify({ compilerOptions, contentMappers: [{ package: "rpy-lang" }] });
  const cwd = project({ "package.json": '{ "type": "module" }', "tsconfig.json": tsconfig, ...files });
  link(cwd, "node_modules/rpy-lang", relative(cwd, "."));
  return cwd;
}

const tsc = (cwd: string) => node([resolve("node_modules/typescript/bin/tsc"), "--runExternalCode"], { cwd }).stdout;

test("TypeScript checks its uses of a .rpy file, and follows a change in that file's imports", () => {
  const cwd = projectWith({
    "rates.rpy": "val rate = 2\nclass Till: var open: Boolean = True end",
    "prices.rpy": `from rates import Till, rate
from js import URL
val usual = rate
def price(till: Till, item: Maybe[String]) -> URL: URL(f"shop:{till.open}{item}") end`,
    "main.ts": `import { Just } from "rpy-lang/runtime";
      import { price, usual } from "./prices.rpy";
      import { Till } from "./rates.rpy";
      export const fine: [string, number] = [price(new Till(true), new Just("pen")).href, usual];
      price(new Till(true), "pen");`,
  });
  expect(tsc(cwd).match(/^\S.*TS\d+/gm)).toEqual(["main.ts(5,29): error TS2345"]);
  writeFileSync(join(cwd, "rates.rpy"), 'val rate = "two"\nclass Till: var open: Boolean = True end');
  expect(tsc(cwd).match(/^\S.*TS\d+/gm)).toEqual(["main.ts(4,91): error TS2322", "main.ts(5,29): error TS2345"]);
});

test("an error in RPython is reported once, at its place", () => {
  const cwd = projectWith({
    "a.rpy": '# é😀\ndef twice(n: Int) -> Int: n * "two" end\nval lost = nope',
    "main.ts": 'import { twice } from "./a.rpy";\ntwice(2).toFixed();',
  });
  expect(tsc(cwd).match(/^\S.*?RPY\d+|^\S.*TS\d+/gm)).toEqual([
    "a.rpy(2,27): error RPY3001",
    "a.rpy(3,12): error RPY2001",
  ]);
});
