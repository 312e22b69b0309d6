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

test("run --watch ends a program that will not end when asked", async () => {
  const stubborn = `extern def stay() = "void process.on('SIGTERM', () => console.log('asked')).stdin.resume()"`;
  const cwd = project({ "main.rpy": `${stubborn}\nstay()\nprint_line("first")` });
  const { until } = converse(process.execPath, [COMMAND, "run", "--watch", "main.rpy"], { cwd });
  await until("first\n");
  saveByRenaming(join(cwd, "main.rpy"), 'print_line("second")');
  expect(await until("second\n")).toBe("asked\nsecond\n");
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

test("build --watch FOLDER builds the files that are added to it, in new folders too", async () => {
  const cwd = project({ "src/main.rpy": "print(1)" });
  const { until } = converse(process.execPath, [COMMAND, "build", "src", "--watch"], { cwd });
  await until("watching for changes", "stderr");
  mkdirSync(join(cwd, "src/a/b"), { recursive: true });
  writeFileSync(join(cwd, "src/a/b/deep.rpy"), "print(2)");
  await until("built dist/a/b/deep.js\nbuilt dist/main.js\n");
  await until("watching for changes", "stderr");
  renameSync(join(cwd, "src/a/b/deep.rpy"), join(cwd, "src/other.rpy"));
  expect(await until("built dist/other.js\n")).toBe("built dist/main.js\nbuilt dist/other.js\n");
});

test.each([["run"], ["build"], ["build --bundle"]])("%s --watch follows what JavaScript imports", async (command) => {
  const cwd = project({
    "main.rpy": 'extern def word() -> String from "./shim.mjs"\nprint_line(word())',
    "shim.mjs": 'export * from "./lib/word.mjs";',
    "lib/word.mjs": 'export const word = () => "one";',
  });
  const { until } = converse(process.execPath, [COMMAND, ...command.split(" "), "main.rpy", "--watch"], { cwd });
  const printed = async () => {
    const line = await until("\n");
    return command === "run" ? line : node(["dist/main.js"], { cwd }).stdout;
  };
  expect(await printed()).toBe("one\n");
  saveByRenaming(join(cwd, "lib/word.mjs"), 'export const word = () => "two";');
  expect(await printed()).toBe("two\n");
});
