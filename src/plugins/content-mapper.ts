// TypeScript starts this for `contentMappers` in a tsconfig.json, and asks it for the types of each `.rpy` file.

import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { emitDeclarations } from "../emit/declarations/declarations.ts";
import { specifierOf } from "../modules/layout.ts";
import { type LoadedModule, loadProgram, type ModuleCache } from "../modules/load.ts";
import { identityInPackage } from "../modules/packages.ts";
import { closeReaders } from "../node/declarations.ts";
import { fileHost, sourcesUnder, textOf, withSlashes } from "../node/file-host.ts";
import { libFile } from "../node/package-files.ts";

/** Where a piece of the declarations starts, its length, the same for the source, and how the two are related. */
type Mapping = readonly [number, number, number, number, typeof SAME_ENTITY];
const SAME_ENTITY = 2;

interface Transformed {
  readonly text: string;
  readonly extension: ".mts";
  readonly mappings: readonly Mapping[];
  readonly diagnostics: readonly { messageText: string; start: number; length: number; code: number }[];
}

const disk = fileHost();
const cache: ModuleCache = new Map();

/** Leads "go to definition" from each exported name to its declaration. */
function mappingsOf(text: string, { file, checked }: LoadedModule): Mapping[] {
  const declared = text.matchAll(/^(export (?:declare )?(type|interface|class|function|const|let) )([^\s<(:=]+)/gm);
  return [...declared].flatMap(({ 1: head = "", 2: keyword, 3: name = "", index }): Mapping[] => {
    const { types, variables, callables } = checked?.exports ?? {};
    const isType = keyword === "type" || keyword === "interface";
    const symbol = isType ? types?.get(name) : (callables?.get(name)?.[0] ?? variables?.get(name));
    if (!symbol || !("file" in symbol) || symbol.file !== file) return [];
    return [[index + head.length, name.length, symbol.span.start, symbol.span.end - symbol.span.start, SAME_ENTITY]];
  });
}

function forTypeScript({ code, message, hint, span }: Diagnostic): Transformed["diagnostics"][number] {
  return {
    messageText: `${message}\n  ${hint}`,
    start: span.start,
    length: span.end - span.start,
    code: Number(code.slice(1)),
  };
}

function transform({ fileName, content }: { fileName: string; content: string }): Transformed {
  const path = withSlashes(fileName);
  const module = loadProgram([path], { ...disk, read: (it) => (it === path ? content : disk.read(it)) }, cache).at(-1);
  const errors = module?.diagnostics.filter(({ severity }) => severity === "error") ?? [];
  // Even a module with errors declares what it can, so that its importers are spared errors of their own.
  const text = module?.checked
    ? emitDeclarations(module.checked, {
        runtimeSpecifier: specifierOf(path, withSlashes(libFile("runtime.js"))),
        moduleSpecifier: (to) => specifierOf(path, to.file.path),
        fileSpecifier: (relative) => relative,
        identity: () => identityInPackage(path, disk),
      })
    : "export {};";
  const mappings = module ? mappingsOf(text, module) : [];
  return { text, extension: ".mts", mappings, diagnostics: errors.map(forTypeScript) };
}

/** A module's types may change with those of its imports, which TypeScript cannot know. */
function openProject({ configFileName }: { configFileName: string }): {
  configIdentity: string;
  watchedFiles: string[];
} {
  const watchedFiles = configFileName === "" ? [] : sourcesUnder(withSlashes(dirname(configFileName)));
  const texts = watchedFiles.map((path) => [path, textOf(path)]);
  return { configIdentity: createHash("sha256").update(JSON.stringify(texts)).digest("hex"), watchedFiles };
}

const connection = createMessageConnection(
  new StreamMessageReader(process.stdin),
  new StreamMessageWriter(process.stdout),
);
connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "RPY" }));
connection.onRequest("openProject", openProject);
connection.onRequest("closeProject", () => null);
connection.onRequest("transform", transform);
connection.onClose(() => process.exit());
process.on("exit", closeReaders);
connection.listen();
