import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { assist } from "./assistance.ts";
import { offerChanges } from "./changes.ts";
import { DiagnosticsPublisher } from "./diagnostics.ts";
import { navigate } from "./navigation.ts";
import { pathOf, Workspace } from "./workspace.ts";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: [".", "@"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves on standard input and output, and ends the process when the editor says so or goes away. */
export function serve(): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace(documents);
  const publisher = new DiagnosticsPublisher(connection, workspace);

  documents.onDidChangeContent(() => publisher.schedule());
  documents.onDidSave(() => publisher.schedule());
  documents.onDidClose(({ document }) => {
    publisher.forget(document.uri);
    publisher.schedule();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) if (type === lsp.FileChangeType.Deleted) workspace.project.forget(pathOf(uri));
    publisher.schedule();
  });

  connection.onInitialize(({ capabilities: client, workspaceFolders, rootUri }) => {
    for (const { uri } of workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])) workspace.folders.add(pathOf(uri));
    assist(connection, workspace, client);
    navigate(connection, workspace, client);
    offerChanges(connection, workspace);
    connection.onInitialized(() => followFiles(connection, workspace, client));
    return { capabilities: CAPABILITIES, serverInfo: { name: "rpy" } };
  });

  documents.listen(connection);
  connection.listen();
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
      .catch(() =>
        connection.console.warn("The editor does not watch files, so a change on disk shows at the next edit."),
      );
  }
}
