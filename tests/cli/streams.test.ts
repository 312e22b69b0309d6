import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { COMMAND, converse, execute, node, project, rpy } from "../support/command.ts";

const PROGRAMS = {
  "count.rpy": 'for i in range(200000): print_line(i) end\npanic("done")',
  "endless.rpy": 'while True: print_line("more") end',
  "mixed.rpy": 'print("a")\nprint_error("b")\nprint_line("c")\nexit(4)',
  "ask.rpy": 'val name = input("name? ")\nval age = input_int("age? ")\nprint_line(f"{name} is {age}")',
  "total.rpy": "var total = 0\nfor _ in range(input_int()): total += input_int() end\nprint(total)",
  "lines.rpy": "print_line([input()])\nprint_line([read_all()])",
  "busy.rpy": 'print_line("working")\nwhile True: end',
};
const cwd = project({ ...PROGRAMS, "wrong.rpy": "print(nope)" });
const quoted = (args: string[]) => [process.execPath, ...args].map((arg) => `"${arg}"`).join(" ");
const hasTerminal = execute("script", ["-qec", "true", "/dev/null"]).status === 0;

beforeAll(() => {
  expect(rpy(["build", ...Object.keys(PROGRAMS)], { cwd }).status).toBe(0);
});

describe.each([
  ["rpy run", (name: string) => [COMMAND, `${name}.rpy`]],
  ["built", (name: string) => [`dist/${name}.js`]],
])("%s", (_, argsOf) => {
  const shell = (name: string, rest: string) => execute("sh", ["-c", `${quoted(argsOf(name))} ${rest}`], { cwd });

  test("output is complete at a panic, in a slow pipe that does not block", () => {
    // Node makes a pipe non-blocking as soon as a socket is opened on it.
    const unblock = `--import=data:text/javascript,new(process.getBuiltinModule('net').Socket)({fd:1,readable:false})`;
    const command = `${quoted([unblock, ...argsOf("count")])} | (sleep 1; cat)`;
    const { stdout, stderr } = execute("sh", ["-c", command], { cwd });
    expect(stdout === Array.from({ length: 200_000 }, (_, i) => `${i}\n`).join("")).toBe(true);
    expect(stderr).toMatch(/^panic: done\n/);
  });

  test("a closed pipe ends the program quietly", () => {
    expect(shell("endless", "| head -1")).toEqual({ stdout: "more\n", stderr: "", status: 0 });
  });

  test("the two streams keep their order", () => {
    expect(shell("mixed", "2>&1")).toEqual({ stdout: "ab\nc\n", stderr: "", status: 4 });
  });

  test("a prompt comes before the wait, on input that does not block", async () => {
    const unblock = "--import=data:text/javascript,process.stdin.pause()";
    const { child, until, ended } = converse(process.execPath, [unblock, ...argsOf("ask")], { cwd });
    await until("name? ");
    child.stdin.write(Buffer.from("Zoë\r\n").subarray(0, 3));
    await new Promise((resolve) => setTimeout(resolve, 50));
    child.stdin.write(Buffer.from("Zoë\r\n").subarray(3));
    await until("age? ");
    child.stdin.end("7");
    expect(await until("\n")).toBe("Zoë is 7\n");
    expect(await ended).toBe(0);
  });

  test.skipIf(!hasTerminal)("on a terminal, input is read and output is shown at once", async () => {
    const asking = converse("script", ["-qec", quoted(argsOf("ask")), "/dev/null"], { cwd });
    await asking.until("name? ");
    asking.child.stdin.write("Bia\n");
    await asking.until("age? ");
    asking.child.stdin.write("9\n");
    await asking.until("Bia is 9");
    expect(await asking.ended).toBe(0);

    const busy = converse("script", ["-qec", quoted(argsOf("busy")), "/dev/null"], { cwd });
    await busy.until("working");
    busy.child.stdin.write("\x03");
    expect(await busy.ended).toBe(130);
  });
});

test.skipIf(!hasTerminal)("colour is for terminals, and not under NO_COLOR", () => {
  const onTerminal = (NO_COLOR: string) =>
    execute("script", ["-qec", quoted([COMMAND, "wrong.rpy"]), "/dev/null"], { cwd, env: { NO_COLOR, TERM: "xterm" } });
  expect(onTerminal("").stdout).toContain("\x1b[31m");
  expect(onTerminal("1").stdout).not.toContain("\x1b");
  expect(rpy(["wrong.rpy"], { cwd, env: { FORCE_COLOR: "1" } }).stderr).not.toContain("\x1b");
});

test("a million numbers are read from a file, across every chunk", () => {
  const numbers = Array.from({ length: 1_000_000 }, (_, i) => `${i % 3 ? i : -i}${i % 7 ? " " : "\r\n"}`);
  const folder = project({ "in.txt": `1000000\n${numbers.join("")}` });
  execute("sh", ["-c", `${quoted([join(cwd, "dist/total.js")])} < in.txt > out.txt`], { cwd: folder });
  expect(readFileSync(join(folder, "out.txt"), "utf8")).toBe(`${numbers.reduce((sum, n) => sum + Number(n), 0)}`);
});

test.each([
  ["a byte-order mark and CRLF", Buffer.from("\uFEFFé€\r\nb\r\n"), ""],
  ["CR", Buffer.from("é€\rb\r"), ""],
  ["UTF-16", Buffer.from("\uFEFFé€\r\nb\r\n", "utf16le"), ""],
  ["big-endian UTF-16", Buffer.from("\uFEFFé€\nb\n", "utf16le").swap16(), ""],
  ["Windows-1252", Buffer.from([0xe9, 0x80, 10, 98, 10]), "standard input is not UTF-8, and is read as Windows-1252"],
])("input with %s reads as the clean text", (_, input, warning) => {
  expect(node(["dist/lines.js"], { cwd, input })).toEqual({
    stdout: '["é€"]\n["b\\n"]\n',
    stderr: warning && `warning: ${warning}\n`,
    status: 0,
  });
});
