import type { Reader } from "./reader.ts";
import type { CharacterSet, Flags, Range } from "./tree.ts";

/** A code point, or the letter of a class such as `\d`. */
type Member = number | string;

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Reads what follows a backslash, where that stands for characters. */
export function readEscape(reader: Reader): Member {
  const at = reader.at - 1;
  const letter = reader.next();
  if (letter === "") reader.refuse("it ends in a lone backslash", at);
  if ("dDsSwW".includes(letter)) return letter;
  if ("abtnvfr".includes(letter)) return 7 + "abtnvfr".indexOf(letter);
  if ("xuU".includes(letter)) {
    const length = 2 << "xuU".indexOf(letter);
    const digits = reader.takeWhile(/[\da-f]/i, length);
    const code = Number.parseInt(digits, 16);
    if (digits.length < length) reader.refuse(`\`\\${letter}\` needs ${length} hexadecimal digits`, at);
    return code > 0x10ffff ? reader.refuse(`\`\\U${digits}\` is past the last character`, at) : code;
  }
  if (/[0-7]/.test(letter)) {
    const digits = letter + reader.takeWhile(/[0-7]/, 2);
    const code = Number.parseInt(digits, 8);
    return code > 0o377 ? reader.refuse(`the octal escape \`\\${digits}\` is above \`\\377\``, at) : code;
  }
  if (letter === "N") reader.refuse("`\\N{…}` is not supported: write the character itself", at);
  return /[A-Za-z89]/.test(letter) ? reader.refuse(`\`\\${letter}\` is not an escape`, at) : codeOf(letter);
}

export function setOf(member: Member, flags: Flags): CharacterSet {
  const isClass = typeof member === "string";
  const ranges: Range[] = isClass ? [] : [[member, member]];
  return { kind: "set", isNegated: false, ranges, classes: isClass ? [member] : [], flags };
}

export function literalOf(character: string, flags: Flags): CharacterSet {
  return setOf(codeOf(character), flags);
}

/** Reads what follows a `[`. */
export function readSet(reader: Reader, flags: Flags): CharacterSet {
  const opening = reader.at - 1;
  const isNegated = reader.take("^");
  const ranges: Range[] = [];
  const classes: string[] = [];
  const readMember = (): Member => {
    const character = reader.next() || reader.refuse("`[` is never closed", opening);
    return character === "\\" ? readEscape(reader) : codeOf(character);
  };
  do {
    const at = reader.at;
    const low = readMember();
    if (reader.peek(1) !== "]" && reader.take("-")) {
      const high = readMember();
      if (typeof low === "string" || typeof high === "string")
        reader.refuse("a range needs a single character at each end: write `\\-` for the dash itself", at);
      if (low > high) reader.refuse("a range ends before it begins", at);
      ranges.push([low, high]);
    } else if (typeof low === "string") classes.push(low);
    else ranges.push([low, low]);
  } while (!reader.take("]"));
  return { kind: "set", isNegated, ranges, classes, flags };
}
