import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import type { ModuleHost } from "../../modules/host.ts";
import type { ModuleCache } from "../../modules/load.ts";
import { fileHost, isSearched, realPath } from "../../node/file-host.ts";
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

function mayHoldSources(tree: string, path: string): boolean {
  return relative(tree, path).split(sep).every(isSearched);
}

/** Watches folders, not files, so that a file may be replaced by renaming, or not exist yet. */
async function watchFolders(paths: readonly string[], trees: readonly string[]): Promise<FSWatcher> {
  const wanted = new Set<string>();
  for (const path of paths) for (let part = path; !wanted.has(part); part = dirname(part)) wanted.add(part);
  const isWanted = (path: string, isFile: boolean): boolean =>
    wanted.has(path) || ((!isFile || path.endsWith(".rpy")) && trees.some((tree) => mayHoldSources(tree, path)));
  const watcher = watch([...new Set(paths.map(nearestFolder))], {
    ignoreInitial: true,
    ignored: (path, stats) => !isWanted(resolve(path), stats?.isFile() === true),
  });
  await once(watcher, "ready");
  return watcher;
}

async function nextChange(stamps: Stamps, listings: Stamps): Promise<void> {
  const watcher = await watchFolders([...stamps.keys(), ...listings.keys()], [...listings.keys()]);
  write(STDERR, "watching for changes\n");
  // Comparing stamps also catches what changed while no watcher was looking.
  await new Promise<void>((done) => {
    let timer: NodeJS.Timeout | undefined;
    const look = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (hasChanged(stamps, stampOf) || hasChanged(listings, listingOf)) done();
      }, SETTLE_MILLISECONDS);
    };
    watcher.on("all", look).on("raw", look).on("error", look);
    look();
  });
  await watcher.close();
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
