import type { Span } from "../../source/span.ts";
import { defineMessage } from "../diagnostic.ts";

const MOST_LISTED = 12;

function lines(signatures: readonly string[]): string {
  const rest = signatures.length - MOST_LISTED;
  return [...signatures.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])]
    .map((line) => `\n  ${line}`)
    .join("");
}

export const notAFunction = defineMessage(
  {
    code: "E3101",
    title: "Not a function",
    explanation: "Only a function can be called. A value straight before a parenthesis is a call, not a product.",
    wrong: "val n = 3\nprint_line(n(1 + 2))\n",
    right: "val n = 3\nprint_line(n * (1 + 2))\n",
  },
  (title: string, type: string, declared: Span | undefined) => ({
    message: `${title} is not a function: it has type \`${type}\``,
    hint: /^(List|Dict|String)/.test(type)
      ? "Read an element with square brackets."
      : "Leave out the parentheses, or put an operator before them.",
    notes: declared ? [{ span: declared, message: "it is declared here" }] : [],
  }),
);

export const argumentCount = defineMessage(
  {
    code: "E3102",
    title: "Wrong number of arguments",
    explanation:
      "A call gives one argument for each parameter. Only a parameter or field with a default may be left out.",
    wrong: "def half(n: Int) -> Int: n / 2 end\nprint_line(half(1, 2))\n",
    right: "def half(n: Int) -> Int: n / 2 end\nprint_line(half(12))\n",
  },
  (
    title: string,
    count: { least: number; most: number; given: number },
    missing: string | undefined,
    signature: string,
  ) => {
    const { least, most, given } = count;
    const takes = `${least === most ? most || "no" : `${least} to ${most}`} argument${most === 1 && least === 1 ? "" : "s"}`;
    return {
      message: missing
        ? `${title} needs an argument for \`${missing}\``
        : `${title} takes ${takes}, but is given ${given || "none"}`,
      hint: `It is \`${signature}\`.`,
    };
  },
);

export const namedArgument = defineMessage(
  {
    code: "E3103",
    title: "Wrong named argument",
    explanation: "Named arguments come last, and each names a parameter that has no other argument.",
    wrong: 'def greet(name: String, times: Int = 1): print_line(name * times) end\ngreet("a", tims = 2)\n',
    right: 'def greet(name: String, times: Int = 1): print_line(name * times) end\ngreet("a", times = 2)\n',
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const misplacedSpread = defineMessage(
  {
    code: "E3132",
    title: "`*` argument without a `*` parameter",
    explanation: "The length of a list is not known until the program runs, so `*xs` can fill only a `*` parameter.",
    wrong: "def add(a: Int, b: Int) -> Int: a + b end\nprint_line(add(*[1, 2]))\n",
    right: "def add(*terms: Int) -> Int: sum(terms) end\nprint_line(add(*[1, 2]))\n",
  },
  (title: string, isVariadic: boolean, signature: string) => ({
    message: isVariadic ? "a `*` argument can fill only the `*` parameter" : `${title} has no \`*\` parameter`,
    hint: `It is \`${signature}\`. ${isVariadic ? "Give the arguments before that one by one." : "Leave out the `*` to pass the collection itself, or give its elements one by one."}`,
  }),
);

export const noOverload = defineMessage(
  {
    code: "E3104",
    title: "No overload fits",
    explanation: "Several functions have this name, and none of them takes these arguments.",
    wrong: "print_line(len(12345))\n",
    right: "print_line(len(to_string(12345)))\n",
  },
  (title: string, given: readonly string[], candidates: readonly string[], advice: string | undefined) => ({
    message: `no version of ${title} takes ${given.length === 0 ? "no arguments" : `the argument${given.length === 1 ? "" : "s"} \`(${given.join(", ")})\``}`,
    hint: `${advice ? `${advice} ` : ""}The versions are:${lines(candidates)}`,
  }),
);

export const ambiguousCall = defineMessage(
  {
    code: "E3105",
    title: "Several overloads fit",
    explanation:
      "An exact fit beats one that converts its arguments, and a plain function beats a generic one. Here none is best.",
    wrong:
      "def mix(a: Int, b: Real) -> Real: a + b end\ndef mix(a: Real, b: Int) -> Real: a * b end\nprint_line(mix(1, 2))\n",
    right:
      "def mix(a: Int, b: Real) -> Real: a + b end\ndef mix(a: Real, b: Int) -> Real: a * b end\nprint_line(mix(1, 2.0))\n",
  },
  (title: string, candidates: readonly string[], advice: string) => ({
    message: `this use of ${title} is ambiguous`,
    hint: candidates.length > 1 ? `${advice} These fit equally:${lines(candidates)}` : advice,
  }),
);

export const ambiguousName = defineMessage(
  {
    code: "E3106",
    title: "Overloaded function as a value",
    explanation: "Several functions have this name, and nothing here says how many arguments the one you mean takes.",
    wrong: "val pick = max\nprint_line(pick(1, 2))\n",
    right: "val pick: fn(Int, Int) -> Int = max\nprint_line(pick(1, 2))\n",
  },
  (name: string, candidates: readonly string[]) => ({
    message: `\`${name}\` names several functions`,
    hint: `Write the type that you want, as in \`val f: fn(Int) -> Int = ${name}\`, or call it in a lambda. They are:${lines(candidates)}`,
  }),
);

export const misplacedPlaceholder = defineMessage(
  {
    code: "E3107",
    title: "`_` has no value",
    explanation:
      "One `_` as a whole argument makes a function of its call. In a pattern or before `=` it discards. It is nothing anywhere else.",
    wrong: "print_line(map([1, 2], _ + 1))\n",
    right: "print_line(map([1, 2], lambda n: n + 1))\n",
  },
  () => ({
    message: "`_` has no value here",
    hint: "A call may have one `_` as a whole argument. For anything else, write a lambda.",
  }),
);

export const typesInBrackets = defineMessage(
  {
    code: "E3130",
    title: "Wrong number of types in brackets",
    explanation: "Brackets after the name of a generic function give a type for each of its type parameters, in order.",
    wrong: 'def pair[A, B](a: A, b: B) -> (A, B): (a, b) end\nprint_line(pair[Real](1, "a"))\n',
    right: 'def pair[A, B](a: A, b: B) -> (A, B): (a, b) end\nprint_line(pair[Real, String](1, "a"))\n',
  },
  (title: string, wanted: number, given: number, signature: string) => ({
    message:
      wanted === 0
        ? `${title} takes no types in brackets`
        : `${title} takes ${wanted} type${wanted === 1 ? "" : "s"} in brackets, but is given ${given}`,
    hint: `It is \`${signature}\`. ${wanted === 0 ? "Leave the brackets out." : "Give all of its types, or none."}`,
  }),
);

export const typesOnValue = defineMessage(
  {
    code: "E3131",
    title: "Types in brackets after a value",
    explanation: "Only the name of a generic function, constructor or class takes types. An index is one value.",
    wrong: "val X = 0\nval Y = 0\nval grid = [[1]]\nprint_line(grid[X, Y])\n",
    right: "val X = 0\nval Y = 0\nval grid = [[1]]\nprint_line(grid[X][Y])\n",
  },
  () => ({
    message: "these brackets hold no single index, and follow no generic function",
    hint: "Write `grid[i][j]` for nested lists, or `d[(i, j)]` for a tuple key.",
  }),
);

export const missingTypeArgument = defineMessage(
  {
    code: "E3108",
    title: "`parse` without a type",
    explanation:
      "`parse`, `parse_json` and other functions with the bound `Parse` check a value against the type that is written in brackets.",
    wrong: 'print_line(parse_json("[1, 2]"))\n',
    right: 'print_line(parse_json[List[Int]]("[1, 2]"))\n',
  },
  (name: string) => ({
    message: `\`${name}\` needs the type to read`,
    hint: `Write it in brackets: \`${name}[List[Int]](…)\`.`,
  }),
);

export const badPattern = defineMessage(
  {
    code: "E3140",
    title: "A bad regular expression",
    explanation:
      "A pattern that is written out in a call of the module `re` is checked when the program is compiled. It must be one that Python accepts, and to which JavaScript's engine can give Python's answers.",
    wrong: 'import re\nprint_line(re.search("f(", "f(x)"))\n',
    right: 'import re\nprint_line(re.search(r"f\\(", "f(x)"))\n',
  },
  (reason: string) => ({
    message: `bad pattern: ${reason}`,
    hint: reason.includes("not supported")
      ? "Python accepts this, but JavaScript's engine would not always give the same answer."
      : "To match a special character itself, put a backslash before it in a raw string, or use `re.escape`.",
  }),
);
