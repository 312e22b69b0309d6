import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { reasonOf } from "../../../runtime/host/reasons.ts";
import { STDERR, write } from "../terminal.ts";

/** What is typed may hold secrets. */
const PRIVATE = { mode: 0o600 };

function stateFolder(): string {
  const { XDG_STATE_HOME: chosen, LOCALAPPDATA: local } = process.env;
  if (chosen && isAbsolute(chosen)) return chosen;
  return process.platform === "win32" && local ? local : join(homedir(), ".local", "state");
}

/** The lines of code typed so far. Each is appended to the file at once, so sessions side by side lose none. */
export class History {
  static readonly SIZE = 1000;
  readonly #lines: string[] = [];
  #path: string | undefined = join(stateFolder(), "rpy", "history");

  constructor() {
    this.#withFile((path) => {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      appendFileSync(path, "", PRIVATE);
      const saved = readFileSync(path, "utf8").split("\n").filter(Boolean);
      this.#lines.push(...saved.slice(-History.SIZE));
      if (saved.length <= 2 * History.SIZE) return;
      writeFileSync(`${path}.${process.pid}`, `${this.#lines.join("\n")}\n`, PRIVATE);
      renameSync(`${path}.${process.pid}`, path);
    });
  }

  newestFirst(): string[] {
    return this.#lines.slice(-History.SIZE).reverse();
  }

  add(line: string): void {
    if (line.trim() === "" || line === this.#lines.at(-1)) return;
    this.#lines.push(line);
    this.#withFile((path) => appendFileSync(path, `${line}\n`, PRIVATE));
  }

  #withFile(use: (path: string) => void): void {
    try {
      if (this.#path !== undefined) use(this.#path);
    } catch (error) {
      write(STDERR, `warning: the history will not be kept: ${this.#path}: ${reasonOf(error)}\n`);
      this.#path = undefined;
    }
  }
}
