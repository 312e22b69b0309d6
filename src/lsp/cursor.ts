import type { Position, TextDocumentIdentifier } from "vscode-languageserver";
import type { Module } from "../editor/project.ts";
import { Positions } from "./positions.ts";
import type { Workspace } from "./workspace.ts";

/** What a request is about. */
export interface Cursor {
  /** The module and all that it imports, or else the whole workspace. */
  readonly modules: readonly Module[];
  readonly module: Module;
  readonly positions: Positions;
  /** 0 for a request about a whole file. */
  readonly offset: number;
}

interface Request {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
}

/** A handler that answers `null` for a file that cannot be read or checked. */
export function atCursor<Parameters extends Request, Result>(
  workspace: Workspace,
  answer: (cursor: Cursor, parameters: Parameters) => Result | undefined,
  reach: "imports" | "workspace" = "imports",
): (parameters: Parameters) => Result | null {
  return (parameters) => {
    const { textDocument, position } = parameters;
    const modules = reach === "imports" ? workspace.programOf(textDocument.uri) : workspace.allModules();
    const module = workspace.find(modules, textDocument.uri);
    if (!module) return null;
    const positions = new Positions(workspace, module.file);
    return (
      answer({ modules, module, positions, offset: position ? positions.offsetOf(position) : 0 }, parameters) ?? null
    );
  };
}
