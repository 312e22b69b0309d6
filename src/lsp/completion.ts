import { builtinModules } from "node:module";
import * as lsp from "vscode-languageserver";
import { completionsAt } from "../editor/completion.ts";
import type { Description } from "../editor/describe.ts";
import { specifiersAt } from "../editor/specifiers.ts";
import type { Suggestion } from "../editor/suggestions.ts";
import { documentationFor, itemKindFor } from "./client.ts";
import { inBuffer } from "./cursor.ts";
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
  file: Kind.File,
  folder: Kind.Folder,
  function: Kind.Function,
  keyword: Kind.Keyword,
  method: Kind.Method,
  module: Kind.Module,
  parameter: Kind.TypeParameter,
  trait: Kind.Interface,
  variable: Kind.Variable,
};

/** These start a list only in the quoted name of a module. */
const IN_SPECIFIER: readonly string[] = ['"', "'", "/", ":"];

export const COMPLETION_OPTIONS: lsp.CompletionOptions = {
  triggerCharacters: [".", "@", ...IN_SPECIFIER],
  resolveProvider: true,
};

/** Older releases leave out the modules that have no name without the prefix. */
export const NODE_MODULES = [...new Set([...builtinModules, "test"].map((name) => name.replace(/^(node:)?/, "node:")))]
  .filter((name) => !name.startsWith("node:_"))
  .sort();

export function complete(connection: lsp.Connection, workspace: Workspace, client: lsp.ClientCapabilities): void {
  const { documentationFormat, tagSupport } = client.textDocument?.completion?.completionItem ?? {};
  const strikesOut = tagSupport?.valueSet?.includes(lsp.CompletionItemTag.Deprecated);
  const detailsOf = ({ code, documentation }: Partial<Description>): Partial<lsp.CompletionItem> => ({
    detail: code?.replace(/:?\n.*/s, ""),
    documentation: documentationFor(documentationFormat, documentation),
  });
  let latest: readonly Suggestion[] = [];

  connection.onCompletion(
    inBuffer(workspace, ({ file, offset, positions }, { context }): lsp.CompletionItem[] => {
      const { project } = workspace;
      const specifiers = specifiersAt(project.host, file, offset, NODE_MODULES);
      if (!specifiers && IN_SPECIFIER.includes(context?.triggerCharacter ?? "")) return [];
      const { span, suggestions } = specifiers ?? completionsAt(project, file, offset);
      const range = positions.rangeOf({ start: span.start, end: offset });
      latest = suggestions;
      return suggestions.map((suggestion, index) => ({
        label: suggestion.name,
        kind: itemKindFor(client, KINDS[suggestion.kind]),
        tags: suggestion.isDeprecated && strikesOut ? [lsp.CompletionItemTag.Deprecated] : undefined,
        ...detailsOf(suggestion),
        sortText: String(index).padStart(6, "0"),
        textEdit: { range, newText: suggestion.name },
        data: suggestion.describe && index,
      }));
    }),
  );

  connection.onCompletionResolve((item) => {
    const suggestion = latest[item.data];
    const description = suggestion?.name === item.label ? suggestion.describe?.() : undefined;
    return description ? { ...item, ...detailsOf(description) } : item;
  });
}
