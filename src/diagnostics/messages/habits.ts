import { defineMessage } from "../diagnostic.ts";

export const foreignOperator = defineMessage(
  {
    code: "E1201",
    title: "Operator of another language",
    explanation: "The logical operators are `and`, `or` and `not`. Equality is `==` and `!=`.",
    wrong: "print_line(1 < 2 && 2 < 3)",
    right: "print_line(1 < 2 and 2 < 3)",
  },
  (written: string, ours: string) => ({ message: `there is no \`${written}\` operator`, hint: `Write \`${ours}\`.` }),
);

export const floorDivision = defineMessage(
  {
    code: "E1202",
    title: "No `//` operator",
    explanation:
      "On whole numbers, `/` already gives a whole number. It rounds toward zero, while Python's `//` rounds down.",
    wrong: "print_line(7 // 2)",
    right: "print_line(7 / 2)",
  },
  (written: string) => ({
    message: `there is no \`${written}\` operator`,
    hint: `Write \`${written.slice(1)}\`, which on \`Int\` truncates toward zero; \`(a - mod(a, b)) / b\` rounds down. A comment starts with \`#\`.`,
  }),
);

export const increment = defineMessage(
  {
    code: "E1203",
    title: "No `++` or `--`",
    explanation: "A variable is changed by an assignment.",
    wrong: "var n = 0\nn++\nprint_line(n)",
    right: "var n = 0\nn += 1\nprint_line(n)",
  },
  (sign: "+" | "-") => ({
    message: `there is no \`${sign}${sign}\` operator`,
    hint: `Write \`${sign}= 1\` after the variable.`,
  }),
);

export const identityOperator = defineMessage(
  {
    code: "E1205",
    title: "No `is` operator",
    explanation:
      "`==` compares values, and class instances by identity. `match` tells what an `Any` or a data value is.",
    wrong: "print_line(first([1]) is None)",
    right: "print_line(first([1]) == None)",
  },
  (kind: string | undefined) => ({
    message: "there is no `is` operator",
    hint: kind
      ? `Ask what kind of value it is with \`match\`, and an arm such as \`case ${kind}(…):\`.`
      : "Write `==` for `is`, and `!=` for `is not`.",
  }),
);

export const castOperator = defineMessage(
  {
    code: "E1206",
    title: "No casts",
    explanation: "Values are converted by functions. `as` only names an import or a part of a pattern.",
    wrong: "print_line(2.5 as Int)",
    right: "print_line(to_int(2.5))",
  },
  () => ({
    message: "`as` cannot stand here",
    hint: "Convert a value with `to_int`, `to_real` or `to_string`, or check an `Any` with `parse[T]`.",
  }),
);

export const rangeDots = defineMessage(
  {
    code: "E1207",
    title: "No `..` operator",
    explanation: "`range(a, b)` counts from `a` up to, but not including, `b`.",
    wrong: "for i in 0..3: print_line(i) end",
    right: "for i in range(0, 3): print_line(i) end",
  },
  () => ({ message: "there is no `..` operator", hint: "Write `range(a, b)` to count, or `xs[a:b]` for a slice." }),
);

export const arrowFunction = defineMessage(
  {
    code: "E1208",
    title: "Function in another language's form",
    explanation: "A function without a name starts with `lambda`.",
    wrong: "print_line(map([1], x => x + 1))",
    right: "print_line(map([1], lambda x: x + 1))",
  },
  () => ({
    message: "this is not how a lambda or a match arm is written",
    hint: "Write a function as `lambda x: x + 1`, and an arm as `case pattern: value`.",
  }),
);

const CONDITIONAL_HINT = "`if` is an expression: write `if c: a else: b end`.";

export const conditionalExpression = defineMessage(
  {
    code: "E1209",
    title: "No `a if c else b`",
    explanation: "An `if` gives the value of the branch that it takes, and always starts with its condition.",
    wrong: 'print_line("yes" if 2 > 1 else "no")',
    right: 'print_line(if 2 > 1: "yes" else: "no" end)',
  },
  () => ({ message: "an `if` cannot follow its value", hint: CONDITIONAL_HINT }),
);

export const ternaryOperator = defineMessage(
  {
    code: "E1210",
    title: "No `c ? a : b`",
    explanation: "An `if` gives the value of the branch that it takes. `?` passes on a failed `Result` or `Maybe`.",
    wrong: 'print_line(2 > 1 ? "yes" : "no")',
    right: 'print_line(if 2 > 1: "yes" else: "no" end)',
  },
  () => ({ message: "a value cannot follow `?`", hint: `${CONDITIONAL_HINT} For a default, use \`unwrap_or\`.` }),
);

export const assignmentInCondition = defineMessage(
  {
    code: "E1211",
    title: "`=` in a condition",
    explanation: "`=` assigns, and is a statement. `==` compares.",
    wrong: "val n = 1\nif n = 1: print_line(n) end",
    right: "val n = 1\nif n == 1: print_line(n) end",
  },
  () => ({
    message: "`=` assigns, and cannot stand in a condition or a value",
    hint: "Write `==` to compare, or `if val pattern = value:` to match.",
  }),
);

export const elseIf = defineMessage(
  {
    code: "E1212",
    title: "`else if`",
    explanation: "A further condition of an `if` starts with `elif`.",
    wrong: "if 1 > 2:\n    print_line(1)\nelse if 2 > 1:\n    print_line(2)\nend",
    right: "if 1 > 2:\n    print_line(1)\nelif 2 > 1:\n    print_line(2)\nend",
  },
  () => ({ message: "`else if` is one word here", hint: "Write `elif`." }),
);

export const braceBlock = defineMessage(
  {
    code: "E1213",
    title: "Braces around a block",
    explanation: "A block starts with `:` and is closed by `end`. Braces make dicts, sets and records.",
    wrong: "if 2 > 1 {\n    print_line(1)\n}",
    right: "if 2 > 1:\n    print_line(1)\nend",
  },
  () => ({ message: "blocks are not written in braces", hint: "Start the block with `:` and close it with `end`." }),
);

const KEYWORD_HINTS: Readonly<Record<string, string>> = {
  def: "Declare a function with `def`: `def name(n: Int) -> Int:`, then its block and `end`.",
  val: "Write `val`, or `var` for a variable that is assigned again.",
  var: "Write `var`, or `val` for a variable that never changes. A type follows the name: `var n: Int = 0`.",
};

export const foreignKeyword = defineMessage(
  {
    code: "E1214",
    title: "Keyword of another language",
    explanation:
      "Variables are declared with `val` and `var`, and functions with `def`. An instance is made by calling its class.",
    wrong: "let n = 1\nprint_line(n)",
    right: "val n = 1\nprint_line(n)",
  },
  (written: string, ours: string) => ({
    message: `\`${written}\` is not a keyword of RPython`,
    hint: KEYWORD_HINTS[ours] ?? "Leave it out: calling a class makes an instance.",
  }),
);

const STATEMENT_ADVICE: readonly (readonly [words: string, advice: string])[] = [
  ["raise throw", "Return an `Err(…)` for a failure that is expected, or call `panic(message)` for a bug."],
  ["except catch", "Failures are values: `match` on the `Result`, or pass it on with `?`."],
  ["finally with", "Use `defer` for what must run when a block is left."],
  ["switch", "Write `match value:`, with a `case` for each pattern."],
  ["default", "Write `case _:` for the last arm of a `match`."],
  ["elseif elsif", "Write `elif`."],
  ["loop do repeat", "Write `while True:`, and leave it with `break`."],
  ["foreach", "Write `for x in xs:`."],
  ["global nonlocal", "Leave it out: a function can assign any `var` that it sees."],
  ["del delete", "Use `remove(d, key)` for a dict or set, or `remove_at(xs, i)` for a list."],
  ["struct interface", "Declare a `class`, a `trait`, or a record type: `type Point = {x: Int, y: Int}`."],
  ["enum", "Declare a `data` type: `data Light: | Red | Green end`."],
  ["export pub public private static", "Leave it out: top-level names are exported unless they start with `_`."],
  ["yield", "`yield` is a statement with a value, in a function that gives an `Iterator[T]`."],
  ["case", "An arm stands directly inside a `match`. Look for a missing or extra `end` above."],
  ["let const", "Declare variables with `val` or `var`."],
];

/** What to write in place of a statement that starts with another language's keyword. */
export function adviceOn(word: string): string | undefined {
  return STATEMENT_ADVICE.find(([words]) => words.split(" ").includes(word))?.[1];
}

export const foreignStatement = defineMessage(
  {
    code: "E1215",
    title: "Statement of another language",
    explanation:
      "There is no `raise`, `except`, `switch`, `global`, `del` or the like. The hint says what does that job.",
    wrong: 'def check(n: Int):\n    if n < 0: raise "negative" end\nend\ncheck(1)',
    right: 'def check(n: Int):\n    if n < 0: panic("negative") end\nend\ncheck(1)',
  },
  (word: string, advice: string) => ({ message: `\`${word}\` starts no statement here`, hint: advice }),
);

export const annotatedAssignment = defineMessage(
  {
    code: "E1216",
    title: "Type without `val` or `var`",
    explanation: "Only a declaration gives a variable a type.",
    wrong: "n: Int = 1\nprint_line(n)",
    right: "val n: Int = 1\nprint_line(n)",
  },
  (name: string) => ({
    message: "a variable with a type needs `val` or `var`",
    hint: `Write \`val ${name}: …\`, or \`var ${name}: …\` if it is assigned again.`,
  }),
);

export const foreignArm = defineMessage(
  {
    code: "E1217",
    title: "Arm without `case`",
    explanation: "A `match` holds only arms, and each starts with `case`.",
    wrong: "match 1:\n    _ => print_line(1)\nend",
    right: "match 1:\n    case _: print_line(1)\nend",
  },
  () => ({
    message: "expected `case` to start an arm of the `match`",
    hint: "Write each arm as `case pattern: …`. `case _:` takes whatever is left.",
  }),
);

export const foreignComment = defineMessage(
  {
    code: "E1219",
    title: "Comment of another language",
    explanation: "A comment starts with `#` and runs to the end of the line.",
    wrong: "// greets\nprint_line(1)",
    right: "# greets\nprint_line(1)",
  },
  (written: string) => ({
    message: `\`${written}\` does not start a comment`,
    hint: "Start each line of a comment with `#`.",
  }),
);

export const templateString = defineMessage(
  {
    code: "E1220",
    title: "String in backticks",
    explanation: "Values are put into text with an f-string.",
    wrong: "print_line(`hello`)",
    right: 'print_line(f"hello {1 + 1}")',
  },
  () => ({ message: "backticks do not make a string", hint: 'Write `"text"`, or `f"total: {n}"` to put values in.' }),
);

export const backslashContinuation = defineMessage(
  {
    code: "E1221",
    title: "Backslash at the end of a line",
    explanation:
      "A statement goes on by itself inside brackets, after an operator, `=` or comma, and before a line that starts with an operator or a dot.",
    wrong: "val n = 1 + \\\n    2\nprint_line(n)",
    right: "val n = 1 +\n    2\nprint_line(n)",
  },
  () => ({
    message: "a backslash does not join lines",
    hint: "Remove it: a statement goes on after an operator or a comma, and inside brackets.",
  }),
);

export const macroCall = defineMessage(
  {
    code: "E1222",
    title: "No macros",
    explanation: "What Rust does with a macro is done by a function, a literal or an f-string.",
    wrong: 'val n = 1\nprintln!("n is {}", n)',
    right: 'val n = 1\nprint_line(f"n is {n}")',
  },
  () => ({
    message: "there are no macros, so no name ends in `!`",
    hint: 'Write `print_line(f"{n}")` to print, `f"{n}"` to format, and `[1, 2]` for a list. Other calls take no `!`.',
  }),
);
