import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser, serve } from "../support/browser.ts";
import { project, rpy } from "../support/command.ts";

function built(files, ...flags) {
  const cwd = project(files);
  expect(rpy(["build", Object.keys(files)[0], ...flags], { cwd })).toMatchObject({ status: 0 });
  return cwd;
}

describeInBrowser("built programs in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** A page whose prompts get these answers, and are then cancelled. */
  async function openPage(answers = []) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const questions = [];
    page.on("dialog", (dialog) => {
      const answer = answers[questions.push(dialog.message()) - 1];
      return answer === undefined ? dialog.dismiss() : dialog.accept(answer);
    });
    return { page, questions };
  }

  describe("as modules", () => {
    async function load(files, { answers, before = "" } = {}) {
      const server = await serve(built(files));
      onTestFinished(() => server.close());
      const { page, questions } = await openPage(answers);
      await page.goto(server.url);
      const logged = [];
      page.on("console", (message) => {
        if (!message.location().url.endsWith("favicon.ico")) logged.push(`${message.type()}: ${message.text()}`);
      });
      const thrown = await page.evaluate(`${before};
        import("/dist/main.js").then(() => undefined, String).finally(() => new Promise((done) => setTimeout(done, 20)))`);
      return { page, logged, questions, thrown };
    }

    test("output reaches the console line by line, the unfinished last one too", async () => {
      const { logged } = await load({
        "main.rpy": 'import words\nprint("a")\nprint_line("b\\nc")\nprint_error("oops")\nprint(words.last)',
        "words.rpy": 'val last = "100%s"',
      });
      expect(logged).toEqual(["log: ab", "log: c", "error: oops", "log: 100%s"]);
    });

    test("input asks with prompt, and cancelling ends the input", async () => {
      const main = 'val n = input_int("Age? ")\nprint_line(n + 1)\nprint_line(read_line())';
      const { logged, questions } = await load({ "main.rpy": main }, { answers: ["41"] });
      expect(questions).toEqual(["Age? ", ""]);
      expect(logged).toEqual(["log: Age? 41", "log: 42", "log: Nothing"]);
    });

    test("file functions say why they fail", async () => {
      const { logged, thrown } = await load({
        "main.rpy": 'print_line(read_file("a.txt"))\nprint_line(open("a.txt"))',
      });
      expect(logged).toEqual([expect.stringMatching(/^log: Err\(.*browser/)]);
      expect(thrown).toMatch(/^Panic: .*browser/);
    });

    test("a page can supply the input and output", async () => {
      const before = `globalThis.seen = []; const lines = ["Ana\\n"];
        globalThis.rpyHost = { write: (text, stream) => seen.push(stream + " " + text), read: () => lines.shift() }`;
      const main = 'print_line("Hi " + input("Name? "))\nprint_error(read_line())';
      const { page, logged, questions } = await load({ "main.rpy": main }, { before });
      expect(await page.evaluate("seen")).toEqual(["stdout Name? ", "stdout Hi Ana\n", "stderr Nothing\n"]);
      expect([...logged, ...questions]).toEqual([]);
    });
  });

  describe("as a page opened from disk", () => {
    async function visit(source, { name = "main", flags = [], answers } = {}) {
      const cwd = built({ [`${name}.rpy`]: source }, "--html", ...flags);
      const alone = join(project(), "page.html");
      copyFileSync(join(cwd, "dist", `${name}.html`), alone);
      const { page, questions } = await openPage(answers);
      await page.goto(pathToFileURL(alone).href);
      await page.waitForFunction('document.getElementById("status").textContent !== "Running"');
      const [output, panic, status] = await Promise.all(
        ["#output", "#panic", "#status"].map((id) => page.textContent(id)),
      );
      return { output, panic, status, questions, title: await page.title() };
    }

    test("markup in names and output stays text", async () => {
      const text = "<!--<script></script><img src=x>&amp; $& é\u2028";
      const seen = await visit(`print("${text}")`, { name: "<b>a & b" });
      expect(seen).toMatchObject({ output: text, panic: "", status: "Finished", title: "<b>a & b" });
    });

    test.each([[[]], [["--bundle", "--minify"]]])("a panic shows its line and frames %j", async (flags) => {
      const source = 'def fail(why: String):\n    panic(why)\nend\nprint_line("before")\nfail("<b>no</b>")\n';
      const { output, panic, status } = await visit(source, { flags });
      expect({ output, status }).toEqual({ output: "before\n", status: "Stopped by a panic" });
      expect(panic).toMatch(/^panic: <b>no<\/b>\n.*2 \| {5}panic\(why\)\n/);
      expect(panic.match(/at .*/g)).toEqual(["at fail (main.rpy:2:5)", "at <top level> (main.rpy:5:1)"]);
    });

    test("endless recursion is a panic", async () => {
      const { panic } = await visit("def down(n: Int) -> Int: 1 + down(n) end\nprint_line(down(0))");
      expect(panic).toMatch(/^panic: stack overflow.*at down \(main\.rpy:1:/s);
    });

    test("a panic in a later callback is shown too", async () => {
      const source = [
        'extern async def soon(f: fn() -> Unit) = "new Promise((done) => { setTimeout(f); setTimeout(done, 60000); })"',
        'await soon(lambda: panic("late"))',
      ].join("\n");
      expect((await visit(source)).panic).toMatch(/^panic: late\n.*at lambda \(main\.rpy:2:/s);
    });

    test("answers are echoed, and exit gives its status", async () => {
      const seen = await visit('print_line("Hello")\nexit(input_int("Status? "))', { answers: ["3"] });
      expect(seen).toMatchObject({ questions: ["Hello\nStatus? "], output: "Hello\nStatus? 3\n", panic: "" });
      expect(seen.status).toBe("Finished with status 3");
    });
  });
});
