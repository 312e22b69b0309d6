import * as lsp from "vscode-languageserver";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { unusedImport, unusedVariable } from "../diagnostics/messages/lints.ts";
import { Positions } from "./positions.ts";
import type { Workspace } from "./workspace.ts";

/** For one file. Editors slow down on more, and nobody reads them. */
const MOST_DIAGNOSTICS = 1000;

/** Lets the request that follows a keystroke go first, and changes that arrive together be checked once. */
const DELAY_MS = 5;

const UNUSED = new Set([unusedVariable.entry.code, unusedImport.entry.code]);

export function toDiagnostic(
  client: lsp.ClientCapabilities,
  uri: string,
  positions: Positions,
  diagnostic: Diagnostic,
): lsp.Diagnostic {
  const { code, span, message, hint } = diagnostic;
  const { relatedInformation: takesNotes, tagSupport } = client.textDocument?.publishDiagnostics ?? {};
  const notes = (diagnostic.notes ?? []).map((note) => ({
    location: { uri, range: positions.rangeOf(note.span) },
    message: note.message,
  }));
  const inWords = takesNotes ? [] : notes.map((it) => `Line ${it.location.range.start.line + 1}: ${it.message}`);
  const fades = UNUSED.has(code) && tagSupport?.valueSet?.includes(lsp.DiagnosticTag.Unnecessary);
  return {
    range: positions.rangeOf(span),
    severity: diagnostic.severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    source: "rpy",
    message: [message, hint, ...inWords].join("\n"),
    tags: fades ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: takesNotes ? notes : undefined,
  };
}

/** Keeps the editor told about the open files and all that they import. */
export class DiagnosticsPublisher {
  readonly #connection: lsp.Connection;
  readonly #workspace: Workspace;
  readonly #client: lsp.ClientCapabilities;
  /** By URI, as JSON. */
  #published = new Map<string, string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(connection: lsp.Connection, workspace: Workspace, client: lsp.ClientCapabilities) {
    this.#client = client;
    this.#connection = connection;
    this.#workspace = workspace;
  }

  schedule(): void {
    // An answer that took longer than the delay is still waiting to be written, so it gets a turn of its own.
    this.#timer ??= setTimeout(() => {
      this.#timer = setTimeout(() => this.#publishSafely());
    }, DELAY_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#workspace.watch.stop();
  }

  #publishSafely(): void {
    this.#timer = undefined;
    try {
      this.#publish();
    } catch (error) {
      this.#connection.console.error(`cannot check the open files: ${error instanceof Error ? error.message : error}`);
    }
  }

  #publish(): void {
    const workspace = this.#workspace;
    const published = new Map<string, string>();
    const modules = workspace.watch.follow(
      () => workspace.project.load(workspace.openPaths),
      () => this.schedule(),
    );
    for (const { file, diagnostics: all } of modules) {
      const uri = workspace.uriOf(file.path);
      const positions = new Positions(workspace, file);
      const diagnostics = mostUrgent(all).map((diagnostic) => toDiagnostic(this.#client, uri, positions, diagnostic));
      const parameters = { uri, version: workspace.bufferOf(file.path)?.version, diagnostics };
      if (parameters.version === undefined && diagnostics.length === 0) continue;
      published.set(uri, JSON.stringify(parameters));
      if (published.get(uri) !== this.#published.get(uri)) void this.#connection.sendDiagnostics(parameters);
    }
    for (const uri of this.#published.keys()) {
      if (!published.has(uri)) void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    this.#published = published;
  }

  /** A file that is opened again gets its diagnostics again, though they are the same. */
  forget(uri: string): void {
    if (this.#published.has(uri)) this.#published.set(uri, "");
  }
}

function mostUrgent(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (diagnostics.length <= MOST_DIAGNOSTICS) return diagnostics;
  const rank = ({ severity }: Diagnostic): number => (severity === "error" ? 0 : 1);
  return diagnostics.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_DIAGNOSTICS);
}
