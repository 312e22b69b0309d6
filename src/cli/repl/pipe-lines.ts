import { createInterface } from "node:readline";
import { INTERRUPTED, type Line, type LineHandlers, type LineSource } from "./lines.ts";

/** Long enough for the next piece of a file to come, and too short for someone at the other end to notice. */
const PEEK_MILLISECONDS = 20;

/** Lines from a pipe or a file, with no prompts and no echo. */
export class PipeLines implements LineSource {
  readonly isTerminal = false;
  readonly #lines: string[] = [];
  #taken = 0;
  #hasEnded = false;
  #wake: ((reason?: typeof INTERRUPTED) => void) | undefined;
  #purpose: "code" | "input" = "code";

  constructor({ onInterrupt }: LineHandlers) {
    createInterface({ input: process.stdin, crlfDelay: Infinity })
      .on("line", (line) => {
        this.#lines.push(this.#lines.length === 0 ? line.replace(/^\uFEFF/, "") : line);
        this.#wake?.();
      })
      .on("close", () => {
        this.#hasEnded = true;
        this.#wake?.();
      });
    process.on("SIGINT", () => (this.#wake && this.#purpose === "input" ? this.#wake(INTERRUPTED) : onInterrupt()));
  }

  async read(_prompt: string, purpose: "code" | "input"): Promise<Line> {
    this.#purpose = purpose;
    if ((await this.#arrival()) === INTERRUPTED) return INTERRUPTED;
    return this.#taken < this.#lines.length ? this.#lines[this.#taken++] : undefined;
  }

  async peek(): Promise<string | undefined> {
    const timer = setTimeout(() => this.#wake?.(), PEEK_MILLISECONDS);
    await this.#arrival();
    clearTimeout(timer);
    return this.#lines[this.#taken];
  }

  close(): void {
    process.stdin.destroy();
  }

  async #arrival(): Promise<typeof INTERRUPTED | undefined> {
    if (this.#taken < this.#lines.length || this.#hasEnded) return undefined;
    const reason = await new Promise<typeof INTERRUPTED | undefined>((resolve) => {
      this.#wake = resolve;
    });
    this.#wake = undefined;
    return reason;
  }
}
