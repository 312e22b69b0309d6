import { defineMessage } from "../diagnostic.ts";

export const patternMismatch = defineMessage(
  {
    code: "E3301",
    title: "Pattern of the wrong type",
    explanation: "A pattern describes values of the type that it is matched against.",
    wrong: "val (a, b) = (1, 2, 3)\nprint_line(a + b)\n",
    right: "val (a, b, _) = (1, 2, 3)\nprint_line(a + b)\n",
  },
  (what: string, type: string, hint: string) => ({
    message: `this pattern matches ${what}, but the value has type \`${type}\``,
    hint,
  }),
);

const SHAPE = "data Shape: | Rect(width: Int, height: Int) end\n";

export const patternFields = defineMessage(
  {
    code: "E3302",
    title: "Wrong constructor pattern",
    explanation:
      "A constructor's pattern has one pattern for each field, in order. With named fields, the others may be left out.",
    wrong: `${SHAPE}match Rect(1, 2): case Rect(w): print_line(w) end\n`,
    right: `${SHAPE}match Rect(1, 2): case Rect(width = w): print_line(w) end\n`,
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const unevenAlternatives = defineMessage(
  {
    code: "E3303",
    title: "Alternatives that bind different names",
    explanation: "The arm runs whichever alternative matched, so each must bind the same names.",
    wrong: "match (1, 0):\n    case (x, 0) | (0, _): print_line(x)\n    case _: print_line(0)\nend\n",
    right: "match (1, 0):\n    case (x, 0) | (0, x): print_line(x)\n    case _: print_line(0)\nend\n",
  },
  (name: string) => ({
    message: `this alternative does not bind \`${name}\``,
    hint: "Bind the same names in every alternative, or write separate arms.",
  }),
);
