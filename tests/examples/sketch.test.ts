import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser, serve } from "../support/browser.ts";
import { rpy } from "../support/command.ts";
import { MappedScript } from "../support/mapped-script.ts";
import { copyOfExample } from "./support.ts";

describeInBrowser("the sketch example", () => {
  const cwd = copyOfExample("sketch");
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let server: Awaited<ReturnType<typeof serve>>;

  beforeAll(async () => {
    expect(rpy(["build", "main.rpy"], { cwd })).toMatchObject({ stderr: "", status: 0 });
    [browser, server] = await Promise.all([launchBrowser(), serve(cwd)]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** Places are given as fractions of the canvas, which is shown smaller than it is. */
  async function openPad() {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(() => expect(errors).toEqual([]));
    await page.goto(server.url);
    await page.getByText("0 strokes").waitFor();
    const canvas = page.locator("canvas");
    const box = await canvas.boundingBox();
    const moveTo = ([x, y]) => page.mouse.move(box.x + x * box.width, box.y + y * box.height);
    async function draw(from, to) {
      await moveTo(from);
      await page.mouse.down();
      await moveTo(to);
      await page.mouse.up();
    }
    const colourAt = (place) =>
      canvas.evaluate((element, [x, y]) => {
        const { data } = element.getContext("2d").getImageData(x * element.width, y * element.height, 1, 1);
        return `#${[...data.slice(0, 3)].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
      }, place);
    return { page, moveTo, draw, colourAt };
  }

  test("draws while the button is down, in the chosen colour, and undoes", async () => {
    const { page, moveTo, draw, colourAt } = await openPad();
    await draw([0.1, 0.5], [0.9, 0.5]);
    await moveTo([0.9, 0.1]);
    await page.getByLabel("Colour").fill("#ff0000");
    await draw([0.5, 0.1], [0.5, 0.8]);
    expect(await page.getByRole("status").textContent()).toBe("2 strokes");
    expect(await colourAt([0.3, 0.5])).toBe("#1d4ed8");
    expect(await colourAt([0.5, 0.5])).toBe("#ff0000");
    expect(await colourAt([0.9, 0.3])).toBe("#ffffff");

    await page.getByRole("button", { name: "Undo" }).click();
    expect(await colourAt([0.5, 0.5])).toBe("#1d4ed8");
    await page.keyboard.press("Control+z");
    await page.keyboard.press("Control+z");
    expect(await colourAt([0.5, 0.5])).toBe("#ffffff");
    expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  });

  test("a click leaves a dot, unless it is a right click, and the picture can be saved", async () => {
    const { page, colourAt } = await openPad();
    await page.locator("canvas").click({ button: "right" });
    expect(await colourAt([0.5, 0.5])).toBe("#ffffff");
    await page.locator("canvas").click();
    expect(await colourAt([0.5, 0.5])).toBe("#1d4ed8");
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Save").click()]);
    expect(download.suggestedFilename()).toBe("sketch.png");
    expect(readFileSync(await download.path()).toString("latin1", 1, 4)).toBe("PNG");
  });

  test("a stroke stops at a breakpoint in drawing.rpy, with the stroke in scope", async () => {
    const { page, draw } = await openPad();
    const script = MappedScript.read(join(cwd, "dist/drawing.js"));
    const lines = readFileSync(join(cwd, "drawing.rpy"), "utf8").split("\n");
    const line = lines.findIndex((text) => text.includes("context.beginPath()")) + 1;
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Debugger.enable");
    const place = script.breakpointFor("drawing.rpy", line);
    await devtools.send("Debugger.setBreakpointByUrl", { url: `${server.url}dist/drawing.js`, ...place });

    const paused = new Promise((resolve) => devtools.once("Debugger.paused", resolve));
    const drawn = draw([0.1, 0.1], [0.2, 0.2]);
    const [{ location, functionName, callFrameId }] = (await paused).callFrames;
    expect(functionName).toBe("paint");
    expect(script.originOf(location)).toMatchObject({ file: "drawing.rpy", line });
    const { result } = await devtools.send("Debugger.evaluateOnCallFrame", { callFrameId, expression: "stroke.width" });
    expect(result.value).toBe(12);

    await devtools.send("Debugger.disable");
    await drawn;
    expect(await page.getByRole("status").textContent()).toBe("1 stroke");
  });
});
