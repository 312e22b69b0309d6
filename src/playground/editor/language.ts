import { indentOnInput, indentService, indentUnit } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { coloursOf } from "./colours.ts";
import { INDENT, indentationAt, REINDENTED } from "./indentation.ts";

function decorate({ state, viewport }: EditorView): DecorationSet {
  const marks = coloursOf(state.doc.toString(), viewport.to)
    .filter(({ start, end }) => end > Math.max(start, viewport.from))
    .map(({ start, end, colour }) => Decoration.mark({ class: `token-${colour}` }).range(start, end));
  return Decoration.set(marks, true);
}

const highlighting = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update(update: ViewUpdate): void {
      if (update.docChanged || update.viewportChanged) this.decorations = decorate(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

export const rpython: Extension = [
  highlighting,
  indentUnit.of(" ".repeat(INDENT)),
  indentService.of((context, offset) => indentationAt(context.state.doc, offset, context.lineAt(offset).text)),
  indentOnInput(),
  EditorState.languageData.of(() => [{ commentTokens: { line: "#" }, indentOnInput: REINDENTED }]),
];
