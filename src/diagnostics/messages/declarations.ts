import type { Span } from "../../source/span.ts";
import { defineMessage, type Note } from "../diagnostic.ts";

function firstAt(span: Span | undefined): Note[] {
  return span ? [{ span, message: "the first one is here" }] : [];
}

export const duplicateName = defineMessage(
  {
    code: "E2101",
    title: "Name declared twice",
    explanation:
      "The parameters of a function, the fields of a type, the variables of a pattern, and the types and tests of a block each need a name of their own.",
    wrong: "def add(a: Int, a: Int) -> Int: a + a end\n",
    right: "def add(a: Int, b: Int) -> Int: a + b end\n",
  },
  (what: string, name: string, first: Span | undefined) => ({
    message: `there is already a ${what} named \`${name}\``,
    hint: "Rename or remove one of them.",
    notes: firstAt(first),
  }),
);

export const constructorStrings = defineMessage(
  {
    code: "E2130",
    title: "Constructors that cannot be strings",
    explanation:
      "A data type gives a string to all of its constructors or to none. The strings differ, and the constructors have no fields.",
    wrong: 'data Side: | Left = "left" | Right end\n',
    right: 'data Side: | Left = "left" | Right = "right" end\n',
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const duplicateOverload = defineMessage(
  {
    code: "E2102",
    title: "Function declared twice",
    explanation: "Functions may share a name if their parameter types differ. Their results do not tell them apart.",
    wrong: "def size(n: Int) -> Int: n end\ndef size(n: Int) -> Real: 1.0 * n end\n",
    right: "def size(n: Int) -> Int: n end\ndef size(text: String) -> Int: len(text) end\n",
  },
  (name: string, first: Span | undefined) => ({
    message: `there is already a function \`${name}\` with these parameter types`,
    hint: "Rename one of them, or give it other parameters.",
    notes: firstAt(first),
  }),
);

export const missingAnnotation = defineMessage(
  {
    code: "E2103",
    title: "Missing type",
    explanation:
      "The parameters of a `def` and the fields of a class have written types. Types elsewhere are inferred from them.",
    wrong: "def twice(n) -> Int: 2 * n end\n",
    right: "def twice(n: Int) -> Int: 2 * n end\n",
  },
  (what: string, name: string) => ({
    message: `the ${what} \`${name}\` needs a type`,
    hint: `Write it after a colon, as in \`${name}: Int\`.`,
  }),
);

export const needsValue = defineMessage(
  {
    code: "E2104",
    title: "Declaration without a value",
    explanation:
      "A `val` is never assigned later, and a pattern has to unpack something. Only a `var` with one name may wait for its value.",
    wrong: "val limit: Int\n",
    right: "var limit: Int\nlimit = 3\nprint_line(limit)\n",
  },
  () => ({
    message: "this declaration needs a value",
    hint: "Add `= …`, or declare one name with `var` and assign it later.",
  }),
);

export const notAtTopLevel = defineMessage(
  {
    code: "E2105",
    title: "Only at top level",
    explanation: "`import`, `extern`, `impl` and `test` belong to the whole file, so they cannot stand inside a block.",
    wrong: "def check():\n    test adds(): asserteq(1 + 1, 2) end\nend\n",
    right: "test adds(): asserteq(1 + 1, 2) end\n",
  },
  (keyword: string) => ({
    message: `\`${keyword}\` can only stand at the top level of a file`,
    hint: "Move it out of this block, or look for a missing `end` above.",
  }),
);

export const typeArgumentCount = defineMessage(
  {
    code: "E2106",
    title: "Wrong number of type arguments",
    explanation: "A generic type takes one type in brackets for each of its parameters; other types take none.",
    wrong: "def total(xs: List) -> Int: sum(xs) end\n",
    right: "def total(xs: List[Int]) -> Int: sum(xs) end\n",
  },
  (name: string, parameters: readonly string[], given: number) => ({
    message:
      name === "Tuple"
        ? "`Tuple` needs the types of its elements"
        : `\`${name}\` takes ${parameters.length || "no"} type argument${parameters.length === 1 ? "" : "s"}, but has ${given || "none"}`,
    hint:
      parameters.length === 0
        ? `Write \`${name}\` alone.`
        : `Write \`${name}[${parameters.join(", ")}]\`, with a type for each letter.`,
  }),
);

export const recursiveAlias = defineMessage(
  {
    code: "E2107",
    title: "Alias that holds itself",
    explanation: "An alias is only another name for a type, so it cannot mention itself. A `data` type or a class can.",
    wrong: "type Chain = {value: Int, next: Maybe[Chain]}\n",
    right: "data Chain: | Link(value: Int, next: Maybe[Chain]) end\n",
  },
  (name: string) => ({
    message: `the alias \`${name}\` is defined by itself`,
    hint: "Declare a recursive type with `data` or `class`.",
  }),
);

export const lowerCaseConstructor = defineMessage(
  {
    code: "E2108",
    title: "Constructor in lower case",
    explanation:
      "In a pattern, a lower-case name binds a variable and matches anything, so a constructor's name starts with a capital.",
    wrong: "data Light: | red | green end\n",
    right: "data Light: | Red | Green end\n",
  },
  (name: string) => ({
    message: `the constructor \`${name}\` must start with a capital letter`,
    hint: `Write \`${name.replace(/\p{Ll}/u, (letter) => letter.toUpperCase())}\`.`,
  }),
);

export const wrongSelf = defineMessage(
  {
    code: "E2109",
    title: "Wrong or missing `self`",
    explanation:
      "A method's first parameter is `self`. It has the type that the method belongs to, which may be left out.",
    wrong: "class Counter:\n    var count: Int = 0\n    def bump(self: Int): self.count += 1 end\nend\n",
    right: "class Counter:\n    var count: Int = 0\n    def bump(self): self.count += 1 end\nend\n",
  },
  (owner: string, written: string | undefined) => ({
    message:
      written === undefined
        ? "a method's first parameter must be `self`"
        : `\`self\` is a \`${owner}\` here, not a \`${written}\``,
    hint: `Start the parameters with \`self\` or \`self: ${owner}\`.`,
  }),
);

export const defaultNotAllowed = defineMessage(
  {
    code: "E2110",
    title: "Default value not allowed",
    explanation:
      "Lambdas and the methods of traits are called through their type alone, and a type says nothing of defaults.",
    wrong: 'val greet = lambda (name: String = "you"): print_line(name) end\n',
    right: 'def greet(name: String = "you"): print_line(name) end\n',
  },
  (where: string) => ({
    message: `a parameter of ${where} cannot have a default`,
    hint: "Pass the value at each call, or use a plain `def`.",
  }),
);

const NAMED = "trait Named:\n    def name(self: Self) -> String\nend\n";

export const traitAsType = defineMessage(
  {
    code: "E2111",
    title: "This trait cannot be a type",
    explanation:
      "A trait is also a type, unless one of its methods is generic, or has `Self` elsewhere than in `self`. Such a method needs to know the value's own type.",
    wrong: "trait Twin: def twin(self) -> Self end\ndef show(x: Twin): print_line(x.twin()) end\n",
    right: "trait Twin: def twin(self) -> Self end\ndef show[T: Twin](x: T): print_line(x.twin()) end\n",
  },
  (name: string, method: string, isGeneric: boolean) => ({
    message: `\`${name}\` cannot be a type, because its method \`${method}\` ${isGeneric ? "is generic" : "has `Self` outside `self`"}`,
    hint: `Use it as a bound: \`def f[T: ${name}](x: T)\`.${isGeneric ? "" : ` Or write \`${name}\` in place of that \`Self\`.`}`,
  }),
);

export const notATrait = defineMessage(
  {
    code: "E2112",
    title: "Type used as a trait",
    explanation: "A bound, and the first name of an `impl`, is a trait. Traits take no type arguments.",
    wrong: "def twice[T: Int](n: T) -> List[T]: [n, n] end\n",
    right: "def twice(n: Int) -> List[Int]: [n, n] end\n",
  },
  (name: string) => ({
    message: `\`${name}\` is not a trait`,
    hint: "Name `Ord` or a `trait` here, or use the type itself in place of the parameter.",
  }),
);

export const implMismatch = defineMessage(
  {
    code: "E2113",
    title: "`impl` differs from its trait",
    explanation:
      "An `impl` has exactly the methods of its trait, with the same types, where `Self` is the implementing type.",
    wrong: `${NAMED}impl Named for Int:\n    def name(self) -> Int: self end\nend\n`,
    right: `${NAMED}impl Named for Int:\n    def name(self) -> String: "a number" end\nend\n`,
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const misplacedImpl = defineMessage(
  {
    code: "E2114",
    title: "`impl` not allowed",
    explanation:
      "A type implements a trait at most once, in the module that declares the one or the other. `Ord` is built in and has no `impl`.",
    wrong: `${NAMED}impl Named for Int: def name(self) -> String: "a" end end\nimpl Named for Int: def name(self) -> String: "b" end end\n`,
    right: `${NAMED}impl Named for Int: def name(self) -> String: "a" end end\n`,
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const invalidJavaScript = defineMessage(
  {
    code: "E2115",
    title: "Invalid JavaScript in an `extern`",
    explanation:
      "The text after the `=` of an `extern def` is one JavaScript expression, which may use the parameters.",
    wrong: 'extern def cube_root(x: Real) -> Real = "Math.cbrt(x"\n',
    right: 'extern def cube_root(x: Real) -> Real = "Math.cbrt(x)"\n',
  },
  (reason: string) => ({
    message: `this is not a JavaScript expression: ${reason}`,
    hint: 'For statements, write a JavaScript module and name it with `from "./file.js"`.',
  }),
);

export const promiseOfPromise = defineMessage(
  {
    code: "E2116",
    title: "Async function that returns a promise",
    explanation:
      "An `async` function wraps its result in a promise by itself, and JavaScript has no promise of a promise.",
    wrong: "async def one() -> Int: 1 end\nasync def later() -> Promise[Int]: one() end\n",
    right: "async def one() -> Int: 1 end\nasync def later() -> Int: await one() end\n",
  },
  () => ({
    message: "an `async` function cannot return a promise",
    hint: "`await` the promise before it is returned or passed in, and use the type inside it as the result.",
  }),
);
