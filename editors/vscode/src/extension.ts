import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { launchOf } from "./launch.ts";
import { runTestInTerminal } from "./run-test.ts";

let client: LanguageClient | undefined;
let pending: Promise<void> = Promise.resolve();

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  // One that never started, or has crashed, refuses to stop.
  await stopping?.dispose().catch(() => {});
}

async function start(): Promise<void> {
  if (!workspace.isTrusted) return;
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  const launch = launchOf(workspace.getConfiguration("rpy").get("path", ""), folders);
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "rpy" }));
  client = new LanguageClient("rpy", "RPython", launch, {
    documentSelector,
    middleware: {
      executeCommand: (command, args, next) =>
        command === "rpy.runTest" ? runTestInTerminal(launch, args[0], args[1]) : next(command, args),
    },
  });
  try {
    await client.start();
  } catch {
    void window.showErrorMessage("Cannot start `rpy lsp`. Install the rpy-lang package, or set `rpy.path`.");
  }
}

/** Restarts take turns, so that there are never two servers. */
function restart(): Promise<void> {
  pending = pending.then(stop).then(start);
  return pending;
}

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("rpy.restartServer", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("rpy.path") && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return pending.then(stop);
}
