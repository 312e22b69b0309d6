import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { errorCode } from "../../runtime/host/platform.ts";
import { reasonOf } from "../../runtime/host/reasons.ts";
import type { ModuleHost } from "../modules/host.ts";
import { normalizePath } from "../modules/paths.ts";
import { readerFor } from "./declarations.ts";

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function absolutePath(path: string): string {
  return withSlashes(resolve(path));
}

/** The absolute path with no symbolic link in it, which is how Node knows a module. It need not exist yet. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return withSlashes(realpathSync(absolute));
  } catch {
    const folder = dirname(absolute);
    return withSlashes(folder === absolute ? absolute : join(realPath(folder), basename(absolute)));
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() === true;
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() === true;
}

/** Nothing if the file cannot be read. */
export function textOf(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  } catch {
    return undefined;
  }
}

/** Whether a search for sources looks at a file or folder of this name. */
export function isSearched(name: string): boolean {
  return !name.startsWith(".") && name !== "node_modules";
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The paths from a folder to the files in it, at any depth. It goes on past a folder that it cannot read. */
export function filesUnder(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    if (!isSearched(entry.name)) return [];
    return entry.isDirectory()
      ? filesUnder(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
      : [entry.name];
  });
}

export function sourcesUnder(folder: string): string[] {
  return filesUnder(folder).flatMap((path) => (path.endsWith(".rpy") ? normalizePath(`${folder}/${path}`) : []));
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Modules from the disk. `onRead` hears of every path that is asked for, whether it exists or not. */
export function fileHost(onRead?: (path: string) => void): ModuleHost {
  return {
    read(path) {
      onRead?.(path);
      try {
        return readFileSync(path);
      } catch (error) {
        if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
        throw new Error(reasonOf(error));
      }
    },
    list: namesIn,
    declarations: (entry) => readerFor(entry, onRead),
    followLinks(path) {
      const real = realPath(path);
      if (real === absolutePath(path)) return undefined;
      return isAbsolute(path) ? real : withSlashes(relative("", real));
    },
    identify(path) {
      try {
        return realpathSync.native(path);
      } catch {
        return resolve(path);
      }
    },
  };
}
