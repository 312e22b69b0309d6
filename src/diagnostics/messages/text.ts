import { defineMessage } from "../diagnostic.ts";

function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

function shortened(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export const strayCharacter = defineMessage(
  {
    code: "E1001",
    title: "Unexpected character",
    explanation:
      "Outside strings and comments, a program holds only letters, digits, spaces and the language's own symbols.",
    wrong: "val price$ = 3",
    right: "val price = 3\nprint_line(price)",
  },
  (character: string) =>
    /[\p{C}\p{Z}\p{M}]/u.test(character)
      ? {
          message: `unexpected invisible character ${codePoint(character)}`,
          hint: "It may have come with pasted text. Delete it, or type the line again.",
        }
      : {
          message: `unexpected character \`${character}\` (${codePoint(character)})`,
          hint: "Remove it, or put it in a string or a comment.",
        },
);

export const lookalike = defineMessage(
  {
    code: "E1002",
    title: "Typographic symbol",
    explanation:
      "Word processors and typeset pages replace `-`, `*` and other operators with symbols that only look like them.",
    wrong: "print_line(5 \u2212 2)",
    right: "print_line(5 - 2)",
  },
  (character: string, name: string, plain: string) => ({
    message: `\`${character}\` is ${name} (${codePoint(character)}), not \`${plain}\``,
    hint: `It probably came with pasted text. Type a plain \`${plain}\`${plain === "-" ? " for minus" : ""}.`,
  }),
);

export const curlyQuotes = defineMessage(
  {
    code: "E1003",
    title: "Curly quotes",
    explanation: "A string stands between straight quotes. Word processors replace those with curly ones.",
    wrong: "print_line(“hello”)",
    right: 'print_line("hello")',
  },
  () => ({
    message: "curly quotes do not make a string",
    hint: 'They probably came with pasted text. Type straight quotes: `"…"`.',
  }),
);

export const unclosedString = defineMessage(
  {
    code: "E1004",
    title: "Unclosed string",
    explanation: 'A string ends on the line where it starts, unless it is written between `"""`.',
    wrong: 'print_line("hello)',
    right: 'print_line("hello")',
  },
  (quote: string, mistaken: "curly" | "raw" | undefined) => ({
    message: "this string is never closed",
    hint:
      mistaken === "raw"
        ? 'A quote after a backslash does not close a raw string. To end in a backslash, add it: `r"C:" + "\\\\"`.'
        : mistaken === "curly"
          ? `A curly quote does not close it: type a straight \`${quote}\`.`
          : `Add the closing \`${quote}\`.${quote.length === 1 ? ' For text of several lines, use `"""`.' : ""}`,
  }),
);

const ESCAPE_FAULTS = {
  octal: {
    message: "`\\0` cannot stand before a digit",
    hint: "There are no octal escapes. Write the code in hexadecimal, as in `\\x00` or `\\x1b`.",
  },
  surrogate: {
    message: "this escape is a lone surrogate, which is only half of a character",
    hint: "Write the whole code point, as in `\\u{1F600}`.",
  },
  range: { message: "this escape names no character", hint: "The last code point is `\\u{10FFFF}`." },
};

export const badEscape = defineMessage(
  {
    code: "E1005",
    title: "Invalid escape",
    explanation:
      "An escape names one whole character. `\\0` before a digit is refused because other languages read it as octal.",
    wrong: 'print_line("\\033[1m")',
    right: 'print_line("\\x1b[1m")',
  },
  (fault: keyof typeof ESCAPE_FAULTS) => ESCAPE_FAULTS[fault],
);

/** What other languages mean by these escapes. */
const CONTROL_CHARACTERS: Readonly<Record<string, string>> = {
  a: "`\\x07` for a bell",
  b: "`\\x08` for a backspace",
  e: "`\\x1b` for the escape character",
  f: "`\\x0c` for a form feed",
  v: "`\\x0b` for a vertical tab",
};

export const unknownEscape = defineMessage(
  {
    code: "W1006",
    title: "Unknown escape",
    explanation:
      "The escapes are `\\n`, `\\t`, `\\r`, `\\0`, `\\\\`, `\\\"`, `\\'`, `\\x1b`, `\\u00e9` and `\\u{1F600}`. Any other backslash stays in the string.",
    wrong: 'print_line("C:\\data")',
    right: 'print_line("C:\\\\data")',
  },
  (following: string) => ({
    message: `\`\\${following}\` is not an escape, so the backslash stays in the string`,
    hint: `Write ${following in CONTROL_CHARACTERS ? `${CONTROL_CHARACTERS[following]}, or ` : ""}\`\\\\\` for a backslash. A raw string, \`r"…"\`, has no escapes.`,
  }),
);

export const malformedNumber = defineMessage(
  {
    code: "E1007",
    title: "Malformed number",
    explanation:
      "Numbers are written `42`, `1_000`, `0xff`, `0b101`, `3.14`, `1e-9` or `10n`. A name cannot start with a digit.",
    wrong: "val x = 3\nprint_line(2x)",
    right: "val x = 3\nprint_line(2 * x)",
  },
  (written: string) => ({
    message: `\`${shortened(written)}\` is not a number`,
    hint: "Numbers look like `42`, `1_000`, `0xff`, `0b101`, `3.14`, `1e-9` or `10n`. To multiply, write `*`.",
  }),
);

export const intTooLarge = defineMessage(
  {
    code: "E1008",
    title: "Number too large for Int",
    explanation: "An `Int` lies within ±9,007,199,254,740,991. A literal that ends in `n` is a `BigInt`, of any size.",
    wrong: "print_line(10000000000000000000)",
    right: "print_line(10000000000000000000n)",
  },
  (written: string) => ({
    message: "this number would overflow an `Int`, whose largest value is 9007199254740991",
    hint: `Add \`n\` to make it a \`BigInt\`: \`${shortened(written)}n\`.`,
  }),
);

export const realTooLarge = defineMessage(
  {
    code: "E1009",
    title: "Number too large for Real",
    explanation: "The largest `Real` is about 1.8e308. A larger literal would silently become infinity.",
    wrong: "print_line(1e999)",
    right: "print_line(1.0 / 0.0)",
  },
  () => ({
    message: "this number is too large for a `Real`",
    hint: "The largest is about `1.8e308`. For infinity, write `1.0 / 0.0`.",
  }),
);

export const unclosedHole = defineMessage(
  {
    code: "E1010",
    title: "Unclosed brace in an f-string",
    explanation: "In an f-string, `{` starts an expression and `}` ends it. `{{` stands for the brace itself.",
    wrong: 'val n = 1\nprint_line(f"n is {n")',
    right: 'val n = 1\nprint_line(f"n is {n}")',
  },
  () => ({
    message: "this `{` in an f-string is never closed",
    hint: "Close it with `}`, or write `{{` for the brace itself.",
  }),
);

export const loneBrace = defineMessage(
  {
    code: "E1011",
    title: "Lone brace in an f-string",
    explanation: "In an f-string, a `}` that ends no expression is written twice.",
    wrong: 'print_line(f"{1} }")',
    right: 'print_line(f"{1} }}")',
  },
  () => ({ message: "this `}` in an f-string closes nothing", hint: "Write `}}` for the brace itself." }),
);

export const badFormat = defineMessage(
  {
    code: "E1012",
    title: "Invalid format specification",
    explanation:
      "After the `:` in an f-string comes `[[fill]align][sign][#][0][width][grouping][.precision][style]`, as in Python.",
    wrong: 'print_line(f"{2.5:2.f}")',
    right: 'print_line(f"{2.5:.2f}")',
  },
  (written: string) => ({
    message: `\`${shortened(written)}\` is not a format specification`,
    hint: "Formats look like `.2f` (decimals), `>8` (alignment), `03` (zeros), `,` (thousands) or `x` (hexadecimal).",
  }),
);
