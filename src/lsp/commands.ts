import * as lsp from "vscode-languageserver";
import { APPLY_FIX, takesFixesAsCommands } from "./quick-fixes.ts";
import { RUN_TEST, runTest } from "./run-test.ts";
import type { Workspace } from "./workspace.ts";

export function commandsFor(client: lsp.ClientCapabilities): string[] {
  return takesFixesAsCommands(client) ? [APPLY_FIX, RUN_TEST] : [RUN_TEST];
}

export function serveCommands(connection: lsp.Connection, workspace: Workspace): void {
  connection.onExecuteCommand(({ command, arguments: [first, second] = [] }) => {
    if (command === APPLY_FIX && lsp.WorkspaceEdit.is(first)) return connection.workspace.applyEdit({ edit: first });
    if (command === RUN_TEST && typeof first === "string" && typeof second === "string") {
      return runTest(connection, workspace, first, second);
    }
    return new lsp.ResponseError(
      lsp.ErrorCodes.InvalidParams,
      `\`${command}\` is not a command that this server gave.`,
    );
  });
}
