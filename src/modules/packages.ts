// An RPython package is an npm package whose `exports` give `.rpy` files under the condition `rpy`.

import { type Package as Manifest, exports as resolveExports } from "resolve.exports";
import type { ModuleHost } from "./host.ts";
import { normalizePath, pathBeside, pathWithin } from "./paths.ts";

export interface Package {
  /** The name under which it is installed. */
  readonly name: string;
  /** With no symbolic link in it, so that every way to one copy gives one folder. */
  readonly folder: string;
  readonly manifest: Manifest;
  /** The file from which it was looked for is part of it. */
  readonly isOwn: boolean;
}

/** Splits what is neither a path nor a URL into a package's name and the rest. */
const BARE = /^((?:@[^/]+\/)?[^./#@][^/:]*)(\/.*)?$/;

/** The folders in which Node looks for the packages of this file, nearest first. */
function* foldersAround(file: string, host: ModuleHost): Generator<string> {
  for (let folder = pathBeside(file, "."); ; ) {
    yield folder;
    const outer = normalizePath(`${folder}/..`);
    const isTop = outer.startsWith("..") && host.identify?.(outer) === host.identify?.(folder);
    if (outer === folder || folder === "/" || isTop) return;
    folder = outer;
  }
}

function pathIn(folder: string, relative: string): string {
  return normalizePath(`${folder.replace(/\/$/, "")}/${relative}`);
}

/** One that cannot be understood is left for Node or TypeScript to report. */
function manifestIn(folder: string, host: ModuleHost): Manifest | undefined {
  try {
    const content = host.read(pathIn(folder, "package.json"));
    if (content === undefined) return undefined;
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    return { name: "", ...JSON.parse(text) };
  } catch {
    return { name: "" };
  }
}

/** The package that a specifier names, as Node would find it from the importer's real place. */
export function findPackage(specifier: string, importer: string, host: ModuleHost): Package | undefined {
  const [, name] = BARE.exec(specifier) ?? [];
  if (name === undefined) return undefined;
  let nearest: Manifest | undefined;
  for (const folder of foldersAround(importer, host)) {
    const own = nearest ? undefined : manifestIn(folder, host);
    if (own?.name === name && own.exports) return { name, folder, manifest: own, isOwn: true };
    nearest ??= own;
    const installed = pathIn(folder, `node_modules/${name}`);
    const manifest = manifestIn(installed, host);
    if (manifest) return { name, folder: host.followLinks?.(installed) ?? installed, manifest, isOwn: false };
  }
  return undefined;
}

/** Every package.json in a file's folder and in those around it, nearest first. */
export function* projectsAround(file: string, host: ModuleHost): Generator<Package> {
  for (const folder of foldersAround(file, host)) {
    const manifest = manifestIn(folder, host);
    if (manifest) yield { name: String(manifest.name), folder, manifest, isOwn: true };
  }
}

/** What a module is called in every build that holds it, if it belongs to an RPython package. */
export function identityInPackage(file: string, host: ModuleHost): string | undefined {
  const [found] = projectsAround(file, host);
  if (!found || specifiersOf(found).length === 0) return undefined;
  const [folder, path] = [found.folder, file].map((it) => host.identify?.(it).replaceAll("\\", "/") ?? it);
  return `${found.name}@${found.manifest.version ?? ""}/${pathWithin(folder ?? "", path ?? "")}`;
}

export function isInstalled(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

/** The file that `exports` give for a specifier. Without `exports`, the rest of the specifier is the path. */
export function exportedFile(found: Package, specifier: string, conditions: readonly string[]): string | undefined {
  const { name, folder, manifest } = found;
  const subpath = `.${specifier.slice(name.length)}`;
  if (!manifest.exports) return pathIn(folder, subpath);
  try {
    const [target] = resolveExports(manifest, subpath, { conditions, unsafe: true }) ?? [];
    return target === undefined ? undefined : pathIn(folder, target);
  } catch {
    return undefined;
  }
}

/** The RPython module that a specifier names. It need not exist. */
export function sourceIn(found: Package, specifier: string): string | undefined {
  // Asked first by itself, `rpy` need not be written before `import`.
  const files = [["rpy"], ["rpy", "import", "node"]].map((conditions) => exportedFile(found, specifier, conditions));
  return files.find((file) => file?.endsWith(".rpy"));
}

/** The specifiers of a package's RPython modules. One that stands for many keeps its `*`. */
export function specifiersOf(found: Package): string[] {
  const subpaths = Object.keys(Object(found.manifest.exports)).filter((key) => key.startsWith("./"));
  const specifiers = [".", ...subpaths].map((subpath) => found.name + subpath.slice(1));
  return specifiers.filter((specifier) => sourceIn(found, specifier) !== undefined);
}
