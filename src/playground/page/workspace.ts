import { Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { replaceText } from "../editor/editors.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "../examples/examples.ts";
import { fromFragment, LinkError, type Program, toFragment } from "../link.ts";
import { element } from "./dom.ts";
import { loadDraft, saveDraft } from "./draft.ts";
import { dismissNotice, notify } from "./notice.ts";

const DRAFT = "Your draft";
const EARLIER_DRAFT = "Your earlier draft";
const SHARED = "Shared program";

function setFragment(fragment: string): void {
  if (location.hash !== fragment) history.replaceState(null, "", location.pathname + location.search + fragment);
}

function plainText(source: string): string {
  return source.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

/** Which program is in the editor: an example, a shared one, or a draft. Only an edit replaces the draft. */
export class Workspace {
  readonly #input = element("input", HTMLTextAreaElement);
  readonly #menu = element("programs", HTMLSelectElement);
  readonly #programs = new Map<string, Program>(EXAMPLES);
  readonly #editor: EditorView;
  readonly #onOpen: () => void;
  #isOpening = false;
  #hasWarned = false;

  constructor(editor: EditorView, onOpen: () => void) {
    this.#editor = editor;
    this.#onOpen = onOpen;
    this.#input.addEventListener("input", () => this.noteEdit());
    this.#menu.addEventListener("change", () => {
      setFragment("");
      this.#open(this.#menu.value);
    });
    addEventListener("hashchange", () => this.#openLink());
  }

  get program(): Program {
    return { source: this.#editor.state.doc.toString(), input: this.#input.value };
  }

  async restore(): Promise<void> {
    const earlier = loadDraft("earlier-draft");
    if (earlier !== undefined) this.#programs.set(EARLIER_DRAFT, earlier);
    const draft = loadDraft("draft");
    if (draft !== undefined) this.#programs.set(DRAFT, draft);
    const { source } = draft ?? this.#programs.get(FIRST_EXAMPLE) ?? this.program;
    // The first text is no step to undo.
    this.#isOpening = true;
    this.#editor.dispatch({ changes: { from: 0, insert: source }, annotations: Transaction.addToHistory.of(false) });
    this.#open(draft === undefined ? FIRST_EXAMPLE : DRAFT);
    await this.#openLink();
  }

  noteEdit(): void {
    if (this.#isOpening) return;
    const { program } = this;
    const replaced = this.#menu.value === DRAFT ? undefined : this.#programs.get(DRAFT);
    if (replaced !== undefined) {
      this.#programs.set(EARLIER_DRAFT, replaced);
      saveDraft("earlier-draft", replaced);
    }
    this.#programs.set(DRAFT, program);
    if (this.#menu.value !== DRAFT) this.#select(DRAFT);
    // The address no longer says what is in the editor.
    setFragment("");
    dismissNotice();
    if (saveDraft("draft", program) || this.#hasWarned) return;
    this.#hasWarned = true;
    notify("This browser will not store your draft. Use Share to keep it.", "bad");
  }

  async share(): Promise<void> {
    setFragment(await toFragment(this.program));
    try {
      await navigator.clipboard.writeText(location.href);
      notify("The link is copied. It carries the program and its input.");
    } catch {
      notify("The link is in the address bar. It carries the program and its input.");
    }
  }

  async #openLink(): Promise<void> {
    if (location.hash === "") return;
    try {
      this.#programs.set(SHARED, await fromFragment(location.hash));
      this.#open(SHARED);
      notify("This program came from a link. Read it before you press Run.");
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      notify(`${error.message} Nothing was changed.`, "bad");
    }
  }

  #open(name: string): void {
    const { source, input } = this.#programs.get(name) ?? this.program;
    this.#isOpening = true;
    replaceText(this.#editor, plainText(source), 0);
    this.#isOpening = false;
    this.#input.value = input;
    this.#select(name);
    dismissNotice();
    this.#onOpen();
  }

  #select(chosen: string): void {
    const listed = new Set([...this.#menu.options].map((option) => option.value));
    for (const name of this.#programs.keys()) {
      if (!listed.has(name)) this.#menu.add(new Option(name), EXAMPLES.has(name) ? null : 0);
    }
    this.#menu.value = chosen;
  }
}
