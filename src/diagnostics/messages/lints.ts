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
      "becomes a `Real`. The same goes for a quotient in a variable that is used only as a `Real`.",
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

export const droppedResults = defineMessage(
  {
    code: "W4030",
    title: "Results in a collection are dropped",
    explanation: "Each `Result` in this list, or other collection, may hold a failure that nothing looks at.",
    wrong: '[write_file(name, "") for name in ["a.txt", "b.txt"]]',
    right: 'unwrap(all_ok([write_file(name, "") for name in ["a.txt", "b.txt"]]))',
  },
  (type: string) => ({
    message: `this \`${type}\` is dropped, so a failed \`Result\` in it would go unnoticed`,
    hint: "Gather the failures of a list with `all_ok`, or drop it on purpose with `val _ = ...`.",
  }),
);

export const unreadResult = defineMessage(
  {
    code: "W4031",
    title: "A top-level Result is never read",
    explanation:
      "Keeping a `Result` in a variable does not deal with its failure. This is reported for the file that a program " +
      "starts from, since the variables of other modules are there for their importers.",
    wrong: 'val saved = write_file("notes.txt", "hello")',
    right: 'val saved = write_file("notes.txt", "hello")\nunwrap(saved)',
  },
  (name: string) => ({
    message: `nothing reads \`${name}\`, so a failed \`Result\` in it would go unnoticed`,
    hint: "Handle it with `match`, stop on a failure with `?`, or drop it on purpose with `val _ = ...`.",
  }),
);

export const errorsDropped = defineMessage(
  {
    code: "W4032",
    title: "A jump drops the errors of a collect",
    explanation:
      "A `collect` goes on after a failure, and hands over its errors only at its end. A `return`, `break` or " +
      "`continue` that leaves it on the way throws away those that it has gathered.",
    wrong:
      "def total(a: String, isFree: Boolean) -> Result[Int, List[String]]:\n    collect:\n" +
      "        val n = parse_int(a)?\n        if isFree: return Ok(0) end\n        n\n    end\nend",
    right:
      "def total(a: String, isFree: Boolean) -> Result[Int, List[String]]:\n    collect:\n" +
      "        val n = parse_int(a)?\n        if isFree: 0 else: n end\n    end\nend",
  },
  (keyword: string, failing: Span) => ({
    message: `this \`${keyword}\` leaves the \`collect\`, and drops the errors that it has gathered`,
    notes: [{ span: failing, message: "this may have failed by then" }],
    hint: "Make the choice in the block's last expression, or before the `collect`.",
  }),
);

export const reorderedParameter = defineMessage(
  {
    code: "W4033",
    title: "Parameters are in another order than the trait's",
    explanation:
      "A call goes by the trait's declaration, and an `impl` receives the arguments by position. Its parameters may " +
      "have other names, but one that has the name of a different position gets the wrong argument.",
    wrong:
      "trait Span:\n    def span(self, low: Int, high: Int) -> Int\nend\n" +
      "impl Span for Int:\n    def span(self, high: Int, low: Int) -> Int: self * (high - low) end\nend",
    right:
      "trait Span:\n    def span(self, low: Int, high: Int) -> Int\nend\n" +
      "impl Span for Int:\n    def span(self, low: Int, high: Int) -> Int: self * (high - low) end\nend",
  },
  (name: string, trait: string, declaration: string) => ({
    message: `\`${trait}\` has \`${name}\` in another position, so this parameter gets a different argument`,
    hint: `Keep the trait's order: ${declaration}.`,
  }),
);

const SPECIAL_METHODS: readonly (readonly [names: string, advice: string])[] = [
  [
    "init new post_init",
    "The class's name makes an instance from its fields. Compute them in a function that calls it.",
  ],
  ["str repr format", "Say how it prints with `impl Show`."],
  ["eq ne hash", "An instance equals only itself. A record or a `data` value compares by its contents."],
  ["lt le gt ge cmp", "Order it with `impl Ord`."],
  ["add sub mul truediv mod neg", "Define the operator outside the class, as in `def +(a: T, b: T) -> T`."],
  ["iter next", "Write a method that yields, and loop over its result."],
  ["enter exit del", "Use `defer` for what must run when a block is left."],
];

export const specialMethod = defineMessage(
  {
    code: "W4034",
    title: "A method has one of Python's special names",
    explanation:
      "No method is called for you because of its name: `__init__`, `__str__` and their like are plain methods.",
    wrong: "class Ball:\n    var x: Int = 0\n    def __init__(self, x: Int): self.x = x % 500 end\nend",
    right: "class Ball:\n    var x: Int\nend\ndef ball(x: Int) -> Ball: Ball(x % 500) end",
  },
  (name: string) => ({
    message: `\`${name}\` is a plain method, which runs only when it is called by name`,
    hint:
      SPECIAL_METHODS.find(([names]) => names.split(" ").includes(name.slice(2, -2)))?.[1] ??
      "Give it a plain name, and call it with a dot.",
  }),
);

export const passedOverVariable = defineMessage(
  {
    code: "W4035",
    title: "`@` passes over a function in a variable",
    explanation:
      "`@f` means the declared function `f` if there is one, even where a parameter or variable of that name is nearer.",
    wrong: "def apply(abs: fn(Int) -> Int) -> List[Int]: map([-1], @abs) end",
    right: "def apply(abs: fn(Int) -> Int) -> List[Int]: map([-1], abs) end",
  },
  (name: string, noun: string, declared: Span | undefined) => ({
    message: `\`@${name}\` is the declared function \`${name}\`, not the ${noun} of that name`,
    notes: declared ? [{ span: declared, message: `the ${noun} is declared here` }] : [],
    hint: `Leave out the \`@\` to use the ${noun}, or else rename it.`,
  }),
);

export const reversedBounds = defineMessage(
  {
    code: "W4036",
    title: "Bounds are the wrong way round",
    explanation: "`validate.range` and `clamp` take the value first, then the lower bound, then the upper one.",
    wrong: "print_line(validate.range(0, 150, 25))",
    right: "print_line(validate.range(25, 0, 150))",
  },
  (name: string) => ({
    message: `the arguments of \`${name}\` seem to be in the wrong order`,
    hint: `Write the value first and the lower bound before the upper: \`${name}(x, low, high)\`.`,
  }),
);

export const uncallableLambda = defineMessage(
  {
    code: "W4037",
    title: "Nothing decides a lambda's parameter types",
    explanation:
      "A lambda is not generic: its parameters get their types from where it is used. If nothing in the file, or in " +
      "the entry at a prompt, decides them, they are `Never`, and no later call can pass anything.",
    wrong: "val plus = lambda x, y: x + y",
    right: "val plus = lambda (x: Int, y: Int): x + y end",
  },
  (names: readonly string[]) => ({
    message: `nothing decides the type of ${names.map((name) => `\`${name}\``).join(" and ")}, so this lambda cannot be called`,
    hint: `Write the types, as in \`lambda (${names.map((name) => `${name}: Int`).join(", ")}): … end\`.`,
  }),
);
