import { existsSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import type { ModuleHost } from "../modules/host.ts";
import { exportedFile, findPackage } from "../modules/packages.ts";
import { realPath } from "./file-host.ts";
import { nearestManifest } from "./manifest.ts";

function installedAt(folder: string, name: string): string | undefined {
  const path = join(folder, "node_modules", name);
  if (existsSync(path)) return realPath(path);
  return dirname(folder) === folder ? undefined : installedAt(dirname(folder), name);
}

/** Whether a bare specifier would mean something else, or nothing, in the output folder. */
export function isLocalTo(folder: string, specifier: string, output: string): boolean {
  if (isBuiltin(specifier) || /^(\/|\w+:)/.test(specifier)) return false;
  const [name = ""] = /^(@[^/]*\/)?[^/]*/.exec(specifier) ?? [];
  if (name.startsWith("#") || name === nearestManifest(folder)?.name) return true;
  const installed = installedAt(folder, name);
  return installed !== undefined && installed !== installedAt(output, name);
}

/** The file that Node would import for a bare specifier, if there is one. */
export function fileOfSpecifier(specifier: string, importer: string, host: ModuleHost): string | undefined {
  const found = findPackage(specifier, importer, host);
  if (found?.manifest.exports) return exportedFile(found, specifier, ["node", "import"]);
  try {
    return realPath(createRequire(importer).resolve(specifier));
  } catch {
    return undefined;
  }
}
