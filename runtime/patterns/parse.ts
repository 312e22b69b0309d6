// Reads a pattern in the syntax of Python 3.11.

import { lazyPattern } from "../lazy-pattern.ts";
import { literalOf, readEscape, readSet, setOf } from "./parse-set.ts";
import { Reader } from "./reader.ts";
import type { Flags, Group, Node, Range } from "./tree.ts";

export interface Parsed {
  readonly tree: Node;
  readonly groupCount: number;
  readonly names: Map<string, number>;
}

const inName = /* @__PURE__ */ lazyPattern("\\p{XID_Continue}");
const startOfName = /* @__PURE__ */ lazyPattern("^[\\p{XID_Start}_]");

const DEEPEST = 200;
const LARGEST_COUNT = 2_147_483_646;

class Parser {
  readonly #reader: Reader;
  readonly #names = new Map<string, number>();
  /** By number less one. A group that is still open is not there yet. */
  readonly #groups: (Group | undefined)[] = [];
  #flags: Flags = { ignoresCase: false, isAscii: false, isMultiline: false, dotTakesAll: false, isVerbose: false };
  #depth = 0;
  #hasBegun = false;

  constructor(source: string) {
    this.#reader = new Reader(source);
  }

  whole(): Parsed {
    const tree = this.#choice();
    if (this.#reader.peek()) this.#reader.refuse("`)` closes nothing");
    return { tree, groupCount: this.#groups.length, names: this.#names };
  }

  #choice(): Node {
    const first = this.#sequence();
    const parts = [first];
    while (this.#reader.take("|")) {
      this.#hasBegun = true;
      parts.push(this.#sequence());
    }
    return parts.length === 1 ? first : { kind: "choice", parts };
  }

  #sequence(): Node {
    const reader = this.#reader;
    const parts: Node[] = [];
    let isRepeated = false;
    while (reader.peek() && !"|)".includes(reader.peek())) {
      const at = reader.at;
      const counts = this.#counts();
      const part = counts ? this.#repeat(parts.pop(), isRepeated, counts, at) : this.#atom();
      if (!part) continue;
      parts.push(part);
      isRepeated = counts !== undefined;
      this.#hasBegun = true;
    }
    return { kind: "sequence", parts };
  }

  #counts(): Range | undefined {
    const reader = this.#reader;
    const { at } = reader;
    if (reader.take("*")) return [0, Infinity];
    if (reader.take("+")) return [1, Infinity];
    if (reader.take("?")) return [0, 1];
    if (reader.peek(1) === "}" || !reader.take("{")) return undefined;
    const least = reader.takeWhile(/\d/);
    const most = reader.take(",") ? reader.takeWhile(/\d/) : least;
    if (!reader.take("}")) {
      reader.at = at;
      return undefined;
    }
    if (Math.max(+least, +most) > LARGEST_COUNT) reader.refuse("a count is too large", at);
    if (most && +most < +least) reader.refuse(`the counts of \`{${least},${most}}\` are the wrong way round`, at);
    return [+least, most ? +most : Infinity];
  }

  #repeat(body: Node | undefined, isRepeated: boolean, [least, most]: Range, at: number): Node {
    const reader: Reader = this.#reader;
    if (!body || body.kind === "anchor") reader.refuse("there is nothing to repeat", at);
    if (isRepeated) reader.refuse("a repeat follows a repeat: put the first in `(?:…)`", at);
    const isLazy = reader.take("?");
    if (isLazy || !reader.take("+")) return { kind: "repeat", least, most, isLazy, body, at };
    // Python gives back neither a round nor any part of one.
    return { kind: "atomic", body: { kind: "repeat", least, most, isLazy, body: { kind: "atomic", body }, at } };
  }

  /** Nothing for a comment, or for the flags of the whole pattern. */
  #atom(): Node | undefined {
    const reader = this.#reader;
    const flags = this.#flags;
    const character = reader.next();
    if (flags.isVerbose && character === "#") return void reader.takeWhile(/[^\n]/);
    if (flags.isVerbose && /[ \t-\r]/.test(character)) return undefined;
    switch (character) {
      case "(":
        return this.#parenthesised(reader.at - 1);
      case "[":
        return readSet(reader, flags);
      case "\\":
        return this.#escape(reader.at - 1);
      case ".":
        return { kind: "set", isNegated: true, ranges: flags.dotTakesAll ? [] : [[10, 10]], classes: [], flags };
      case "^":
      case "$":
        return { kind: "anchor", symbol: character, flags };
      default:
        return literalOf(character, flags);
    }
  }

  #escape(at: number): Node {
    const reader = this.#reader;
    if (/[AZbB]/.test(reader.peek())) return { kind: "anchor", symbol: reader.next(), flags: this.#flags };
    const isOctal = /^0|^[0-7]{3}/.test(reader.peek() + reader.peek(1) + reader.peek(2));
    const digits = isOctal ? "" : reader.takeWhile(/\d/, 2);
    return digits ? this.#reference(+digits, digits, at) : setOf(readEscape(reader), this.#flags);
  }

  #reference(number: number, name: string, at: number): Node {
    const group = this.#groups[number - 1];
    if (group) return { kind: "reference", group, flags: this.#flags, at };
    return this.#reader.refuse(`no group \`${name}\` ends before the reference to it`, at);
  }

  #parenthesised(at: number): Node | undefined {
    const reader = this.#reader;
    if (!reader.take("?")) return this.#group(at);
    if (reader.take("P<")) {
      const name = this.#name(">");
      if (this.#names.has(name)) reader.refuse(`two groups are named \`${name}\``, at);
      this.#names.set(name, this.#groups.length + 1);
      return this.#group(at);
    }
    if (reader.take("P=")) {
      const name = this.#name(")");
      return this.#reference(this.#names.get(name) ?? 0, name, at);
    }
    if (reader.take("#")) {
      while (reader.peek() && reader.peek() !== ")") reader.at += reader.peek() === "\\" ? 2 : 1;
      return reader.take(")") ? undefined : reader.refuse("`(` is never closed", at);
    }
    if (reader.take(":")) return this.#body(at);
    if (reader.take(">")) return { kind: "atomic", body: this.#body(at) };
    if (reader.take("(")) reader.refuse("the conditional `(?(…)…)` is not supported: use `|`", at);
    const isBehind = reader.take("<");
    const isNegated = reader.take("!");
    if (isNegated || reader.take("=")) return { kind: "look", isBehind, isNegated, body: this.#body(at), at };
    return isBehind ? reader.refuse("a named group is written `(?P<name>…)`", at) : this.#flagged(at);
  }

  #name(closing: string): string {
    const reader = this.#reader;
    const { at } = reader;
    const name = reader.takeWhile(inName());
    if (startOfName().test(name) && reader.take(closing)) return name;
    return reader.refuse(`a group's name must be a word, followed by \`${closing}\``, at);
  }

  #group(at: number): Group {
    const number = this.#groups.push(undefined);
    const group: Group = { kind: "group", number, body: this.#body(at), at };
    this.#groups[number - 1] = group;
    return group;
  }

  #body(opening: number): Node {
    if (++this.#depth > DEEPEST) this.#reader.refuse(`groups are nested more than ${DEEPEST} deep`, opening);
    this.#hasBegun = true;
    const body = this.#choice();
    this.#depth -= 1;
    return this.#reader.take(")") ? body : this.#reader.refuse("`(` is never closed", opening);
  }

  #flagged(at: number): Node | undefined {
    const reader = this.#reader;
    const on = reader.takeWhile(/[aimsux]/);
    const hasMinus = reader.take("-");
    const off = reader.takeWhile(/[imsx]/);
    const isWhole = !hasMinus && reader.take(")");
    if (!(hasMinus ? off : on) || !(isWhole || reader.take(":")))
      reader.refuse("`(?` must go on with `:`, `P<name>`, `=`, `!`, `<=`, `<!`, `>` or flags from `aimsux`", at);
    if ([...off].some((flag) => on.includes(flag)) || (on.includes("a") && on.includes("u")))
      reader.refuse("these flags contradict each other", at);
    if (isWhole && this.#hasBegun)
      reader.refuse(`\`(?${on})\` must stand at the start: elsewhere write \`(?${on}:…)\``, at);
    const outer = this.#flags;
    const isSet = (flag: string, before: boolean): boolean => on.includes(flag) || (before && !off.includes(flag));
    this.#flags = {
      ignoresCase: isSet("i", outer.ignoresCase),
      isAscii: isSet("a", outer.isAscii && !on.includes("u")),
      isMultiline: isSet("m", outer.isMultiline),
      dotTakesAll: isSet("s", outer.dotTakesAll),
      isVerbose: isSet("x", outer.isVerbose),
    };
    if (isWhole) return undefined;
    const body = this.#body(at);
    this.#flags = outer;
    return body;
  }
}

/** Throws a `Refusal`. */
export function parsePattern(source: string): Parsed {
  return new Parser(source).whole();
}
