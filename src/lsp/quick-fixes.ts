import * as lsp from "vscode-languageserver";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../source/span.ts";
import { workspaceEdit } from "./changes.ts";
import { atCursor, type Cursor } from "./cursor.ts";
import { toDiagnostic } from "./diagnostics.ts";
import type { Workspace } from "./workspace.ts";

/** For a client that takes a fix only as a command, and then lets the server make the edit. */
const APPLY = "rpy.applyFix";

const { QuickFix } = lsp.CodeActionKind;

export function quickFixCapabilities(client: lsp.ClientCapabilities): lsp.ServerCapabilities {
  if (client.textDocument?.codeAction?.codeActionLiteralSupport) {
    return { codeActionProvider: { codeActionKinds: [QuickFix] } };
  }
  return client.workspace?.applyEdit ? { codeActionProvider: true, executeCommandProvider: { commands: [APPLY] } } : {};
}

interface Offer {
  readonly diagnostic: Diagnostic;
  readonly fix: NonNullable<Diagnostic["fix"]>;
}

/** Those for the diagnostics in the range, or else for the ones on its lines. */
function offersIn({ module, positions }: Cursor, range: lsp.Range): Offer[] {
  const { file } = module;
  const within = ({ start, end }: Span): Offer[] =>
    module.diagnostics
      .filter(({ span }) => span.end >= start && span.start <= end)
      .flatMap((diagnostic) => (diagnostic.fix ? [{ diagnostic, fix: diagnostic.fix }] : []));
  const exact = within({ start: positions.offsetOf(range.start), end: positions.offsetOf(range.end) });
  return exact.length > 0
    ? exact
    : within({ start: file.lineSpan(range.start.line).start, end: file.lineSpan(range.end.line).end });
}

export function offerQuickFixes(
  connection: lsp.Connection,
  workspace: Workspace,
  client: lsp.ClientCapabilities,
): void {
  const { codeActionLiteralSupport, isPreferredSupport } = client.textDocument?.codeAction ?? {};
  connection.onCodeAction(
    atCursor(workspace, (cursor, { textDocument, range, context }) => {
      if (context.only && !context.only.includes(QuickFix)) return [];
      return offersIn(cursor, range).map(({ diagnostic, fix }): lsp.CodeAction | lsp.Command => {
        const { title, span, replacement } = fix;
        const edit = workspaceEdit(workspace, [{ file: cursor.file, span, text: replacement }]);
        if (!codeActionLiteralSupport) return { title, command: APPLY, arguments: [edit] };
        return {
          title,
          kind: QuickFix,
          isPreferred: isPreferredSupport ? true : undefined,
          diagnostics: [toDiagnostic(client, textDocument.uri, cursor.positions, diagnostic)],
          edit,
        };
      });
    }),
  );
  connection.onExecuteCommand(({ command, arguments: [edit] = [] }) =>
    command === APPLY && lsp.WorkspaceEdit.is(edit)
      ? connection.workspace.applyEdit({ edit })
      : new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `\`${command}\` is not a fix that this server gave.`),
  );
}
