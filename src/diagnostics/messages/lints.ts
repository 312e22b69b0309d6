import type { Span } from "../../source/span.ts";
import { defineMessage } from "../diagnostic.ts";

export const droppedResult = defineMessage(
  {
    code: "E4020",
    title: "A Result is dropped",
    explanation:
      "A `Result` may hold a failure, and dropping it would hide that. This also holds for the last value of a " +
      "function that returns nothing, of a loop body and of a `defer`.",
    wrong: 'write_file("notes.txt", "hello")',
    right: 'unwrap(write_file("notes.txt", "hello"))',
  },
  () => ({
    message: "this `Result` is dropped, so a failure would go unnoticed",
    hint: "Handle it with `match`, pass a failure on with `?`, or drop it on purpose with `val _ = ...`.",
  }),
);

export const unusedValue = defineMessage(
  {
    code: "W4021",
    title: "A value is not used",
    explanation:
      "This statement only computes a value, and nothing takes that value. Most library functions give a new value " +
      "and leave their arguments as they are.",
    wrong: "val xs = [3, 1, 2]\nsorted(xs)\nprint_line(xs)",
    right: "val xs = [3, 1, 2]\nsort(xs)\nprint_line(xs)",
  },
  (what: string, advice: string | undefined) => ({
    message: `${what} is not used`,
    hint: advice ?? "Keep it in a variable, print it, or remove the statement.",
  }),
);

export const promiseNotAwaited = defineMessage(
  {
    code: "W4022",
    title: "A promise is not awaited",
    explanation:
      "Calling an `async` function only starts it. Without `await`, the program goes on before that work is done.",
    wrong: 'async def save():\n    print_line("saved")\nend\nsave()',
    right: 'async def save():\n    print_line("saved")\nend\nawait save()',
  },
  () => ({
    message: "this promise is not awaited",
    hint: "Write `await` before it, or `val _ = ...` to let it run in the background.",
  }),
);

export const unusedVariable = defineMessage(
  {
    code: "W4023",
    title: "A variable is never read",
    explanation:
      "Nothing reads this variable, which often means a misspelt name or a forgotten step. Names that start with " +
      "`_`, parameters, and top-level `val` and `var` declarations, which other modules may import, are exempt.",
    wrong: "def area(side: Int) -> Int:\n    val squared = side * side\n    side\nend",
    right: "def area(side: Int) -> Int:\n    val squared = side * side\n    squared\nend",
  },
  (name: string, isImplicit: boolean, similar: string | undefined) => ({
    message: `the variable \`${name}\` is ${isImplicit ? "assigned, but never read" : "never read, so it is unused"}`,
    hint: similar
      ? `This assignment declares a new variable. Did you mean \`${similar}\`?`
      : `Remove it, or name it \`_${name}\` if it is unused on purpose.`,
  }),
);

export const unusedImport = defineMessage(
  {
    code: "W4024",
    title: "An import is not used",
    explanation:
      "Nothing in this file uses the imported name. To run a module only for its effects, import it under a name " +
      "that starts with `_`.",
    wrong: "from shapes import area, perimeter\nprint_line(area(3))",
    right: "from shapes import area\nprint_line(area(3))",
    files: {
      "shapes.rpy": "def area(side: Int) -> Int: side * side end\ndef perimeter(side: Int) -> Int: side * 4 end",
    },
  },
  (name: string, isModule: boolean) => ({
    message: `\`${name}\` is imported, but never used`,
    hint: isModule
      ? `Remove the unused import, or write \`as _${name}\` after it to run the module only for its effects.`
      : "Remove the unused name from the import.",
  }),
);

export const hiddenVariable = defineMessage(
  {
    code: "W4025",
    title: "A var hides another",
    explanation:
      "`var` always makes a new variable. In an inner block it hides the outer one until the block ends, so " +
      "assignments there do not reach the outer one.",
    wrong: "var total = 0\nfor n in [1, 2]:\n    var total = total + n\n    print_line(total)\nend",
    right: "var total = 0\nfor n in [1, 2]:\n    total = total + n\n    print_line(total)\nend",
  },
  (name: string, outer: Span) => ({
    message: `this \`var\` makes a new \`${name}\`, which hides the outer one`,
    notes: [{ span: outer, message: `the outer \`${name}\` is declared here, and keeps its value` }],
    hint: `Leave out \`var\` to assign the outer \`${name}\`, or choose another name.`,
  }),
);

export const sharedRepetition = defineMessage(
  {
    code: "W4026",
    title: "Repetition shares one mutable value",
    explanation:
      "`[row] * n` holds the same row `n` times, so a change to one shows in all. A comprehension evaluates its " +
      "element anew for each position.",
    wrong: "val grid = [[0] * 3] * 2\ngrid[0][0] = 1\nprint_line(grid)",
    right: "val grid = [[0] * 3 for _ in range(2)]\ngrid[0][0] = 1\nprint_line(grid)",
  },
  (what: string, comprehension: string) => ({
    message: `this repeats the same ${what}, so the copies are shared and change together`,
    hint: `Make a new one for each position with a comprehension: \`${comprehension}\`.`,
  }),
);

export const truncatedDivision = defineMessage(
  {
    code: "W4027",
    title: "An Int division is used as a Real",
    explanation:
      "Dividing two `Int`s drops the fraction, whatever type is expected of the result: `7 / 2` is 3, and only then " +
      "becomes a `Real`.",
    wrong: "val half: Real = 7 / 2\nprint_line(half)",
    right: "val half: Real = 7.0 / 2\nprint_line(half)",
  },
  () => ({
    message: "this `Int` division truncates, dropping the fraction before the result becomes a `Real`",
    hint: "Make an operand a `Real`, as in `to_real(a) / b`, or write `to_real(a / b)` if you mean to truncate.",
  }),
);

export const unfinishedCode = defineMessage(
  {
    code: "W4028",
    title: "Unfinished code",
    explanation: "`todo` stands for code that is still to be written. It fits any type, and panics when it is reached.",
    wrong: "def half(n: Int) -> Int:\n    todo\nend",
    right: "def half(n: Int) -> Int:\n    n / 2\nend",
  },
  () => ({
    message: "this `todo` panics if it is reached",
    hint: "Replace it with the missing code.",
  }),
);

export const tryUnwrapAsValue = defineMessage(
  {
    code: "W4029",
    title: "tryUnwrap is used as a value",
    explanation:
      "`tryUnwrap(x)` leaves the function that it is written in. Handed to another function, or with a `_` for its " +
      "argument, it runs inside some other call and cannot leave yours, so a failure is a panic.",
    wrong: 'print_line(map([parse_int("1")], tryUnwrap))',
    right: 'print_line([number? for number in [parse_int("1")]])',
  },
  () => ({
    message: "as a value, `tryUnwrap` cannot pass a failure on, and panics instead",
    hint: "Write `[x? for x in xs]` or `all_ok(xs)?` to pass it on, or `unwrap` if you mean to panic.",
  }),
);
