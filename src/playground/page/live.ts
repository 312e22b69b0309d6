import type { EditorView } from "@codemirror/view";
import type { Compiler } from "../compiler/client.ts";
import { replaceText } from "../editor/editors.ts";
import type { Spotlight } from "../editor/spotlight.ts";
import { element } from "./dom.ts";
import { notifyFailure } from "./notice.ts";
import { showProblems } from "./problems.ts";

const TYPING_PAUSE = 200;

/** Gives the function to call after each edit, which keeps the diagnostics and the JavaScript up to date. */
export function liveCompiler(
  compiler: Compiler,
  editor: EditorView,
  viewer: EditorView,
  spotlight: Spotlight,
): () => void {
  const pane = element("javascript-pane", HTMLElement);
  let timer: number | undefined;
  let isBusy = false;

  async function refresh(): Promise<void> {
    const { doc } = editor.state;
    const { diagnostics, translation } = await compiler.ask({ kind: "inspect", source: doc.toString() });
    if (editor.state.doc !== doc) return refresh();
    showProblems(editor, diagnostics);
    pane.classList.toggle("stale", translation === undefined);
    if (translation === undefined) return;
    replaceText(viewer, translation.code);
    spotlight.use(translation.counterparts);
  }

  // One question at a time: edits made meanwhile are caught when its answer comes.
  async function refreshUnlessBusy(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    await refresh().catch(notifyFailure);
    isBusy = false;
  }

  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(refreshUnlessBusy, timer === undefined ? 0 : TYPING_PAUSE);
  };
}
