import type { Position, TextDocumentIdentifier } from "vscode-languageserver";
import type { Module } from "../editor/project.ts";
import { SourceFile } from "../source/source-file.ts";
import { Positions } from "./positions.ts";
import { pathOf, type Workspace } from "./workspace.ts";

/** What a request is about. */
interface TextCursor {
  readonly file: SourceFile;
  readonly positions: Positions;
  /** 0 for a request about a whole file. */
  readonly offset: number;
}

export interface Cursor extends TextCursor {
  /** The module and all that it imports, or else the whole workspace. */
  readonly modules: readonly Module[];
  readonly module: Module;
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
    return answer({ ...cursorIn(workspace, module.file, position), modules, module }, parameters) ?? null;
  };
}

/** A handler for a request that needs an open file's text, and would only lose time if it were checked first. */
export function inBuffer<Parameters extends Request, Result>(
  workspace: Workspace,
  answer: (cursor: TextCursor, parameters: Parameters) => Result | undefined,
): (parameters: Parameters) => Result | null {
  return (parameters) => {
    const { textDocument, position } = parameters;
    const path = pathOf(textDocument.uri);
    const buffer = workspace.bufferOf(path);
    return (
      (buffer && answer(cursorIn(workspace, new SourceFile(path, buffer.getText()), position), parameters)) ?? null
    );
  };
}

function cursorIn(workspace: Workspace, file: SourceFile, position: Position | undefined): TextCursor {
  const positions = new Positions(workspace, file);
  return { file, positions, offset: position ? positions.offsetOf(position) : 0 };
}
