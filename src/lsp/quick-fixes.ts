import * as lsp from "vscode-languageserver";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { unknownMember, unknownName, unknownType } from "../diagnostics/messages/names.ts";
import { importOffers } from "../editor/import-offers.ts";
import type { Module } from "../editor/project.ts";
import type { Span } from "../source/span.ts";
import { isSpeltAsWord } from "../source/spelling.ts";
import { workspaceEdit } from "./changes.ts";
import { NODE_MODULES } from "./completion.ts";
import { atCursor, type Cursor } from "./cursor.ts";
import { toDiagnostic } from "./diagnostics.ts";
import type { Workspace } from "./workspace.ts";

/** For a client that takes a fix only as a command, and then lets the server make the edit. */
export const APPLY_FIX = "rpy.applyFix";

const { QuickFix } = lsp.CodeActionKind;

export function quickFixCapabilities(client: lsp.ClientCapabilities): lsp.ServerCapabilities {
  if (client.textDocument?.codeAction?.codeActionLiteralSupport) {
    return { codeActionProvider: { codeActionKinds: [QuickFix] } };
  }
  return takesFixesAsCommands(client) ? { codeActionProvider: true } : {};
}

export function takesFixesAsCommands(client: lsp.ClientCapabilities): boolean {
  return !client.textDocument?.codeAction?.codeActionLiteralSupport && client.workspace?.applyEdit === true;
}

interface Offer {
  readonly diagnostic: Diagnostic;
  readonly fix: NonNullable<Diagnostic["fix"]>;
}

const UNKNOWN = new Set([unknownName, unknownType].map(({ entry }) => entry.code));

/** An import of the very name is likelier to be wanted than another spelling. */
function fixesOf(workspace: Workspace, module: Module, { code, span, fix }: Diagnostic): Offer["fix"][] {
  const own = fix ? [fix] : [];
  const name = module.file.slice(span).normalize();
  const isDotted = code === unknownMember.entry.code;
  if (!(UNKNOWN.has(code) || isDotted) || !isSpeltAsWord(name)) return own;
  const imports = importOffers(workspace.project, workspace.allModules(), module, name, NODE_MODULES);
  return isDotted ? [...own, ...imports] : [...imports, ...own];
}

/** Those for the diagnostics in the range, or else for the ones on its lines. */
function offersIn(workspace: Workspace, { module, positions }: Cursor, range: lsp.Range): Offer[] {
  const { file } = module;
  const within = ({ start, end }: Span): Offer[] =>
    module.diagnostics
      .filter(({ span }) => span.end >= start && span.start <= end)
      .flatMap((diagnostic) => fixesOf(workspace, module, diagnostic).map((fix) => ({ diagnostic, fix })));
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
      return offersIn(workspace, cursor, range).map(({ diagnostic, fix }, index, all): lsp.CodeAction | lsp.Command => {
        const { title, span, replacement } = fix;
        const edit = workspaceEdit(workspace, [{ file: cursor.file, span, text: replacement }]);
        if (!codeActionLiteralSupport) return { title, command: APPLY_FIX, arguments: [edit] };
        return {
          title,
          kind: QuickFix,
          isPreferred: isPreferredSupport ? all[index - 1]?.diagnostic !== diagnostic : undefined,
          diagnostics: [toDiagnostic(client, textDocument.uri, cursor.positions, diagnostic)],
          edit,
        };
      });
    }),
  );
}
