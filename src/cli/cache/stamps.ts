import { statSync } from "node:fs";
import { libFile } from "../../node/package-files.ts";

/** Some disks keep times only to two seconds, so a file that is newer could change again unnoticed. */
const SETTLED_MILLISECONDS = 2000;

/** The time of the last change is the one that no program can set back. */
export function stampOf(path: string, latest = Infinity): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return "";
    // What was looked for in a folder has its own stamp, so the user's other files may come and go there.
    if (stats.isDirectory() && !path.includes("node_modules"))
      return stats.birthtimeMs < latest ? `folder ${stats.ino}` : undefined;
    const margin = stats.ctimeMs % 1000 === 0 ? SETTLED_MILLISECONDS : 0;
    return stats.ctimeMs + margin < latest ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : undefined;
  } catch {
    return "";
  }
}

/** Of the compiler and the engine. */
export function buildStamp(): string {
  return `${process.version} ${stampOf(libFile("command.cjs"))}`;
}
