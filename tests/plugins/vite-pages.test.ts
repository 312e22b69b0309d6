import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import * as vite from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser, serve } from "../support/browser.ts";
import { APP, installed } from "./support.ts";

const pageFor = (script: string) => `<!doctype html><body><script type="module" src="/${script}"></script>`;

describeInBrowser("pages under rpy-lang/vite", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function open(files, mode = "served") {
    const { cwd, plugin } = installed({ "index.html": pageFor("main.js"), ...files }, "vite");
    const config = { root: cwd, configFile: false, logLevel: "silent", plugins: [plugin()] };
    const tab = await browser.newPage();
    onTestFinished(() => tab.close());
    const edit = (path: string, text: string) => writeFileSync(join(cwd, path), text);
    const overlay = (text: string) => tab.locator("vite-error-overlay").getByText(text).first().waitFor();
    if (mode === "built") {
      await vite.build(config);
      const site = await serve(join(cwd, "dist"));
      onTestFinished(site.close);
      await tab.goto(site.url);
      return { tab };
    }
    const server = await vite.createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    await server.listen();
    await tab.goto(server.resolvedUrls.local[0]);
    return { tab, server, edit, overlay };
  }

  const SHOWN = {
    ...APP,
    "main.js": 'import { describe } from "./geo metria/formas.rpy";\ndocument.body.append(describe(3));\n',
  };

  test("a page has maps, follows edits, and shows errors in the overlay", async () => {
    const { tab, server, edit, overlay } = await open(SHOWN);
    await tab.getByText("4 cm").waitFor();

    const { map } = await server.transformRequest("/geo metria/cálculo.rpy");
    expect(map.sources).toEqual(["../node_modules/rpy-lang/lib/rpy-glue", "cálculo.rpy"]);
    expect(map.sourcesContent[1]).toBe(APP["geo metria/cálculo.rpy"]);

    edit("geo metria/cálculo.rpy", "def share(n: Int) -> Int: n * 5 end");
    await tab.getByText("15 cm").waitFor();
    edit("geo metria/cálculo.rpy", "def share(s: String) -> Int: len(s) end");
    await overlay("formas.rpy:4");
  });

  test("a page that connects after an error is told of it, and a new file can mend it", async () => {
    const { tab, server, edit, overlay } = await open({ ...SHOWN, "geo metria/cálculo.rpy": "import later" });
    await overlay("cannot find the module `later`");
    const late = new (await import("ws")).WebSocket(server.resolvedUrls.local[0], "vite-hmr");
    onTestFinished(() => late.close());
    const told = await new Promise((resolve) => late.on("message", (it) => `${it}`.includes('"error"') && resolve(it)));
    expect(`${told}`).toContain("E5001");

    edit("geo metria/later.rpy", "");
    await overlay("`share`");
    edit("geo metria/cálculo.rpy", APP["geo metria/cálculo.rpy"]);
    await tab.getByText("4 cm").waitFor();
    expect(await tab.locator("vite-error-overlay").count()).toBe(0);
  });

  test("a worker that is no module is told what it needs", async () => {
    const { overlay } = await open({ "main.js": 'new Worker(new URL("./w.rpy", import.meta.url));', "w.rpy": "" });
    await overlay('start this worker with `{ type: "module" }`');
  });

  const posting = (word: string) =>
    `from words import loud\nextern def post(text: String) = "postMessage(text)"\npost(loud("${word}"))`;

  test.each(["served", "built"])("workers, and a package with .rpy files, work when %s", async (mode) => {
    const { tab } = await open(
      {
        "main.js": `import First from "./first.rpy?worker";
          import { next } from "counter";
          import { next as again } from "counter/count.rpy";
          const workers = [
            new First(),
            new Worker(new URL("./second.rpy", import.meta.url), { type: "module" }),
            new Worker(new URL("./third.js", import.meta.url), { type: "module" }),
          ];
          const words = workers.map((worker) => new Promise((resolve) => { worker.onmessage = (it) => resolve(it.data); }));
          document.body.append([...(await Promise.all(words)), next(), again()].join(" "));`,
        "words.rpy": 'def loud(word: String) -> String: word + "!" end',
        "first.rpy": posting("one"),
        "second.rpy": posting("two"),
        "third.js": 'import { loud } from "./words.rpy"; postMessage(loud("three"));',
        "node_modules/counter/package.json": '{ "name": "counter", "type": "module", "main": "index.js" }',
        "node_modules/counter/index.js": 'export { next } from "./count.rpy";',
        "node_modules/counter/count.rpy": "var count = 0\ndef next() -> Int:\n    count += 1\n    count\nend",
      },
      mode,
    );
    await tab.getByText("one! two! three! 1 2").waitFor();
  });

  test.each(["served", "built"])("typed imports, styles and awaiting imports work when %s", async (mode) => {
    const { tab, edit, overlay } = await open(
      {
        "index.html": pageFor("main.rpy"),
        "main.rpy": `import slow\nimport quick as _quick\nimport "./page.css"\nfrom js import document
from "./units.ts" import unit\nfrom "old" import twice\ndocument.body.append(f"{twice(slow.size)} {unit()}")`,
        "slow.rpy": `extern def soon() -> Promise[Int] = "new Promise((done) => setTimeout(done, 20, 2))"
val size = await soon()\nfrom js import document\ndocument.body.append("slow ")`,
        "quick.rpy": 'from js import document\ndocument.body.append("quick ")',
        "page.css": "body { color: rgb(1, 2, 3) }",
        "units.ts": 'import type { Unit } from "./kinds";\nexport const unit = () => "cm" as Unit;',
        "kinds.d.ts": "export type Unit = string;",
        "node_modules/old/package.json": '{ "name": "old" }',
        "node_modules/old/index.js": "exports.twice = (n) => n * 2;",
        "node_modules/old/index.d.ts": "export function twice(n: number): number;",
      },
      mode,
    );
    await tab.getByText("slow quick 4 cm").waitFor();
    expect(await tab.evaluate("getComputedStyle(document.body).color")).toBe("rgb(1, 2, 3)");
    if (mode === "built") return;
    edit("units.ts", "export const other = 1;");
    await overlay("`unit`");
  });
});
