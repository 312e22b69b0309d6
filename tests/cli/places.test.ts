import { mkdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, node, project, rpy } from "../support/command.ts";

function link(cwd: string, path: string, target: string) {
  symlinkSync(join(cwd, target), join(cwd, path));
}

test.each([[[]], [["--bundle"]]])("built with %j through a link, output finds its files and its sources", (flags) => {
  const cwd = project({
    "main.rpy": 'extern def zero() -> Int from "./shim.mjs"\nprint(1 / zero())',
    "shim.mjs": "export const zero = () => 0; import.meta.url;",
  });
  mkdirSync(join(cwd, "far/far/away"), { recursive: true });
  link(cwd, "out", "far/far/away");
  expect(rpy(["build", "main.rpy", "-o", "out/js", ...flags], { cwd }).stdout).toBe("built out/js/main.js\n");
  expect(node(["out/js/main.js"], { cwd }).stderr).toMatch(/^panic: division by zero.*\(main\.rpy:2:9\)\n$/s);
});

const LINKED = {
  "shared/util.rpy": 'import config\nextern def word() -> String from "./word.mjs"\nprint(config.name, word())',
  "shared/config.rpy": 'val name = "real"',
  "shared/word.mjs": 'export const word = () => "shim";',
  "a/config.rpy": 'val name = "a"',
  "b/config.rpy": 'val name = "b"',
  "c/unrelated.rpy": "",
};

test.each([
  [["a", "b"], "real shim"],
  [["b", "a"], "real shim"],
  [["a", "shared"], "real shim"],
  [["shared", "a"], "real shim"],
  [["a"], "a shim"],
  [["c"], "real shim"],
])("a module that is linked into %j prints %j", (folders, printed) => {
  const main = folders.map((folder) => `import ${folder}.util as _${folder}\n`).join("");
  const cwd = project({ ...LINKED, "main.rpy": main });
  for (const folder of ["a", "b", "c"]) link(cwd, `${folder}/util.rpy`, "shared/util.rpy");
  expect(rpy(["main.rpy"], { cwd })).toEqual({ stdout: printed, stderr: "", status: 0 });
  rpy(["build", "main.rpy"], { cwd });
  expect(node(["dist/main.js"], { cwd }).stdout).toBe(printed);
});

test.each([
  ["file", "is"],
  ["inline", "is"],
  ["none", "may be"],
])("with source maps %s, a build says that its entry has moved", (maps, verb) => {
  const cwd = project({ "src/main.rpy": "print(1)", "up.rpy": "val n = 2" });
  const build = () => rpy(["build", "src/main.rpy", "--source-map", maps], { cwd }).stderr;
  expect(build()).toBe("");
  writeFileSync(join(cwd, "src/main.rpy"), "from ..up import n\nprint(n)");
  expect(build()).toBe(
    `warning: dist/main.js ${verb} an old build of src/main.rpy, which is now built to dist/src/main.js; delete the old one\n`,
  );
  writeFileSync(join(cwd, "src/main.rpy"), "print(1)");
  expect(build()).toContain(`dist/src/main.js ${verb} an old build`);
});

test("another program of the same name is not taken for an old build", () => {
  const cwd = project({
    "main.rpy": "print(1)",
    "src/main.rpy": "from ..up import n\nprint(n)",
    "up.rpy": "val n = 2",
  });
  rpy(["build", "main.rpy"], { cwd });
  expect(rpy(["build", "src/main.rpy"], { cwd }).stderr).toBe("");
});

const TOOL = {
  "tool.rpy": "#!/usr/bin/env rpy\nfrom part import half\nprint_line(args())\nprint_line(half(0))",
  "part.rpy": "#!/usr/bin/env rpy\ndef half(n: Int) -> Int:\n    1 / n\nend",
};

test.each([[[]], [["--minify", "--html"]], [["--bundle", "--minify", "--source-map", "inline"]], [["-o", "."]]])(
  "built with %j, an entry that starts with #! is an executable",
  (flags) => {
    const cwd = project({ ...TOOL, "package.json": '{ "type": "commonjs" }' });
    for (const _ of ["first", "again"]) expect(rpy(["build", "tool.rpy", ...flags], { cwd }).status).toBe(0);
    const expected = rpy(["tool.rpy", "x"], { cwd });
    expect(expected.stderr).toContain("at half (part.rpy:3:7)\n    at <top level> (tool.rpy:4:12)");
    expect(execute(flags.includes("-o") ? "./tool.js" : "dist/tool.js", ["x"], { cwd })).toEqual(expected);
    if (flags.length === 0) expect(statSync(join(cwd, "dist/part.js")).mode & 0o111).toBe(0);
  },
);
