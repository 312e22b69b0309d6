import { defineMessage } from "../diagnostic.ts";

const MONEY = {
  "node_modules/money/package.json":
    '{ "exports": { ".": { "rpy": "./money.rpy" }, "./tax": { "rpy": "./tax.rpy" } } }\n',
  "node_modules/money/money.rpy": "val cents = 100\n",
};

export const unexportedModule = defineMessage(
  {
    code: "E5010",
    title: "The package has no such module",
    explanation: "Of an RPython package, only what the `exports` of its `package.json` list can be imported.",
    wrong: 'from "money/money" import cents\nprint_line(cents)\n',
    right: 'from "money" import cents\nprint_line(cents)\n',
    files: MONEY,
  },
  (specifier: string, name: string, offered: readonly string[]) => ({
    message: `the package \`${name}\` does not export \`${specifier}\``,
    hint: `It has ${offered.map((it) => `\`"${it}"\``).join(", ")}.`,
  }),
);

export const missingPackageSource = defineMessage(
  {
    code: "E5011",
    title: "A package lacks the source that it names",
    explanation:
      "The `exports` of the package lead to a `.rpy` file that is not there. Most often the package was published without its sources, because `files` in its `package.json` leaves them out.",
    wrong: 'from "money/tax" import cents\nprint_line(cents)\n',
    right: 'from "money" import cents\nprint_line(cents)\n',
    files: MONEY,
  },
  (specifier: string, file: string) => ({
    message: `\`${specifier}\` leads to \`${file}\`, and there is no such file`,
    hint: "Check the name. If it is right, the package must list its sources under `files` in its package.json.",
  }),
);

export const passingOnJavaScript = defineMessage(
  {
    code: "E5012",
    title: "JavaScript's names cannot be passed on",
    explanation:
      "`from … export` passes on the names of an RPython module. Whoever needs a name of JavaScript's imports it from its own package; your functions may take and give its values all the same.",
    wrong: 'from js export URL\nprint_line("ready")\n',
    right: 'print_line("ready")\n',
  },
  (module: string) => ({
    message: `\`${module}\` is JavaScript, so its names cannot be passed on`,
    hint: "Write `import`. To offer one of them, declare a function, a `val` or a `type` of your own for it.",
  }),
);

export const quotedModuleFile = defineMessage(
  {
    code: "E5013",
    title: "An RPython file is named in quotes",
    explanation:
      "Quotes are for packages and for JavaScript. A module of your own is named without them, with dots between its folders and no `.rpy`.",
    wrong: 'from "./shop/money.rpy" import cents\nprint_line(cents)\n',
    right: "from shop.money import cents\nprint_line(cents)\n",
    files: { "shop/money.rpy": "val cents = 100\n" },
  },
  (specifier: string, name: string | undefined) => ({
    message: `\`${specifier}\` is an RPython module, which is imported without quotes`,
    hint:
      name === undefined
        ? "Its file and folders must then be spelt as names are, with letters, digits and `_`."
        : `Write \`${name}\`.`,
  }),
);
