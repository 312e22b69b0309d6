import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { resolve, sep } from "node:path";
import { errorCode } from "../../runtime/host/platform.ts";
import { reasonOf } from "../../runtime/host/reasons.ts";
import type { ModuleHost } from "../modules/host.ts";
import { readerFor } from "./declarations.ts";

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function absolutePath(path: string): string {
  return withSlashes(resolve(path));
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
    identify(path) {
      try {
        return realpathSync.native(path);
      } catch {
        return resolve(path);
      }
    },
  };
}
