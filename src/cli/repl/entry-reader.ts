import { unclosedString } from "../../diagnostics/messages/text.ts";
import { SourceFile } from "../../source/source-file.ts";
import { goesOnInto, parse } from "../../syntax/parse.ts";
import { codeOf } from "./commands.ts";
import { INTERRUPTED, type Line, type LineSource } from "./lines.ts";

const PROMPT = ">>> ";
const MORE = "... ";

/** The start of a line that can only continue the one before. */
const CONTINUATION = /^\s*(?:[-+*/%<>=!.|]|(?:else|elif|and|or|in|not in)\b)/;

/** Parsing an entry again after each of its lines is quadratic, which only matters past this many. */
const MANY_LINES = 200;

function isInLongString(code: string): boolean {
  let isOpen = false;
  if (!code.includes('"""')) return false;
  parse(new SourceFile("", code), ({ code: found, span }) => {
    isOpen ||= found === unclosedString.entry.code && /^f?"""/.test(code.slice(span.start, span.end));
  });
  return isOpen;
}

/** A block, a bracket or a string is still open, or an operator waits for its operand. */
export function isUnfinished(code: string): boolean {
  return goesOnInto(code, "next") || isInLongString(code);
}

/** Gathers lines into entries. */
export class EntryReader {
  readonly #source: LineSource;
  #lines: string[] = [];

  constructor(source: LineSource) {
    this.#source = source;
  }

  /** The lines of the entry that come before the one being typed. */
  get textSoFar(): string {
    return this.#lines.map((line) => `${line}\n`).join("");
  }

  /** An entry that the end of input cuts short is given as it is, for its fault to be reported. */
  async read(): Promise<Line> {
    this.#lines = [];
    do {
      const line = await this.#source.read(this.#lines.length === 0 ? PROMPT : MORE, "code");
      if (line === INTERRUPTED || (line === undefined && this.#lines.length === 0)) return line;
      if (line === undefined) break;
      this.#lines.push(line);
    } while (await this.#goesOn());
    return this.#lines.join("\n");
  }

  async #goesOn(): Promise<boolean> {
    const lines = this.#lines;
    const next = await this.#source.peek();
    if (lines.length > MANY_LINES && /^\s/.test(next ?? "")) return true;
    const code = codeOf(lines.join("\n"));
    if (next !== undefined && CONTINUATION.test(next) && goesOnInto(code, next)) return true;
    const givesUp = this.#source.isTerminal && next === undefined && lines.slice(-2).join("").trim() === "";
    return givesUp ? isInLongString(code) : isUnfinished(code);
  }
}
