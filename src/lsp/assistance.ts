import * as lsp from "vscode-languageserver";
import { completionsAt } from "../editor/completion.ts";
import { hoverAt } from "../editor/hover.ts";
import { signatureHelpAt } from "../editor/signature-help.ts";
import type { Suggestion } from "../editor/suggestions.ts";
import { documentationFor, itemKindFor, textFor } from "./client.ts";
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

/** Hover, completion and signature help. */
export function assist(connection: lsp.Connection, workspace: Workspace, client: lsp.ClientCapabilities): void {
  const { hover: hovers, completion, signatureHelp } = client.textDocument ?? {};
  connection.onHover(
    atCursor(workspace, ({ module, offset, positions }): lsp.Hover | undefined => {
      const hover = hoverAt(module, offset);
      if (!hover) return undefined;
      const parts = hover.descriptions.map(({ code, documentation }) =>
        `\`\`\`rpy\n${code}\n\`\`\`\n${documentation ?? ""}`.trim(),
      );
      return { range: positions.rangeOf(hover.span), contents: textFor(hovers?.contentFormat, parts.join("\n\n")) };
    }),
  );

  connection.onCompletion(
    inBuffer(workspace, ({ file, offset, positions }): lsp.CompletionItem[] => {
      const { span, suggestions } = completionsAt(workspace.project, file, offset);
      const range = positions.rangeOf({ start: span.start, end: offset });
      return suggestions.map(({ name, kind, code, documentation }, index) => ({
        label: name,
        kind: itemKindFor(client, KINDS[kind]),
        detail: code?.replace(/:\n.*/s, ""),
        documentation: documentationFor(completion?.completionItem?.documentationFormat, documentation),
        sortText: String(index).padStart(6, "0"),
        textEdit: { range, newText: name },
      }));
    }),
  );

  const { documentationFormat, parameterInformation, activeParameterSupport } =
    signatureHelp?.signatureInformation ?? {};
  connection.onSignatureHelp(
    inBuffer(workspace, ({ file, offset }): lsp.SignatureHelp | undefined => {
      const help = signatureHelpAt(workspace.project, file, offset);
      if (!help) return undefined;
      const signatures = help.overloads.map(
        ({ label, documentation, parameters, activeParameter }): lsp.SignatureInformation => ({
          label,
          documentation: documentationFor(documentationFormat, documentation),
          parameters: parameters.map(({ start, end }) => ({
            label: parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
          })),
          activeParameter: activeParameterSupport ? activeParameter : undefined,
        }),
      );
      return {
        signatures,
        activeSignature: help.active,
        activeParameter: help.overloads[help.active]?.activeParameter,
      };
    }),
  );
}
