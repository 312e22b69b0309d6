import type { ModuleHost } from "./host.ts";
import { fileNameOf, normalizePath, pathBeside } from "./paths.ts";

export function memoryHost(files: Readonly<Record<string, string | Uint8Array>>): ModuleHost {
  const contents = new Map(Object.entries(files).map(([path, content]) => [normalizePath(path), content]));
  return {
    read: (path) => contents.get(path),
    list: (folder) => [...contents.keys()].filter((path) => pathBeside(path, ".") === folder).map(fileNameOf),
  };
}
