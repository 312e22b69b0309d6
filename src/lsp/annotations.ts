import * as lsp from "vscode-languageserver";
import { inferredTypes } from "../editor/inferred-types.ts";
import { atCursor } from "./cursor.ts";
import { RUN_TEST } from "./run-test.ts";
import type { Workspace } from "./workspace.ts";

/** A longer type would push the code out of sight. */
const LONGEST_HINT = 40;

/** What the editor draws among the code: inferred types, and a link above each test. */
export function annotate(connection: lsp.Connection, workspace: Workspace): void {
  connection.languages.inlayHint.on(
    atCursor(workspace, ({ module, positions }, { range }) => {
      const span = { start: positions.offsetOf(range.start), end: positions.offsetOf(range.end) };
      return inferredTypes(module, span).map(({ offset, type }): lsp.InlayHint => {
        const characters = [...type];
        const isLong = characters.length > LONGEST_HINT;
        return {
          position: positions.rangeOf({ start: offset, end: offset }).start,
          label: `: ${isLong ? `${characters.slice(0, LONGEST_HINT - 1).join("")}…` : type}`,
          tooltip: isLong ? type : undefined,
          kind: lsp.InlayHintKind.Type,
        };
      });
    }),
  );
  connection.onCodeLens(
    atCursor(workspace, ({ module, positions }, { textDocument: { uri } }) =>
      module.syntax.body.statements.flatMap((statement): lsp.CodeLens[] => {
        if (statement.kind !== "test" || statement.name.text === "" || !uri.startsWith("file:")) return [];
        const command = { title: "Run test", command: RUN_TEST, arguments: [uri, statement.name.text] };
        return [{ range: positions.rangeOf(statement.name), command }];
      }),
    ),
  );
}
