import { defineMessage } from "../diagnostic.ts";

export const nestedTooDeeply = defineMessage(
  {
    code: "E1901",
    title: "Nested too deeply",
    explanation: "Brackets, blocks, lambdas and prefix operators may stand inside one another up to 200 levels deep.",
    wrong: {
      description: "A number inside 300 pairs of parentheses.",
      make: () => `print_line(${"(".repeat(300)}1${")".repeat(300)})`,
    },
    right: "print_line(1)",
  },
  (limit: number) => ({
    message: `this is nested deeper than the limit of ${limit} levels`,
    hint: "Look for brackets or blocks that are never closed, or move the inner part into a variable or a function.",
  }),
);

export const chainTooLong = defineMessage(
  {
    code: "E1902",
    title: "Chain too long",
    explanation:
      "A chain of operators, calls, indexes or `elif` branches has at most 1,200 links. Chains inside one another add up.",
    wrong: { description: "A sum of 2,000 terms.", make: () => `print_line(1${" + 1".repeat(1999)})` },
    right: "print_line(sum([1] * 2000))",
  },
  (limit: number) => ({
    message: `this chain of operators or branches is longer than the limit of ${limit}`,
    hint: "Split it over several variables, or keep the values in a list or a dict.",
  }),
);

export const tooManyArguments = defineMessage(
  {
    code: "E1903",
    title: "Too many arguments",
    explanation: "A call has at most 10,000 arguments, and a function at most 10,000 parameters.",
    wrong: {
      description: "A call of `max` with 20,000 numbers.",
      make: () => `print_line(max(${"1, ".repeat(20_000)}))`,
    },
    right: "print_line(max([1] * 20000))",
  },
  (limit: number) => ({
    message: `these parentheses hold more than the limit of ${limit} arguments or parameters`,
    hint: "Pass the values as one list, in square brackets.",
  }),
);
