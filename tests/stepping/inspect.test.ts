import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { project, rpy } from "../support/command.ts";
import { attachTo } from "./attach.ts";

const MAIN = `import helper
data Light:
    | On
    | Off
end
def show(n: Int):
    print(n)
end
show(gcd(helper.answer, 84))
print_line(On)
debug.breakpoint()
panic("stop")
`;

test("--inspect-brk stops at the first statement, and holds no output back", async () => {
  const files = { "meu código/main.rpy": MAIN, "meu código/helper.rpy": "val answer = 42" };
  const { cwd, program, session, scripts, first, go, frames, variables } = await attachTo(files, "meu código/main.rpy");
  expect(first).toBe("main.rpy:9");
  const { url, map } = scripts.get(frames()[0].location.scriptId);
  const source = map.sources.find((name) => name.endsWith(".rpy"));
  expect(new URL(source, url)).toEqual(pathToFileURL(join(cwd, "meu código/main.rpy")));
  expect([...scripts.values()].filter((script) => script.url.endsWith("/rpy-runtime.js"))).toHaveLength(1);
  expect(program.unread.stdout).toBe("");

  expect(await go("Debugger.stepInto")).toBe("main.rpy:7");
  expect(await go("Debugger.stepOver")).toBe("main.rpy:8");
  expect(await program.until("42")).toBe("42");
  expect(await go("Debugger.resume")).toBe("main.rpy:11");
  expect(await program.until("\n")).toBe("On\n");
  expect(Object.keys(await variables()).sort()).toEqual(["$", "Off", "On", "answer", "show"]);

  expect(await go("Debugger.resume")).toBe("main.rpy:12");
  expect(await go("Debugger.resume")).toBe("end");
  await program.until("main.rpy:12:1)", "stderr");
  session.detach();
  expect(await program.ended).toBe(1);
});

test("a step into a line that uses Node or a package goes to the next line, or into a callback", async () => {
  const { program, session, first, go } = await attachTo({
    "node_modules/twice/index.js": "exports.twice = (f) => f(f(1));",
    "main.rpy": `extern def extname(path: String) -> String from "node:path"
extern def twice(f: fn(Int) -> Int) -> Int from "twice"
def next(n: Int) -> Int:
    n + 1
end
print_line("text")
print_line([1], clock() > 0)
print_error("error")
val line = input("name? ")
val saved = write_file("saved.txt", line)
val read = read_file("saved.txt")
val ending = extname("notes.txt")
print_line(twice(next), saved, read, ending)`,
  });
  program.child.stdin.end("Bia\n");
  const seen = [first];
  while (!seen.includes("main.rpy:4") && seen.length < 12) seen.push(await go("Debugger.stepInto"));
  expect(seen).toEqual([6, 7, 8, 9, 10, 11, 12, 13, 4].map((line) => `main.rpy:${line}`));
  session.detach();
  expect(await program.ended).toBe(0);
});

test("a step into a line that prints through JavaScript goes to the next line", async () => {
  const { program, session, go } = await attachTo({
    "main.rpy": `extern def log(text: String) = "console.log(text)"
extern def warn(text: String) = "console.warn(text)"
log("one")
warn("two")
log("three")`,
  });
  expect([await go("Debugger.stepInto"), await go("Debugger.stepInto")]).toEqual(["main.rpy:4", "main.rpy:5"]);
  session.detach();
  expect(await program.ended).toBe(0);
  expect(program.unread.stdout).toBe("one\nthree\n");
});

const PANICS = [
  {
    name: "through a callback and a defer",
    stop: 5,
    variables: { xs: "Array(3)", i: 2, doubled: 4 },
    output: "left\n",
    main: `def pick(xs: List[Int], i: Int) -> Int:
    defer print_line("left")
    for step in [i]:
        val doubled = step * 2
        return xs[doubled]
    end
    0
end
print_line(map([2], lambda i: pick([1, 2, 3], i)))`,
  },
  {
    name: "in an extern",
    stop: 4,
    variables: { sent: 2 },
    main: `extern def broken(n: Int) -> Int = "n.missing.field"
def cross(n: Int) -> Int:
    val sent = n + 1
    broken(sent)
end
print_line(cross(1))`,
  },
  {
    name: "from a promise of JavaScript",
    stop: 4,
    variables: { n: 3, pending: "Promise" },
    main: `extern async def refused(n: Int) -> Int = "Promise.reject(new Error('refused'))"
async def later(n: Int) -> Int:
    val pending = refused(n)
    await pending
end
print_line(await later(3))`,
  },
  {
    name: "after an await",
    stop: 5,
    variables: { n: 4, zero: 0 },
    output: "left\n",
    main: `extern async def pause(n: Int) -> Int = "n"
async def divide(n: Int) -> Int:
    defer print_line("left")
    val zero = await pause(n) - n
    n / zero
end
print_line(await divide(4))`,
  },
];

test.each(PANICS)("a panic $name stops once, in the program's frame, and then goes its way", async (panic) => {
  const { cwd, program, session, go, variables } = await attachTo({ "main.rpy": panic.main });
  expect(await go("Debugger.resume")).toBe(`main.rpy:${panic.stop}`);
  expect(await variables()).toMatchObject(panic.variables);
  expect(program.unread.stdout).toBe("");

  expect(await go("Debugger.resume")).toBe("end");
  session.detach();
  expect(await program.ended).toBe(1);
  expect(program.unread.stdout).toBe(panic.output ?? "");
  const { stderr } = rpy(["run", "main.rpy"], { cwd });
  expect(program.unread.stderr).toContain(`Stopped at a ${stderr.split("\n")[0]}\n${stderr}`);
});

const STORE = {
  "node_modules/store/package.json": '{ "type": "module", "exports": "./index.js" }',
  "node_modules/store/index.d.ts": `export class Shelf { constructor(size: number); take(name: string): number }
export function later(name: string): Promise<number>;
export function each(f: (n: number) => void): void;
export function counts(): AsyncIterable<number>;`,
  "node_modules/store/index.js": `export class Shelf {
  constructor(size) { if (size < 0) throw new RangeError("too small"); this.size = size; }
  take(name) { if (name === "jam") throw new Error("no jam"); return name === "tea" ? this.size : name; }
}
export const later = async (name) => new Shelf(1).take(await name);
export const each = (f) => f("one");
export async function* counts() { yield "two"; }`,
};

test("a debugger stops where a typed import fails, but not at an exception that a catch takes", async () => {
  const { program, session, go, variables } = await attachTo({
    ...STORE,
    "main.rpy": `from "store" import Shelf, counts, each, later
def take(name: String) -> Real:
    Shelf(2).take(name)
end
async def wait(name: String) -> Real:
    await later(name)
end
async def count():
    async for n in counts():
        print_line(n)
    end
end
val caught = catch:
    take("tea") + take("jam")
end
val awaited = catch:
    await wait("jam")
end
print_line(take("tea"), caught, awaited)
val outcomes = [
    isolate(lambda: take("jam")),
    isolate(lambda: take("salt")),
    await isolate(async lambda: await wait("jam")),
    await isolate(async lambda: await wait("salt")),
]
val counted = await isolate(count)
val called = isolate(lambda: each(lambda n: print_line(n)))
Shelf(-1)`,
  });
  const stops = [];
  for (let place = await go("Debugger.resume"); place !== "end"; place = await go("Debugger.resume")) {
    const notice = await program.until("Stopped at ", "stderr").then(() => program.until(":", "stderr"));
    stops.push(`${place} ${notice} ${(await variables()).name}`);
  }
  expect(stops).toEqual([
    "main.rpy:3 an exception: jam",
    "main.rpy:3 a panic: salt",
    "main.rpy:6 an exception: jam",
    "main.rpy:6 a panic: salt",
    "main.rpy:9 a panic: undefined",
    "main.rpy:27 a panic: undefined",
    "main.rpy:28 an exception: undefined",
  ]);
  session.detach();
  expect(await program.ended).toBe(1);
  expect(program.unread.stdout).toBe("2 Err(Error: no jam) Err(Error: no jam)\n");
});

test("a step into a line that panics stops on it, unless breakpoints are off", async () => {
  const { session, go } = await attachTo({
    "main.rpy": 'def fail():\n    panic("stop")\nend\nassertfails(fail)\nfail()',
  });
  const into = () => go("Debugger.stepInto");
  expect([await into(), await into(), await into()]).toEqual(["main.rpy:2", "main.rpy:2", "main.rpy:5"]);
  await session.send("Debugger.setBreakpointsActive", { active: false });
  expect(await go("Debugger.resume")).toBe("end");
  session.detach();
});

test("--inspect-brk on a port that is taken says so, and does not run the program", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const cwd = project({ "main.rpy": 'print_line("ran")' });
  const { stdout, stderr, status } = rpy(["run", `--inspect-brk=${server.address().port}`, "main.rpy"], { cwd });
  expect({ stdout, status }).toEqual({ stdout: "", status: 2 });
  expect(stderr).toContain("--inspect-brk=PORT");
  expect(stderr).not.toMatch(/^\s+at /m);
});
