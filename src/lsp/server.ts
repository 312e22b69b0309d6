import { constants } from "node:os";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { closeReaders } from "../node/declarations.ts";
import { annotate } from "./annotations.ts";
import { assist } from "./assistance.ts";
import { offerChanges } from "./changes.ts";
import { commandsFor, serveCommands } from "./commands.ts";
import { COMPLETION_OPTIONS } from "./completion.ts";
import { DiagnosticsPublisher } from "./diagnostics.ts";
import { Lifecycle } from "./lifecycle.ts";
import { navigate } from "./navigation.ts";
import { offerQuickFixes, quickFixCapabilities } from "./quick-fixes.ts";
import { pathOf, Workspace } from "./workspace.ts";

function capabilitiesFor(client: lsp.ClientCapabilities): lsp.ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    completionProvider: COMPLETION_OPTIONS,
    signatureHelpProvider: { triggerCharacters: ["(", ","] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    documentFormattingProvider: true,
    inlayHintProvider: true,
    codeLensProvider: {},
    executeCommandProvider: { commands: commandsFor(client) },
    ...quickFixCapabilities(client),
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

/** Serves on standard input and output, and ends the process when the editor says so or goes away. */
export function serve(): void {
  const lifecycle = new Lifecycle();
  const connection = lsp.createConnection(process.stdin, process.stdout, { messageStrategy: lifecycle });
  const documents = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace(documents);

  connection.onInitialize(({ capabilities: client = {}, workspaceFolders, rootUri }) => {
    for (const { uri } of workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])) workspace.folders.add(pathOf(uri));
    const publisher = new DiagnosticsPublisher(connection, workspace, client);
    documents.onDidChangeContent(() => publisher.schedule());
    documents.onDidSave(() => publisher.schedule());
    documents.onDidClose(({ document }) => {
      publisher.forget(document.uri);
      publisher.schedule();
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri, type } of changes) {
        if (type === lsp.FileChangeType.Deleted) workspace.project.forget(pathOf(uri));
      }
      publisher.schedule();
    });
    assist(connection, workspace, client);
    navigate(connection, workspace, client);
    offerChanges(connection, workspace);
    offerQuickFixes(connection, workspace, client);
    annotate(connection, workspace);
    serveCommands(connection, workspace);
    connection.onInitialized(() => followFiles(connection, workspace, client));
    connection.onShutdown(() => {
      publisher.stop();
      closeReaders();
    });
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "rpy" } };
  });

  // TypeScript ends by itself when its input closes, but not while it is stuck.
  process.on("exit", closeReaders);
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  documents.listen(connection);
  lifecycle.listen(connection);
}

function followFiles(connection: lsp.Connection, { folders }: Workspace, client: lsp.ClientCapabilities): void {
  if (client.workspace?.workspaceFolders) {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const { uri } of removed) folders.delete(pathOf(uri));
      for (const { uri } of added) folders.add(pathOf(uri));
    });
  }
  if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    connection.client
      .register(lsp.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*.rpy" }] })
      // The server's own watch remains, which is only slower.
      .catch(() => {});
  }
}
