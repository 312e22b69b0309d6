import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { libFile } from "../node/package-files.ts";

export function importUrl<Exports>(url: string): Promise<Exports> {
  const { load }: typeof import("./load.ts") = createRequire(import.meta.url)(libFile("load.cjs"));
  return load(url);
}

/** Loads a part of the package that is kept out of the command, so that no other command pays for it. */
export function loadTool<Exports>(name: string): Promise<Exports> {
  return importUrl(pathToFileURL(libFile(name)).href);
}
