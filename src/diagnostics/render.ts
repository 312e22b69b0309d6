import type { SourceFile } from "../source/source-file.ts";
import type { Diagnostic, Severity } from "./diagnostic.ts";
import { renderExcerpt } from "./excerpt.ts";
import { type Palette, PLAIN } from "./palette.ts";
import { printable } from "./terminal-text.ts";

/** A header, the underlined source, any notes and the hint, each ending with a line end. */
export function renderDiagnostic(file: SourceFile, diagnostic: Diagnostic, palette: Palette = PLAIN): string {
  const { severity, code, span, message, hint, notes = [] } = diagnostic;
  const paint = severity === "error" ? palette.red : palette.yellow;
  const { line, column } = file.positionAt(span.start);
  const place = `${printable(file.path)}:${line + 1}:${column + 1}`;
  const labelled = (label: string, text: string): string =>
    `  ${palette.cyan(`${label}:`)} ${printable(text).replaceAll("\n", "\n        ")}\n`;
  return [
    `${place}: ${paint(`${severity}[${code}]`)}: ${palette.bold(printable(message))}\n`,
    renderExcerpt(file, span, palette, paint),
    ...notes.map((note) => labelled("note", note.message) + renderExcerpt(file, note.span, palette, palette.cyan)),
    labelled("hint", hint),
  ].join("");
}

/** Lines and columns count from 1, columns in UTF-16 units; the end is just past the last character. */
export interface DiagnosticJson {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

export function diagnosticToJson(file: SourceFile, diagnostic: Diagnostic): DiagnosticJson {
  const { severity, code, span, message, hint } = diagnostic;
  const start = file.positionAt(span.start);
  const end = file.positionAt(span.end);
  return {
    file: file.path,
    line: start.line + 1,
    column: start.column + 1,
    endLine: end.line + 1,
    endColumn: end.column + 1,
    severity,
    code,
    message,
    hint,
  };
}
