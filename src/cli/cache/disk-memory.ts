import type { Memory, Remembered } from "../../modules/memory.ts";
import { declarationFiles } from "../../node/declarations.ts";
import { buildStamp, stampOf } from "./stamps.ts";
import { digest, keyOf, readStored, store } from "./store.ts";

export const NO_CACHE = { "no-cache": { type: "boolean" } } as const;

interface Stored {
  readonly build: string;
  readonly modules: readonly Remembered[];
  /** How each file and folder was that TypeScript's answers rest on. */
  readonly stamps: readonly (readonly [path: string, stamp: string])[];
}

/** What earlier runs of one command, in this folder and on these files, have left on disk. */
export class DiskMemory implements Memory {
  modules: ReadonlyMap<string, Remembered>;
  isChanged = false;
  readonly digest = digest;
  readonly #key: string;
  readonly #build = buildStamp();
  readonly #stamps: Stored["stamps"];
  #doStampsHold: boolean | undefined;

  constructor(command: readonly unknown[]) {
    this.#key = keyOf(command);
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
