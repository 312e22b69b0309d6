import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { emitDeclarations } from "../../src/emit/declarations/declarations.ts";
import { loadProgram } from "../../src/modules/load.ts";
import { fileHost } from "../../src/node/file-host.ts";
import { libFile } from "../../src/node/package-files.ts";
import { execute, project } from "../support/command.ts";
import { findFixtures } from "../support/fixtures.ts";

const TSC = fileURLToPath(new URL("../../node_modules/.bin/tsc", import.meta.url));

test("TypeScript accepts the declarations of every fixture", () => {
  const files = { "runtime.d.ts": readFileSync(libFile("runtime.d.ts"), "utf8") };
  for (const { name, folder, stem } of findFixtures()) {
    const modules = loadProgram([`${folder}/${stem}.rpy`], fileHost());
    if (modules.some(({ diagnostics }) => diagnostics.some(({ severity }) => severity === "error"))) continue;
    const checked = modules.map((module) => module.checked);
    const nameOf = (module) => `${name.replaceAll("/", ".")}.${checked.indexOf(module)}`;
    const specifiers = {
      runtimeSpecifier: "./runtime.js",
      moduleSpecifier: (to) => `./${nameOf(to)}.js`,
      fileSpecifier: (relative) => join(folder, relative),
    };
    for (const module of checked) files[`${nameOf(module)}.d.ts`] = emitDeclarations(module, specifiers);
  }
  expect(Object.keys(files).length).toBeGreaterThan(20);
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  const result = execute(TSC, [...options, ...Object.keys(files)], { cwd: project(files) });
  expect(result).toEqual({ stdout: "", stderr: "", status: 0 });
});
