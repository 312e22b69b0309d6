import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

const calling = (file: string) => `extern def answer() -> String from "${file}"\nprint(answer())`;

/** Builds src/main.rpy, and runs the output in another place, with the project gone. */
function runAlone(files, flags = []) {
  const cwd = project(files);
  expect(rpy(["build", "src/main.rpy", ...flags], { cwd })).toEqual({
    stdout: "built dist/main.js\n",
    stderr: "",
    status: 0,
  });
  const away = project();
  renameSync(join(cwd, "dist"), join(away, "app"));
  rmSync(cwd, { recursive: true });
  return node(["--enable-source-maps", "app/main.js"], { cwd: away });
}

test.each([[[]], [["--minify"]], [["--html"]]])("built with %j, the output holds the files it imports", (flags) => {
  const { stdout } = runAlone(
    {
      "src/main.rpy": calling("./main.js"),
      "src/main.js": `import { a } from "../a b/é.mjs"; import old from "./old.js";
        const { c } = await import("./c.mjs");
        export const answer = () => [a, old.b, c, answer.name].join();`,
      "a b/é.mjs": 'export { a } from "../src/c.mjs";',
      "src/c.mjs": 'export const a = "a", c = "c";',
      "src/old.js": 'module.exports = { b: require("./data").b + require("./deep").b };',
      "src/data.json": '{ "b": "b" }',
      "src/deep/index.js": "exports.b = 2;",
    },
    flags,
  );
  expect(stdout).toBe("a,b2,c,answer");
});

test("TypeScript becomes JavaScript, and a trace names the original of each copy", () => {
  const { stdout } = runAlone({
    "src/main.rpy": calling("./units.ts"),
    "src/units.ts": `import { Unit } from "./kinds.js";\nimport { trace } from "./units.js";
      export const answer = (): string => Unit[1] + trace();`,
    "src/kinds.ts": "export enum Unit { m, km }",
    "src/units.js": "\nexport const trace = () => new Error().stack;",
  });
  expect(stdout).toMatch(/^kmError\n.*[^s].src.units\.js:2:28\)\n.*[^s].src.units\.ts:3:\d+\)/);
});

test("a fault in TypeScript is shown at its place, and nothing is written", () => {
  const cwd = project({ "main.rpy": calling("./units.ts"), "units.ts": "\nexport const = 1;" });
  const { stderr, status } = rpy(["build", "main.rpy"], { cwd });
  expect([stderr, status]).toEqual([expect.stringMatching(/^units\.ts:2:14: error: .*\n$/), 1]);
  expect(existsSync(join(cwd, "dist"))).toBe(false);
});

const PACKAGE = {
  "app/node_modules/word/package.json": '{ "exports": "./index.mjs" }',
  "app/node_modules/word/index.mjs": 'export default "found";',
  "app/main.rpy": calling("./shim.mjs"),
  "app/shim.mjs": 'import word from "word"; export const answer = () => word;',
};

test.each([
  ["app/dist", ""],
  ["out", 'warning: app/shim.mjs is imported where it is, and not copied: the output folder does not see its "word"\n'],
])("a file that imports a package still finds it from %s", (out, stderr) => {
  const cwd = project(PACKAGE);
  expect(rpy(["build", "app/main.rpy", "-o", out], { cwd }).stderr).toBe(stderr);
  expect(node([`${out}/main.js`], { cwd }).stdout).toBe("found");
});

const READ = 'import { readFileSync } from "node:fs";\nexport const answer = () => readFileSync(PATH, "utf8");';

test.each([
  ["shim.mjs", READ.replace("PATH", 'new URL("note.txt", import.meta.url)'), "import.meta.url"],
  ["shim.ts", READ.replace("PATH", 'import.meta.dirname + "/note.txt"'), "import.meta.dirname"],
  ["shim.cjs", 'exports.answer = () => require("fs").readFileSync(__dirname + "/note.txt", "utf8");', "__dirname"],
  ["shim.mjs", 'export const { answer } = await import("./note" + ".mjs");', "a computed import"],
])("%s still finds a file beside itself (%#)", (name, text, reason) => {
  const cwd = project({
    "src/main.rpy": calling(`./${name}`),
    [`src/${name}`]: text,
    "src/note.txt": "beside",
    "src/note.mjs": 'export const answer = () => "beside";',
  });
  expect(rpy(["build", "src/main.rpy"], { cwd }).stderr).toContain(`it uses ${reason}`);
  expect(node(["dist/main.js"], { cwd }).stdout).toBe("beside");
});

const COUNTER = "let count = 0; export const answer = () => String(++count);";

test("what a file that stays imports is not copied, so there is one of it", () => {
  const cwd = project({
    "main.rpy": `extern def again() -> String from "./stays.mjs"\n${calling("./counter.mjs")}\nprint(again())`,
    "stays.mjs": 'export { answer as again } from "./counter.mjs"; import.meta.url;',
    "counter.mjs": COUNTER,
  });
  rpy(["build", "main.rpy"], { cwd });
  expect(node(["dist/main.js"], { cwd }).stdout).toBe("12");
});

test("a file keeps one state if a script loads both it and the output, and is copied if only its test does", () => {
  const files = { "src/main.rpy": calling("./counter.mjs"), "src/counter.mjs": COUNTER };
  const cwd = project({
    ...files,
    "app.mjs": 'import "./dist/main.js"; import "./lib/report.mjs";',
    "lib/report.mjs": 'import { answer } from "../src/counter.mjs"; console.log(answer());',
  });
  expect(rpy(["build", "src/main.rpy"], { cwd }).stderr).toContain("app.mjs loads both it and the output");
  expect(node(["app.mjs"], { cwd }).stdout).toBe("12\n");
  expect(runAlone({ ...files, "counter.test.mjs": 'import "./src/counter.mjs";' }).stdout).toBe("1");
});

test("a copy imports the same built modules as its original", () => {
  const { stdout } = runAlone({
    "src/main.rpy": `import shapes\n${calling("./shim.mjs")}\nprint(shapes.name)`,
    "src/shapes.rpy": 'val name = "dot"\nprint("once ")',
    "src/shim.mjs": 'import { name } from "../dist/shapes.js"; export const answer = () => name;',
  });
  expect(stdout).toBe("once dotdot");
});

test("builds share a folder with each other and with the user's files, in a CommonJS package too", () => {
  const cwd = project({
    "package.json": '{ "type": "commonjs" }',
    "bin/shim.js": "// mine",
    "a/one.rpy": calling("./shim.js"),
    "a/shim.js": 'exports.answer = () => "a";',
    "b/two.rpy": calling("./shim.js"),
    "b/shim.js": 'exports.answer = () => "b";',
  });
  for (const entry of ["a/one.rpy", "b/two.rpy"]) rpy(["build", entry, "-o", "bin"], { cwd });
  for (const folder of ["a", "b"]) rmSync(join(cwd, folder), { recursive: true });
  expect(["one", "two"].map((name) => node([`bin/${name}.js`], { cwd }).stdout)).toEqual(["a", "b"]);
  expect(readFileSync(join(cwd, "bin/shim.js"), "utf8")).toBe("// mine");
});

test("a file in the output folder is not copied, and one that is missing is a warning", () => {
  const cwd = project({ "main.rpy": calling("./shim.mjs"), "shim.mjs": COUNTER, "other.rpy": calling("./later.mjs") });
  expect(rpy(["build", "main.rpy", "-o", "."], { cwd }).stderr).toBe("");
  expect(readdirSync(cwd)).not.toContain("rpy-imports");
  expect(rpy(["build", "other.rpy"], { cwd })).toMatchObject({
    stderr: "warning: later.mjs is imported where it is, and not copied: there is no such file\n",
    status: 0,
  });
});
