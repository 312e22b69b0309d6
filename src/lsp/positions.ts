import type { Location, Position, Range } from "vscode-languageserver";
import type { Place } from "../editor/project.ts";
import { withSlashes } from "../node/file-host.ts";
import { libFile } from "../node/package-files.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { StandardFile } from "../source/standard-file.ts";
import type { Workspace } from "./workspace.ts";

/** Converts between the compiler's offsets and the positions of the protocol, for one file. */
export class Positions {
  readonly #file: SourceFile;
  /** The compiler drops a byte-order mark, which a buffer may have kept. */
  readonly #markWidth: number;

  constructor(workspace: Workspace, file: SourceFile) {
    this.#file = file;
    this.#markWidth = workspace.bufferOf(file.path)?.getText().startsWith("\uFEFF") ? 1 : 0;
  }

  offsetOf({ line, character }: Position): number {
    const { start, end } = this.#file.lineSpan(line);
    return Math.min(end, start + Math.max(0, character - (line === 0 ? this.#markWidth : 0)));
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.#positionOf(start), end: this.#positionOf(end) };
  }

  #positionOf(offset: number): Position {
    const { line, column } = this.#file.positionAt(Math.min(offset, this.#file.text.length));
    return { line, character: column + (line === 0 ? this.#markWidth : 0) };
  }
}

/** Gives a function that asks the disk about each file only once. */
export function locator(workspace: Workspace): (place: Place) => Location {
  const known = new Map<SourceFile, { uri: string; positions: Positions }>();
  return ({ file, span }) => {
    const path = file instanceof StandardFile ? withSlashes(libFile(`../std/${file.name}.rpy`)) : file.path;
    const entry = known.get(file) ?? { uri: workspace.uriOf(path), positions: new Positions(workspace, file) };
    known.set(file, entry);
    return { uri: entry.uri, range: entry.positions.rangeOf(span) };
  };
}
