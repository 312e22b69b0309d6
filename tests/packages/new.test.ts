import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../support/browser.ts";
import { converse, execute, node, project, rpy } from "../support/command.ts";

const SLOW = { timeout: 300_000 };

function npm(cwd: string, ...args: string[]) {
  const { stdout, stderr, status } = execute("npm", ["--prefer-offline", "--no-audit", "--no-fund", ...args], { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function pack(cwd: string, ...flags: string[]) {
  const folder = project();
  npm(cwd, "pack", "--pack-destination", folder, ...flags);
  return join(folder, readdirSync(folder)[0]);
}

test("it never overwrites, and then writes nothing at all", () => {
  const cwd = project({ "tool/README.md": "mine" });
  const { stderr, status } = rpy(["new", "tool"], { cwd });
  expect([stderr, status]).toEqual([
    `error: nothing was written, as there is already ${join("tool", "README.md")}\n`,
    2,
  ]);
  expect(readdirSync(join(cwd, "tool"))).toEqual(["README.md"]);
});

test("under pnpm it gives the install that pnpm accepts", () => {
  const { stdout } = rpy(["new", "tool"], { cwd: project(), env: { npm_config_user_agent: "pnpm/12.0.0 npm/?" } });
  expect(stdout).toContain("  cd tool\n  pnpm install --allow-build=esbuild\n  pnpm test\n");
});

test.each([
  [["My Tool"], "npm does not take"],
  [["tool", "--template", "game"], "one of command, server, web, library"],
  [[], "give one name"],
])("it refuses %j", (args, message) => {
  const cwd = project();
  expect(rpy(["new", ...args], { cwd })).toMatchObject({ stderr: expect.stringContaining(message), status: 2 });
  expect(readdirSync(cwd)).toEqual([]);
});

describe("from the packed compiler", SLOW, () => {
  const home = project();
  const tools = project({ "package.json": "{}" });

  /** Makes a project, installs it, and runs its tests and its build. */
  function start(name: string, template: string, ...packages: string[]) {
    const command = join(tools, "node_modules/rpy-lang/lib/rpy.cjs");
    expect(node([command, "new", name, "--template", template], { cwd: home })).toMatchObject({
      stderr: "",
      status: 0,
    });
    const cwd = join(home, name.replace(/.*\//, ""));
    npm(cwd, "install", ...packages);
    expect(npm(cwd, "test")).toMatch(/[23] passed, 0 failed/);
    npm(cwd, "run", "build");
    return cwd;
  }

  beforeAll(() => {
    // With no `prepare`, which would build lib/ anew under the other tests.
    const manifest = JSON.stringify({ ...JSON.parse(readFileSync("package.json", "utf8")), scripts: {} });
    const copy = project({ "package.json": manifest });
    for (const folder of ["lib", "templates"]) cpSync(folder, join(copy, folder), { recursive: true });
    npm(tools, "install", pack(copy));
  }, SLOW.timeout);

  test("a server answers requests", async () => {
    const cwd = start("notes", "server");
    const server = converse(process.execPath, ["dist/main.js"], { cwd, env: { PORT: "0", HOST: "127.0.0.1" } });
    const [address] = /http:\S+/.exec(await server.until("\n"));
    await fetch(`${address}/notes`, { method: "POST", body: '{"text": "ink"}' });
    expect(await (await fetch(`${address}/notes`)).json()).toEqual([{ id: 1, text: "ink" }]);
  });

  describeInBrowser("a page", () => {
    test("is built, served and used", async () => {
      const cwd = start("bill", "web");
      expect(existsSync(join(cwd, "dist/index.html"))).toBe(true);
      const server = converse(process.execPath, ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1"], {
        cwd,
        env: { NO_COLOR: "1" },
      });
      await server.until("Local:");
      const browser = await launchBrowser();
      const page = await browser.newPage();
      await page.goto((await server.until("/\n")).trim());
      await page.fill("#people", "7");
      await expect.poll(() => page.textContent("#shares"), { timeout: 30_000 }).toMatch(/^(14.29 \+ ){4}14.28/);
      await browser.close();
    });
  });

  test("a library, one that depends on it, and a command that uses both", () => {
    const durations = pack(start("@acme/durations", "library"));
    const second = start("time-table", "library", durations);
    writeFileSync(
      join(second, "src/index.rpy"),
      `from "@acme/durations" import Duration
def twice(duration: Duration) -> Duration: Duration(duration.seconds * 2) end`,
    );
    // As a registry would have it, so that npm installs one copy for both.
    npm(second, "pkg", "set", "dependencies.@acme/durations=^0.1.0");
    const cwd = start("planner", "command", durations, pack(second));
    expect(npm(cwd, "start", "--silent", "--", "tests/words.rpy", "1")).toMatch(/^ +2 \S+\n$/);

    const uses = ['from "@acme/durations" import format_duration, parse_duration', 'from "time-table" import twice'];
    writeFileSync(
      join(cwd, "src/main.rpy"),
      `${uses.join("\n")}\nprint(parse_duration("45m")?.twice().format_duration())`,
    );
    writeFileSync(
      join(cwd, "client.ts"),
      `import { Duration, format_duration } from "@acme/durations";
      import { twice } from "time-table";
      console.log(format_duration(twice(new Duration(45))));`,
    );
    expect(npm(cwd, "start", "--silent")).toBe("1h 30m");
    const tsc = [resolve("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "client.ts"];
    expect(node(tsc, { cwd })).toMatchObject({ stdout: "", status: 0 });
    expect(node(["client.js"], { cwd }).stdout).toBe("1m 30s\n");
    npm(cwd, "run", "build");
    rmSync(join(cwd, "node_modules"), { recursive: true });
    expect(node(["dist/main.js"], { cwd }).stdout).toBe("1h 30m");
  });
});
