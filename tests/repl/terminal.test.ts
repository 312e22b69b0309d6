// Through a real pseudo-terminal, which `script` of util-linux makes.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { COMMAND, converse, execute, project, rpy } from "../support/command.ts";

const hasScript = execute("script", ["--version"]).stdout?.includes("util-linux");
const [CTRL_C, CTRL_D, UP] = ["\x03", "\x04", "\x1b[A"];

async function terminal(state = project()) {
  const env = {
    XDG_STATE_HOME: state,
    TERM: "xterm",
    NO_COLOR: "1",
    NODE: process.execPath,
    RPY: COMMAND,
    SHELL: "sh",
  };
  const command = 'stty cols 200; exec "$NODE" "$RPY" repl';
  const { child, until, ended } = converse("script", ["-qec", command, "/dev/null"], { cwd: state, env });
  /** Types, and gives what the screen shows up to the awaited text. */
  async function type(keys: string, awaited = ">>> ") {
    child.stdin.write(keys);
    return stripVTControlCharacters(await until(awaited)).replaceAll("\r", "");
  }
  await type("");
  return { type, ended };
}

describe.skipIf(!hasScript)("at a terminal (needs `script` of util-linux)", () => {
  test("pasted lines come each after its prompt, and Ctrl-D leaves", async () => {
    const { type, ended } = await terminal();
    const screen = await type("def f() -> Int:\r    1\rend\rf()\r", " : Int");
    expect(screen).toBe("def f() -> Int:\n...     1\n... end\ndef f() -> Int\n>>> f()\n1 : Int");
    await type("");
    expect(await type("[1,\r\r\r")).toContain("error[E1105]");
    await type(CTRL_D, "\n");
    expect(await ended).toBe(0);
  });

  test("Ctrl-C stops a loop, an `input` and an unfinished entry", async () => {
    const { type } = await terminal();
    await type("val kept = 7\r");
    await type('defer print_line("cleaned"); print_line(6 * 7); while True: end\r', "42");
    expect(await type(CTRL_C)).toMatch(/cleaned\ninterrupted\n 1 \| defer/);
    await type("input(to_string(6 * 7))\r", "42");
    expect(await type(CTRL_C)).toContain("interrupted");
    await type("def broken():\r", "... ");
    await type(CTRL_C);
    expect(await type("kept\r")).toBe("kept\n7 : Int\n>>> ");
  });

  test("a second Ctrl-C ends a session that JavaScript holds up", async () => {
    const { type, ended } = await terminal();
    await type(
      'extern def block() = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, console.log(6 * 7) ?? 0)"\r',
    );
    await type("block()\r", "42");
    await type(CTRL_C, "press Ctrl-C again");
    await type(CTRL_C, "");
    expect(await ended).toBe(130);
  });

  test("Tab completes", async () => {
    const { type } = await terminal();
    await type("val quantity = 3\r");
    await type("quan", "quan");
    await type("\t", "tity");
    expect(await type("\r")).toContain("3 : Int");
  });

  test("the history outlives a session, is private, and holds no answer to `input`", async () => {
    const state = project();
    const first = await terminal(state);
    expect(await first.type("len(input())\rsecret\r")).toContain("6 : Int");
    await first.type("20 + 1\r");
    await first.type(CTRL_D, "\n");
    await first.ended;
    const file = join(state, "rpy", "history");
    expect(readFileSync(file, "utf8")).toBe("len(input())\n20 + 1\n");
    expect(statSync(file).mode & 0o777).toBe(0o600);
    const second = await terminal(state);
    expect(await second.type(`${UP}\r`, " : Int")).toMatch(/21 : Int$/);
  });
});

test("a pipe keeps no history", () => {
  const state = project();
  expect(rpy(["repl"], { input: "1\n", env: { XDG_STATE_HOME: state } }).stdout).toBe("1 : Int\n");
  expect(existsSync(join(state, "rpy"))).toBe(false);
});
