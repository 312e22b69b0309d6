import { accessSync, constants, existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { reasonOf } from "../../runtime/host/reasons.ts";
import { closestName } from "../diagnostics/suggest.ts";
import { isSearched, namesIn, withSlashes } from "../node/file-host.ts";
import { UsageError } from "./usage.ts";

function isFolder(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).isDirectory();
  } catch (error) {
    const sources = namesIn(dirname(path)).filter((name) => name.endsWith(".rpy"));
    const name = basename(path);
    const similar = sources.includes(`${name}.rpy`) ? `${name}.rpy` : closestName(name, sources);
    const advice = similar !== undefined && !existsSync(path) ? `; did you mean ${join(dirname(path), similar)}?` : "";
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}${advice}`);
  }
}

/** The path of a readable file, as the compiler wants it. */
export function sourceFile(path: string): string {
  if (!isFolder(path)) return withSlashes(path);
  const main = join(path, "main.rpy");
  throw new UsageError(`${path} is a folder; name a .rpy file${existsSync(main) ? `, such as ${main}` : ""}`);
}

function sourcesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!isSearched(entry.name)) return [];
    if (entry.isDirectory()) return isFolder(path) ? sourcesIn(path) : [];
    return entry.name.endsWith(".rpy") ? [sourceFile(path)] : [];
  });
}

/** Each file, and the `.rpy` files under each folder, leaving out hidden ones and `node_modules`. */
export function findSources(paths: readonly string[]): string[] {
  const found = paths.flatMap((path) => {
    const sources = isFolder(path) ? sourcesIn(path) : [withSlashes(path)];
    if (sources.length === 0) throw new UsageError(`there is no .rpy file in the folder ${path}`);
    return sources;
  });
  return [...new Set(found)];
}
