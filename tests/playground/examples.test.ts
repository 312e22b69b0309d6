import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, format } from "../../src/index.ts";
import { run } from "../support/programs.ts";

const FOLDER = "src/playground/examples";
const read = (name: string) => readFileSync(`${FOLDER}/${name}`, "utf8");

test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".rpy")))("%s is clean, formatted and listed", (name) => {
  const source = read(name);
  expect(check(source)).toEqual([]);
  expect(format(source).text).toBe(source);
  expect(read("examples.ts")).toContain(`"./${name}"`);
});

test("the changes that the examples suggest do what they promise", async () => {
  const mended = read("panic.rpy").replace("-> Int:", "-> BigInt:");
  expect((await run(mended)).stdout).toContain("25! = 15511210043330985984000000\n");
  const [missing] = check(read("shapes.rpy").replace(/.*case Rect.*\n/, ""));
  expect(missing.message).toContain("Rect");
});
