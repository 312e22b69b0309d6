import { defineMessage } from "../diagnostic.ts";

const SIZES = {
  "sizes.ts":
    'export interface Box<T> { readonly item: T; label?: () => string }\nexport const box = <T>(item: T): Box<T> => ({ item });\nexport const scale = (size: number, options?: { unit: "cm" | "in" }): number => size * (options?.unit === "in" ? 2.54 : 1);\nexport const shelf = { sizes: [1, 2] };\n',
};
const SCALE = 'from "./sizes.ts" import scale\n';
const BOX = 'from "./sizes.ts" import Box, box\n';

/** `@acme/tools/text` is part of `@acme/tools`. */
function packageOf(specifier: string): string {
  return /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
}

export const missingPackage = defineMessage(
  {
    code: "E5101",
    title: "JavaScript module not found",
    explanation:
      "A quoted import names an installed package, a module of Node, or a file relative to the importing one, with its extension.",
    wrong: 'from "./sizes" import scale\nprint_line(scale(2))\n',
    right: `${SCALE}print_line(scale(2))\n`,
    files: SIZES,
  },
  (specifier: string, hasDeclarations: boolean) => {
    if (specifier.startsWith("node:")) {
      return {
        message: `Node has no module \`${specifier}\``,
        hint: "Check the spelling. For a module that is new in Node, install the `@types/node` of that release.",
      };
    }
    const isFile = /^\.{0,2}\//.test(specifier);
    const install = `Run \`npm install ${packageOf(specifier)}\` in the project's folder.`;
    const within = packageOf(specifier) === specifier ? "" : " If it is installed, it does not export that path.";
    return {
      message: hasDeclarations
        ? `\`${specifier}\` has declarations here, but no code`
        : `cannot find the ${isFile ? "file" : "package"} ` + `\`${specifier}\``,
      hint: isFile ? "The path starts at this file's folder, and includes the extension." : install + within,
    };
  },
);

export const untypedPackage = defineMessage(
  {
    code: "E5102",
    title: "Package without declarations",
    explanation:
      "The types of an import are read from the package's TypeScript declarations, or from its `@types` package. Without either, each function that you need takes an `extern`.",
    wrong: 'from "shout" import shout\nprint_line(shout("hi"))\n',
    right: 'extern def shout(text: String) -> String from "shout"\nprint_line(shout("hi"))\n',
    files: { "node_modules/shout/index.js": "exports.shout = (text) => text.toUpperCase();\n" },
  },
  (specifier: string) => {
    const types = `@types/${packageOf(specifier).replace(/^@(.*)\//, "$1__")}`;
    const byExtern = `declare what you need with \`extern def … from ${JSON.stringify(specifier)}\``;
    return {
      message: `\`${specifier}\` has no TypeScript declarations`,
      hint: /^\.{0,2}\//.test(specifier)
        ? "Only a `.js`, `.mjs`, `.cjs` or `.ts` file has names to import. Read data with `read_file` and `parse_json`."
        : `Try \`npm install -D ${types}\`, or ${byExtern}.`,
    };
  },
);

export const brokenDeclarations = defineMessage(
  {
    code: "E5103",
    title: "Broken declarations",
    explanation:
      "The TypeScript that describes an import cannot be read, or relies on a type that is nowhere to be found.",
    wrong: 'from "./draft.ts" import size\nprint_line(size)\n',
    right: `${SCALE}print_line(scale(2))\n`,
    files: { ...SIZES, "draft.ts": "export const size: = 3;\n" },
  },
  (reason: string) => ({
    message: `the declarations of this are broken: ${reason}`,
    hint: "Mend them, or install what they need or another version of the package. An `extern` does without them.",
  }),
);

export const typeTooDeep = defineMessage(
  {
    code: "E5104",
    title: "Type too deep to resolve",
    explanation: "TypeScript gave up on working out a declared type, as it does when one grows without end.",
    wrong: 'from "./deep.ts" import count\nprint_line(count("x"))\n',
    right: 'extern def count(text: String) -> Int from "./deep.ts"\nprint_line(count("x"))\n',
    files: {
      "deep.ts":
        "type Endless<T> = T extends never ? 0 : Endless<[T]>;\nexport const count = <T>(value: T) => String(value).length as Endless<T>;\n",
    },
  },
  () => ({
    message: "the declared type of this is too deep for TypeScript to resolve",
    hint: "Give the call its types in brackets, pass simpler values, or declare the function with `extern`.",
  }),
);

export const readerFailed = defineMessage(
  {
    code: "E5105",
    title: "TypeScript stopped",
    explanation:
      "Declarations are read by TypeScript's compiler, in a process of its own. That could not start, ended early, or was ended after 30 seconds without an answer. The variable `RPY_TYPESCRIPT_TIMEOUT` sets another number of seconds.",
  },
  (reason: string) => ({
    message: `TypeScript could not read the declarations for this: ${reason}`,
    hint: "Try again. If it stops at the same place, declare that function with `extern`; if at the first import, install `rpy-lang` again.",
  }),
);

export const noDeclarationReader = defineMessage(
  {
    code: "E5106",
    title: "No declarations to read",
    explanation:
      "Importing JavaScript, and `catch`, need TypeScript and the files of a project. The playground and the functions of the compiler's API have neither.",
  },
  (what: string) => ({
    message: `${what} needs TypeScript's declarations, which cannot be read here`,
    hint: "Compile the program with the `rpy` command or a plugin, or reach JavaScript with `extern`.",
  }),
);

export const foreignMismatch = defineMessage(
  {
    code: "E5110",
    title: "Value refused by a declaration",
    explanation:
      "An argument, or a value for a property, must have the type that JavaScript's declarations give for it.",
    wrong: `${SCALE}print_line(scale("2"))\n`,
    right: `${SCALE}print_line(scale(2))\n`,
    files: SIZES,
  },
  (title: string, wanted: string, found: string, hint: string) => ({
    message: wanted ? `${title} expects \`${wanted}\` here, found ${found}` : `${title} does not take ${found} here`,
    hint,
  }),
);

export const foreignField = defineMessage(
  {
    code: "E5111",
    title: "Wrong fields for JavaScript",
    explanation:
      "A record written for JavaScript has all the fields that its declaration requires, and no unknown one.",
    wrong: `${SCALE}print_line(scale(2, {units = "in"}))\n`,
    right: `${SCALE}print_line(scale(2, {unit = "in"}))\n`,
    files: SIZES,
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const unusableMember = defineMessage(
  {
    code: "E5112",
    title: "Use that a declaration does not allow",
    explanation:
      "A read-only property cannot be assigned, only a function or a class can be called, and an optional method must be known to be there.",
    wrong: 'from "./sizes.ts" import box\nval small = box(1)\nsmall.item = 2\n',
    right: 'from "./sizes.ts" import box\nvar small = box(1)\nsmall = box(small.item + 1)\n',
    files: SIZES,
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const foreignTypeArguments = defineMessage(
  {
    code: "E5113",
    title: "Wrong type arguments for JavaScript",
    explanation:
      "The types in brackets after an imported type or function must be as many as it declares, and meet its constraints.",
    wrong: `${BOX}val small: Box = box(1)\nprint_line(small.item)\n`,
    right: `${BOX}val small: Box[Int] = box(1)\nprint_line(small.item)\n`,
    files: SIZES,
  },
  (reason: string) => ({
    message: "these are not the type arguments that it declares",
    hint: `Write them in square brackets. TypeScript says: ${reason}`,
  }),
);

export const typeAsValue = defineMessage(
  {
    code: "E5114",
    title: "Imported type used as a value",
    explanation: "An interface or a type alias exists only in declarations, so it cannot be called or tested for.",
    wrong: 'from "./sizes.ts" import Box\nprint_line(Box(1))\n',
    right: `${BOX}val small: Box[Int] = box(1)\nprint_line(small.item)\n`,
    files: SIZES,
  },
  (name: string) => ({
    message: `\`${name}\` is only a type`,
    hint: `Where \`${name}\` is expected, pass a record with its fields.`,
  }),
);

export const changedCopy = defineMessage(
  {
    code: "E5115",
    title: "Change to a copy of JavaScript's collection",
    explanation:
      "An array of JavaScript's arrives as a new list. A change made straight to that list would be lost with it.",
    wrong: 'from "./sizes.ts" import shelf\nshelf.sizes.append(3)\n',
    right: 'from "./sizes.ts" import shelf\nshelf.sizes = shelf.sizes + [3.0]\n',
    files: SIZES,
  },
  () => ({
    message: "this changes a copy, and JavaScript would never see it",
    hint: "Keep the copy in a variable, change that, and assign it back; or call a method of the object that holds it.",
  }),
);
