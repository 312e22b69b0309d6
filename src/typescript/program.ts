import { dirname } from "node:path";
import type { Node } from "typescript/ast";
import { createFileSystemLayer } from "typescript/fs";
import type { API, Checker, Diagnostic, ModuleResolver, Project, Snapshot, Type } from "typescript/sync";
import { ModuleKind } from "typescript/sync";

const FILE_NAME = "__rpy_questions__.ts";

/** What TypeScript made of one probe. It lasts until the next text is read. */
export interface Reading {
  readonly project: Project;
  readonly checker: Checker;
  /** Those within the probe; `pos` counts from its start. */
  readonly faults: readonly Diagnostic[];
  /** The type of the constant or parameter where the probe first has this name. */
  typeOf(name: string): Type;
  /** The outermost node in the probe that passes the test. */
  find(test: (node: Node) => boolean): Node | undefined;
  /** The same for a part of the probe. */
  within(start: number, length: number): Reading;
}

/** A TypeScript program of one file that exists only in memory, and all that this imports. */
export class Program {
  readonly file: string;
  readonly #api: API;
  readonly #options: ReturnType<API["parseJsonConfigFileContent"]>["options"];
  readonly #resolvers = new Map<string, ModuleResolver>();
  #snapshot: Snapshot | undefined;

  constructor(api: API, folder: string, nodeTypes: string) {
    this.#api = api;
    this.file = `${folder.replace(/\/$/, "")}/${FILE_NAME}`;
    const compilerOptions = {
      strict: true,
      target: "esnext",
      lib: ["esnext", "dom"],
      module: "preserve",
      moduleResolution: "bundler",
      customConditions: ["node"],
      types: ["node"],
      typeRoots: [dirname(nodeTypes)],
      allowJs: true,
      allowImportingTsExtensions: true,
      jsx: "preserve",
      skipLibCheck: true,
      noEmit: true,
    };
    this.#options = api.parseJsonConfigFileContent({ compilerOptions, files: [] }, { configDirectory: folder }).options;
  }

  /** The file with a module's declarations, or the one with its code. */
  resolve(specifier: string, folder: string, wanted: "declarations" | "code"): string | undefined {
    const options = wanted === "code" ? { ...this.#options, noDtsResolution: true } : this.#options;
    const resolver = this.#resolvers.get(wanted) ?? this.#api.createModuleResolver(options);
    this.#resolvers.set(wanted, resolver);
    return resolver.resolveModuleName(specifier, folder, ModuleKind.ESNext).resolvedModule?.resolvedFileName;
  }

  get project(): Project | undefined {
    return this.#snapshot?.getProjects()[0];
  }

  /** Makes the text that of the file. The probes stand in it at the offsets. */
  read(text: string, probes: readonly string[], offsets: readonly number[]): Reading[] {
    const { file } = this;
    const fileSystem = createFileSystemLayer([[file, text]]);
    const earlier = this.#snapshot;
    this.#snapshot = earlier
      ? earlier.update({ fileSystem, fileNotifications: { changed: [file] }, ensurePrograms: true })
      : this.#api.createSnapshot({
          fileSystem,
          createPrograms: [{ rootFiles: [file], compilerOptions: this.#options }],
        });
    earlier?.dispose();
    const { project } = this;
    if (!project) throw new Error("it made no program");
    const { checker, program } = project;
    const diagnostics = program.getSemanticDiagnostics(file);
    const source = program.getSourceFile(file);
    const readingOf = (start: number, length: number): Reading => {
      const end = start + length;
      return {
        project,
        checker,
        faults: diagnostics
          .filter(({ pos }) => start <= pos && pos < end)
          .map((it) => ({ ...it, pos: it.pos - start })),
        typeOf(name: string): Type {
          const offset = text.slice(start, end).search(new RegExp(`\\${name}\\b`));
          return checker.getTypeAtPosition(file, start + offset) ?? checker.getUnknownType();
        },
        find(test: (node: Node) => boolean): Node | undefined {
          const search = (node: Node): Node | undefined => {
            if (node.end <= start || node.pos >= end) return undefined;
            return node.pos >= start && test(node) ? node : node.forEachChild(search);
          };
          return source?.forEachChild(search);
        },
        within: (from, size) => readingOf(start + from, size),
      };
    };
    return probes.map((probe, index) => readingOf(offsets[index] ?? 0, probe.length));
  }
}
