import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { isChecked, type Module, Project } from "../editor/project.ts";
import { normalizePath, pathBeside } from "../modules/paths.ts";
import { fileHost, namesIn, sourcesUnder, withSlashes } from "../node/file-host.ts";
import { DiskWatch } from "./disk-watch.ts";

/** A buffer that is no file gets a path in a folder that does not exist. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? normalizePath(withSlashes(parsed.fsPath)) : `/:unsaved/${encodeURIComponent(uri)}`;
}

/** The files on disk, with the editor's open buffers laid over them. */
export class Workspace {
  readonly project: Project;
  /** The folders that the editor has open. */
  readonly folders = new Set<string>();
  readonly watch = new DiskWatch();
  readonly #disk = fileHost(this.watch.note);
  /** By the identity of their files, so that one reached through a link is still its buffer. */
  #buffers = new Map<string, TextDocument>();

  constructor(documents: TextDocuments<TextDocument>) {
    this.project = new Project({
      ...this.#disk,
      read: (path) => this.bufferOf(path)?.getText() ?? this.#disk.read(path),
    });
    // A new file has its final identity only once it is saved.
    const index = (): void => {
      this.#buffers = new Map(documents.all().map((document) => [this.#identify(pathOf(document.uri)), document]));
    };
    documents.onDidChangeContent(index);
    documents.onDidSave(index);
    documents.onDidClose(index);
  }

  get openPaths(): string[] {
    return [...this.#buffers.values()].map(({ uri }) => pathOf(uri));
  }

  bufferOf(path: string): TextDocument | undefined {
    return this.#buffers.get(this.#identify(path));
  }

  /** As the editor spells it, if the file is open. */
  uriOf(path: string): string {
    return this.bufferOf(path)?.uri ?? URI.file(path).toString();
  }

  /** A file with all that it imports, itself last. */
  programOf(uri: string): Module[] {
    const path = pathOf(uri);
    return this.#isReadable(path) ? this.project.load([path]).filter(isChecked) : [];
  }

  /** Every module of the open folders, and those beside each open file. */
  allModules(): Module[] {
    const { openPaths } = this;
    const beside = openPaths.flatMap((path) => namesIn(pathBeside(path, ".")).map((name) => pathBeside(path, name)));
    const others = [...[...this.folders].flatMap(sourcesUnder), ...beside.filter((path) => path.endsWith(".rpy"))];
    const paths = [...new Set([...openPaths, ...others])];
    return this.project.load(paths.filter((path) => this.#isReadable(path))).filter(isChecked);
  }

  find(modules: readonly Module[], uri: string): Module | undefined {
    const path = pathOf(uri);
    const identity = this.#identify(path);
    return (
      modules.find(({ file }) => file.path === path) ??
      modules.find(({ file }) => this.#identify(file.path) === identity)
    );
  }

  #identify(path: string): string {
    return this.#disk.identify?.(path) ?? path;
  }

  #isReadable(path: string): boolean {
    try {
      return this.project.host.read(path) !== undefined;
    } catch {
      return false;
    }
  }
}
