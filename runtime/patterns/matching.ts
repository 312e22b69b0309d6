// What the module `re` asks of the host's engine.

import { hasSurrogate } from "../code-points.ts";
import { panic } from "../panic.ts";
import { Err, Just, type Maybe, Nothing, Ok, type Result } from "../values.ts";
import { lowered } from "./letter-case.ts";
import { type Analysed, analysePattern, type Translation, translate } from "./translate.ts";
import { Refusal } from "./tree.ts";

type Captures = readonly (string | undefined)[];

/** Positions count code points. */
interface Found {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly captures: Captures;
}

/** `longer` matches at one place only, and prefers any match there to an empty one. */
type Use = "search" | "whole" | "longer";

interface Engine extends Translation, Partial<Record<Use, RegExp>> {}

interface Program extends Analysed {
  forAscii?: Engine;
  forUnicode?: Engine;
}

const MOST_KEPT = 10_000;
const programs = /* @__PURE__ */ new Map<string, Result<Program, string>>();

export function compilePattern(source: string): Result<Program, string> {
  const known = programs.get(source);
  if (known) return known;
  const analysed = analysePattern(source);
  const result =
    analysed instanceof Refusal
      ? new Err(`bad pattern "${source}", at position ${analysed.at}: ${analysed.reason}`)
      : new Ok(analysed);
  if (programs.size === MOST_KEPT) programs.clear();
  programs.set(source, result);
  return result;
}

function engineFor(program: Program, isAscii: boolean): Engine {
  const key = isAscii ? "forAscii" : "forUnicode";
  program[key] ??= translate(program, isAscii);
  return program[key];
}

const isAllAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** In UTF-16 units. A search may end at once, and should not first read a longer text to choose its engine. */
const LONGEST_READ_AHEAD = 1000;
/** A shorter text cannot fill the engine's own stack, so an overflow there is the program's. */
const SHORTEST_TO_OVERFLOW = 100_000;

/** One program at work on one text. */
class Scan {
  readonly #text: string;
  readonly #searched: string;
  readonly #engine: Engine;
  readonly #flags: string;
  readonly #hasPairs: boolean;
  /** An offset in UTF-16 units, and how many pairs come before it. */
  #counted = 0;
  #pairs = 0;

  constructor(program: Program, text: string, isAscii = isAllAscii(text)) {
    this.#text = text;
    this.#searched = program.needsLowerCase ? lowered(text) : text;
    this.#engine = engineFor(program, isAscii);
    this.#flags = program.needsLowerCase ? "du" : "u";
    this.#hasPairs = !isAscii && hasSurrogate(text);
  }

  run(use: Use, from: number): RegExpExecArray | null {
    const expression = this.#engine[use] ?? this.#prepare(use);
    expression.lastIndex = from;
    let match: RegExpExecArray | null;
    try {
      match = expression.exec(this.#searched);
    } catch (error) {
      if (error instanceof RangeError && this.#text.length >= SHORTEST_TO_OVERFLOW)
        panic("a repeat in the pattern matches too much text for the JavaScript engine: split the text first");
      return engineFailed(error);
    }
    // V8 finds empty matches between the halves of a pair.
    return match && this.#splitsPair(match.index) ? this.run(use, match.index + 1) : match;
  }

  /** The next match, which may be empty only if the last one did not end here empty. */
  after(last: RegExpExecArray): RegExpExecArray | null {
    const end = last.index + last[0].length;
    if (last[0] !== "") return this.run("search", end);
    const longer = this.run("longer", end);
    return longer?.[0] ? longer : this.run("search", end + (this.#splitsPair(end + 1) ? 2 : 1));
  }

  /** Matches must come from left to right. */
  describe(match: RegExpExecArray): Found {
    const { numbers } = this.#engine;
    const all: Captures = this.#flags === "u" ? match : this.#inOwnCase(match);
    const start = this.#positionOf(match.index);
    const end = this.#positionOf(match.index + match[0].length);
    return { text: all[0] ?? "", start, end, captures: numbers ? numbers.map((number) => all[number]) : all };
  }

  #inOwnCase({ indices }: RegExpExecArray): Captures {
    return Array.from(indices ?? [], (span) => span && this.#text.slice(...span));
  }

  #prepare(use: Use): RegExp {
    const ending = { search: "", whole: "$", longer: "?" }[use];
    try {
      this.#engine[use] = new RegExp(`(?:${this.#engine.source})${ending}`, this.#flags + (ending ? "y" : "g"));
      return this.#engine[use];
    } catch (error) {
      return engineFailed(error);
    }
  }

  #splitsPair(offset: number): boolean {
    return this.#hasPairs && (this.#text.codePointAt(offset - 1) ?? 0) > 0xffff;
  }

  #positionOf(offset: number): number {
    if (!this.#hasPairs) return offset;
    for (; this.#counted < offset; this.#counted++) if (this.#splitsPair(this.#counted)) this.#pairs += 1;
    return offset - this.#pairs;
  }
}

function engineFailed(error: unknown): never {
  if (error instanceof SyntaxError) panic("the pattern is too large for the JavaScript engine");
  throw error;
}

export function firstMatch(program: Program, text: string, isWhole: boolean): Maybe<Found> {
  const scan = new Scan(program, text, (isWhole || text.length <= LONGEST_READ_AHEAD) && isAllAscii(text));
  const match = scan.run(isWhole ? "whole" : "search", 0);
  return match ? new Just(scan.describe(match)) : Nothing;
}

/** A `most` of 0 is no limit. */
export function allMatches(program: Program, text: string, most: number): Found[] {
  const scan = new Scan(program, text);
  const found: Found[] = [];
  let match = most < 0 ? null : scan.run("search", 0);
  while (match) match = found.push(scan.describe(match)) === most ? null : scan.after(match);
  return found;
}

export function captured(captures: Captures, number: number): Maybe<string> {
  const text = captures[number];
  return text === undefined ? Nothing : new Just(text);
}
