import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project, rpy } from "../support/command.ts";

const cwd = project({
  "hello.rpy": 'print_line("hello")',
  "wrong.rpy": "print_line(nope)",
  "app/main.rpy": "",
  "empty/notes.txt": "",
});

test("--version and --help", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(rpy(["--version"])).toEqual({ stdout: `${version}\n`, stderr: "", status: 0 });
  expect(rpy(["--help"])).toMatchObject({ stdout: expect.stringContaining("check FILE..."), status: 0 });
  expect(rpy(["build", "-h"])).toMatchObject({ stdout: expect.stringContaining("--minify"), status: 0 });
  expect(rpy([])).toMatchObject({ stdout: "", stderr: expect.stringContaining("Usage"), status: 2 });
});

test.each([
  ["biuld hello.rpy", 'unknown command "biuld"; did you mean build?'],
  ["run", "name a file to run: rpy run FILE [-- ARGS]"],
  ["helo.rpy", "cannot read helo.rpy: no such file or folder; did you mean hello.rpy?"],
  ["run app", "app is a folder; name a .rpy file, such as app/main.rpy"],
  ["check empty", "there is no .rpy file in the folder empty"],
  ["hello.rpy -5", "unknown option -5; the program's own arguments go after --"],
  ["build hello.rpy --minfy", "unknown option --minfy; did you mean --minify?"],
  ["build hello.rpy -o", "-o needs a value"],
  ["build hello.rpy --html=yes", "--html takes no value"],
  ["build hello.rpy -o wrong.rpy", "cannot write wrong.rpy/hello.js: a part of the path is not a folder"],
  ["check hello.rpy --format xml", '--format must be one of text, json, not "xml"'],
  ["run hello.rpy --inspect-brk=x", '--inspect-brk takes a port number, not "x"'],
  ["explain E9999", "there is no diagnostic E9999; rpy explain lists them all"],
])("rpy %s is wrong usage", (line, message) => {
  expect(rpy(line.split(" "), { cwd })).toEqual({ stdout: "", stderr: `error: ${message}\n`, status: 2 });
});

test("check reports on standard error, or as JSON on standard output", () => {
  expect(rpy(["check", "hello.rpy"], { cwd })).toEqual({ stdout: "", stderr: "", status: 0 });
  const text = rpy(["check", "hello.rpy", "wrong.rpy"], { cwd });
  expect(text).toEqual({ stdout: "", stderr: expect.stringMatching(/^wrong.rpy:1:12: error\[E\d+\]: /), status: 1 });
  const json = rpy(["check", "--format", "json", "."], { cwd });
  expect(json).toMatchObject({ stderr: "", status: 1 });
  expect(JSON.parse(json.stdout)).toMatchObject([{ file: "wrong.rpy", line: 1, column: 12, endColumn: 16 }]);
});

test("explain tells of one code, or lists them", () => {
  expect(rpy(["explain", "e5002"]).stdout).toMatch(/^E5002: Modules import each other\n/);
  expect(rpy(["explain"]).stdout).toContain("E5001  Module not found\n");
});
