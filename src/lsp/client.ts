import * as lsp from "vscode-languageserver";

const { CompletionItemKind: Item, SymbolKind } = lsp;

/** Kinds that came after the protocol's first version, each with the nearest that every client knows. */
const OLDER_ITEM_KINDS: ReadonlyMap<lsp.CompletionItemKind, lsp.CompletionItemKind> = new Map([
  [Item.Folder, Item.File],
  [Item.EnumMember, Item.Constructor],
  [Item.Constant, Item.Variable],
  [Item.TypeParameter, Item.Class],
]);

const OLDER_SYMBOL_KINDS: ReadonlyMap<lsp.SymbolKind, lsp.SymbolKind> = new Map([
  [SymbolKind.Object, SymbolKind.Class],
  [SymbolKind.EnumMember, SymbolKind.Constructor],
  [SymbolKind.Struct, SymbolKind.Class],
]);

export function itemKindFor(client: lsp.ClientCapabilities, kind: lsp.CompletionItemKind): lsp.CompletionItemKind {
  const known = client.textDocument?.completion?.completionItemKind?.valueSet;
  return known?.includes(kind) ? kind : (OLDER_ITEM_KINDS.get(kind) ?? kind);
}

export function symbolKindFor(known: readonly lsp.SymbolKind[] | undefined, kind: lsp.SymbolKind): lsp.SymbolKind {
  return known?.includes(kind) ? kind : (OLDER_SYMBOL_KINDS.get(kind) ?? kind);
}

/** `formats` are those that the client names for this place, the one that it prefers first. */
export function textFor(formats: readonly lsp.MarkupKind[] | undefined, markdown: string): lsp.MarkupContent {
  const preferred = formats?.find((format) => format === "markdown" || format === "plaintext");
  return preferred === "markdown"
    ? { kind: "markdown", value: markdown }
    : { kind: "plaintext", value: plain(markdown) };
}

/** A client that names no format may know only a string. */
export function documentationFor(
  formats: readonly lsp.MarkupKind[] | undefined,
  markdown: string | undefined,
): lsp.MarkupContent | string | undefined {
  if (!markdown) return undefined;
  const text = textFor(formats, markdown);
  return formats ? text : text.value;
}

const MARKUP =
  /^```.*\n(?<block>[\s\S]*?)\n```$|(?<ticks>`+)(?<code>.+?)\k<ticks>|\*\*(?<bold>\S.*?)\*\*|\[(?<label>[^\]\n]+)\]\((?<url>https?:[^)\s]+)\)/gm;

function plain(markdown: string): string {
  let text = "";
  let end = 0;
  for (const match of markdown.matchAll(MARKUP)) {
    const { block, code, bold, label = "", url } = match.groups ?? {};
    text += markdown.slice(end, match.index) + (block ?? code ?? (bold ? plain(bold) : `${plain(label)} (${url})`));
    end = match.index + match[0].length;
  }
  return text + markdown.slice(end);
}
