// Each examples/NAME.rpy, given NAME.in if there is one, must print expected/NAME.out.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { format } from "../../src/index.ts";
import { diagnose, run } from "../support/programs.ts";

const EXAMPLES = new URL("../../examples/", import.meta.url);
const NAMES = readdirSync(EXAMPLES).flatMap((file) => /^(.*)\.rpy$/.exec(file)?.[1] ?? []);

const sourceOf = (name: string) => readFileSync(new URL(`${name}.rpy`, EXAMPLES), "utf8");

describe.each(NAMES)("%s", (name) => {
  const source = sourceOf(name);
  const inputFile = new URL(`${name}.in`, EXAMPLES);
  const input = existsSync(inputFile) ? readFileSync(inputFile, "utf8") : "";

  test("is formatted and has no warnings", () => {
    expect(diagnose(source)).toEqual([]);
    expect(format(source).text).toBe(source);
  });

  test("prints what it should", async () => {
    const stdout = readFileSync(new URL(`expected/${name}.out`, import.meta.url), "utf8");
    expect(await run(source, { input })).toEqual({ stdout, stderr: "", status: 0 });
  });

  test("passes its own tests", async () => {
    expect((await run(source, { input, tests: true })).stdout).toMatch(/\n[1-9]\d* passed, 0 failed\n$/);
  });
});

test.each([
  ["hello", ["Ana", "Bia"], "Hello, Ana!\nHello, Bia!\n"],
  ["calculator", ["let half = 0.5 in 3 * half"], "let half = 0.5 in 3 * half = 1.5\n"],
])("%s takes arguments", async (name, args, stdout) => {
  expect(await run(sourceOf(name), { args })).toEqual({ stdout, stderr: "", status: 0 });
});
