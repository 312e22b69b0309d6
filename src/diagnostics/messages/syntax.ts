import { type Span, spanOf } from "../../source/span.ts";
import { defineMessage, type Fix } from "../diagnostic.ts";

export const expected = defineMessage(
  {
    code: "E1101",
    title: "Unexpected text",
    explanation: "The text does not follow the grammar here. The message says what could stand in this place.",
    wrong: "print_line(1 + * 2)",
    right: "print_line(1 + 2)",
  },
  (what: string, found: string, hint: string) => ({ message: `expected ${what}, found ${found}`, hint }),
);

export const missingEnd = defineMessage(
  {
    code: "E1102",
    title: "Missing `end`",
    explanation:
      "Every block is closed by `end`; indentation does not close it. When one is missing, the error points to the block that the indentation suggests.",
    wrong: "for i in range(3):\n    if i > 0:\n        print_line(i)\nend",
    right: "for i in range(3):\n    if i > 0:\n        print_line(i)\n    end\nend",
  },
  (keyword: string, before: Span | undefined) => ({
    message: `this \`${keyword}\` is missing its \`end\``,
    hint:
      keyword === "lambda"
        ? "A lambda with parentheses has a block, closed by `end`. The short form has neither: `lambda x: x + 1`."
        : "Add `end` after the last statement of the block: indentation alone does not close it.",
    notes: before === undefined ? [] : [{ span: spanOf(before), message: "the `end` probably belongs before this" }],
  }),
);

export const strayCloser = defineMessage(
  {
    code: "E1103",
    title: "Nothing to close",
    explanation: "An `end`, `else`, `elif` or closing bracket stands where nothing is open for it.",
    wrong: "if True:\n    print_line(1)\nend\nend",
    right: "if True:\n    print_line(1)\nend",
  },
  (closer: string) => {
    if (closer === "end") {
      return {
        message: "this `end` closes no block",
        hint: "Remove it. A `case` arm and a lambda without parentheses take no `end` of their own.",
      };
    }
    if (closer === "else" || closer === "elif") {
      return {
        message: `this \`${closer}\` belongs to no \`if\``,
        hint: "Remove the `end` or `;` that finishes the `if` before it. In a `match`, write `case _:`.",
      };
    }
    return { message: `this \`${closer}\` closes no bracket`, hint: "Remove it, or add the opening bracket." };
  },
);

export const missingColon = defineMessage(
  {
    code: "E1104",
    title: "Missing colon",
    explanation: "The header of every block ends with `:`.",
    wrong: "if 2 > 1\n    print_line(1)\nend",
    right: "if 2 > 1:\n    print_line(1)\nend",
  },
  (replacesWord: boolean) => ({
    message: "expected `:` to start the block",
    hint: replacesWord ? "Write a colon, `:`, in place of this word." : "Add a colon, `:`, after this.",
  }),
);

export const unclosedBracket = defineMessage(
  {
    code: "E1105",
    title: "Unclosed bracket",
    explanation: "Every `(`, `[` and `{` needs its closing bracket.",
    wrong: "print_line(max(1, 2)\nprint_line(3)",
    right: "print_line(max(1, 2))\nprint_line(3)",
  },
  (opener: string, closer: string) => ({
    message: `this \`${opener}\` is never closed`,
    hint: `Add the missing \`${closer}\`.`,
  }),
);

export const reservedWord = defineMessage(
  {
    code: "E1106",
    title: "Reserved word used as a name",
    explanation:
      "These words can name only a field: `and await break class continue def defer elif else end False for if import in lambda match not or return True try val var while`.",
    wrong: "val end = 3",
    right: "val last = 3\nprint_line(last)",
  },
  (word: string) => ({
    message: `\`${word}\` is a reserved word, and cannot be a name`,
    hint: `Choose another name, such as \`${word}_\`.`,
  }),
);

export const misplaced = defineMessage(
  {
    code: "E1107",
    title: "Construct out of place",
    explanation:
      "The construct exists, but cannot stand here: a branch after `else`, an assignment used as a value, a body in a trait, or a second `*` in a list pattern.",
    wrong: "var a = 0\nvar b = 0\na = b = 1\nprint_line(a, b)",
    right: "var a = 0\nvar b = 0\na, b = 1, 1\nprint_line(a, b)",
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const shortLambdaBlock = defineMessage(
  {
    code: "E1108",
    title: "Block in a short lambda",
    explanation:
      "A lambda without parentheses holds one expression and has no `end`. With parentheses around its parameters, it holds a block, and they can have types.",
    wrong: "print_line(map([1], lambda x: x + 1 end))",
    right: "print_line(map([1], lambda x: x + 1))",
  },
  (what: "types" | "statements" | "end", parameters: string, fix: Fix) => ({
    message:
      what === "types"
        ? "a lambda's parameters need parentheses to have types"
        : "a lambda without parentheses holds one expression, with no statements and no `end`",
    hint: `${what === "end" ? "Leave out the `end`, or put" : "Put"} the parameters in parentheses to make it a block: \`lambda (${parameters}): … end\`.`,
    fix,
  }),
);
