import { dirname, join } from "node:path";
import { textOf } from "./file-host.ts";

export interface Manifest {
  readonly folder: string;
  readonly name?: unknown;
  readonly type?: unknown;
}

/** The `package.json` that rules a folder. */
export function nearestManifest(folder: string): Manifest | undefined {
  const text = textOf(join(folder, "package.json"));
  if (text === undefined) return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder));
  try {
    const { name, type } = JSON.parse(text);
    return { folder, name, type };
  } catch {
    return { folder };
  }
}
