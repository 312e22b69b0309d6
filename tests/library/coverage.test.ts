import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { LIBRARY } from "../../src/library/library.ts";
import { loadProgram } from "../../src/modules/load.ts";
import { fileHost } from "../../src/node/file-host.ts";

const FOLDERS = ["library", "iterators"].map((area) =>
  fileURLToPath(new URL(`../../fixtures/${area}/`, import.meta.url)),
);

// This also shows that no overload is hidden by an earlier one.
test("the fixtures call every overload", () => {
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (name.endsWith(".rpy") ? [folder + name] : [])),
  );
  const occurrences = loadProgram(paths, fileHost()).flatMap((module) => module.checked?.occurrences ?? []);
  const used = new Set(occurrences.map(({ symbol }) => symbol.kind === "library" && symbol.entry));
  const unused = LIBRARY.flatMap((area) => area.entries).filter((entry) => !used.has(entry));
  expect(unused.map(({ name, signature }) => name + signature)).toEqual([]);
});
