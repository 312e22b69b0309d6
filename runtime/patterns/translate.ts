// Writes a Python pattern as one of JavaScript's, for the `u` flag.

import { refuseDifferences } from "./differences.ts";
import { withOtherCases } from "./letter-case.ts";
import { type Parsed, parsePattern } from "./parse.ts";
import { type CharacterSet, type Flags, type Look, type Node, nodesIn, Refusal, type Repeat, widthOf } from "./tree.ts";

export interface Analysed extends Parsed {
  /** A reference that ignores case finds its match only in a text that is all in lower case. */
  readonly needsLowerCase: boolean;
}

export interface Translation {
  readonly source: string;
  /** JavaScript's number for each of the pattern's groups, if the translation has groups of its own. */
  readonly numbers: readonly number[] | undefined;
}

const WORD = "\\p{L}\\p{N}_";

/** The contents of a set for each class, but for `\W` in Unicode, which has none. */
function classText(letter: string, { isAscii }: Flags, isTextAscii: boolean): string {
  if (letter === "s") return isAscii ? "\\t-\\r " : "\\p{White_Space}\\x1c-\\x1f";
  if (letter === "S") {
    if (isAscii) return "\\0-\\x08\\x0e-\\x1f!-\\u{10ffff}";
    const wide = "\\u1681-\\u1fff\\u200b-\\u2027\\u202a-\\u202e\\u2030-\\u205e\\u2060-\\u2fff\\u3001-\\u{10ffff}";
    return `\\0-\\x08\\x0e-\\x1b!-\\x84\\x86-\\x9f\\xa1-\\u167f${wide}`;
  }
  if (isAscii || isTextAscii) return `\\${letter}`;
  return { d: "\\p{Nd}", D: "\\P{Nd}", w: WORD }[letter] ?? "";
}

function spell(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

class Translator {
  readonly numbers = [0];
  groupCount = 0;
  readonly #isTextAscii: boolean;

  constructor(isTextAscii: boolean) {
    this.#isTextAscii = isTextAscii;
  }

  write(node: Node): string {
    switch (node.kind) {
      case "set":
        return this.#set(node);
      case "anchor":
        return this.#anchor(node.symbol, node.flags);
      case "sequence":
        return node.parts.map((part) => this.write(part)).join("");
      case "choice":
        return `(?:${node.parts.map((part) => this.write(part)).join("|")})`;
      case "group":
        this.numbers[node.number] = ++this.groupCount;
        return `(${this.write(node.body)})`;
      case "reference":
        return `(?:\\${this.numbers[node.group.number]})`;
      case "atomic": {
        // The engine never goes back into a look-ahead.
        const number = ++this.groupCount;
        return `(?=(${this.write(node.body)}))(?:\\${number})`;
      }
      case "look":
        return this.#look(node);
      default:
        return this.#repeat(node);
    }
  }

  #set({ isNegated, ranges, classes, flags }: CharacterSet): string {
    const all = flags.ignoresCase ? withOtherCases(ranges, flags.isAscii) : ranges;
    const members = all.map(([low, high]) => (low === high ? spell(low) : `${spell(low)}-${spell(high)}`)).join("");
    if (!isNegated && classes.length === 0 && all.length === 1 && !members.includes("-")) return members;
    const listed = members + classes.map((letter) => classText(letter, flags, this.#isTextAscii)).join("");
    if (!classes.includes("W") || flags.isAscii || this.#isTextAscii) return `[${isNegated ? "^" : ""}${listed}]`;
    const others = `(?![${listed}])[${WORD}]`;
    return isNegated ? others : listed ? `(?!${others})[^]` : `[^${WORD}]`;
  }

  #anchor(symbol: string, { isMultiline, isAscii }: Flags): string {
    const word = `[${WORD}]`;
    const isPlain = isAscii || this.#isTextAscii;
    if (symbol === "b") return isPlain ? "\\b" : `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    if (symbol === "B") return isPlain ? "\\B(?!^$)" : `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
    if (symbol === "^") return isMultiline ? "(?<![^\\n])" : "^";
    if (symbol === "$") return isMultiline ? "(?![^\\n])" : "(?=\\n?$)";
    return symbol === "A" ? "^" : "$";
  }

  #look({ body, isBehind, isNegated }: Look): string {
    const opening = `(?${isBehind ? "<" : ""}${isNegated ? "!" : "="}`;
    // JavaScript reads a look-behind from right to left, which captures would notice.
    const isTurned = isBehind && nodesIn(body).some(({ kind }) => kind === "group" || kind === "atomic");
    return isTurned ? `${opening}(?=${this.write(body)})[^]{${widthOf(body)[0]}})` : `${opening}${this.write(body)})`;
  }

  #repeat({ body, least, most, isLazy }: Repeat): string {
    const text = this.write(body);
    // JavaScript's `?` would not let the body match nothing.
    if (least === 0 && most === 1 && widthOf(body)[0] === 0) return isLazy ? `(?:|${text})` : `(?:${text}|)`;
    return `(?:${text}){${least},${most === Infinity ? "" : most}}${isLazy ? "?" : ""}`;
  }
}

/** Where the text is all ASCII, JavaScript's own classes are right, and much faster. */
export function translate({ tree, groupCount }: Analysed, isTextAscii: boolean): Translation {
  const translator = new Translator(isTextAscii);
  const source = translator.write(tree);
  return { source, numbers: translator.groupCount > groupCount ? translator.numbers : undefined };
}

export function analysePattern(source: string): Analysed | Refusal {
  try {
    const parsed = parsePattern(source);
    refuseDifferences(parsed.tree, new Set());
    const nodes = nodesIn(parsed.tree);
    const caseless = nodes.filter((node) => node.kind === "reference").find(({ flags }) => flags.ignoresCase);
    if (caseless && nodes.some((node) => "flags" in node && (!node.flags.ignoresCase || node.flags.isAscii))) {
      return new Refusal("a reference can ignore case only where the whole pattern does, without `(?a)`", caseless.at);
    }
    return { ...parsed, needsLowerCase: caseless !== undefined };
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
