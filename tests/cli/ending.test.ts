// The fixtures in fixtures/ending say how programs end under `rpy run`. Built output must end in the same way.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { COMMAND, execute, node, project, rpy } from "../support/command.ts";
import { FIXTURES, findFixtures } from "../support/fixtures.ts";

const folder = join(FIXTURES, "ending");
const textOf = (name: string) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : "");
const stems = findFixtures(folder).flatMap(({ stem }) => (textOf(`${stem}.tests`) ? [] : [stem]));
const cwd = project({
  ...Object.fromEntries(stems.map((stem) => [`${stem}.rpy`, textOf(`${stem}.rpy`)])),
  "pipe.rpy": `extern async def sleep(ms: Int) from "node:timers/promises" as setTimeout
    async def wait():
        defer print_error("task")
        await sleep(60000)
    end
    defer print_error("top level")
    defer print_line("lost")
    val _ = wait()
    while True: print_line("more") end`,
  "library.rpy": `async def pause(): end
    async def share(n: Int) -> Int:
        defer print_line("done")
        await pause()
        6 / n
    end`,
  "client.mjs": `import { share } from "./dist/library.js";
    const outcomes = await Promise.allSettled([share(0), share(2)]);
    await import("./dist/exit-in-task.js").catch((error) => console.log(error.name, error.status));
    console.log(outcomes.map((it) => it.value ?? it.reason.name).join(), await share(1));`,
});

describe.each([
  ["dist", []],
  ["bundles", ["--bundle", "--minify"]],
])("%s", (out, flags) => {
  beforeAll(() => {
    expect(rpy(["build", ".", "-o", out, ...flags], { cwd }).status).toBe(0);
  });

  test.each(stems)("%s", (stem) => {
    const stderr = textOf(`${stem}.err`);
    const status = Number(textOf(`${stem}.status`) || Boolean(stderr));
    expect(node([`${out}/${stem}.js`], { cwd })).toEqual({ stdout: textOf(`${stem}.out`), stderr, status });
  });
});

test.each([["dist/pipe.js"], [COMMAND, "pipe.rpy"]])("a closed pipe runs every defer (%#)", (...args) => {
  const result = execute("sh", ["-c", '("$@"; echo $? >&2) | head -1', "sh", process.execPath, ...args], { cwd });
  expect(result).toEqual({ stdout: "more\n", stderr: "top level\ntask\n0\n", status: 0 });
});

test("what JavaScript has imported fails alone", () => {
  expect(node(["client.mjs"], { cwd })).toEqual({
    stdout: "done\ndone\nleaving 4\nstarter\ntop level\nExit 4\ndone\nPanic,3 6\n",
    stderr: "",
    status: 0,
  });
});

test.each([
  ["await", "async def f(n: Int) -> Int: 1 + await f(n + 1) end\nprint_line(await f(0))"],
  ["defer", "def g(): end\ndef f(n: Int) -> Int:\n    defer g()\n    1 + f(n + 1)\nend\nprint_line(f(0))"],
])("endless recursion through %s is one panic, with no text of Node's", (_, source) => {
  const cwd = project({ "main.rpy": source });
  rpy(["build", "main.rpy"], { cwd });
  for (const { stderr, status } of [rpy(["main.rpy"], { cwd }), node(["dist/main.js"], { cwd })]) {
    expect(stderr).toMatch(/^panic: stack overflow/);
    expect(stderr).not.toMatch(/RangeError/);
    expect(status).toBe(1);
  }
});
