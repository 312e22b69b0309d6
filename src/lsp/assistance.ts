import * as lsp from "vscode-languageserver";
import { completionsAt } from "../editor/completion.ts";
import { hoverAt } from "../editor/hover.ts";
import { signatureHelpAt } from "../editor/signature-help.ts";
import type { Suggestion } from "../editor/suggestions.ts";
import { atCursor, inBuffer } from "./cursor.ts";
import type { Workspace } from "./workspace.ts";

const { CompletionItemKind: Kind } = lsp;

const KINDS: Readonly<Record<Suggestion["kind"], lsp.CompletionItemKind>> = {
  alias: Kind.Class,
  argument: Kind.Property,
  class: Kind.Class,
  constant: Kind.Constant,
  constructor: Kind.EnumMember,
  data: Kind.Enum,
  externType: Kind.Class,
  field: Kind.Field,
  folder: Kind.Folder,
  function: Kind.Function,
  keyword: Kind.Keyword,
  method: Kind.Method,
  module: Kind.Module,
  parameter: Kind.TypeParameter,
  trait: Kind.Interface,
  variable: Kind.Variable,
};

function markdown(value: string | undefined): lsp.MarkupContent | undefined {
  return value === undefined ? undefined : { kind: "markdown", value };
}

/** Hover, completion and signature help. */
export function assist(connection: lsp.Connection, workspace: Workspace, client: lsp.ClientCapabilities): void {
  connection.onHover(
    atCursor(workspace, ({ module, offset, positions }): lsp.Hover | undefined => {
      const hover = hoverAt(module, offset);
      if (!hover) return undefined;
      const parts = hover.descriptions.map(({ code, documentation }) =>
        `\`\`\`rpy\n${code}\n\`\`\`\n${documentation ?? ""}`.trim(),
      );
      return { range: positions.rangeOf(hover.span), contents: { kind: "markdown", value: parts.join("\n\n") } };
    }),
  );

  connection.onCompletion(
    inBuffer(workspace, ({ file, offset, positions }): lsp.CompletionItem[] => {
      const { span, suggestions } = completionsAt(workspace.project, file, offset);
      const range = positions.rangeOf({ start: span.start, end: offset });
      return suggestions.map(({ name, kind, code, documentation }, index) => ({
        label: name,
        kind: KINDS[kind],
        detail: code?.replace(/:\n.*/s, ""),
        documentation: markdown(documentation),
        sortText: String(index).padStart(6, "0"),
        textEdit: { range, newText: name },
      }));
    }),
  );

  const takesOffsets =
    client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport;
  connection.onSignatureHelp(
    inBuffer(workspace, ({ file, offset }): lsp.SignatureHelp | undefined => {
      const help = signatureHelpAt(workspace.project, file, offset);
      if (!help) return undefined;
      const signatures = help.overloads.map(
        ({ label, documentation, parameters, activeParameter }): lsp.SignatureInformation => ({
          label,
          documentation: markdown(documentation),
          parameters: parameters.map(({ start, end }) => ({
            label: takesOffsets ? [start, end] : label.slice(start, end),
          })),
          activeParameter,
        }),
      );
      return { signatures, activeSignature: help.active, activeParameter: signatures[help.active]?.activeParameter };
    }),
  );
}
