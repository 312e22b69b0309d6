import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, launchBrowser, serve } from "../support/browser.ts";
import { project, rpy } from "../support/command.ts";
import { MappedScript } from "../support/mapped-script.ts";

describeInBrowser("the bookshelf example", () => {
  const cwd = project();
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let server: Awaited<ReturnType<typeof serve>>;

  beforeAll(async () => {
    cpSync(new URL("../../examples/bookshelf", import.meta.url), cwd, { recursive: true });
    expect(rpy(["build", "main.rpy"], { cwd }).status).toBe(0);
    [browser, server] = await Promise.all([launchBrowser(), serve(cwd)]);
  }, 60_000);

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  const statusOf = (page) => expect.poll(() => page.getByRole("status").textContent(), { timeout: 20_000 });

  async function openShelf() {
    const page = await browser.newPage();
    await page.goto(server.url);
    await statusOf(page).toBe("0 of 4 read");
    return page;
  }

  test("fetches the books, marks them on a click and filters them while typing", async () => {
    const page = await openShelf();
    await page.getByText("Iracema").click();
    await page.getByText("Quincas Borba").click();
    await statusOf(page).toBe("2 of 4 read");
    await page.getByRole("searchbox").fill("MACHADO");
    expect(await page.getByRole("button").allTextContents()).toEqual([
      "Dom Casmurro, by Machado de Assis",
      "Quincas Borba, by Machado de Assis",
    ]);
    await page.getByRole("button", { pressed: true }).click();
    await statusOf(page).toBe("1 of 4 read");
  });

  test("says why the list could not be loaded", async () => {
    const page = await browser.newPage();
    await page.route("**/books.json", (route) => route.fulfill({ json: [{ title: 1 }] }));
    await page.goto(server.url);
    await statusOf(page).toBe("Could not load the books: [0].title: expected String, found 1");
  });

  test("a click stops at a breakpoint in main.rpy, with the book in scope", async () => {
    const page = await openShelf();
    const script = MappedScript.read(join(cwd, "dist/main.js"));
    const lines = readFileSync(join(cwd, "main.rpy"), "utf8").split("\n");
    const line = lines.findIndex((text) => text.includes("remove(finished, book)")) + 1;
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Debugger.enable");
    const place = script.breakpointFor("main.rpy", line);
    await devtools.send("Debugger.setBreakpointByUrl", { url: `${server.url}dist/main.js`, ...place });

    const paused = new Promise((resolve) => devtools.once("Debugger.paused", resolve));
    const clicked = page.getByText("Frankenstein").click();
    const [{ location, functionName, callFrameId }] = (await paused).callFrames;
    expect(functionName).toBe("toggle");
    expect(script.originOf(location)).toMatchObject({ file: "main.rpy", line });
    const { result } = await devtools.send("Debugger.evaluateOnCallFrame", { callFrameId, expression: "book.author" });
    expect(result.value).toBe("Mary Shelley");

    await devtools.send("Debugger.resume");
    await clicked;
    await statusOf(page).toBe("1 of 4 read");
  });
});
