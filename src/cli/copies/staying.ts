import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import { isInstalled } from "../../modules/packages.ts";
import { pathWithin } from "../../modules/paths.ts";
import { isLocalTo } from "../../node/installed.ts";
import type { Destination } from "../destination.ts";
import type { PackagePlaces } from "../package-places.ts";
import type { ImportedFile, ImportedFiles } from "./imported-files.ts";
import { findSharers } from "./sharing.ts";

/** A converted file cannot stay, so its copy is told where the original lies. That is enough for these. */
export const OWN_PATH = /^import\.meta\.(url|dirname|filename)$/;

function reasonToStay(
  path: string,
  file: ImportedFile,
  files: ImportedFiles,
  output: string,
  packages: PackagePlaces,
): string | undefined {
  if (file.format === "styles") return undefined;
  if (isInstalled(path) && packages.nameOf(path) === undefined) return "it is part of a package";
  const anchor = [...file.anchors].find((it) => !(file.isConverted && OWN_PATH.test(it)));
  if (anchor !== undefined) return `it uses ${anchor}, which depends on where it lies`;
  for (const { specifier, file: target, kind } of file.references) {
    if (target === undefined) {
      if (isLocalTo(dirname(path), specifier, output)) return `the output folder does not see its "${specifier}"`;
    } else if (files.has(target) && kind !== "effect" && target.endsWith(".css")) {
      return `it takes names from "${specifier}"`;
    } else if (files.has(target) && !existsSync(target)) return `it imports "${specifier}", which is not there`;
  }
  return undefined;
}

/**
 * The files whose copies would not do what they do, so that the output must import them where they are. Each has its
 * reason, unless it needs no word: it lies in the output folder, or stays only because its importer does.
 */
export function findStaying(
  files: ImportedFiles,
  { folder, spelt }: Destination,
  packages: PackagePlaces,
): Map<string, string | undefined> {
  const staying = new Map<string, string | undefined>();
  const movable = new Set<string>();
  for (const [path, file] of files) {
    const reason = typeof file === "string" ? file : reasonToStay(path, file, files, folder, packages);
    const isHome = pathWithin(folder, path) !== undefined && !(typeof file === "object" && file.isConverted);
    if (isHome || reason !== undefined) staying.set(path, isHome ? undefined : reason);
    else if (!path.endsWith(".css")) movable.add(path);
  }
  for (const [path, script] of findSharers(movable, folder, spelt)) {
    staying.set(path, `${relative("", script)} loads both it and the output`);
  }
  for (const path of staying.keys()) {
    const file = files.get(path);
    for (const { file: target } of typeof file === "object" ? file.references : []) {
      if (target !== undefined && movable.has(target) && !staying.has(target)) staying.set(target, undefined);
    }
  }
  return staying;
}
