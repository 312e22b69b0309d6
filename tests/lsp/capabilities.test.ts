import { afterAll, beforeAll, expect, test } from "vitest";
import { Editor, ownEditor } from "./client.ts";

// What a client gets that has said it can do nothing.
const editor = new Editor();
beforeAll(() => editor.start({}));
afterAll(() => void editor.process.kill());

const TWICE = `# Gives \`n ** 2 ** 1\`, **never** less. See [squares](https://example.com/squares).
def square(n: Int) -> Int: n * n end
`;
const PLAIN = "Gives n ** 2 ** 1, never less. See squares (https://example.com/squares).";

test("descriptions are plain text", async () => {
  const { contents } = await editor.ask("hover", `${TWICE}squ‸are(2)\n`);
  expect(contents).toEqual({ kind: "plaintext", value: `def square(n: Int) -> Int\n${PLAIN}` });
  const items = await editor.ask("completion", `${TWICE}squ‸`);
  expect(items.find(({ label }) => label === "square").documentation).toBe(PLAIN);
  expect(await editor.ask("signatureHelp", `${TWICE}square(‸`)).toEqual({
    signatures: [{ label: "square(n: Int) -> Int", documentation: PLAIN, parameters: [{ label: "n: Int" }] }],
    activeSignature: 0,
    activeParameter: 0,
  });
});

test("kinds are those of the protocol's first version", async () => {
  const text = "data Light: | Red | Green end\ntype Pair = (Int, Int)\nR‸";
  for (const method of ["completion", "documentSymbol"]) {
    const kinds = (await editor.ask(method, text)).map(({ kind }) => kind);
    expect(kinds.length).toBeGreaterThan(3);
    expect(Math.max(...kinds)).toBeLessThanOrEqual(18);
  }
  expect(await editor.request("workspace/symbol", { query: "Green" })).toMatchObject([{ kind: 9 }]);
});

test("a diagnostic has no tags, and its notes are in its message", async () => {
  await editor.load('def f():\n    val idle = 1\nend\nval n: Int = "a"‸\n');
  const [unused, mismatch] = await editor.diagnostics("main.rpy");
  expect(Object.keys(unused)).toEqual(["range", "severity", "code", "source", "message"]);
  expect(mismatch.message).toContain("\nLine 4: `Int` comes from here");
});

test("a client's first choice of format counts, and a fix is a command if it takes no other", async () => {
  const own = ownEditor();
  const { capabilities } = await own.start({
    workspace: { applyEdit: true },
    textDocument: { hover: { contentFormat: ["plaintext", "markdown"] } },
  });
  expect((await own.ask("hover", `${TWICE}squ‸are(2)\n`)).contents.kind).toBe("plaintext");

  await own.load("val count = 1\nprint_line(cu‸ont)\n");
  const { textDocument, position } = own.cursor;
  const range = { start: position, end: position };
  const [fix] = await own.request("textDocument/codeAction", { textDocument, range, context: { diagnostics: [] } });
  expect(capabilities).toMatchObject({
    codeActionProvider: true,
    executeCommandProvider: { commands: [fix.command, "rpy.runTest"] },
  });
  const applied = [];
  own.connection.onRequest("workspace/applyEdit", ({ edit }) => ({ applied: applied.push(own.apply(edit)) > 0 }));
  await own.request("workspace/executeCommand", fix);
  expect(applied).toEqual([{ "main.rpy": "val count = 1\nprint_line(count)\n" }]);
});
