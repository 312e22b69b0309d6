import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { STDOUT, write } from "../terminal.ts";
import { History } from "./history.ts";
import { INTERRUPTED, type Line, type LineHandlers, type LineSource } from "./lines.ts";

const CTRL_C = "\x03";
const LINE = /^([^\r\n]*)(?:\r\n?|\n)/;

/**
 * Lines edited at a terminal. Keys are handed to Node's editor one line at a time, so that what is pasted or typed
 * ahead appears after its own prompt, and Ctrl-C is seen while code runs.
 */
export class TerminalLines implements LineSource {
  readonly isTerminal = true;
  readonly #handlers: LineHandlers;
  readonly #history = new History();
  #keys = "";
  #editor: PassThrough | undefined;
  #hasEnded = false;

  constructor(handlers: LineHandlers) {
    this.#handlers = handlers;
    process.on("SIGINT", () => this.#receive(CTRL_C));
    process.stdin.setRawMode(true).setEncoding("utf8");
    process.stdin.on("data", (keys: string) => this.#receive(keys));
    process.stdin.on("end", () => {
      this.#hasEnded = true;
      this.#editor?.end();
    });
  }

  async read(prompt: string, purpose: "code" | "input"): Promise<Line> {
    if (this.#hasEnded) return undefined;
    const isCode = purpose === "code";
    const input = new PassThrough();
    const editor = createInterface({
      input,
      output: process.stdout,
      terminal: true,
      prompt,
      completer: isCode ? this.#handlers.complete : undefined,
      history: isCode ? this.#history.newestFirst() : [],
      historySize: History.SIZE,
    });
    editor.on("SIGTSTP", () => {
      process.stdin.setRawMode(false);
      process.kill(0, "SIGTSTP");
      process.stdin.setRawMode(true);
      editor.prompt(true);
    });
    const line = await new Promise<Line>((resolve) => {
      editor.on("line", resolve).on("close", () => resolve(undefined));
      editor.on("SIGINT", () => {
        editor.write(null, { ctrl: true, name: "e" });
        resolve(INTERRUPTED);
      });
      // The editor draws the program's prompt over the one that is there; on a dumb terminal it cannot.
      if (isCode || process.env.TERM !== "dumb") editor.prompt();
      this.#editor = input;
      this.#feed();
    });
    this.#editor = undefined;
    editor.close();
    if (typeof line !== "string") write(STDOUT, line === INTERRUPTED ? "^C\n" : "\n");
    else if (isCode) this.#history.add(line);
    return line;
  }

  async peek(): Promise<string | undefined> {
    return LINE.exec(this.#keys)?.[1];
  }

  close(): void {
    process.stdin.setRawMode(false).destroy();
  }

  #receive(keys: string): void {
    const interrupt = keys.lastIndexOf(CTRL_C);
    // As in a shell, Ctrl-C throws away what was typed ahead of it.
    this.#keys = interrupt < 0 ? this.#keys + keys : keys.slice(interrupt + 1);
    if (interrupt < 0) this.#feed();
    else if (this.#editor) this.#editor.write(CTRL_C);
    else this.#handlers.onInterrupt();
  }

  #feed(): void {
    const editor = this.#editor;
    if (!editor || this.#keys === "") return;
    const line = LINE.exec(this.#keys)?.[0];
    const keys = line ?? this.#keys;
    this.#keys = this.#keys.slice(keys.length);
    if (line !== undefined) this.#editor = undefined;
    editor.write(keys);
  }
}
