import { dirname } from "node:path";
import type { SourceMap } from "../../emit/source-map.ts";
import type { ModuleHost } from "../../modules/host.ts";
import { isRelative } from "../../modules/layout.ts";
import { pathBeside } from "../../modules/paths.ts";
import { isFile, realPath } from "../../node/file-host.ts";
import { nearestManifest } from "../../node/manifest.ts";
import { compileTypeScript, styleModule } from "../output/convert.ts";
import { type Reference, scan } from "./scan.ts";

const JAVASCRIPT = /\.[cm]?js$/;
const TYPESCRIPT = /\.([cm]?ts|[jt]sx)$/;

/** What CommonJS and TypeScript try when a path names no file. */
const ENDINGS = [".js", ".json", ".ts", ".tsx"].flatMap((ending) => [ending, `/index${ending}`]);

export interface FileReference extends Reference {
  /** The real path, if the specifier is relative. */
  readonly file: string | undefined;
}

export interface ImportedFile {
  readonly format: "module" | "commonjs" | "json" | "styles";
  /** Made from TypeScript or CSS. */
  readonly isConverted: boolean;
  readonly code: string;
  /** Without the path of its one source. */
  readonly map?: Omit<SourceMap, "sources">;
  readonly references: readonly FileReference[];
  readonly anchors: ReadonlySet<string>;
}

/** By real path. A text says why a file cannot be understood. */
export type ImportedFiles = ReadonlyMap<string, ImportedFile | string>;

/** The real path of the file that an import of `path` means. */
export function resolveFile(path: string): string {
  const candidates = [path, path.replace(/\.([cm]?)js$/, ".$1ts"), path.replace(/\.jsx?$/, ".tsx")];
  return realPath(candidates.concat(ENDINGS.map((ending) => path + ending)).find(isFile) ?? path);
}

function fileOf(importer: string, { specifier, kind }: Reference): string | undefined {
  if (!isRelative(`${specifier}/`)) return undefined;
  const path = kind === "require" ? specifier : specifier.replace(/(%[\da-f]{2})+/gi, decodeLoosely);
  return resolveFile(pathBeside(importer, path));
}

function decodeLoosely(escapes: string): string {
  return Buffer.from(escapes.replaceAll("%", ""), "hex").toString();
}

async function readImportedFile(path: string, host: ModuleHost): Promise<ImportedFile | string> {
  let content: Uint8Array | string | undefined;
  try {
    content = host.read(path);
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
  if (content === undefined) return "there is no such file";
  const text = Buffer.from(content).toString();
  const plain = { references: [], anchors: new Set<string>() };
  if (path.endsWith(".json")) return { ...plain, format: "json", isConverted: false, code: text };
  if (path.endsWith(".css")) {
    return { ...plain, format: "styles", isConverted: true, code: await styleModule(path, host) };
  }
  if (!JAVASCRIPT.test(path) && !TYPESCRIPT.test(path)) return "it is not JavaScript";
  const compiled = TYPESCRIPT.test(path) ? await compileTypeScript(path) : undefined;
  const code = compiled?.code ?? text;
  const found = scan(code);
  if (found === undefined) return "it cannot be parsed";
  const isCommonJs = /\.[cm].s$/.test(path)
    ? /\.c.s$/.test(path)
    : found.looksLikeCommonJs && !found.hasModuleSyntax && nearestManifest(dirname(path))?.type !== "module";
  const { names, mappings } = compiled?.map ?? { names: [], mappings: found.mappings };
  return {
    format: isCommonJs ? "commonjs" : "module",
    isConverted: compiled !== undefined,
    code,
    map: { version: 3, sourcesContent: compiled?.map.sourcesContent.slice(0, 1) ?? [text], names, mappings },
    references: found.references.map((reference) => ({ ...reference, file: fileOf(path, reference) })),
    anchors: found.anchors,
  };
}

/** These files and those that they import by relative paths, as far as `follows` allows. All are read through `host`. */
export async function readImportedFiles(
  paths: readonly string[],
  host: ModuleHost,
  follows: (path: string) => boolean = () => true,
): Promise<ImportedFiles> {
  const files = new Map<string, ImportedFile | string>();
  const waiting = new Set(paths.map(resolveFile));
  for (const path of waiting) {
    if (!follows(path)) continue;
    const file = await readImportedFile(path, host);
    files.set(path, file);
    if (typeof file === "string") continue;
    for (const reference of file.references) if (reference.file !== undefined) waiting.add(reference.file);
  }
  return files;
}
