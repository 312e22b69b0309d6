export const INTERRUPTED = Symbol("interrupted");

/** Without its line end; nothing at the end of input. */
export type Line = string | undefined | typeof INTERRUPTED;

/** Standard input, from which both the entries and what they read with `input` come. */
export interface LineSource {
  readonly isTerminal: boolean;
  /** For `input`, the prompt is what the program has printed on the line already. */
  read(prompt: string, purpose: "code" | "input"): Promise<Line>;
  /** The next line if it has arrived already, as in a file or a paste. It stays to be read. */
  peek(): Promise<string | undefined>;
  close(): void;
}

export interface LineHandlers {
  /** Ctrl-C, while no line is being read. */
  onInterrupt(): void;
  /** The words that could stand for the end of a line, and that end. */
  complete(line: string): [string[], string];
}
