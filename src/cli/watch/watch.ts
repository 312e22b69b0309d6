import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import type { ModuleHost } from "../../modules/host.ts";
import type { ModuleCache } from "../../modules/load.ts";
import { fileHost } from "../../node/file-host.ts";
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

function nearestFolder(path: string): string {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? folder : nearestFolder(folder);
}

/** Watches folders, not files, so that a file may be replaced by renaming, or not exist yet. */
async function watchFolders(paths: readonly string[]): Promise<FSWatcher> {
  const wanted = new Set<string>();
  for (const path of paths) for (let part = path; !wanted.has(part); part = dirname(part)) wanted.add(part);
  const watcher = watch([...new Set(paths.map(nearestFolder))], {
    ignoreInitial: true,
    ignored: (path) => !wanted.has(resolve(path)),
  });
  await once(watcher, "ready");
  return watcher;
}

async function nextChange(stamps: ReadonlyMap<string, string>): Promise<void> {
  const watcher = await watchFolders([...stamps.keys()]);
  write(STDERR, "watching for changes\n");
  // Comparing stamps also catches what changed while no watcher was looking.
  await new Promise<void>((done) => {
    let timer: NodeJS.Timeout | undefined;
    const look = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if ([...stamps].some(([path, stamp]) => stampOf(path) !== stamp)) done();
      }, SETTLE_MILLISECONDS);
    };
    watcher.on("all", look).on("raw", look).on("error", look);
    look();
  });
  await watcher.close();
}

/** Calls `round` now, and again whenever a file that it asked the host for changes. It never ends. */
export async function watchSources(round: (host: ModuleHost, cache: ModuleCache) => Promise<void>): Promise<never> {
  const cache: ModuleCache = new Map();
  for (;;) {
    const stamps = new Map<string, string>();
    const host = fileHost((path) => stamps.set(resolve(path), stampOf(path)));
    try {
      await round(host, cache);
    } catch (error) {
      write(STDERR, `error: ${error instanceof Error ? error.message : error}\n`);
    }
    await nextChange(stamps);
  }
}
