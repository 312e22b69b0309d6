import type * as lsp from "vscode-languageserver";
import { hoverAt } from "../editor/hover.ts";
import { signatureHelpAt } from "../editor/signature-help.ts";
import { documentationFor, textFor } from "./client.ts";
import { complete } from "./completion.ts";
import { atCursor, inBuffer } from "./cursor.ts";
import type { Workspace } from "./workspace.ts";

/** Hover, completion and signature help. */
export function assist(connection: lsp.Connection, workspace: Workspace, client: lsp.ClientCapabilities): void {
  const { hover: hovers, signatureHelp } = client.textDocument ?? {};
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

  complete(connection, workspace, client);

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
          parameters: parameters.map(({ start, end, documentation }) => ({
            documentation: documentationFor(documentationFormat, documentation),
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
