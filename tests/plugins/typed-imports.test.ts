// Imports of a TypeScript file, a module of Node and a package, by every way of running a program.
import { readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { COMMAND, converse, node, project, rpy } from "../support/command.ts";
import { installed } from "./support.ts";

const IMPORTS = 'from "./units.ts" import unit\nfrom "old" import twice\nimport "./page.css"\n';
const FILES = {
  "package.json": '{ "type": "module" }',
  "main.rpy": `${IMPORTS}from "node:path" import basename\nprint_line(twice(2), unit(), basename("a/b"))
test it_runs(): asserteq(unit(), "cm") end`,
  "page.css": "body { color: red }",
  "units.ts": 'import { Unit } from "./kinds";\nexport const unit = (): string => Unit[0];',
  "kinds.tsx": "export enum Unit { cm }",
  "node_modules/old/package.json": '{ "name": "old" }',
  "node_modules/old/index.js": "module.exports = Object.assign({}, { twice: (n) => n * 2 });",
  "node_modules/old/index.d.ts": "export function twice(n: number): number;",
};
const PRINTED = "4 cm b\n";

/** TypeScript's processes that were started for this folder. Only Linux tells. */
function compilersIn(folder: string) {
  return (process.platform === "linux" ? readdirSync("/proc") : []).filter((pid) => {
    try {
      const [program, ...args] = readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
      return args.includes(folder) && readlinkSync(`/proc/${pid}/exe`).includes("typescript") && program !== "";
    } catch {
      return false;
    }
  });
}

const expectNoCompiler = (cwd: string) => vi.waitFor(() => expect(compilersIn(cwd)).toEqual([]), { timeout: 20_000 });

test.each([
  ["run main.rpy", "", PRINTED],
  ["test", "", expect.stringContaining("1 passed")],
  ["repl", `${IMPORTS}print_line(twice(2), unit())\n`, "4 cm\n"],
])("rpy %s", async (command, input, stdout) => {
  const cwd = project(FILES);
  expect(rpy(command.split(" "), { cwd, input })).toEqual({ stdout, stderr: "", status: 0 });
  await expectNoCompiler(cwd);
});

test.each([
  [[], FILES["main.rpy"]],
  [["--bundle"], FILES["main.rpy"]],
  [["--html"], `${IMPORTS}print_line(twice(2), unit(), "b")`],
])("rpy build %j", async (flags, source) => {
  const cwd = project({ ...FILES, "main.rpy": source });
  expect(rpy(["build", "main.rpy", ...flags], { cwd })).toMatchObject({ stderr: "", status: 0 });
  expect(node(["dist/main.js"], { cwd }).stdout).toBe(PRINTED);
  await expectNoCompiler(cwd);
});

test.each(["run", "build"])("rpy %s --watch sees a changed .ts file and a changed .d.ts file", async (command) => {
  const cwd = project(FILES);
  const { until, child } = converse(process.execPath, [COMMAND, command, "--watch", "main.rpy"], { cwd });
  const printed = async () => {
    const line = await until("\n");
    return command === "run" ? line : node(["dist/main.js"], { cwd }).stdout;
  };
  expect(await printed()).toBe(PRINTED);
  writeFileSync(join(cwd, "kinds.tsx"), "export enum Unit { km }");
  expect(await printed()).toBe("4 km b\n");
  writeFileSync(join(cwd, "node_modules/old/index.d.ts"), "export function thrice(n: number): number;");
  await until("`old` has no `twice`", "stderr");
  if (process.platform === "linux") expect(compilersIn(cwd)).not.toEqual([]);
  child.kill();
  await expectNoCompiler(cwd);
});

test("rpy-lang/register, which ends TypeScript while the program goes on", async () => {
  const { cwd } = installed({ ...FILES, "main.js": 'import "./main.rpy"; setInterval(() => {}, 1000);' });
  const { until } = converse(process.execPath, ["--import", "rpy-lang/register", "main.js"], { cwd });
  expect(await until("\n")).toBe(PRINTED);
  await expectNoCompiler(cwd);
});

test("rpy-lang/esbuild, whose watch sees a changed declaration", async () => {
  const { cwd, plugin } = installed(FILES, "esbuild");
  const rounds = [];
  const noting = { name: "noting", setup: (build) => build.onEnd(({ errors }) => void rounds.push(errors)) };
  const output = { bundle: true, format: "esm", platform: "node", outdir: "out", logLevel: "silent" };
  const plugins = [plugin(), noting];
  const context = await esbuild.context({ ...output, absWorkingDir: cwd, entryPoints: ["main.rpy"], plugins });
  onTestFinished(() => context.dispose());
  await context.watch();
  await vi.waitFor(() => expect(rounds).toEqual([[]]), { timeout: 30_000 });
  expect(node(["out/main.js"], { cwd }).stdout).toBe(PRINTED);
  writeFileSync(join(cwd, "node_modules/old/index.d.ts"), "export function thrice(n: number): number;");
  await vi.waitFor(() => expect(rounds.at(-1)[0].text).toContain("has no `twice`"), { timeout: 30_000 });
  await context.dispose();
  await expectNoCompiler(cwd);
});

test("rpy-lang/vite, for a server", async () => {
  const { cwd, plugin } = installed(FILES, "vite");
  const config = { root: cwd, configFile: false, logLevel: "silent", plugins: [plugin()] };
  await vite.build({ ...config, build: { ssr: "main.rpy" } });
  expect(node(["dist/main.js"], { cwd }).stdout).toBe(PRINTED);
  await expectNoCompiler(cwd);
});
