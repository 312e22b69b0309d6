import type { Span } from "../../source/span.ts";
import { defineMessage, type Fix, type Note, type Wording } from "../diagnostic.ts";

/** What to say about an unknown name, and the text that would mend it. */
export interface Advice {
  readonly hint: string;
  readonly replacement?: string;
  readonly notes?: readonly Note[];
}

function advised(message: string, name: Span, advice: Advice | undefined, fallback: string): Wording {
  const { hint = fallback, replacement, notes = [] } = advice ?? {};
  if (replacement === undefined) return { message, hint, notes };
  return { message, hint, notes, fix: changeTo(name, replacement) };
}

export function changeTo({ start, end }: Span, replacement: string): Fix {
  return { title: `Change to \`${replacement}\``, span: { start, end }, replacement };
}

const MOST_LISTED = 12;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_LISTED).map((name) => `\`${name}\``);
  return shown.join(", ") + (names.length > MOST_LISTED ? ", …" : "");
}

type Named = Span & { readonly text: string };

export const unknownName = defineMessage(
  {
    code: "E2001",
    title: "Unknown name",
    explanation:
      "Nothing of this name is in sight. A variable is visible from its declaration to the end of its block; functions and types are visible in their whole block.",
    wrong: "val count = 3\nprint_line(cuont)\n",
    right: "val count = 3\nprint_line(count)\n",
  },
  (what: string, name: Named, advice: Advice | undefined) =>
    advised(`unknown ${what} \`${name.text}\``, name, advice, "Declare it or import it, or check its spelling."),
);

export const unknownType = defineMessage(
  {
    code: "E2002",
    title: "Unknown type",
    explanation:
      "No type of this name is built in, declared or imported. A type parameter is declared in brackets after the function's name.",
    wrong: "def twice(n: int) -> Int: 2 * n end\n",
    right: "def twice(n: Int) -> Int: 2 * n end\n",
  },
  (what: string, name: Named, advice: Advice | undefined) =>
    advised(
      `unknown ${what} \`${name.text}\``,
      name,
      advice,
      name.text.length === 1
        ? `Declare a type parameter in brackets after the name, as in \`def f[${name.text}](…)\`.`
        : "Declare it or import it, or check its spelling.",
    ),
);

export const unknownMember = defineMessage(
  {
    code: "E2003",
    title: "Unknown field or method",
    explanation: "`x.name` reads a field. `x.name(…)` calls a field, a method, or any function that takes `x` first.",
    wrong: 'val user = {name = "Ana"}\nprint_line(user.nmae)\n',
    right: 'val user = {name = "Ana"}\nprint_line(user.name)\n',
  },
  (type: string, what: "field" | "method", name: Named, advice: Advice | undefined, fields: readonly string[]) =>
    advised(
      `\`${type}\` has no ${what} \`${name.text}\``,
      name,
      advice,
      what === "method"
        ? `No function \`${name.text}\` is in sight either.`
        : fields.length > 0
          ? `Its fields are ${listed(fields)}.`
          : "Only records, instances and data values have fields.",
    ),
);

export function didYouMean(replacement: string | undefined): Advice | undefined {
  return replacement === undefined ? undefined : { hint: `Did you mean \`${replacement}\`?`, replacement };
}

export const notExported = defineMessage(
  {
    code: "E2004",
    title: "No such member",
    explanation:
      "A module offers the names that it declares at top level, but for those that start with `_`. A data type offers its constructors.",
    files: { "prices.rpy": "val _margin = 2\ndef price(cost: Int) -> Int: cost * _margin end\n" },
    wrong: "from prices import _margin\nprint_line(_margin)\n",
    right: "from prices import price\nprint_line(price(5))\n",
  },
  (owner: string, name: Named, isPrivate: boolean, advice: Advice | undefined, members: readonly string[]) =>
    isPrivate
      ? {
          message: `\`${name.text}\` is private to \`${owner}\``,
          hint: "A name that starts with `_` is not exported: rename it there to share it.",
        }
      : advised(
          `\`${owner}\` has no \`${name.text}\``,
          name,
          advice,
          members.length > 0 ? `It has ${listed(members)}.` : "It exports nothing.",
        ),
);

const HOW_TO_CHANGE: Readonly<Record<string, string>> = {
  import: "It names a value of JavaScript's. Declare a `var` that starts with that value.",
  parameter: "To change a parameter, write `var` before its name.",
  loop: "A loop's variable is new on each round: copy it into a `var` to change it.",
  pattern: "Copy it into a `var` to change it.",
};

export const immutableVariable = defineMessage(
  {
    code: "E2005",
    title: "Assignment to an immutable variable",
    explanation:
      "Only a `var` can be assigned. A `val`, a parameter, a loop's variable and a pattern's binding keep their value.",
    wrong: "val total = 0\ntotal = 5\n",
    right: "var total = 0\ntotal = 5\nprint_line(total)\n",
  },
  (name: string, origin: string, declared: Span | undefined) => ({
    message: `\`${name}\` cannot be assigned`,
    hint: HOW_TO_CHANGE[origin] ?? "Declare it with `var` instead of `val` to change it.",
    notes: declared ? [{ span: declared, message: "it is declared here" }] : [],
  }),
);

export const cannotAssign = defineMessage(
  {
    code: "E2006",
    title: "Not assignable",
    explanation:
      "A `var`, an element of a list or dict, and a `var` field of an instance can be assigned. Strings, tuples, records and data values never change, and a module's variables are changed only by that module.",
    wrong: "val point = {x = 1, y = 2}\npoint.x = 5\n",
    right: "val point = {x = 1, y = 2}\nprint_line(point with {x = 5})\n",
  },
  (what: string, hint: string) => ({ message: `${what} cannot be assigned`, hint }),
);

export const implicitFromInside = defineMessage(
  {
    code: "E2007",
    title: "Outer variable needs `var`",
    explanation:
      "In Python this assignment would make a new local variable; here it would change the outer one. To leave no doubt, an outer variable that a function assigns must be declared with `var`.",
    wrong: "count = 0\ndef bump(): count = count + 1 end\n",
    right: "var count = 0\ndef bump(): count = count + 1 end\n",
  },
  (name: string, declared: Span | undefined) => ({
    message: `\`${name}\` belongs to the code around this function, and was declared without \`var\``,
    hint: `Declare the outer one as \`var ${name}\` to share it, or write \`var ${name}\` here for a variable of this function's own.`,
    notes: declared ? [{ span: declared, message: "it is first assigned here" }] : [],
  }),
);

export const fieldWithoutSelf = defineMessage(
  {
    code: "E2008",
    title: "Field assigned without `self`",
    explanation:
      "In a method, assigning a field's bare name would declare a new variable and leave the field as it was.",
    wrong: "class Counter:\n    var count: Int = 0\n    def reset(self): count = 0 end\nend\n",
    right: "class Counter:\n    var count: Int = 0\n    def reset(self): self.count = 0 end\nend\n",
  },
  (name: Named) =>
    advised(
      `\`${name.text}\` is a field, but this would declare a new variable`,
      name,
      {
        hint: `Write \`self.${name.text}\` for the field, or \`var ${name.text}\` for a variable.`,
        replacement: `self.${name.text}`,
      },
      "",
    ),
);
