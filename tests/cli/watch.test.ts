import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, converse, node, project } from "../support/command.ts";

function saveByRenaming(path: string, text: string) {
  writeFileSync(`${path}~`, text);
  renameSync(`${path}~`, path);
}

test("run --watch follows imports, and survives errors, renames and a program that waits", async () => {
  const cwd = project({ "main.rpy": 'print_line("first")\nprint_line(input())' });
  const { until } = converse(process.execPath, [COMMAND, "run", "--watch", "main.rpy"], { cwd });
  await until("first\n");
  saveByRenaming(join(cwd, "main.rpy"), "from lib.words import word\nprint_line(word)");
  await until("cannot find the module `lib.words`", "stderr");
  mkdirSync(join(cwd, "lib"));
  writeFileSync(join(cwd, "lib/words.rpy"), 'val word = "second"');
  expect(await until("\n")).toBe("second\n");
  saveByRenaming(join(cwd, "lib/words.rpy"), 'val word = "third"');
  await until("third\n");
  rmSync(join(cwd, "main.rpy"));
  await until("there is no file main.rpy", "stderr");
  writeFileSync(join(cwd, "main.rpy"), 'print_line("fourth")');
  await until("fourth\n");
});

test("build --watch builds again after an error", async () => {
  const cwd = project({ "main.rpy": "print(nope)" });
  const { until } = converse(process.execPath, [COMMAND, "build", "main.rpy", "--watch"], { cwd });
  await until("watching for changes", "stderr");
  for (const word of ["one", "two"]) {
    saveByRenaming(join(cwd, "main.rpy"), `print("${word}")`);
    await until("built dist/main.js\n");
    expect(node(["dist/main.js"], { cwd }).stdout).toBe(word);
  }
});
