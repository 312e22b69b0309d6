import { statSync } from "node:fs";

const INTERVAL_MS = 500;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : "";
  } catch {
    return "";
  }
}

/**
 * Notices a change in the files that a check has asked for. It looks for itself, since some editors watch no files, and
 * the others leave out `node_modules`.
 */
export class DiskWatch {
  readonly #stamps = new Map<string, string>();
  #isRecording = false;
  #timer: NodeJS.Timeout | undefined;

  /** To be told before a file is read. */
  readonly note = (path: string): void => {
    if (this.#isRecording && !this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  };

  /** Watches what the check reads, in place of what the last one did, until the first change. */
  follow<Result>(check: () => Result, onChange: () => void): Result {
    this.stop();
    this.#timer = setInterval(() => {
      if ([...this.#stamps].every(([path, stamp]) => stampOf(path) === stamp)) return;
      this.stop();
      onChange();
    }, INTERVAL_MS);
    this.#isRecording = true;
    try {
      return check();
    } finally {
      this.#isRecording = false;
    }
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#stamps.clear();
  }
}
