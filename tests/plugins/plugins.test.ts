import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../support/browser.ts";
import { node, project } from "../support/command.ts";
import { MappedScript } from "../support/mapped-script.ts";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

const APP = {
  "package.json": '{ "type": "module" }',
  "main.js": 'import { describe } from "./geo metria/formas.rpy";\nconsole.log(describe(3));\ndescribe(0);\n',
  "geo metria/formas.rpy": [
    "from cálculo import share",
    'extern def unit() -> String from "./unit.js"',
    "def describe(n: Int) -> String:",
    '    f"{share(n)} {unit()}"',
    "end",
  ].join("\n"),
  "geo metria/cálculo.rpy": "def share(n: Int) -> Int:\n    12 / n\nend\n",
  "geo metria/unit.js": 'export const unit = () => "cm";',
};
const BROKEN = {
  ...APP,
  "geo metria/cálculo.rpy": 'def share(n: Int) -> Int:\n    len("é") + missing\nend\nval x: Int = "a"\n',
};
const WARNED = { ...APP, "geo metria/cálculo.rpy": "def share(n: Int) -> Int:\n    val idle = 1\n    12 / n\nend\n" };

/** A project in which the package is installed, and one of its plugins, found through the package's exports. */
function installed(files, tool) {
  const cwd = project(files);
  const home = join(cwd, "node_modules/rpy-lang");
  mkdirSync(home, { recursive: true });
  for (const part of ["lib", "package.json"]) cpSync(join(PACKAGE, part), join(home, part), { recursive: true });
  const require = createRequire(join(cwd, "main.js"));
  return { cwd, plugin: tool && require(`rpy-lang/${tool}`).default };
}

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

describeInBrowser("rpy-lang/vite in development", () => {
  test("serves a page with maps, follows edits, and shows errors in the overlay", async () => {
    const main = 'import { describe } from "./geo metria/formas.rpy";\ndocument.body.append(describe(3));\n';
    const page = '<!doctype html><body><script type="module" src="/main.js"></script>';
    const { cwd, plugin } = installed({ ...APP, "main.js": main, "index.html": page }, "vite");
    const server = await vite.createServer({
      root: cwd,
      configFile: false,
      logLevel: "silent",
      plugins: [plugin()],
      server: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => server.close());
    await server.listen();
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const tab = await browser.newPage();
    await tab.goto(server.resolvedUrls.local[0]);
    await tab.getByText("4 cm").waitFor();

    const { map } = await server.transformRequest("/geo metria/cálculo.rpy");
    expect(map.sources).toEqual(["../node_modules/rpy-lang/lib/rpy-glue", "cálculo.rpy"]);
    expect(map.sourcesContent[1]).toBe(APP["geo metria/cálculo.rpy"]);

    const edit = (text) => writeFileSync(join(cwd, "geo metria/cálculo.rpy"), text);
    edit("def share(n: Int) -> Int: n * 5 end");
    await tab.getByText("15 cm").waitFor();
    edit("def share(s: String) -> Int: len(s) end");
    await tab.locator("vite-error-overlay").getByText("formas.rpy:4").first().waitFor();
  });
});
