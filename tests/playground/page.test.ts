import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import { PINNED } from "./pinned.ts";
import { hostPlayground } from "./support.ts";

describeInBrowser("the playground's page", () => {
  const open = hostPlayground();

  test("diagnostics follow the typing, and a fix mends the fault", async () => {
    const { page, enter, until, text, source } = await open();
    await enter('val colour = "😀"\nprint("😀", colur)');
    await until("#verdict", "1 error");
    expect(await text("#source .cm-lintRange-error")).toBe("colur");
    expect(await text("#problems")).toMatch(/error 2:13.*colur/);
    expect(await page.isVisible(".when-stale")).toBe(true);
    await page.click("#problems .fix");
    await until("#verdict", "No problems");
    expect(await source()).toContain('print("😀", colour)');
    expect(await text("#javascript")).toContain('const colour = "😀"');
    expect(await page.isVisible(".when-stale")).toBe(false);
  });

  test("the pointer and the caret light up counterparts, both ways", async () => {
    const { page, enter, until } = await open();
    const lit = () =>
      Promise.all(
        ["#source", "#javascript"].map(async (pane) => (await page.locator(`${pane} .lit`).allTextContents()).join("")),
      );
    const expectLit = (source: string, generated: string) =>
      expect
        .poll(lit, { timeout: 30_000 })
        .toEqual([expect.stringContaining(source), expect.stringContaining(generated)]);
    await enter("def first(): end\ndef second(): end\nfirst()\nsecond()\n");
    await until("#javascript", "second();");
    await page.locator("#source .token-function", { hasText: "first" }).last().hover();
    await expectLit("first()", "first()");
    await page.locator("#javascript .token-function", { hasText: "second" }).nth(1).hover();
    await expectLit("second()", "second()");
    await page.hover("h1");
    await expect.poll(lit).toEqual(["", ""]);

    for (const key of ["ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
    await expectLit("first()", "first()");
    await page.focus("#javascript .cm-content");
    for (const key of ["ControlOrMeta+End", "ArrowUp", "ArrowUp", "ArrowUp", "x"]) await page.keyboard.press(key);
    await expectLit("second()", "second();");
  });

  test("Format is one step to undo, keeps the caret, and leaves broken code alone", async () => {
    const { page, enter, settle, until, source } = await open();
    await enter("val x=1;print( x )");
    await page.keyboard.press("ArrowLeft");
    await settle();
    await page.click("#format");
    await expect.poll(source, { timeout: 30_000 }).toBe("val x = 1\nprint(x)\n");
    await page.focus("#source .cm-content");
    await settle();
    await page.keyboard.type("y");
    expect(await source()).toBe("val x = 1\nprint(xy)\n");
    for (const _ of ["typing", "formatting"]) await page.keyboard.press("ControlOrMeta+z");
    expect(await source()).toBe("val x=1;print( x )");
    await enter("val  = 1");
    await page.keyboard.press("Shift+Alt+F");
    await until("#notice", "syntax errors");
    expect(await source()).toBe("val  = 1");
  });

  test("a shared link opens its program and its input, and runs only when asked", async () => {
    const writer = await open({ permissions: ["clipboard-read", "clipboard-write"] });
    await writer.enter('print("</script>", input())');
    await writer.page.fill("#input", "é");
    await writer.page.click("#share");
    await writer.until("#notice", "copied");
    const link = await writer.page.evaluate(() => navigator.clipboard.readText());
    expect(link).toBe(writer.page.url());

    const { page, until, text, run } = await open({ fragment: new URL(link).hash });
    await until("#javascript", "script>");
    expect(await text("#notice")).toContain("came from a link");
    expect([await text("#status"), await text("#output"), page.workers().length]).toEqual(["", "", 1]);
    expect((await run()).output).toBe("</script> é");
  });

  test("no link and no example destroys the draft", async () => {
    const { page, url, enter, until, source } = await open();
    await enter("# mine");
    await page.fill("#input", "my input");
    const faults = {
      [PINNED.fragment.slice(0, -9)]: "damaged",
      "#v2=x": "format 2",
      [`#v1=${"A".repeat(70_000)}`]: "too large",
    };
    for (const [fragment, message] of Object.entries(faults)) {
      await page.goto(url + fragment);
      await until("#notice", message);
      expect(await source()).toBe("# mine");
    }
    await page.reload();
    await until("#notice", "too large");
    expect(await source()).toBe("# mine");

    await page.goto(url + PINNED.fragment);
    await until("#notice", "came from a link");
    expect(await source()).toBe(PINNED.program.source);
    await page.selectOption("#programs", "A panic");
    await page.reload();
    expect([await source(), await page.inputValue("#input")]).toEqual(["# mine", "my input"]);

    await page.goto(url + PINNED.fragment);
    await until("#notice", "came from a link");
    await enter("# theirs, changed");
    await page.reload();
    expect(await source()).toBe("# theirs, changed");
    await page.selectOption("#programs", "Your earlier draft");
    expect([await source(), await page.inputValue("#input")]).toEqual(["# mine", "my input"]);
  });

  test("the keyboard reaches everything, indents, and can leave the editor", async () => {
    const { page, source, until } = await open();
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
      return page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
    };
    for (const id of ["programs", "run", "stop", "format", "share", "RPython source"])
      expect(await press("Tab")).toBe(id);
    await press("ControlOrMeta+a", "Delete");
    await page.keyboard.type("while True:\nending = 1\nprint(ending)\nbreak\nend\n");
    await press("Tab", "Control+Enter");
    await until("#status", "Finished");
    expect(await source()).toBe("while True:\n    ending = 1\n    print(ending)\n    break\nend\n    ");
    expect(await press("Escape", "Tab")).toBe("Generated JavaScript");
    for (const id of ["output", "input"]) expect(await press("Tab")).toBe(id);
  });

  test.each(["light", "dark"])("code is legible in %s", async (colorScheme) => {
    const { page } = await open({ colorScheme });
    const [background, ...inks] = await page.evaluate(() => [
      getComputedStyle(document.querySelector("#source-pane")).backgroundColor,
      ...[...document.querySelectorAll(".cm-line, .cm-line *, .cm-gutters")].map((it) => getComputedStyle(it).color),
    ]);
    const luminance = (colour: string) => {
      const [red, green, blue] = colour.match(/\d+/g).map((part) => ((Number(part) / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    };
    expect(luminance(background) > 0.5).toBe(colorScheme === "light");
    expect(new Set(inks).size).toBe(7);
    for (const ink of new Set(inks)) {
      const ratio = luminance(ink) / luminance(background);
      expect(Math.max(ratio, 1 / ratio), ink).toBeGreaterThan(4.5);
    }
  });

  test("on a phone everything fits, and the panes take turns", async () => {
    const { page, until } = await open({ viewport: { width: 320, height: 568 }, isMobile: true, hasTouch: true });
    const shown = () => page.locator("section:visible").evaluateAll((panes) => panes.map((pane) => pane.id));
    for (const pane of ["javascript", "input"]) {
      await page.tap(`#tabs [value=${pane}]`);
      expect(await shown()).toEqual(["source-pane", `${pane}-pane`]);
    }
    await page.tap("#run");
    await until("#status", "Finished");
    expect(await shown()).toEqual(["source-pane", "output-pane"]);
    for (const part of await page.locator("section:visible, button:visible, select").all()) {
      const { x, y, width, height } = await part.boundingBox();
      expect([x >= 0, x + width <= 320, y + height <= 568]).toEqual([true, true, true]);
    }
  });
});
