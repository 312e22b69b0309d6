import { statSync } from "node:fs";
import type { Memory, Remembered } from "../../modules/memory.ts";
import { declarationFiles } from "../../node/declarations.ts";
import { libFile } from "../../node/package-files.ts";
import { digest, readStored, store } from "./store.ts";

export const NO_CACHE = { "no-cache": { type: "boolean" } } as const;

interface Stored {
  /** Of the compiler and the engine that wrote it. */
  readonly build: string;
  readonly modules: readonly Remembered[];
  /** How each file and folder was that TypeScript's answers rest on. */
  readonly stamps: readonly (readonly [path: string, stamp: string])[];
}

/** Some disks keep times only to two seconds, so a file that is newer could change again unnoticed. */
const SETTLED_MILLISECONDS = 2000;

/** The time of the last change is the one that no program can set back. */
function stampOf(path: string, latest = Infinity): string | undefined {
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

/** What earlier runs of one command, in this folder and on these files, have left on disk. */
export class DiskMemory implements Memory {
  modules: ReadonlyMap<string, Remembered>;
  isChanged = false;
  readonly digest = digest;
  readonly #key: string;
  readonly #build = `${process.version} ${stampOf(libFile("command.cjs"))}`;
  readonly #stamps: Stored["stamps"];
  #doStampsHold: boolean | undefined;

  constructor(command: readonly unknown[]) {
    this.#key = JSON.stringify([libFile(""), process.cwd(), command]);
    const found: Stored | undefined = JSON.parse(readStored(this.#key) ?? "null");
    const stored = found?.build === this.#build ? found : undefined;
    this.modules = new Map(stored?.modules.map((module) => [module.path, module]));
    this.#stamps = stored?.stamps ?? [];
  }

  declarationsHold(): boolean {
    // After a change, what is remembered has been made or confirmed in this process.
    if (this.isChanged) return true;
    this.#doStampsHold ??= this.#stamps.length > 0 && this.#stamps.every(([path, stamp]) => stampOf(path) === stamp);
    return this.#doStampsHold;
  }

  /** TypeScript must still be running, if it has been. */
  save(): void {
    if (!this.isChanged) return;
    const files = declarationFiles();
    if (!files) return;
    // A file that has changed since this process began may have been read before that.
    const fresh = files.map((path) => [path, stampOf(path, performance.timeOrigin) ?? "in doubt"] as const);
    const stamps = [...new Map([...fresh, ...(this.#doStampsHold ? this.#stamps : [])])];
    const stored: Stored = { build: this.#build, modules: [...this.modules.values()], stamps };
    store(this.#key, () => JSON.stringify(stored));
  }
}

export function memoryFor(
  options: { readonly "no-cache"?: boolean | undefined },
  command: readonly unknown[],
): DiskMemory | undefined {
  return options["no-cache"] ? undefined : new DiskMemory(command);
}
