import { win32 } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { compileProgram } from "../../src/compile.ts";
import { specifierOf } from "../../src/modules/layout.ts";
import { loadProgram } from "../../src/modules/load.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";
import { mirrorOf } from "../../src/modules/mirror.ts";
import { normalizePath } from "../../src/modules/paths.ts";

const PATHS = ["C:/a/x.js", "c:/a/b/y.js", "C:/z.js", "D:/a/50% #é.js", "//pc/one/a/x.js", "//pc/two/a/x.js"];

function follow(url: string, from: string) {
  const base = pathToFileURL(win32.normalize(from), { windows: true });
  return fileURLToPath(new URL(url, base), { windows: true });
}

test("a specifier leads to its file from any drive or share", () => {
  for (const from of PATHS) {
    const reached = PATHS.map((to) => follow(specifierOf(from, to), from).toLowerCase());
    expect(reached).toEqual(PATHS.map((to) => win32.normalize(to).toLowerCase()));
  }
  expect(specifierOf("C:/a/x.js", "c:/a/b/y.js")).toBe("./b/y.js");
});

test.each(["C:/a/../../x.rpy", "//pc/one/../x.rpy", "C:/a/./b//x.rpy"])("%s is normalized as Windows does", (path) => {
  expect(win32.normalize(path)).toBe(normalizePath(path).replaceAll("/", "\\"));
});

test.each([
  [
    ["C:/p/a.rpy", "c:/p/lib/b.rpy"],
    ["a.rpy", "lib/b.rpy"],
  ],
  [
    ["C:/p/a.rpy", "C:/q/b.rpy"],
    ["p/a.rpy", "q/b.rpy"],
  ],
  [
    ["C:/p/a.rpy", "D:/p/a.rpy", "//pc/one/a.rpy"],
    ["C/p/a.rpy", "D/p/a.rpy", "pc/one/a.rpy"],
  ],
  [
    ["//pc/one/a.rpy", "//pc/one/lib/b.rpy"],
    ["a.rpy", "lib/b.rpy"],
  ],
  [
    ["/p/a.rpy", "/pq/b.rpy"],
    ["p/a.rpy", "pq/b.rpy"],
  ],
])("%j are mirrored as %j", (files, mirrored) => {
  expect(files.map(mirrorOf(files))).toEqual(mirrored);
});

test("output on another drive finds its source and its extern", () => {
  const host = memoryHost({ "C:/my app/main.rpy": 'extern def f() from "./shim.mjs"\nf()' });
  const layout = { sourceOf: (path) => path, outputOf: () => "D:/out/main.js", runtimeSpecifier: () => "./run.js" };
  const [{ code, map, path }] = compileProgram(["C:/my app/main.rpy"], host, { layout }).outputs;
  expect(follow(/"([^"]*shim\.mjs)";/.exec(code)[1], path)).toBe("C:\\my app\\shim.mjs");
  expect(map.sources.map((url) => follow(url, path))).toContain("C:\\my app\\main.rpy");
});

const FILES = {
  "main.rpy": "from Util.Text import n\nfrom util.text import m\nprint(n, m)",
  "util/text.rpy": "val n = 1\nval m = 2",
};

test("where the disk ignores letter case, an import in the wrong case is a warning, and one module", () => {
  const listings = { ".": ["main.rpy", "util"], util: ["text.rpy"] };
  const host = { read: (path) => FILES[path.toLowerCase()], list: (folder) => listings[folder.toLowerCase()] };
  const modules = loadProgram(["main.rpy"], host);
  expect(modules.map(({ file }) => file.path)).toEqual(["util/text.rpy", "main.rpy"]);
  expect(modules[1].diagnostics).toMatchObject([{ code: "W5009", fix: { replacement: "util.text" } }]);
});

test("elsewhere it is an error that gives the right spelling", () => {
  const listings = { ".": ["main.rpy", "util"], util: ["text.rpy"] };
  const host = { read: (path) => FILES[path], list: (folder) => listings[folder] ?? [] };
  const { diagnostics } = loadProgram(["main.rpy"], host).at(-1);
  expect(diagnostics).toMatchObject([{ code: "E5001", hint: "Did you mean `util.text`?" }]);
});
