import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser, serve } from "../support/browser.ts";
import { project, rpy } from "../support/command.ts";

/** Writes the site into a subfolder of a plain static host. Gives the function that opens it in a new profile. */
export function hostPlayground() {
  const folder = project({ "probe.js": "export default 1" });
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let host: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    expect(rpy(["playground", "--out", join(folder, "play")]).stderr).toBe("");
    [browser, host] = await Promise.all([launchBrowser(), serve(folder)]);
  });
  afterAll(async () => {
    await browser?.close();
    host?.close();
  });

  return async ({ fragment = "", fromFile = false, ...options } = {}) => {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const errors: string[] = [];
    const requests: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    context.on("response", (response) => response.url().startsWith("blob:") || requests.push(response.url()));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    const url = `${fromFile ? `file://${folder}/` : host.url}play/index.html`;
    await page.goto(url + fragment);
    await page.waitForSelector("#verdict[data-tone]");

    const text = (selector: string) => page.textContent(selector);
    const until = (selector: string, wanted: string) =>
      expect.poll(() => text(selector), { timeout: 30_000 }).toContain(wanted);
    const source = async () => (await page.locator("#source .cm-line").allTextContents()).join("\n");
    // The editor learns of typing and of the caret's moves from the browser, a moment later.
    const settle = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50))));
    async function enter(program: string) {
      await page.focus("#source .cm-content");
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(program);
      await settle();
    }
    async function run(program?: string) {
      if (program !== undefined) await enter(program);
      await page.keyboard.press("Control+Enter");
      await page.waitForSelector("#status:not([data-tone=busy]):not(:empty)");
      return { output: await text("#output"), status: (await text("#status")).replace(/ in \d.*/, "") };
    }
    return { page, url, requests, text, until, source, enter, settle, run };
  };
}
