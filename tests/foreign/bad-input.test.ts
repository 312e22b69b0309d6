import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, converse, project, rpy } from "../support/command.ts";
import { diagnoseOnDisk } from "../support/on-disk.ts";
import { diagnose } from "../support/programs.ts";

const MAIN = 'from "tool" import use\nprint_line(use(1), use(2))\n';
const CODE = { "node_modules/tool/index.js": "exports.use = (n) => n;\n" };
const declared = (text: string) => ({ ...CODE, "node_modules/tool/index.d.ts": text });

test.each([
  ["is missing", {}, "E5101", 1, "npm install tool"],
  ["has no declarations", CODE, "E5102", 1, "@types/tool"],
  ["has declarations that do not parse", declared("export function use(n: number: ;"), "E5103", 1, "index.d.ts:1"],
  ["has empty declarations", declared(""), "E5103", 1, "exports nothing"],
  ["names a type that it lacks", declared("export const use: Gone;"), "E5103", 1, "do not define"],
])("a package that %s gets one error", (_, files, code, line, word) => {
  const found = diagnoseOnDisk({ ...files, "main.rpy": MAIN });
  expect(found).toMatchObject([{ code, line }]);
  expect(found[0].message + found[0].hint).toContain(word);
});

test("a type too deep to resolve gets one error at the call", () => {
  const endless = "type Longer<T extends unknown[]> = T extends [] | [...unknown[]] ? Longer<[...T, 1]> : never;";
  const files = declared(`${endless}\nexport function use<T>(value: T): Longer<[T]>;`);
  const found = diagnoseOnDisk({ ...files, "main.rpy": 'from "tool" import use\n\nprint_line(use(1).length + 1)\n' });
  expect(found).toMatchObject([{ code: "E5104", line: 3 }]);
});

test("where nobody can be asked, the import says so", () => {
  expect(diagnose(MAIN)).toMatchObject([{ code: "E5106", line: 1 }]);
});

test("reading declarations runs none of the package's code", () => {
  const files = { ...declared("export function use(n: number): number;"), "main.rpy": MAIN };
  const cwd = project({ ...files, "node_modules/tool/index.js": 'console.log("ran"); exports.use = (n) => n;' });
  expect(rpy(["check", "main.rpy"], { cwd })).toMatchObject({ stdout: expect.not.stringContaining("ran"), status: 0 });
  expect(rpy(["main.rpy"], { cwd }).stdout).toBe("ran\n1 2\n");
});

test("an export that is declared and not there is named with its place", () => {
  const cwd = project({
    ...declared("export function use(n: number): number;"),
    "node_modules/tool/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/tool/index.js": "export const other = 1;",
    "main.rpy": MAIN,
  });
  expect(rpy(["main.rpy"], { cwd }).stderr).toBe('main.rpy:1:20: error: "tool" has no export named use\n');
});

test("the project's own declarations of Node win", () => {
  const own = {
    "node_modules/@types/node/package.json": '{ "name": "@types/node", "types": "index.d.ts" }',
    "node_modules/@types/node/index.d.ts": 'declare module "node:os" { export function novelty(): string; }',
  };
  const main = { "main.rpy": 'from "node:os" import novelty\nprint_line(novelty())\n' };
  expect(diagnoseOnDisk({ ...own, ...main })).toEqual([]);
  expect(diagnoseOnDisk(main)).toMatchObject([{ code: "E2004" }]);
});

/** The live processes that were started in the folder and are not Node. */
function compilersIn(folder: string) {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      const words = readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
      return /^\d+$/.test(pid) && words.includes("--api") && words.includes(folder) ? [Number(pid)] : [];
    } catch {
      return [];
    }
  });
}

describe.runIf(process.platform === "linux")("TypeScript's process", () => {
  async function prompt() {
    const cwd = project();
    const session = converse(process.execPath, [COMMAND, "repl"], { cwd, env: { RPY_TYPESCRIPT_TIMEOUT: "5" } });
    session.child.stdin.write("from js import Math\nMath.abs(-1)\n");
    await session.until("1 : Real");
    const [pid] = compilersIn(cwd);
    expect(pid).toBeDefined();
    return { cwd, session, pid };
  }

  test.for([
    ["dies", "SIGKILL", "its process ended"],
    ["hangs", "SIGSTOP", "no answer within 5 seconds"],
  ])("that %s gives one error, and is gone afterwards", async ([, signal, reason]) => {
    const { cwd, session, pid } = await prompt();
    process.kill(pid, signal);
    session.child.stdin.end("Math.sign(Math.cbrt(8))\n");
    const report = await session.until(reason, "stderr");
    await session.ended;
    expect(report + session.unread.stderr).toMatch(/^[^\n]*error\[E5105\](?![\s\S]*(error\[|\n\s+at ))/);
    await expect.poll(() => compilersIn(cwd)).toEqual([]);
  });

  test("ends when the command is killed", async () => {
    const { cwd, session } = await prompt();
    session.child.kill("SIGKILL");
    await expect.poll(() => compilersIn(cwd), { timeout: 20_000 }).toEqual([]);
  });

  test("has ended by the time that the program runs", async () => {
    const cwd = project({ "main.rpy": 'from js import Math\nprint_line("at", Math.abs(-1))\nprint(input())\n' });
    const session = converse(process.execPath, [COMMAND, "main.rpy"], { cwd });
    await session.until("at 1");
    await expect.poll(() => compilersIn(cwd)).toEqual([]);
  });
});
