import { EditorView } from "@codemirror/view";
import { Compiler } from "../compiler/client.ts";
import { createJavaScriptViewer, createSourceEditor, moveCaret, replaceLayout } from "../editor/editors.ts";
import { Spotlight } from "../editor/spotlight.ts";
import { element, workerCode } from "./dom.ts";
import { liveCompiler } from "./live.ts";
import { dismissNotice, notify, notifyFailure } from "./notice.ts";
import { Output } from "./output.ts";
import { Runs } from "./runs.ts";
import { Workspace } from "./workspace.ts";

const compiler = new Compiler(workerCode("compiler"));
const spotlight = new Spotlight();
const viewer = createJavaScriptViewer(element("javascript", HTMLElement), spotlight.follow("generated"));
const editor = createSourceEditor(element("source", HTMLElement), [
  spotlight.follow("source"),
  EditorView.updateListener.of(({ docChanged }) => {
    if (!docChanged) return;
    workspace.noteEdit();
    recompile();
  }),
]);
const recompile = liveCompiler(compiler, editor, viewer, spotlight);
const runs = new Runs(compiler, new Output(visit));
const workspace = new Workspace(editor, () => runs.reset());

function visit(lineNumber: number, column: number): void {
  const { doc } = editor.state;
  const line = doc.line(Math.max(1, Math.min(lineNumber, doc.lines)));
  moveCaret(editor, Math.min(line.from + Math.max(0, column - 1), line.to));
}

async function format(): Promise<void> {
  const { source } = workspace.program;
  const answer = await compiler.ask({ kind: "format", source });
  if (workspace.program.source !== source) return;
  if (answer === undefined) notify("The program has syntax errors, so it was not formatted.", "bad");
  else if (answer === source) notify("The program is already formatted.");
  else replaceLayout(editor, answer);
}

function run(): void {
  dismissNotice();
  runs.start(workspace.program);
}

const hasCommandKey = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean => (ctrlKey || metaKey) && !altKey;

/** By the id of the button. */
const ACTIONS: Record<string, { perform(): Promise<void> | void; isShortcut(event: KeyboardEvent): boolean }> = {
  run: { perform: run, isShortcut: (event) => hasCommandKey(event) && event.key === "Enter" },
  stop: { perform: () => runs.stop(), isShortcut: (event) => hasCommandKey(event) && event.key === "." },
  format: { perform: format, isShortcut: (event) => event.shiftKey && event.altKey && event.code === "KeyF" },
  share: { perform: () => workspace.share(), isShortcut: (event) => hasCommandKey(event) && event.key === "s" },
};

for (const [id, { perform, isShortcut }] of Object.entries(ACTIONS)) {
  const trigger = (event: Event): void => {
    event.preventDefault();
    Promise.resolve(perform()).catch(notifyFailure);
  };
  element(id, HTMLButtonElement).addEventListener("click", trigger);
  addEventListener("keydown", (event) => isShortcut(event) && trigger(event));
}

workspace.restore().catch(notifyFailure);
recompile();
