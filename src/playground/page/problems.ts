import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic, Severity } from "../../diagnostics/diagnostic.ts";
import { moveCaret } from "../editor/editors.ts";
import { button, create, element } from "./dom.ts";

const list = element("problems", HTMLElement);
const verdict = element("verdict", HTMLElement);

function withCode(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : create("code", "", [part])));
}

function wordingOf({ code, message, hint, notes = [] }: Diagnostic, editor: EditorView): HTMLElement {
  const lineOf = (offset: number): number => editor.state.doc.lineAt(offset).number;
  return create("div", "wording", [
    create("p", "", [...withCode(message), " ", create("span", "code", [code])]),
    ...notes.map((note) => create("p", "hint", [`Line ${lineOf(note.span.start)}: `, ...withCode(note.message)])),
    create("p", "hint", withCode(hint)),
  ]);
}

function rowOf(diagnostic: Diagnostic, editor: EditorView): HTMLElement {
  const { severity, span, fix } = diagnostic;
  const { doc } = editor.state;
  const line = doc.lineAt(span.start);
  const place = `${severity} ${line.number}:${span.start - line.from + 1}`;
  const row = create("li", severity, [
    button("place", [place], () => moveCaret(editor, span.start)),
    wordingOf(diagnostic, editor),
  ]);
  if (fix !== undefined) {
    const apply = (): void => {
      // The offsets hold only for the text that was checked.
      if (editor.state.doc !== doc) return;
      editor.dispatch({ changes: { from: fix.span.start, to: fix.span.end, insert: fix.replacement } });
      moveCaret(editor, fix.span.start + fix.replacement.length);
    };
    row.append(button("fix", withCode(fix.title), apply));
  }
  return row;
}

function counted(diagnostics: readonly Diagnostic[], severity: Severity): string[] {
  const { length } = diagnostics.filter((it) => it.severity === severity);
  return length === 0 ? [] : [`${length} ${severity}${length === 1 ? "" : "s"}`];
}

/** Underlines the diagnostics of the editor's present text, and lists them under it. Errors come first. */
export function showProblems(editor: EditorView, diagnostics: readonly Diagnostic[]): void {
  const marks = diagnostics.map((diagnostic) => ({
    from: diagnostic.span.start,
    to: diagnostic.span.end,
    severity: diagnostic.severity,
    message: diagnostic.message,
    renderMessage: () => wordingOf(diagnostic, editor),
  }));
  editor.dispatch(setDiagnostics(editor.state, marks));
  list.replaceChildren(...diagnostics.map((diagnostic) => rowOf(diagnostic, editor)));
  const summary = [...counted(diagnostics, "error"), ...counted(diagnostics, "warning")].join(", ") || "No problems";
  // A screen reader speaks every change.
  if (verdict.textContent !== summary) verdict.textContent = summary;
  verdict.dataset.tone = diagnostics[0]?.severity ?? "good";
}
