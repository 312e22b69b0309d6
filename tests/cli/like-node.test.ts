// A program that uses JavaScript must not be able to tell `rpy run` and `rpy test` from `node` on its built output.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { stackReservedBy } from "../../src/cli/runner/deep-stack.ts";
import { COMMAND, converse, execute, node, project, rpy } from "../support/command.ts";

const HOST = `extern def js(code: String) -> String = "String((0, eval)(code))"
def probe():
    val _ = js("process.chdir('sub'); process.env.TZ = 'Asia/Tokyo'")
    print_line(file_exists("inner.txt"), js("new Date(0).getHours()"), js("process.env['odd.name']"))
    print_line(js("process.getBuiltinModule('worker_threads').isMainThread"), js("process.execArgv.length"))
end
`;
const DEPTH = `extern def same(n: Int) -> Int = "n"
def down(n: Int) -> Int:
    if n == 0: return same(0) end
    ${Array.from({ length: 200 }, (_, index) => `val v${index} = n % 2`).join("\n")}
    down(n - 1) + ${Array.from({ length: 200 }, (_, index) => `v${index}`).join(" + ")}
end
print(down(50000))`;

const PROGRAMS = {
  "host.rpy": `${HOST}probe()`,
  "signals.rpy": `extern def on(signal: String, handler: fn()) = "process.on(signal, () => handler())"
    extern def pid() -> Int = "process.pid"
    extern async def sleep(ms: Int) from "node:timers/promises" as setTimeout
    defer print_line("closed")
    on("SIGINT", lambda: print_line("interrupt"))
    on("SIGTERM", lambda: exit(5))
    print_line(pid(), "ready")
    await sleep(60000)`,
  "logged.rpy": `extern def stack_of(action: fn()) -> String from "./catch.mjs"
def fail(): panic("no") end
print_line(stack_of(fail))`,
  "uncaught.rpy": `extern def listen() from "./late.mjs"
extern def throw_soon() from "./late.mjs"
extern def soon(action: fn()) = "void setTimeout(() => action())"
extern def enter(folder: String) = "process.chdir(folder)"
if args() == ["listen"]: listen() end
enter("sub")
throw_soon()
soon(lambda: panic("mine"))`,
};
const cwd = project({
  ...PROGRAMS,
  "catch.mjs": "export function stack_of(action) { try { action(); } catch (error) { return error.stack; } }",
  "late.mjs": `import "node:domain";
    export function listen() { process.on("uncaughtException", (error) => console.log("heard", error.message)); }
    export function throw_soon() { setTimeout(() => { throw new Error("late"); }); }`,
  "sub/inner.txt": "",
  "host_test.rpy": `${HOST}test probes(): probe() end`,
  "deep.rpy": DEPTH,
});
const env = { "odd.name": "kept", TZ: "UTC" };

beforeAll(() => {
  expect(rpy(["build", ...Object.keys(PROGRAMS)], { cwd }).status).toBe(0);
});

describe.each([
  ["rpy run", (name: string) => [COMMAND, `${name}.rpy`]],
  ["built", (name: string) => [`dist/${name}.js`]],
])("%s", (_, argsOf) => {
  test("the folder, the time zone and the environment are the program's", () => {
    expect(node(argsOf("host"), { cwd, env })).toEqual({ stdout: "True 9 kept\ntrue 0\n", stderr: "", status: 0 });
  });

  test("a signal comes once, whether it is sent to the process or to its group", async () => {
    const child = spawn(process.execPath, argsOf("signals"), { cwd, detached: true });
    onTestFinished(() => void child.kill("SIGKILL"));
    let output = "";
    child.stdout.on("data", (text) => {
      output += text;
    });
    const until = (ending: RegExp) => vi.waitFor(() => expect(output).toMatch(ending), { timeout: 30_000 });
    await until(/ready\n$/);
    child.kill("SIGINT");
    await until(/ready\ninterrupt\n$/);
    process.kill(-child.pid, "SIGINT");
    await until(/interrupt\ninterrupt\n$/);
    child.kill("SIGTERM");
    expect(await once(child, "close")).toEqual([5, null]);
    expect(output).toMatch(/ready\ninterrupt\ninterrupt\nclosed\n$/);
  });

  test.each(["SIGHUP", "SIGKILL"] as const)("%s ends it, and is seen to have", async (signal) => {
    const { child, until, ended } = converse(process.execPath, argsOf("signals"), { cwd });
    await until("ready");
    child.kill(signal);
    // The streams close only when no process is left that holds them.
    await ended;
    expect(child.signalCode).toBe(signal);
  });

  test("a listener takes an exception over, but not a panic, whose paths are from the first folder", () => {
    expect(node(argsOf("uncaught"), { cwd })).toEqual({ stdout: "", stderr: "panic: Error: late\n", status: 1 });
    const stderr = expect.stringMatching(/^panic: mine\n.*at lambda \(uncaught.rpy:8:14\)\n$/s);
    expect(node([...argsOf("uncaught"), "listen"], { cwd })).toEqual({ stdout: "heard late\n", stderr, status: 1 });
  });

  test("the stack of a panic that JavaScript catches names RPython lines", () => {
    const lines = node(argsOf("logged"), { cwd }).stdout.replaceAll(`${cwd}/`, "").split("\n");
    expect(lines.slice(0, 4)).toEqual([
      "Panic: no",
      "    at fail (logged.rpy:2:13)",
      expect.stringMatching(/at .*stack_of .*catch\.mjs:1:/),
      "    at <top level> (logged.rpy:3:12)",
    ]);
  });
});

test("a test has the process to itself too", () => {
  const { stdout } = rpy(["test", "host_test.rpy"], { cwd, env });
  expect(stdout).toBe("host_test.rpy\n  ok    probes\n        True 9 kept\n        true 0\n1 passed, 0 failed\n");
});

describe("recursion beside JavaScript", () => {
  const under = (limit: string) =>
    execute("sh", ["-c", `ulimit ${limit}; exec "$0" "$1" deep.rpy`, process.execPath, COMMAND], { cwd });

  test("goes 50,000 deep, whatever the soft limit on the stack", () => {
    expect(under("-S -s 2048")).toEqual({ stdout: "5000000", stderr: "", status: 0 });
  });

  test.each([1024, 8192])("is a panic under a hard limit of %i KB", (size) => {
    expect(under(`-s ${size}`)).toMatchObject({ stderr: expect.stringMatching(/^panic: stack overflow/), status: 1 });
  });

  test("is measured, on Windows, by the header of the executable", () => {
    const header = Buffer.alloc(1024);
    const path = join(cwd, "node.exe");
    header.writeUInt32LE(0x78, 0x3c);
    writeFileSync(path, header);
    expect(stackReservedBy(path)).toBeUndefined();
    // After the signature come 20 bytes of file header, and the size is 72 bytes into the next.
    header.write("PE\0\0", 0x78);
    header.writeUInt32LE(0x80_0000, 0x78 + 4 + 20 + 72);
    writeFileSync(path, header);
    expect(stackReservedBy(path)).toBe(0x80_0000);
  });
});

describe("a TypeScript file", () => {
  const folder = project({
    "main.rpy": 'extern def area(side: Int) -> Int from "./shapes.ts"\nprint_line(area(3))',
    "shapes.ts":
      'import { Power } from "./power.js";\nexport const area = (side: number): number => side ** Power.Square;',
    "power.ts": "export enum Power { Square = 2 }",
    "bad.rpy": 'extern def f() from "./bad.ts"\nf()',
    "bad.ts": "\nexport const f = (: number) => 1;",
  });

  test("is imported by a program, and at the prompt", () => {
    expect(rpy(["main.rpy"], { cwd: folder })).toEqual({ stdout: "9\n", stderr: "", status: 0 });
    expect(rpy(["repl"], { cwd: folder, input: "import main\n" }).stdout).toMatch(/^9\n/);
  });

  test("with a syntax error is named with its line", () => {
    expect(rpy(["bad.rpy"], { cwd: folder }).stderr).toMatch(
      /^bad.rpy:1:1: error: cannot import .*bad\.ts:2:19: .*\n$/,
    );
  });
});
