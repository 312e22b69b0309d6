import type { Span } from "../../source/span.ts";
import { defineMessage } from "../diagnostic.ts";

export const unsetVariable = defineMessage(
  {
    code: "E4001",
    title: "A variable may not be set",
    explanation:
      "A variable can be read only where every path through the program has given it a value. An `if` without an " +
      "`else` may run no branch, and a loop may run no round; `while True` is left only by `break`.",
    wrong: 'var size: String\nif input_int() > 9:\n    size = "big"\nend\nprint_line(size)',
    right: 'var size: String\nif input_int() > 9:\n    size = "big"\nelse:\n    size = "small"\nend\nprint_line(size)',
  },
  (name: string, declaration: Span | undefined) => ({
    message: `\`${name}\` may not have a value here`,
    notes: declaration
      ? [{ span: declaration, message: `\`${name}\` is declared here, but some path does not assign it` }]
      : [],
    hint: `Assign \`${name}\` on every path before this line, or give it a first value with \`var ${name} = ...\`.`,
  }),
);

/** `user` is a phrase such as "`area`" or "this lambda"; `through` names the functions in between. */
export const usedTooEarly = defineMessage(
  {
    code: "E4002",
    title: "A function is used before a variable that it needs",
    explanation:
      "Functions are visible in their whole block, but variables get their values from the top down. A function " +
      "cannot be called or passed on until every variable that it needs, itself or through other functions, is set. " +
      "The same holds for lambdas, methods and default values.",
    wrong: "print_line(taxed(100))\nval rate = 20\ndef taxed(price: Int) -> Int:\n    price + price * rate / 100\nend",
    right: "val rate = 20\nprint_line(taxed(100))\ndef taxed(price: Int) -> Int:\n    price + price * rate / 100\nend",
  },
  (user: string, name: string, through: string | undefined, declaration: Span) => ({
    message: `${user} needs \`${name}\`${through ? ` (through ${through})` : ""}, which may not be set yet`,
    notes: [{ span: declaration, message: `\`${name}\` is declared here` }],
    hint: `Set \`${name}\` before this line, or move this line below the place that sets it.`,
  }),
);

export const unsetInModule = defineMessage(
  {
    code: "E4003",
    title: "An imported variable may not be set",
    explanation:
      "A module's top level has run by the time it is imported. A variable that some path through it leaves unset " +
      "cannot be read from another module, and neither can a function that needs it be used.",
    wrong: "import settings\nprint_line(settings.level)",
    right: "import settings\nprint_line(settings.name)",
    files: { "settings.rpy": 'val name = "demo"\nvar level: Int\nif len(args()) > 0:\n    level = 2\nend' },
  },
  (name: string, user: string | undefined) => ({
    message: `${user ? `\`${user}\` needs \`${name}\`, which` : `\`${name}\``} may be left unset by its module`,
    hint: `In that module, give \`${name}\` a value on every path through the top level.`,
  }),
);

export const unreachableCode = defineMessage(
  {
    code: "W4004",
    title: "Unreachable code",
    explanation:
      "No path leads to this code: what stands before it always returns, breaks, continues, panics or loops for ever.",
    wrong: 'def twice(n: Int) -> Int:\n    return n * 2\n    print_line("doubled")\nend',
    right: 'def twice(n: Int) -> Int:\n    print_line("doubled")\n    return n * 2\nend',
  },
  (cause: Span) => ({
    message: "this code can never run",
    notes: [{ span: cause, message: "the program never gets past this" }],
    hint: "Remove it, or move it up to where it can run.",
  }),
);
