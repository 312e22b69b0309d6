import * as lsp from "vscode-languageserver";
import { type OutlineEntry, outlineOf } from "../editor/outline.ts";
import type { Module } from "../editor/project.ts";
import { definitionsAt, referencesAt } from "../editor/references.ts";
import { symbolKindFor } from "./client.ts";
import { atCursor } from "./cursor.ts";
import { locator, type Positions } from "./positions.ts";
import type { Workspace } from "./workspace.ts";

const { SymbolKind: Kind } = lsp;

const KINDS: Readonly<Record<OutlineEntry["kind"], lsp.SymbolKind>> = {
  class: Kind.Class,
  constant: Kind.Constant,
  constructor: Kind.EnumMember,
  data: Kind.Enum,
  field: Kind.Field,
  function: Kind.Function,
  impl: Kind.Object,
  method: Kind.Method,
  test: Kind.Function,
  trait: Kind.Interface,
  type: Kind.Struct,
  variable: Kind.Variable,
};

/** The kinds that the client knows. */
type Known = readonly lsp.SymbolKind[] | undefined;

function nestedSymbol(known: Known, positions: Positions, entry: OutlineEntry): lsp.DocumentSymbol {
  const { name, kind, detail, span, nameSpan, children } = entry;
  return {
    name,
    kind: symbolKindFor(known, KINDS[kind]),
    detail: kind === "test" ? "test" : detail,
    // After a fault, a declaration may end before the place of its name.
    range: positions.rangeOf({ start: span.start, end: Math.max(span.end, nameSpan.end) }),
    selectionRange: positions.rangeOf(nameSpan),
    children: children.map((child) => nestedSymbol(known, positions, child)),
  };
}

function flatSymbols(known: Known, workspace: Workspace, module: Module): lsp.SymbolInformation[] {
  const locate = locator(workspace);
  const flatten = (entries: readonly OutlineEntry[], containerName?: string): lsp.SymbolInformation[] =>
    entries.flatMap(({ name, kind, span, children }) => [
      { name, kind: symbolKindFor(known, KINDS[kind]), containerName, location: locate({ file: module.file, span }) },
      ...flatten(children, name),
    ]);
  return flatten(outlineOf(module));
}

/** Whether the letters of the query come in the name in order, whatever their case. */
function matches(name: string, query: string): boolean {
  const wanted = [...query.toLowerCase()];
  let found = 0;
  for (const letter of name.toLowerCase()) if (letter === wanted[found]) found += 1;
  return found === wanted.length;
}

/** Definitions, references and symbols. */
export function navigate(connection: lsp.Connection, workspace: Workspace, client: lsp.ClientCapabilities): void {
  connection.onDefinition(
    atCursor(workspace, ({ modules, module, offset }) =>
      definitionsAt(modules, module, offset).map(locator(workspace)),
    ),
  );

  connection.onReferences(
    atCursor(
      workspace,
      ({ modules, module, offset }, { context }) =>
        referencesAt(modules, module, offset)
          .filter(({ span }) => context.includeDeclaration || span.role !== "declaration")
          .map(locator(workspace)),
      "workspace",
    ),
  );

  connection.onDocumentHighlight(
    atCursor(workspace, ({ modules, module, offset, positions }) =>
      referencesAt(modules, module, offset)
        .filter(({ file }) => file === module.file)
        .map(({ span }) => ({ range: positions.rangeOf(span) })),
    ),
  );

  const outline = client.textDocument?.documentSymbol;
  connection.onDocumentSymbol(
    atCursor(workspace, ({ module, positions }) =>
      outline?.hierarchicalDocumentSymbolSupport
        ? outlineOf(module).map((entry) => nestedSymbol(outline.symbolKind?.valueSet, positions, entry))
        : flatSymbols(outline?.symbolKind?.valueSet, workspace, module),
    ),
  );

  connection.onWorkspaceSymbol(({ query }) =>
    workspace
      .allModules()
      .flatMap((module) => flatSymbols(client.workspace?.symbol?.symbolKind?.valueSet, workspace, module))
      .filter(({ name }) => matches(name, query)),
  );
}
