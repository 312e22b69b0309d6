import { expect, test } from "vitest";
import { project, rpy } from "../support/command.ts";

const ID = "data Id: | Id(n: Int) end\n";
const COMPARISON =
  "val things: List[Any] = [a.Id(1), b.Id(1), a.Id(1)]\nprint(things[0] == things[1], things[0] == things[2])";

test("behind Any, types of one name and shape differ if they come from two packages", () => {
  const files = ["a", "b"].flatMap((name) => [
    [`node_modules/@x/${name}/package.json`, `{ "name": "@x/${name}", "exports": { "rpy": "./index.rpy" } }`],
    [`node_modules/@x/${name}/index.rpy`, ID],
  ]);
  const cwd = project({
    ...Object.fromEntries(files),
    "main.rpy": `import "@x/a" as a\nimport "@x/b" as b\n${COMPARISON}`,
  });
  expect(rpy(["main.rpy"], { cwd })).toEqual({ stdout: "False True", stderr: "", status: 0 });
});

test("or from two folders", () => {
  const cwd = project({
    "a/types.rpy": `${ID}val FIRST = Id(0)`,
    "b/types.rpy": `${ID}val LAST = Id(9)`,
    "main.rpy": `import a.types as a\nimport b.types as b\n${COMPARISON}`,
  });
  expect(rpy(["main.rpy"], { cwd })).toEqual({ stdout: "False True", stderr: "", status: 0 });
});
