import { expect, test } from "vitest";
import { project, rpy } from "../support/command.ts";

test("reads a package that ships its source, and one whose ES module has only a default", () => {
  const cwd = project({
    "node_modules/sheets/package.json": '{"name": "sheets", "main": "sheets.js", "types": "index.d.ts"}',
    "node_modules/sheets/index.d.ts": "export function cell(row: number): string;",
    "node_modules/sheets/index.ts": 'export { default } from "./absent";',
    "node_modules/sheets/sheets.js": 'exports.cell = (row) => "A" + row;',
    "node_modules/tints/package.json":
      '{"name": "tints", "exports": {"types": "./index.d.ts", "import": "./index.mjs"}}',
    "node_modules/tints/index.d.ts": "export function red(text: string): string;",
    "node_modules/tints/index.mjs": 'export default { red: (text) => "red " + text };',
    "main.rpy": [
      'from "sheets" import cell',
      'from "tints" import default as tints, red',
      'print_line(cell(1), tints.red("a"), red("b"))',
    ].join("\n"),
  });
  expect(rpy(["run", "main.rpy"], { cwd })).toMatchObject({ stdout: "A1 red a red b\n", stderr: "", status: 0 });
});
