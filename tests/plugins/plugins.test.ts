import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { node } from "../support/command.ts";
import { MappedScript } from "../support/mapped-script.ts";
import { APP, installed } from "./support.ts";

const BROKEN = {
  ...APP,
  "geo metria/cálculo.rpy": 'def share(n: Int) -> Int:\n    len("é") + missing\nend\nval x: Int = "a"\n',
};
const WARNED = { ...APP, "geo metria/cálculo.rpy": "def share(n: Int) -> Int:\n    val idle = 1\n    12 / n\nend\n" };

function expectToRunAndPanic(args, cwd) {
  const { stdout, stderr } = node(args, { cwd });
  expect(stdout).toBe("4 cm\n");
  expect(decodeURI(stderr)).toMatch(
    /at share \(.*geo metria.cálculo\.rpy:2:\d+\)\n\s+at describe \(.*formas\.rpy:4:8\)/,
  );
}

describe("rpy-lang/register", () => {
  const args = ["--import", "rpy-lang/register", "main.js"];

  test("imports .rpy files, with mapped stack traces", async () => {
    expectToRunAndPanic(args, installed(APP).cwd);
  });

  test("throws the diagnostics as a SyntaxError", async () => {
    const { stderr, status } = node(args, installed(BROKEN));
    expect(status).toBe(1);
    expect(stderr).toMatch(/SyntaxError.*cálculo\.rpy:2:16: error\[E\d+\].*cálculo\.rpy:4:14: error/s);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("prints each warning once", async () => {
    const { stderr } = node(args, installed(WARNED));
    expect(stderr.match(/cálculo\.rpy:2:9: warning/g)).toHaveLength(1);
  });
});

describe("rpy-lang/esbuild", () => {
  function optionsFor(files) {
    const { cwd, plugin } = installed(files, "esbuild");
    const output = { bundle: true, format: "esm", outfile: "out/main.js", sourcemap: true, logLevel: "silent" };
    return { absWorkingDir: cwd, entryPoints: ["main.js"], plugins: [plugin()], ...output };
  }

  test("bundles .rpy files, with maps", async () => {
    const options = optionsFor(APP);
    await esbuild.build(options);
    expectToRunAndPanic(["--enable-source-maps", "out/main.js"], options.absWorkingDir);
  });

  test("gives errors and warnings their places", async () => {
    const { errors } = await esbuild.build(optionsFor(BROKEN)).catch((failure) => failure);
    expect(errors).toHaveLength(2);
    expect(errors[0].text).toContain("missing");
    expect(errors[0].location).toMatchObject({ file: "geo metria/cálculo.rpy", line: 2, column: 16, length: 7 });
    const { warnings } = await esbuild.build(optionsFor(WARNED));
    expect(warnings).toMatchObject([{ location: { line: 2, column: 8, lineText: "    val idle = 1" } }]);
  });

  test("a rebuild checks a file against its changed import", async () => {
    const options = optionsFor(APP);
    const context = await esbuild.context(options);
    onTestFinished(() => context.dispose());
    await context.rebuild();
    writeFileSync(join(options.absWorkingDir, "geo metria/cálculo.rpy"), "def share(s: String) -> Int: len(s) end");
    await expect(context.rebuild()).rejects.toThrow(/formas\.rpy:4:/);
  });
});

describe("rpy-lang/vite", () => {
  async function build(files, more = {}) {
    const { cwd, plugin } = installed(files, "vite");
    const lib = { entry: "main.js", formats: ["es"], fileName: "main" };
    const build = { lib, sourcemap: true, minify: false };
    await vite.build({ root: cwd, configFile: false, logLevel: "silent", plugins: [plugin()], build, ...more });
    return cwd;
  }

  test("builds .rpy files, with maps that ignore all but the user's code", async () => {
    const cwd = await build(APP);
    expectToRunAndPanic(["--enable-source-maps", "dist/main.js"], cwd);
    const shown = MappedScript.read(join(cwd, "dist/main.js")).segments.filter((segment) => !segment.isIgnored);
    expect(new Set(shown.map(({ file }) => file))).toEqual(
      new Set(["main.js", "formas.rpy", "cálculo.rpy", "unit.js"]),
    );
  });

  test("gives errors and warnings their places", async () => {
    const { errors } = await build(BROKEN).catch((failure) => failure);
    expect(errors[0].loc).toMatchObject({ file: expect.stringMatching(/cálculo\.rpy$/), line: 2, column: 15 });
    expect(errors[0].frame).toMatch(/\^{7}.*cálculo\.rpy:4:14: error/s);

    const warnings = [];
    const customLogger = { ...vite.createLogger("silent"), warn: (text) => warnings.push(text) };
    await build(WARNED, { customLogger, logLevel: "warn" });
    expect(warnings).toEqual([expect.stringMatching(/cálculo\.rpy:2:9.*idle/s)]);
  });

  test("leaves ?raw to Vite", async () => {
    const cwd = await build({
      ...BROKEN,
      "main.js": 'import text from "./geo metria/cálculo.rpy?raw"; console.log(text);',
    });
    expect(node(["dist/main.js"], { cwd }).stdout).toBe(`${BROKEN["geo metria/cálculo.rpy"]}\n`);
  });
});
