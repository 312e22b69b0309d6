import colors from "picocolors";
import { describe, expect, test } from "vitest";
import { renderExcerpt } from "../../src/diagnostics/excerpt.ts";
import { diagnosticToJson, renderDiagnostic } from "../../src/diagnostics/render.ts";
import { SourceFile } from "../../src/source/source-file.ts";

/** The place is marked in the text by « and ». */
function marked(text) {
  const span = { start: text.indexOf("«"), end: text.indexOf("»") - 1 };
  return { file: new SourceFile("main.rpy", text.replace(/[«»]/g, "")), span };
}

function excerpt(text) {
  const { file, span } = marked(text);
  return renderExcerpt(file, span).split("\n").slice(0, -1);
}

describe("a diagnostic", () => {
  const { file, span } = marked("val a = 1\r\n«a» = 2\r\n");
  const notes = [{ span: { start: 0, end: 5 }, message: "declared here" }];
  const diagnostic = { code: "E9999", severity: "error", span, message: "it is fixed", hint: "One.\nTwo.", notes };

  test("has a header, the source, its notes and a hint", () => {
    expect(renderDiagnostic(file, diagnostic).split("\n")).toEqual([
      "main.rpy:2:1: error[E9999]: it is fixed",
      "  2 | a = 2",
      "    | ^",
      "  note: declared here",
      "  1 | val a = 1",
      "    | ^^^^^",
      "  hint: One.",
      "        Two.",
      "",
    ]);
  });

  test("is coloured by its severity when given colours", () => {
    const palette = colors.createColors(true);
    expect(renderDiagnostic(file, diagnostic, palette)).toContain(palette.red("^"));
    expect(renderDiagnostic(file, { ...diagnostic, severity: "warning" }, palette)).toContain(palette.yellow("^"));
  });

  test("keeps control characters away from the terminal", () => {
    const odd = marked('"\x1b[2J\u202e" «x»');
    const text = renderDiagnostic(odd.file, { ...diagnostic, span: odd.span, message: "\x1b[0m", notes: [] });
    expect(text).not.toContain("\x1b");
    expect(text).toContain('  1 | "\ufffd[2J\ufffd" x\n    |         ^\n');
  });

  test("counts from 1 in JSON", () => {
    expect(diagnosticToJson(file, diagnostic)).toEqual({
      file: "main.rpy",
      line: 2,
      column: 1,
      endLine: 2,
      endColumn: 2,
      severity: "error",
      code: "E9999",
      message: "it is fixed",
      hint: "One.\nTwo.",
    });
  });
});

describe("an excerpt", () => {
  test("expands tabs to their stops", () => {
    expect(excerpt("\ta\t«b»")).toEqual(["  1 |     a   b", "    |         ^"]);
  });

  test("gives wide characters two columns and accents none", () => {
    expect(excerpt('"日😀e\u0301" + «名前»')[1]).toBe(`    | ${" ".repeat(10)}^^^^`);
  });

  test("has a caret for an empty span, at the end of a line or of the file", () => {
    expect(excerpt("if x«»\ny")).toEqual(["  1 | if x", "    |     ^"]);
    expect(excerpt("x\n«»")).toEqual(["  2 |", "    | ^"]);
  });

  test("underlines each line of a short span, past its indentation", () => {
    expect(excerpt("x = «[1,\n\n  2]» + y")).toEqual([
      "  1 | x = [1,",
      "    |     ^^^",
      "  2 |",
      "  3 |   2] + y",
      "    |   ^^",
    ]);
  });

  test("leaves out the middle of a long span", () => {
    expect(excerpt(`«if a:\n${"  b\n".repeat(9)}end\n»z`)).toEqual([
      "   1 | if a:",
      "     | ^^^^^",
      " ... |",
      "  11 | end",
      "     | ^^^",
    ]);
  });

  test("shows a window of a long line, cut between characters", () => {
    const [source, underline] = excerpt(`${"😀".repeat(50_000)} «bad» ${"😀".repeat(50_000)}!`);
    expect(source).toBe(`  1 | ...${"😀".repeat(20)} bad ${"😀".repeat(38)}...`);
    expect(underline).toBe(`    | ${" ".repeat(44)}^^^`);
  });

  test("cuts a span that is longer than the window", () => {
    expect(excerpt(`«${"a".repeat(1000)}»`)).toEqual([`  1 | ${"a".repeat(120)}...`, `    | ${"^".repeat(120)}`]);
  });
});
