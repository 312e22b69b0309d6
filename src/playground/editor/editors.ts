import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { nextDiagnostic } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { rpython } from "./language.ts";

const JAVASCRIPT_COLOURS = tagHighlighter([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.className, class: "token-type" },
  { tag: [tags.variableName, tags.propertyName].map(tags.function), class: "token-function" },
  { tag: tags.function(tags.definition(tags.variableName)), class: "token-function" },
  { tag: tags.string, class: "token-string" },
  { tag: [tags.number, tags.bool], class: "token-number" },
  { tag: tags.comment, class: "token-comment" },
]);

/** What formatting adds and removes. */
const LAYOUT = /[\s;,]/g;

function createEditor(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  const common = [
    lineNumbers(),
    highlightSpecialChars(),
    EditorView.contentAttributes.of({ "aria-label": label }),
    // Mod-Enter belongs to the page, where it runs the program.
    keymap.of(defaultKeymap.filter(({ key }) => key !== "Mod-Enter")),
  ];
  return new EditorView({ parent, extensions: [extensions, common] });
}

export function createSourceEditor(parent: HTMLElement, extra: Extension): EditorView {
  return createEditor(parent, "RPython source", [
    rpython,
    history(),
    bracketMatching(),
    keymap.of([...historyKeymap, indentWithTab, { key: "F8", run: nextDiagnostic }]),
    // The compiler does not count a byte order mark, so one would shift every offset.
    EditorView.clipboardInputFilter.of((text) => text.replace(/^\uFEFF/, "")),
    extra,
  ]);
}

export function createJavaScriptViewer(parent: HTMLElement, extra: Extension): EditorView {
  return createEditor(parent, "Generated JavaScript", [
    javascriptLanguage,
    syntaxHighlighting(JAVASCRIPT_COLOURS),
    EditorState.readOnly.of(true),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ inputmode: "none" }),
    extra,
  ]);
}

/** Changes only the middle part that differs, so that the view stays where it is. It is one step to undo. */
export function replaceText(view: EditorView, text: string, caret?: number): void {
  const old = view.state.doc.toString();
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head += 1;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail += 1;
  view.dispatch({
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    annotations: isolateHistory.of("full"),
    ...(caret !== undefined && { selection: { anchor: caret }, scrollIntoView: true }),
  });
}

/** Puts in the same code in another layout, and keeps the caret by the character that it followed. */
export function replaceLayout(view: EditorView, text: string): void {
  const { state } = view;
  let visible = state.sliceDoc(0, state.selection.main.head).replace(LAYOUT, "").length;
  let caret = 0;
  for (; visible > 0 && caret < text.length; caret++) visible -= text.charAt(caret).replace(LAYOUT, "").length;
  replaceText(view, text, caret);
}

export function moveCaret(view: EditorView, offset: number): void {
  view.dispatch({ selection: { anchor: Math.min(offset, view.state.doc.length) }, scrollIntoView: true });
  view.focus();
}
