import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { execute, node, project, rpy } from "../support/command.ts";

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const STRICT = ["--strict", "--noUncheckedIndexedAccess", "--module", "nodenext", "--target", "es2022"];

const cwd = project({ "package.json": '{ "type": "module" }' });
const read = (path) => readFileSync(join(cwd, path), "utf8");
const tsc = (...args) => execute(inRepository("node_modules/.bin/tsc"), [...STRICT, ...args], { cwd });

beforeAll(() => {
  cpSync(inRepository("fixtures/typescript/client"), cwd, { recursive: true });
  expect(rpy(["build", "main.rpy"], { cwd })).toMatchObject({ status: 0 });
});

test("a strict client compiles against the declarations, and runs", () => {
  expect(tsc("client.ts")).toEqual({ stdout: "", stderr: "", status: 0 });
  expect(node(["client.js"], { cwd })).toEqual({ stdout: read("client.out"), stderr: "", status: 0 });
});

test("each misuse is refused, and nothing else", () => {
  const { stdout } = tsc("--noEmit", "misuse.ts");
  const refused = [...stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm)].map(([, file, line]) => `${file}:${line}`);
  const lines = read("misuse.ts").split("\n");
  expect(refused).toEqual(
    lines.flatMap((line, index) => (line.endsWith("// refused") ? [`misuse.ts:${index + 1}`] : [])),
  );
});

test.each(["main.d.ts", "shapes.d.ts"])("%s keeps its form", async (name) => {
  await expect(read(`dist/${name}`)).toMatchFileSnapshot(inRepository(`fixtures/typescript/client/${name}.txt`));
});

test("the declaration of a type that doubles at each line stays small and right", () => {
  const doublings = Array.from({ length: 14 }, (_, level) => `type T${level + 1} = (T${level}, T${level})`);
  const folder = project({
    "wide.rpy": `type T0 = Int\n${doublings.join("\n")}\n`,
    "use.mts": `import type { T14 } from "./dist/wide.js";\nexport const leaf = (t: T14): number => t${"[1]".repeat(14)};`,
  });
  expect(rpy(["build", "wide.rpy"], { cwd: folder }).status).toBe(0);
  expect(readFileSync(join(folder, "dist/wide.d.ts")).length).toBeLessThan(10_000);
  expect(tsc("--noEmit", join(folder, "use.mts")).stdout).toBe("");
});
