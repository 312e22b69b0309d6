import * as lsp from "vscode-languageserver";
import type { Edit } from "../editor/rename.ts";
import { rename, renameTargetAt } from "../editor/rename.ts";
import { RenameRefused } from "../editor/rename-checks.ts";
import { formatFile } from "../format/format.ts";
import type { SourceFile } from "../source/source-file.ts";
import { atCursor, type Cursor } from "./cursor.ts";
import { locator } from "./positions.ts";
import type { Workspace } from "./workspace.ts";

export function workspaceEdit(workspace: Workspace, edits: readonly Edit[]): lsp.WorkspaceEdit {
  const locate = locator(workspace);
  const changes: Record<string, lsp.TextEdit[]> = {};
  for (const edit of edits) {
    const { uri, range } = locate(edit);
    changes[uri] ??= [];
    changes[uri].push({ range, newText: edit.text });
  }
  return { changes };
}

function orRefusal<Result>(attempt: () => Result): Result | lsp.ResponseError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof RenameRefused) return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message);
    throw error;
  }
}

/** Leaves out the lines that are the same at both ends, so that cursors and marks there stay put. */
function difference(file: SourceFile, formatted: string): Edit {
  const lines = (text: string): string[] => text.split(/(?<=\n)/);
  const [before, after] = [lines(file.text), lines(formatted)];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head += 1;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  const start = before.slice(0, head).join("").length;
  const end = before.slice(0, before.length - tail).join("").length;
  return { file, span: { start, end }, text: after.slice(head, after.length - tail).join("") };
}

function formatting({ file, positions }: Cursor): lsp.TextEdit[] | undefined {
  const plain = formatFile(file, () => {});
  // Line ends are a setting of the buffer, which an edit cannot change.
  const formatted = file.text.includes("\r\n") ? plain?.replace(/\r?\n/g, "\r\n") : plain;
  if (formatted === undefined) return undefined;
  if (formatted === file.text) return [];
  const { span, text } = difference(file, formatted);
  return [{ range: positions.rangeOf(span), newText: text }];
}

/** Rename and formatting. */
export function offerChanges(connection: lsp.Connection, workspace: Workspace): void {
  connection.onPrepareRename(
    atCursor(workspace, ({ module, offset, positions }) =>
      orRefusal(() => positions.rangeOf(renameTargetAt(module, offset))),
    ),
  );
  connection.onRenameRequest(
    atCursor(
      workspace,
      ({ modules, module, offset }, { newName }) =>
        orRefusal(() => workspaceEdit(workspace, rename(workspace.project, modules, module, offset, newName))),
      "workspace",
    ),
  );
  connection.onDocumentFormatting(atCursor(workspace, formatting));
}
