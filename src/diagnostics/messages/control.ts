import type { Span } from "../../source/span.ts";
import { defineMessage } from "../diagnostic.ts";

export const missingReturn = defineMessage(
  {
    code: "E3201",
    title: "Path without a value",
    explanation: "Every path through a function with a result ends in a `return` or in a last expression of that type.",
    wrong: "def sign(n: Int) -> Int:\n    if n < 0: return -1 end\nend\n",
    right: "def sign(n: Int) -> Int:\n    if n < 0: return -1 end\n    1\nend\n",
  },
  (title: string, type: string, path: Span) => ({
    message: `${title} must return \`${type}\`, but can reach its end without a value`,
    hint: "Add a `return` or a last value, or give the last `if` an `else`.",
    notes: [{ span: path, message: "a path ends after this" }],
  }),
);

export const outsideLoop = defineMessage(
  {
    code: "E3202",
    title: "`break` or `continue` outside a loop",
    explanation:
      "These act on the nearest `while` or `for` of the same function. They cannot stand in a loop's condition or in a comprehension.",
    wrong: "each([1, 2], lambda (n: Int): if n == 2: break end end)\n",
    right: "for n in [1, 2]: if n == 2: break end end\n",
  },
  (keyword: string) => ({
    message: `\`${keyword}\` is not inside a loop`,
    hint: "It works in the body of a `while` or `for`, and not from a function inside it. `return` leaves a function.",
  }),
);

export const returnOutsideFunction = defineMessage(
  {
    code: "E3203",
    title: "`return` outside a function",
    explanation: "`return` leaves a function, a lambda or a test. The top level of a file has nothing to return to.",
    wrong: 'if input() == "": return end\n',
    right: 'if input() == "": exit(0) end\n',
  },
  () => ({
    message: "`return` is not inside a function",
    hint: "End the program with `exit(0)`, or look for an extra `end` above.",
  }),
);

export const cannotLeave = defineMessage(
  {
    code: "E3204",
    title: "Jump out of a `defer`",
    explanation:
      "A `defer` runs while its block is already being left, so `return`, `?`, `break` and `continue` cannot leave it. Nor can `?` leave a default value or an iterator, whose reader could not be given the failure.",
    wrong: 'def save() -> Result[Unit, String]:\n    defer write_file("log.txt", "done")?\n    Ok(())\nend\n',
    right: 'def save() -> Result[Unit, String]:\n    defer unwrap(write_file("log.txt", "done"))\n    Ok(())\nend\n',
  },
  (keyword: string, place: string) => ({
    message: `\`${keyword}\` cannot leave ${place}`,
    hint: /iterator|yields/.test(place)
      ? "Give each `Result` as an element, for `all_ok` to gather; or build a list, which `?` can leave."
      : keyword === "?"
        ? "Handle the failure there, with `match` or `unwrap`."
        : "Use an `if` to skip the rest of it.",
  }),
);

export const notFallible = defineMessage(
  {
    code: "E3205",
    title: "Not a `Result` or a `Maybe`",
    explanation: "`?` takes a `Result` or a `Maybe`, and a `try` block ends with one.",
    wrong: 'print_line(to_int("12")?)\n',
    right: 'print_line(parse_int("12")?)\n',
  },
  (subject: "`?` takes" | "a `try` ends with", type: string) => ({
    message: `${subject} a \`Result\` or a \`Maybe\`, not \`${type}\``,
    hint:
      subject !== "`?` takes"
        ? "Wrap the last value in `Ok(…)` or `Just(…)`."
        : type.startsWith("Promise")
          ? "Write `await` before it."
          : "This cannot fail: remove the `?`.",
  }),
);

export const propagationMismatch = defineMessage(
  {
    code: "E3206",
    title: "`?` does not fit its function",
    explanation:
      "`?` hands a failure on unchanged, so the function, `try` or `collect` that it leaves must have a type that can hold it.",
    wrong: "def doubled(text: String) -> Int: 2 * parse_int(text)? end\n",
    right: "def doubled(text: String) -> Result[Int, String]: Ok(2 * parse_int(text)?) end\n",
  },
  (fallible: string, place: string, target: string, hint: string, at: Span | undefined) => ({
    message: `\`?\` cannot pass on the failure of a \`${fallible}\`, because ${place} gives \`${target}\``,
    hint,
    notes: at ? [{ span: at, message: `it gives \`${target}\`` }] : [],
  }),
);

export const awaitOutsideAsync = defineMessage(
  {
    code: "E3207",
    title: "`await` outside an `async` function",
    explanation: "`await` works in an `async def`, an `async lambda`, a test and at top level.",
    wrong: "async def one() -> Int: 1 end\ndef two() -> Int: 1 + await one() end\n",
    right: "async def one() -> Int: 1 end\nasync def two() -> Int: 1 + await one() end\n",
  },
  (keyword: string) => ({
    message: "`await` is not inside an `async` function",
    hint: `Write \`async ${keyword}\`; its callers then \`await\` it in turn.`,
  }),
);

export const notAPromise = defineMessage(
  {
    code: "E3208",
    title: "Nothing to wait for",
    explanation: "`await` takes a promise, which a call of an `async` function gives.",
    wrong: "def one() -> Int: 1 end\nprint_line(await one())\n",
    right: "async def one() -> Int: 1 end\nprint_line(await one())\n",
  },
  (type: string, isListOfPromises: boolean) => ({
    message: `\`await\` takes a \`Promise\`, not \`${type}\``,
    hint: isListOfPromises
      ? "Wait for a list of promises with `await all(…)`."
      : "This value is ready: remove the `await`.",
  }),
);

export const missingElse = defineMessage(
  {
    code: "E3209",
    title: "`if` as a value without `else`",
    explanation: "An `if` that is used as a value needs one for the case that no condition holds.",
    wrong: 'val n = input_int()\nprint_line(if n < 0: "negative" end)\n',
    right: 'val n = input_int()\nprint_line(if n < 0: "negative" else: "not negative" end)\n',
  },
  () => ({
    message: "this `if` is used as a value, but has no `else`",
    hint: "Add an `else` with the value for all other cases.",
  }),
);

export const misplacedYield = defineMessage(
  {
    code: "E3210",
    title: "`yield` outside an iterator's function",
    explanation: "Only a function whose declared result is an `Iterator[T]` can yield, and it cannot be `async`.",
    wrong: "def digits() -> List[Int]:\n    yield 0\nend\n",
    right: "def digits() -> Iterator[Int]:\n    yield 0\nend\n",
  },
  (isAsync: boolean, element: string) => ({
    message: isAsync ? "an `async` function cannot yield" : "`yield` is not inside a function that gives an iterator",
    hint: isAsync
      ? "Gather the values in a list, or take a function and call it with each."
      : `Declare the function's result as \`Iterator[${element}]\`.`,
  }),
);
