import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

const PANICKING = {
  "meu código/média #1.rpy":
    'from util.listas import último\nprint_line("😀")\nprint_line(map([[1], []], lambda xs: último(xs)))\n',
  "meu código/util/listas.rpy": 'def último(xs: List[Int]) -> Int:\r\n    len("😀") + xs[-1]\r\nend\r\n',
};
const MODES = [[], ["--minify"], ["--bundle"], ["--bundle", "--minify"]].map((flags) => [
  flags.join(" ") || "plain",
  flags,
]);

function built(files, ...args) {
  const cwd = project(files);
  expect(rpy(["build", Object.keys(files)[0], ...args], { cwd })).toMatchObject({ status: 0 });
  return { cwd, read: (path) => readFileSync(join(cwd, path), "utf8") };
}

describe.each(MODES)("%s output", (_, flags) => {
  test("has maps that lead to the sources, and panics at its RPython place", () => {
    const { cwd, read } = built(PANICKING, "-o", "out/web", ...flags);
    const maps = readdirSync(join(cwd, "out/web"), { recursive: true }).filter((file) => file.endsWith(".map"));
    const shown = [];
    const ignored = [];
    for (const file of maps) {
      const map = JSON.parse(read(`out/web/${file}`));
      for (const [index, url] of map.sources.entries()) {
        expect(url).not.toMatch(/^\/|^file:|[ #é]/);
        const path = fileURLToPath(new URL(url, pathToFileURL(join(cwd, "out/web", file))));
        (map.ignoreList?.includes(index) ? ignored : shown).push(path);
        if (url.endsWith(".rpy")) expect(map.sourcesContent[index]).toBe(readFileSync(path, "utf8"));
      }
    }
    expect(shown.sort()).toEqual(Object.keys(PANICKING).map((path) => join(cwd, path)));
    expect(ignored).toContain(join(cwd, "out/web/rpy-runtime.js"));

    const { stdout, stderr, status } = node(["--enable-source-maps", "out/web/média #1.js"], { cwd });
    expect({ stdout, status }).toEqual({ stdout: "😀\n", status: 1 });
    expect(stderr.match(/(?<= {4})at .*/g)).toEqual([
      "at último (meu código/util/listas.rpy:2:17)",
      "at lambda (meu código/média #1.rpy:3:38)",
      "at <top level> (meu código/média #1.rpy:3:12)",
    ]);
  });

  test("is the same in any folder", () => {
    const [first, second] = [built(PANICKING, ...flags), built(PANICKING, ...flags)];
    for (const file of ["dist/média #1.js", "dist/média #1.js.map"]) expect(first.read(file)).toBe(second.read(file));
  });
});

test("minifying keeps the `this` of an arrow in a field of a class", () => {
  const counter = (start: number) => `new (class { n = ${start}; next = () => this.n + 1 })().next()`;
  const files = {
    "main.rpy": `extern def far() -> Int from "./far.mjs"\nextern def near() -> Int = "${counter(4)}"\nprint(far(), near())`,
    "far.mjs": `export const far = () => ${counter(1)};`,
  };
  expect(node(["dist/main.js"], { cwd: built(files, "--bundle", "--minify").cwd }).stdout).toBe("2 5");
});

describe("--source-map", () => {
  const files = { "main.rpy": 'panic("boom")\n' };

  test.each([[[]], [["--bundle"]]])("inline keeps the map in the script %j", (flags) => {
    const { cwd } = built(files, "--source-map", "inline", ...flags);
    expect(readdirSync(join(cwd, "dist")).filter((file) => file.endsWith(".map"))).toEqual([]);
    expect(node(["dist/main.js"], { cwd }).stderr).toContain("(main.rpy:1:1)");
  });

  test("none leaves the source out of every file", () => {
    const { cwd, read } = built({ "main.rpy": 'panic("boom") # secret\n' }, "--source-map", "none", "--html");
    for (const file of readdirSync(join(cwd, "dist")))
      expect(read(`dist/${file}`)).not.toMatch(/secret|^\/\/# source/m);
    expect(node(["dist/main.js"], { cwd })).toMatchObject({ status: 1, stderr: "panic: boom\n" });
  });
});

describe("--bundle", () => {
  test("hello world is at most 2 KB, minified and gzipped", () => {
    const { cwd, read } = built({ "hello.rpy": 'print_line("Hello, world!")\n' }, "--bundle", "--minify");
    expect(node(["dist/hello.js"], { cwd }).stdout).toBe("Hello, world!\n");
    expect(gzipSync(read("dist/hello.js")).length).toBeLessThanOrEqual(2048);
  });

  test("takes in the JavaScript files and packages that externs name", () => {
    const { cwd } = built(
      {
        "app/main.rpy": [
          'extern def shout(text: String) -> String from "./my helpers.mjs"',
          'extern def stem(path: String) -> String from "stems"',
          'extern def basename(path: String) -> String from "node:path"',
          'print_line(shout(stem(basename("a/b.txt"))))',
        ].join("\n"),
        "app/my helpers.mjs": "export const shout = (text) => text.toUpperCase();",
        "app/node_modules/stems/index.js": 'exports.stem = (path) => require("path").parse(path).name;',
      },
      "--bundle",
    );
    const elsewhere = project();
    copyFileSync(join(cwd, "dist/main.js"), join(elsewhere, "main.mjs"));
    expect(node(["main.mjs"], { cwd: elsewhere })).toMatchObject({ stdout: "B\n", stderr: "" });
  });

  test("keeps the entry's exports", () => {
    const files = {
      "lib.rpy": "def double(n: Int) -> Int: n * 2 end",
      "use.mjs": 'import { double } from "./dist/lib.js"; console.log(double(2));',
    };
    const { cwd } = built(files, "--bundle", "--minify");
    expect(node(["use.mjs"], { cwd }).stdout).toBe("4\n");
  });

  test.each([
    ["./gone.js", "--bundle", 'main.rpy imports "gone.js", and there is no such file'],
    ["gone", "--bundle", 'main.rpy imports "gone", which cannot be found'],
    ["node:path", "--html", 'main.rpy imports "node:path", which only Node has'],
    ["./broken.js", "--bundle", "broken.js:1"],
  ])("an extern from %s stops %s with the reason", (specifier, flag, reason) => {
    const cwd = project({
      "main.rpy": `extern def f() from "${specifier}"\nf()\n`,
      "broken.js": "export function f( {",
    });
    const { status, stderr } = rpy(["build", "main.rpy", flag], { cwd });
    expect(stderr).toContain(reason);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(1);
    expect(existsSync(join(cwd, "dist/main.js"))).toBe(false);
  });
});
