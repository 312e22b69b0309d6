import { existsSync, type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCode } from "../../../runtime/host/platform.ts";
import type { ModuleHost } from "../../modules/host.ts";
import type { ModuleCache } from "../../modules/load.ts";
import { entriesOf, fileHost, isFolder, isSearched, realPath } from "../../node/file-host.ts";
import { findSources } from "../source-paths.ts";
import { STDERR, write } from "../terminal.ts";

/** Editors save in several steps; this lets them finish. */
const SETTLE_MILLISECONDS = 60;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "";
  }
}

/** By absolute path. */
type Stamps = ReadonlyMap<string, string>;

function hasChanged(stamps: Stamps, current: (path: string) => string): boolean {
  return [...stamps].some(([path, stamp]) => current(path) !== stamp);
}

function nearestFolder(path: string): string {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? folder : nearestFolder(folder);
}

/** Changes when a source comes or goes under a folder. */
function listingOf(folder: string): string {
  try {
    return findSources([folder]).join("\n");
  } catch {
    return "";
  }
}

function foldersUnder(folder: string): string[] {
  const inner = entriesOf(folder).filter((entry) => entry.isDirectory() && isSearched(entry.name));
  return [folder, ...inner.flatMap(({ name }) => foldersUnder(join(folder, name)))];
}

/**
 * Watches folders, not files, so that a file may be replaced by renaming, or not exist yet. Each is watched by itself,
 * since packages are looked for right up to the root of the disk.
 */
function watchFolders(paths: readonly string[], trees: readonly string[], onEvent: () => void): FSWatcher[] {
  const wanted = new Set<string>();
  for (const path of paths) for (let part = path; !wanted.has(part); part = dirname(part)) wanted.add(part);
  const whole = new Set([...trees.flatMap(foldersUnder), ...paths].filter(isFolder));
  return [...new Set([...paths.map(nearestFolder), ...whole])].flatMap((folder) => {
    try {
      return watch(folder, (_, name) => {
        // A folder that goes is reported under its own name.
        if (!name || whole.has(folder) || wanted.has(join(folder, name)) || name === basename(folder)) onEvent();
      }).on("error", onEvent);
    } catch (error) {
      // One that is gone or closed to us holds nothing that was read.
      if (errorCode(error) === "ENOSPC" || errorCode(error) === "EMFILE") {
        throw new Error(`cannot watch ${folder}: the system's limit on watched files has been reached`);
      }
      return [];
    }
  });
}

async function nextChange(stamps: Stamps, listings: Stamps): Promise<void> {
  for (let isFirst = true; ; isFirst = false) {
    let onEvent = (): void => {};
    const event = new Promise<void>((done) => {
      onEvent = done;
    });
    // Anew after each event, which may have been the making of a folder.
    const watchers = watchFolders([...stamps.keys(), ...listings.keys()], [...listings.keys()], onEvent);
    if (isFirst) write(STDERR, "watching for changes\n");
    // Comparing stamps also catches what changed while no watcher was looking.
    const isChanged = hasChanged(stamps, stampOf) || hasChanged(listings, listingOf);
    if (!isChanged) await event;
    for (const watcher of watchers) watcher.close();
    await setTimeout(SETTLE_MILLISECONDS);
    if (isChanged || hasChanged(stamps, stampOf) || hasChanged(listings, listingOf)) return;
  }
}

/**
 * Calls `round` now, and again whenever a file that it asked the host for changes, or a source comes or goes at one of
 * the `searched` paths. It never ends.
 */
export async function watchSources(
  round: (host: ModuleHost, cache: ModuleCache) => Promise<void>,
  searched: readonly string[] = [],
): Promise<never> {
  const cache: ModuleCache = new Map();
  for (;;) {
    const listings = new Map(searched.map((path) => [resolve(path), listingOf(resolve(path))]));
    const stamps = new Map<string, string>();
    const host = fileHost((path) => {
      // The first reading counts, so that a change during the round is not missed.
      for (const it of [resolve(path), resolve(realPath(path))]) if (!stamps.has(it)) stamps.set(it, stampOf(it));
    });
    try {
      await round(host, cache);
    } catch (error) {
      write(STDERR, `error: ${error instanceof Error ? error.message : error}\n`);
    }
    await nextChange(stamps, listings);
  }
}
