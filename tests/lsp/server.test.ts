import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { project, rpy } from "../support/command.ts";
import { ownEditor, sharedEditor } from "./client.ts";

const editor = sharedEditor();
const codesOf = async (name: string) => (await editor.diagnostics(name)).map(({ code }) => code);
const eventually = (name: string) => expect.poll(() => codesOf(name), { timeout: 30_000, interval: 5 });

const PRICES = "def price(cost: Int) -> Int: cost * 2 end\n";
const SHOP = "from prices import price\nprint_line(price(5))‸\n";

describe("diagnostics", () => {
  test("come and go while typing, with the code, the place and the hint", async () => {
    await editor.load('val count = 3\nprint_line("😀", cuont)‸\n');
    const [fault, ...others] = await editor.diagnostics("main.rpy");
    expect(others).toEqual([]);
    expect(fault).toMatchObject({ code: "E2001", severity: 1, message: "unknown name `cuont`\nDid you mean `count`?" });
    expect(fault.range).toEqual({ start: { line: 1, character: 17 }, end: { line: 1, character: 22 } });
    await editor.type("main.rpy", "cuont", "count");
    expect(await codesOf("main.rpy")).toEqual([]);
  });

  test("carry their notes, and fade what is unused", async () => {
    await editor.load('def f():\n    val idle = 1\nend\nval n: Int = "a"‸\n');
    const [unused, mismatch] = await editor.diagnostics("main.rpy");
    expect(unused).toMatchObject({ severity: 2, tags: [1] });
    expect(mismatch.relatedInformation.map(({ location }) => editor.show(location))).toEqual(["main.rpy:4:8 Int"]);
  });

  test("follow an unsaved change in an imported module, until it is closed", async () => {
    await editor.load({ "main.rpy": SHOP, "prices.rpy": PRICES });
    expect(await codesOf("main.rpy")).toEqual([]);
    await editor.open("prices.rpy", PRICES.replace("price", "charge"));
    await eventually("main.rpy").toEqual(["E2004"]);
    await editor.close("prices.rpy");
    await eventually("main.rpy").toEqual([]);
  });

  test("see a module that has never been saved", async () => {
    await editor.load(SHOP);
    expect((await editor.diagnostics("main.rpy"))[0].message).toContain("prices");
    await editor.open("prices.rpy", PRICES);
    await eventually("main.rpy").toEqual([]);
  });

  test("see the buffer of a module that is imported through a link", async () => {
    await editor.load({ "main.rpy": SHOP, "real/costs.rpy": PRICES });
    symlinkSync(join(editor.folder, "real/costs.rpy"), join(editor.folder, "prices.rpy"));
    await editor.open("real/costs.rpy", "");
    await eventually("main.rpy").toEqual(["E2004"]);
  });

  test("cover a closed module for as long as it is imported", async () => {
    await editor.load({ "main.rpy": SHOP, "prices.rpy": PRICES.replace("cost *", "cots *") });
    expect(await codesOf("prices.rpy")).toEqual(["E2001"]);
    await editor.close("main.rpy");
    await eventually("prices.rpy").toEqual([]);
  });

  test("follow changes on disk", async () => {
    await editor.load({ "main.rpy": SHOP, "prices.rpy": PRICES });
    expect(await codesOf("main.rpy")).toEqual([]);
    expect(editor.registrations).toMatchObject([{ registerOptions: { watchers: [{ globPattern: "**/*.rpy" }] } }]);
    const changed = (type: number) =>
      editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uri("prices.rpy"), type }] });
    rmSync(join(editor.folder, "prices.rpy"));
    await changed(3);
    await eventually("main.rpy").toHaveLength(1);
    writeFileSync(join(editor.folder, "prices.rpy"), PRICES);
    await changed(1);
    await eventually("main.rpy").toEqual([]);
  });

  test("follow changes on disk that the editor does not tell of", async () => {
    await editor.load(SHOP);
    expect(await codesOf("main.rpy")).toHaveLength(1);
    writeFileSync(join(editor.folder, "prices.rpy"), PRICES);
    await eventually("main.rpy").toEqual([]);
  });

  test("show a cycle between two open files", async () => {
    await editor.load({ "a.rpy": "import b‸\nb.f()\n", "b.rpy": "import a‸\ndef f(): end\n" });
    expect((await editor.diagnostics("b.rpy"))[0].message).toContain("cycle");
  });

  test.each(["untitled:Untitled-1", "meus programas/média #1.rpy"])("work in %s", async (name) => {
    await editor.load({});
    await editor.open(name, "print_line(nope)\n");
    expect(await codesOf(name)).toEqual(["E2001"]);
  });

  test("have the right place after a byte-order mark and CRLF", async () => {
    await editor.load("\uFEFFprint_line(first1)\r\nprint_line(second2)‸\r\n");
    const shown = (await editor.diagnostics("main.rpy")).map(({ range }) =>
      editor.show({ ...editor.cursor.textDocument, range }),
    );
    expect(shown).toEqual(["main.rpy:1:13 first1", "main.rpy:2:12 second2"]);
  });

  test("stop at a thousand, errors first", async () => {
    await editor.load(`${"todo()\n".repeat(1100)}nope‸\n`);
    const codes = await codesOf("main.rpy");
    expect([codes.length, codes[0]]).toEqual([1000, "E2001"]);
  });
});

describe("the server", () => {
  test("serves a client that offers nothing, and ends with status 0 when told to", async () => {
    const own = ownEditor();
    own.folder = project({ "deep/main.rpy": "class Box:\n    val size: Int\nend\n" });
    const { capabilities } = await own.start({}, pathToFileURL(own.folder).href);
    expect(capabilities).toMatchObject({ hoverProvider: true, renameProvider: true });
    const symbols = await own.request("textDocument/documentSymbol", {
      textDocument: { uri: own.uri("deep/main.rpy") },
    });
    expect(symbols).toMatchObject([{ name: "Box" }, { name: "size", containerName: "Box" }]);
    expect(await own.request("workspace/symbol", { query: "box" })).toHaveLength(1);
    await own.open("untitled:call", 'ord(‸"a")');
    const { signatures } = await own.request("textDocument/signatureHelp", own.cursor);
    expect(signatures[0].parameters).toEqual([{ label: expect.stringMatching(/^\w+: String$/) }]);
    await own.request("shutdown", undefined);
    await own.notify("exit", undefined);
    expect(await own.ended).toBe(0);
  });

  test("refuses requests before `initialize` and after `shutdown`, and then publishes nothing", async () => {
    const own = ownEditor();
    const search = () => own.request("workspace/symbol", { query: "" });
    const published = [];
    own.connection.onNotification("textDocument/publishDiagnostics", (it) => void published.push(it));
    own.connection.listen();
    await expect(search()).rejects.toMatchObject({ code: -32002 });
    const initialize = () => own.request("initialize", { processId: null, rootUri: null, capabilities: {} });
    await initialize();
    await expect(initialize()).rejects.toMatchObject({ code: -32600 });
    expect(await search()).toEqual([]);
    await own.request("shutdown", undefined);
    await own.open("untitled:late", "nope\n");
    await expect(search()).rejects.toMatchObject({ code: -32600 });
    await expect(own.request("shutdown", undefined)).rejects.toMatchObject({ code: -32600 });
    await setTimeout(100);
    await own.notify("exit", undefined);
    expect([await own.ended, published]).toEqual([0, []]);
  });

  test("ends when its editor goes away", async () => {
    const own = ownEditor();
    await own.start();
    own.process.stdin.end();
    expect(await own.ended).toBe(1);
  });

  test("answers nothing about a missing file, a folder, or a place past the end", async () => {
    await editor.load({ "main.rpy": "val x = 1‸\n", "folder.rpy/inner.txt": "" });
    for (const name of ["missing.rpy", "folder.rpy", "main.rpy"]) {
      const parameters = { textDocument: { uri: editor.uri(name) }, position: { line: 99, character: 99 } };
      expect(await editor.request("textDocument/hover", parameters)).toBeNull();
    }
  });

  test("refuses files as arguments", () => {
    expect(rpy(["lsp", "main.rpy"])).toMatchObject({ status: 2, stderr: expect.stringContaining("takes no files") });
  });
});
