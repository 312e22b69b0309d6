import { cpSync, existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { execute, node, project } from "../support/command.ts";

const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];
const SLOW = { timeout: 300_000 };

function must(command: string, args: string[], cwd: string) {
  const { stdout, stderr, status } = execute(command, args, { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** What a clone of the working tree would hold. */
function freshCopy() {
  const copy = project();
  for (const name of [
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    ".gitignore",
    "src",
    "runtime",
    "scripts",
    "std",
    "templates",
  ]) {
    cpSync(name, join(copy, name), { recursive: true });
  }
  return copy;
}

function expectWorkingInstall(source: string) {
  const cwd = project({
    "package.json": '{ "type": "commonjs" }',
    "main.rpy": "def f(n: Int) -> Int: if n == 0: 0 else: 1 + f(n - 1) end end\nprint_line(f(100))",
    "client.mts": `import { check, compile } from "rpy-lang";
      const line: number = check("nope")[0].line + compile("").modules[0].code.length;
      // @ts-expect-error
      check(line);`,
  });
  must("npm", ["install", ...QUICK, source], cwd);
  const command = join(cwd, "node_modules/.bin/rpy");
  expect(must(command, ["main.rpy"], cwd)).toBe("100\n");
  must(command, ["build", "main.rpy", "--bundle"], cwd);
  expect(node(["dist/main.js"], { cwd }).stdout).toBe("100\n");
  expect(node(["-p", 'require("rpy-lang").check("nope").length'], { cwd }).stdout).toBe("1\n");
  const tsc = [resolve("node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext"];
  expect(node([...tsc, "client.mts"], { cwd })).toMatchObject({ stdout: "", status: 0 });
  expect(existsSync(join(cwd, "node_modules/rpy-lang/src"))).toBe(false);
}

test("on a fresh clone npm start runs a program, and npm pack gives a working package", SLOW, () => {
  const clone = freshCopy();
  const program = join(project({ "hi.rpy": 'print_line("hi")' }), "hi.rpy");
  expect(must("npm", ["start", "--silent", ...QUICK, "--", program], clone)).toBe("hi\n");
  const packed = project();
  must("npm", ["pack", "--pack-destination", packed], clone);
  expectWorkingInstall(join(packed, readdirSync(packed)[0]));
});

test("an install from a git URL builds itself", SLOW, () => {
  const repository = freshCopy();
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "test"]]) must("git", args, repository);
  expectWorkingInstall(`git+file://${repository}`);
});
