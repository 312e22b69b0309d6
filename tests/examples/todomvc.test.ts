import { join } from "node:path";
import * as vite from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser, serve } from "../support/browser.ts";
import { project } from "../support/command.ts";
import { exampleFolder } from "./support.ts";

describeInBrowser("the todomvc example", () => {
  // It stays in this package, where its own vite.config.js finds `rpy-lang`.
  const output = project();
  const config = { root: exampleFolder("todomvc"), cacheDir: join(output, "cache"), logLevel: "warn" } as const;
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let server: vite.ViteDevServer;

  beforeAll(async () => {
    server = await vite.createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
    [browser] = await Promise.all([launchBrowser(), server.listen()]);
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  /** React reports misuse, such as a missing key, on the console. */
  async function openList(titles: string[], url = server.resolvedUrls.local[0]) {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    onTestFinished(() => expect(errors).toEqual([]));
    await page.goto(url);
    for (const title of titles) {
      await page.getByPlaceholder("What needs to be done?").fill(title);
      await page.keyboard.press("Enter");
    }
    const listed = () => expect.poll(() => page.locator("li span").allTextContents(), { timeout: 20_000 });
    const status = () => page.getByRole("status").textContent();
    return { page, listed, status };
  }

  test("adds, completes, filters and clears, and remembers it all", async () => {
    const { page, listed, status } = await openList([" Read ", "  ", "<b>Cook</b>", "Sleep"]);
    await listed().toEqual(["Read", "<b>Cook</b>", "Sleep"]);
    await page.getByRole("checkbox", { name: "Read" }).check();
    expect(await status()).toBe("2 items left");

    await page.getByRole("link", { name: "Active" }).click();
    await listed().toEqual(["<b>Cook</b>", "Sleep"]);
    await page.getByRole("link", { name: "Completed" }).click();
    await page.reload();
    await listed().toEqual(["Read"]);
    expect(await page.locator("[aria-current=true]").textContent()).toBe("Completed");

    await page.getByRole("link", { name: "All" }).click();
    await page.getByRole("button", { name: "Clear completed" }).click();
    await page.getByRole("button", { name: "Delete Sleep" }).click();
    await listed().toEqual(["<b>Cook</b>"]);
    expect(await status()).toBe("1 item left");
    await page.getByLabel("Mark all as complete").check();
    expect(await status()).toBe("0 items left");
  });

  test("an edit is kept on Enter or on leaving, dropped on Escape, and deletes if it is empty", async () => {
    const { page, listed } = await openList(["Read", "Cook"]);
    for (const [old, title, key, titles] of [
      ["Read", "Write", "Enter", ["Write", "Cook"]],
      ["Write", "Lost", "Escape", ["Write", "Cook"]],
      ["Cook", "Bake", "Tab", ["Write", "Bake"]],
      ["Write", " ", "Enter", ["Bake"]],
    ] as const) {
      await page.getByText(old).dblclick();
      await page.getByLabel("Edit").fill(title);
      await page.keyboard.press(key);
      await listed().toEqual(titles);
    }
  });

  test("works when built", async () => {
    const outDir = join(output, "dist");
    await vite.build({ ...config, build: { outDir, emptyOutDir: true } });
    const site = await serve(outDir);
    onTestFinished(() => site.close());
    const { page, listed } = await openList(["Read"], site.url);
    await page.getByRole("checkbox", { name: "Read" }).check();
    await listed().toEqual(["Read"]);
    const decoration = await page.getByText("Read").evaluate((title) => getComputedStyle(title).textDecorationLine);
    expect(decoration).toBe("line-through");
  });
});
