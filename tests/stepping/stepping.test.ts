import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compileProgram } from "../../src/compile.ts";
import { fileHost } from "../../src/node/file-host.ts";
import { describeInBrowser, launchBrowser, serve } from "../support/browser.ts";
import { project, rpy } from "../support/command.ts";
import { inspectWorker } from "../support/inspector.ts";
import { Debugger, LOADER } from "./debugger.ts";
import { play } from "./steps.ts";

const FIXTURES = fileURLToPath(new URL("../../fixtures/stepping", import.meta.url));
const MODES = { plain: [], bundled: ["--bundle"], minified: ["--bundle", "--minify"] };

const namesEndingIn = (ending) =>
  readdirSync(FIXTURES).flatMap((file) => (file.endsWith(ending) ? [file.slice(0, -ending.length)] : []));
const names = namesEndingIn(".steps");
let root: string;

function buildAsForInspectBrk() {
  cpSync(join(root, "plain"), join(root, "debugged"), { recursive: true });
  const layout = {
    sourceOf: (path) => path,
    outputOf: (path) => join(root, "debugged", `${basename(path, ".rpy")}.js`),
    runtimeSpecifier: () => "./rpy-runtime.js",
  };
  const entries = names.map((name) => join(root, `${name}.rpy`));
  for (const { path, code, map } of compileProgram(entries, fileHost(), { layout, debugged: true }).outputs) {
    writeFileSync(path, code);
    writeFileSync(`${path}.map`, JSON.stringify(map));
  }
}

beforeAll(async () => {
  root = project();
  cpSync(FIXTURES, root, { recursive: true });
  for (const [mode, flags] of Object.entries(MODES)) {
    const built = rpy(["build", ...names.map((name) => `${name}.rpy`), "-o", mode, ...flags], { cwd: root });
    expect(built).toMatchObject({ status: 0, stderr: "" });
  }
  buildAsForInspectBrk();
});

function testEveryFixture(modes, attach): void {
  let debug: Debugger;
  beforeAll(async () => {
    debug = await attach();
  });

  for (const name of names) {
    const steps = readFileSync(join(FIXTURES, `${name}.steps`), "utf8");
    test.each(modes)(`${name}, %s`, async (mode) => {
      const modules = namesEndingIn(".rpy")
        .filter((module) => !names.includes(module))
        .map((module) => `${mode}/${module}.js`);
      const build = { entry: `${mode}/${name}.js`, modules, file: `${name}.rpy`, mode };
      expect(await play(debug, steps, build)).toBe(steps);
    });
  }
}

describe("stepping in Node", () => {
  let session: Awaited<ReturnType<typeof inspectWorker>>;
  afterAll(() => session?.detach());
  testEveryFixture([...Object.keys(MODES), "debugged"], async () => {
    session = await inspectWorker(LOADER);
    const debug = await Debugger.attach(session, root, `${pathToFileURL(root)}/`);
    debug.seesIgnoredThrows = false;
    return debug;
  });
});

describeInBrowser("stepping in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let server: Awaited<ReturnType<typeof serve>>;
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  testEveryFixture(Object.keys(MODES), async () => {
    [browser, server] = await Promise.all([launchBrowser(), serve(root)]);
    const page = await browser.newPage();
    await page.goto(server.url);
    await page.addScriptTag({ content: LOADER });
    return Debugger.attach(await page.context().newCDPSession(page), root, server.url);
  });
});
