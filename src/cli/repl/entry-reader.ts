import { unclosedBracket } from "../../diagnostics/messages/syntax.ts";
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

const LONG_QUOTE = '"""';
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** What would close a string or a bracket that the parser finds open. */
function missingCloser(code: string): string | undefined {
  let closer: string | undefined;
  parse(new SourceFile("", code), ({ code: fault, span }) => {
    const text = code.slice(span.start, span.end);
    if (fault === unclosedString.entry.code && /^[fr]*"""/.test(text)) closer = LONG_QUOTE;
    else if (fault === unclosedBracket.entry.code) closer ??= CLOSERS[text];
  });
  return closer;
}

/** A block, a bracket or a string is still open, or an operator waits for its operand. */
export function isUnfinished(code: string): boolean {
  // After a fault the parser goes by indentation, so the next line is imagined under the last.
  const indentation = /^\s*/.exec(code.trimEnd().split("\n").at(-1) ?? "")?.[0];
  if (goesOnInto(code, `${indentation}next`)) return true;
  const closer = missingCloser(code);
  return closer === LONG_QUOTE || (closer !== undefined && goesOnInto(code, closer));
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

  peek(): Promise<string | undefined> {
    return this.#source.peek();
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
    return givesUp ? missingCloser(code) === LONG_QUOTE : isUnfinished(code);
  }
}
