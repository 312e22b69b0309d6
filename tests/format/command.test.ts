import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, rpy } from "../support/command.ts";

const MESSY = "print( 1 );";
const TIDY = "print(1)\n";

test("formats a folder, and leaves a broken or binary file untouched", () => {
  const files = { "a.rpy": MESSY, "bad.rpy": "print( 1", "binary.rpy": "\0", "sub/b.rpy": TIDY, "notes.txt": MESSY };
  const cwd = project(files);
  const { stdout, stderr, status } = rpy(["fmt", "."], { cwd });
  expect({ stdout, status }).toEqual({ stdout: "formatted a.rpy\n", status: 1 });
  expect(stderr).toMatch(/bad\.rpy:1:6: error\[E1105\][\s\S]*binary\.rpy:1:1: error\[E0002\]/);
  const after = Object.keys(files).map((path) => [path, readFileSync(join(cwd, path), "utf8")]);
  expect(Object.fromEntries(after)).toEqual({ ...files, "a.rpy": TIDY });
});

test("--check lists what would change, and changes nothing", () => {
  const cwd = project({ "a.rpy": MESSY, "b.rpy": TIDY });
  expect(rpy(["fmt", "--check", "."], { cwd })).toEqual({ stdout: "a.rpy is not formatted\n", stderr: "", status: 1 });
  expect(rpy(["fmt", "--check", "b.rpy"], { cwd })).toEqual({ stdout: "", stderr: "", status: 0 });
  expect(readFileSync(join(cwd, "a.rpy"), "utf8")).toBe(MESSY);
});

test("- reads standard input, and prints nothing for a broken program", () => {
  expect(rpy(["fmt", "-"], { input: MESSY })).toEqual({ stdout: TIDY, stderr: "", status: 0 });
  expect(rpy(["fmt", "--check", "-"], { input: MESSY }).status).toBe(1);
  expect(rpy(["fmt", "-"], { input: "(" })).toEqual({
    stdout: "",
    stderr: expect.stringContaining("<stdin>:1:1"),
    status: 1,
  });
});

test("a link stays a link, and a script stays executable", () => {
  const cwd = project({ "script.rpy": MESSY });
  chmodSync(join(cwd, "script.rpy"), 0o755);
  symlinkSync("script.rpy", join(cwd, "link.rpy"));
  expect(rpy(["fmt", "link.rpy"], { cwd }).status).toBe(0);
  expect(lstatSync(join(cwd, "link.rpy")).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(cwd, "script.rpy"), "utf8")).toBe(TIDY);
  expect(statSync(join(cwd, "script.rpy")).mode & 0o100).toBe(0o100);
});

test.each([[[]], [["missing.rpy"]], [["-", "a.rpy"]]])("%j is wrong usage", (args) => {
  expect(rpy(["fmt", ...args], { cwd: project({ "a.rpy": TIDY }) }).status).toBe(2);
});
