import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import { run as runInNode } from "../support/programs.ts";
import { hostPlayground } from "./support.ts";

const EXAMPLES = {
  "Data and matching":
    "Circle(1.5) covers 7.07\nRect(3, 4) covers 12.00\nRect(2, 2.5) covers 5.00\nTogether they cover 24.07\n",
  "Reading input": "the      6 ######\non       2 ##\nroof     2 ##\nand      2 ##\n",
  "Errors as values": expect.stringMatching(/^Welcome, Ana\nRefused: the name is empty\nRefused: .*"old"\n$/),
  "Classes and traits": "Ana has 1,200\nRui has 75\n",
  "A panic": expect.stringMatching(/^5! = 120\n15! = 1307674368000\npanic: Int overflow/),
  "The Mandelbrot set": expect.stringMatching(/^(.{50}\n){4} {2}@{41}.{7}\n(.{50}\n){4}$/),
  "Async and JavaScript": "3\n2\n1\nLift off!\n",
};

describeInBrowser("running in the playground", () => {
  const open = hostPlayground();

  test("every example runs, and only the page itself is ever loaded", async () => {
    const { page, run, requests, url } = await open();
    expect(await page.locator("#programs option").allTextContents()).toEqual(Object.keys(EXAMPLES));
    for (const [name, output] of Object.entries(EXAMPLES)) {
      await page.selectOption("#programs", name);
      expect(await run()).toEqual({ output, status: name === "A panic" ? "Panicked" : "Finished" });
    }
    expect(requests).toEqual([url]);
  });

  test("the standard modules work, and `os` says why it cannot", async () => {
    const { run } = await open();
    const imports = "import os\nimport re\nimport time\nawait time.sleep(0.05)\n";
    const { output } = await run(`${imports}print_line(re.split(",", "a,b"), os.listdir())\nprint(os.getenv("A"))`);
    expect(output).toMatch(
      /^\["a", "b"\] Err.*browser has no file system.*\npanic: .*browser has no environment.*main.rpy:6/s,
    );
  });

  test("it works from a file, with no server", async () => {
    const { run } = await open({ fromFile: true });
    expect(await run("print(6 * 7)")).toEqual({ output: "42", status: "Finished" });
  });

  test("input is read afresh by each run, and output stays text", async () => {
    const { page, run } = await open();
    await page.fill("#input", "20 22\n<img src=x>");
    const output = "42 <img src=x> Nothing\n<b>\n";
    const program = 'print_line(input_int() + input_int(), input(), read_line())\nprint_error("<b>")';
    expect(await run(program)).toEqual({ output, status: "Finished" });
    expect((await run()).output).toBe(output);
    expect(await page.locator("#output img, #output b").count()).toBe(0);
    expect(await page.textContent("#output .stderr")).toBe("<b>\n");
  });

  test("panics read as they do in Node, and their places lead to the source", async () => {
    const { page, run, source } = await open();
    const inDefer = 'def f():\n    defer panic("late")\nend\nf()\nprint_error("on")';
    expect(await run(inDefer)).toEqual({ output: (await runInNode(inDefer)).stderr, status: "Finished with status 1" });

    const program = "def último(xs: List[Int]) -> Int:\n    xs[3]\nend\nprint(map([[1]], lambda x: último(x)))";
    const { output, status } = await run(program);
    expect([output, status]).toEqual([(await runInNode(program)).stderr, "Panicked"]);
    expect(output).toMatch(/at último \(main.rpy:2:\d+\)\n.*at lambda .*\n.*at <top level> /);
    await page.getByRole("button", { name: "main.rpy:4:7" }).click();
    await page.keyboard.type("@");
    expect(await source()).toContain("print(@map");

    const endless = await run("def f(n: Int) -> Int: 1 + f(n) end\nprint(f(1))");
    expect(endless.output).toMatch(/^panic: stack overflow.*at f \(main.rpy:1:.*this call \d+ more times/s);
  });

  test("a program ends with exit, or with its last timer", async () => {
    const { run } = await open();
    expect(await run('defer print("bye")\nexit(3)')).toEqual({ output: "bye", status: "Finished with status 3" });
    const later = 'extern def later(f: fn() -> Unit) = "void setTimeout(f, 50)"\n';
    const log = 'extern def log(s: String) = "console.log(s)"\n';
    expect(await run(`${later}${log}later(lambda: log("b"))\nprint("a")`)).toEqual({
      output: "ab\n",
      status: "Finished",
    });
    const { output, status } = await run(`${later}later(lambda: panic("later"))`);
    expect([output, status]).toEqual([expect.stringMatching(/^panic: later\n.*main.rpy:2:/s), "Panicked"]);
  });

  test("what cannot run says why", async () => {
    const { run } = await open();
    const { output, status } = await run("print(1)\nprint(nope)");
    expect([output, status]).toEqual([expect.stringMatching(/^main.rpy:2:7: error\[E/), "Not run"]);
    const imported = await run('extern def cwd() -> String from "node:process"\nprint(cwd())');
    expect(imported.output).toContain('main.rpy:1:33: the playground cannot load the JavaScript module "node:process"');
    expect((await run('print(read_file("a"))')).output).toContain("no file system");
  });

  test("Stop ends an endless loop and keeps its output; a flood stops at the cap", async () => {
    const { page, enter, run, until, text } = await open();
    await enter('print("begun")\nwhile True: end');
    await page.click("#run");
    await until("#output", "begun");
    expect(await text("#status")).toBe("Running");
    await page.click("#stop");
    expect([await text("#output"), await text("#status")]).toEqual(["begun", "Stopped"]);
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);

    const { output, status } = await run('while True: print_line("twenty-nine characters in all") end');
    expect([output.length, status]).toEqual([100_000, "Stopped at the limit of 100,000 characters"]);
    expect((await run('print("x" * 100000)')).status).toBe("Finished");
  });

  test("the policy keeps a program from loading anything, even from the page's own host", async () => {
    const { run, url, requests } = await open();
    const probe = new URL("/probe.js", url).href;
    expect((await fetch(probe)).status).toBe(200);
    const { output } = await run(`
      extern async def get(url: String) -> Result[Any, String] = "fetch(url)"
      extern async def load(url: String) -> Result[Any, String] = "(0, import(url))"
      print(isError(await get("${probe}")), isError(await load("${probe}")))`);
    expect(output).toBe("True True");
    expect(requests).toEqual([url]);
  });

  test("the compiler's longest chains fit the stack of a worker", async () => {
    const { run } = await open();
    const branches = Array.from({ length: 1000 }, (_, n) => `elif x == ${n}: print(${n})\n`).join("");
    const program = `val x = 0${" + 1".repeat(999)}\nif x < 0: print(0)\n${branches}end`;
    expect(await run(program)).toEqual({ output: "999", status: "Finished" });
  });
});
