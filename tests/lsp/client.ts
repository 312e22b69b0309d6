// An editor, for the tests: it starts the built `rpy lsp` and speaks the protocol to it.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, onTestFinished, vi } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { COMMAND, project } from "../support/command.ts";

export const CURSOR = "‸";

const upTo = (last: number) => ({ valueSet: Array.from({ length: last }, (_, index) => index + 1) });
const MARKDOWN = ["markdown", "plaintext"];

const MODERN = {
  workspace: {
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    symbol: { symbolKind: upTo(26) },
  },
  textDocument: {
    publishDiagnostics: { relatedInformation: true, tagSupport: upTo(2) },
    hover: { contentFormat: MARKDOWN },
    completion: {
      completionItem: { documentationFormat: MARKDOWN, tagSupport: upTo(1) },
      completionItemKind: upTo(25),
    },
    signatureHelp: {
      signatureInformation: {
        documentationFormat: MARKDOWN,
        parameterInformation: { labelOffsetSupport: true },
        activeParameterSupport: true,
      },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: upTo(26) },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } }, isPreferredSupport: true },
    rename: { prepareSupport: true },
  },
};

export class Editor {
  readonly process = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  readonly ended = new Promise((resolve) => this.process.on("exit", resolve));
  readonly connection = createMessageConnection(
    new StreamMessageReader(this.process.stdout),
    new StreamMessageWriter(this.process.stdin),
  );
  readonly registrations = [];
  readonly #published = new Map();
  readonly #buffers = new Map<string, TextDocument>();
  folder = "";
  cursor = { textDocument: { uri: "" }, position: { line: 0, character: 0 } };

  async start(capabilities = MODERN, rootUri = null) {
    this.connection.onNotification("textDocument/publishDiagnostics", (it) => void this.#published.set(it.uri, it));
    this.connection.onRequest("client/registerCapability", (it) => void this.registrations.push(...it.registrations));
    this.connection.listen();
    const result = await this.request("initialize", { processId: null, rootUri, capabilities });
    await this.notify("initialized", {});
    return result;
  }

  request(method: string, parameters) {
    return this.connection.sendRequest(method, parameters);
  }

  notify(method: string, parameters) {
    return this.connection.sendNotification(method, parameters);
  }

  uri(name: string) {
    return name.includes(":") ? name : pathToFileURL(join(this.folder, name)).href;
  }

  /** Makes a workspace of these files, and opens only the one with the cursor. A lone text is main.rpy. */
  async load(given: string | Record<string, string>) {
    const files = Object.entries(typeof given === "string" ? { "main.rpy": given } : given);
    await this.closeAll();
    const removed = this.folder ? [{ uri: this.uri(""), name: "" }] : [];
    this.folder = project(Object.fromEntries(files.map(([name, text]) => [name, text.replace(CURSOR, "")])));
    const added = [{ uri: this.uri(""), name: "" }];
    await this.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed } });
    for (const [name, text] of files) if (text.includes(CURSOR)) await this.open(name, text);
  }

  async open(name: string, marked: string) {
    const [uri, text] = [this.uri(name), marked.replace(CURSOR, "")];
    const buffer = TextDocument.create(uri, "rpy", 1, text);
    this.#buffers.set(uri, buffer);
    this.#published.delete(uri);
    if (text !== marked) this.cursor = { textDocument: { uri }, position: buffer.positionAt(marked.indexOf(CURSOR)) };
    await this.notify("textDocument/didOpen", { textDocument: { uri, languageId: "rpy", version: 1, text } });
  }

  /** Replaces a piece of an open file, as typing does: only the change is sent. */
  async type(name: string, old: string, text: string) {
    const buffer = this.#buffers.get(this.uri(name));
    const start = buffer.getText().indexOf(old);
    const range = { start: buffer.positionAt(start), end: buffer.positionAt(start + old.length) };
    TextDocument.update(buffer, [{ range, text }], buffer.version + 1);
    const textDocument = { uri: buffer.uri, version: buffer.version };
    await this.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
  }

  async close(name: string) {
    this.#buffers.delete(this.uri(name));
    await this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  async closeAll() {
    for (const uri of [...this.#buffers.keys()]) await this.close(uri);
  }

  /** Loads the files, and makes a `textDocument/…` request at their cursor. */
  async ask(method: string, files: string | Record<string, string>, more = {}) {
    await this.load(files);
    return this.request(`textDocument/${method}`, { ...this.cursor, ...more });
  }

  /** The latest for a file, once they are about its current text. */
  diagnostics(name: string) {
    const uri = this.uri(name);
    return vi.waitUntil(
      () => {
        const latest = this.#published.get(uri);
        return latest?.version === this.#buffers.get(uri)?.version && latest?.diagnostics;
      },
      { timeout: 30_000, interval: 2 },
    );
  }

  #document(uri: string) {
    return this.#buffers.get(uri) ?? TextDocument.create(uri, "rpy", 0, readFileSync(new URL(uri), "utf8"));
  }

  /** As `main.rpy:3:5 name`, counted from 1. */
  show({ uri, range }) {
    const place = `${basename(fileURLToPath(uri))}:${range.start.line + 1}:${range.start.character + 1}`;
    return `${place} ${this.#document(uri).getText(range)}`.trim();
  }

  /** The new texts of the files that a workspace edit changes, by name. */
  apply({ changes }) {
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [
        basename(fileURLToPath(uri)),
        TextDocument.applyEdits(this.#document(uri), edits),
      ]),
    );
  }
}

/** A server for one test, which has yet to start it. */
export function ownEditor() {
  const editor = new Editor();
  onTestFinished(() => void editor.process.kill());
  return editor;
}

/** One server for all the tests of a file. */
export function sharedEditor() {
  const editor = new Editor();
  beforeAll(() => editor.start());
  afterEach(() => editor.closeAll());
  afterAll(() => void editor.process.kill());
  return editor;
}
