import { defineMessage, type Note } from "../diagnostic.ts";

export const typeMismatch = defineMessage(
  {
    code: "E3001",
    title: "Wrong type",
    explanation:
      "A value does not have the type that its place needs. An `Int` widens to `Real` or `BigInt`; nothing else converts by itself.",
    wrong: 'var count = 0\ncount = "12"\n',
    right: 'var count = 0\ncount = to_int("12")\nprint_line(count)\n',
  },
  (expected: string, found: string, hint: string, notes: readonly Note[]) => ({
    message: `expected \`${expected}\`, found \`${found}\``,
    hint,
    notes,
  }),
);

export const operandMismatch = defineMessage(
  {
    code: "E3002",
    title: "Operator on the wrong types",
    explanation:
      "Arithmetic takes numbers; `+` also joins two strings, lists or dicts, and `*` repeats a string or list. Comparisons take two values of one type.",
    wrong: 'print_line("n=" + 1)\n',
    right: 'print_line("n=" + to_string(1))\n',
  },
  (operator: string, types: readonly string[], hint: string, note: Note | undefined) => ({
    message: `\`${operator}\` cannot take ${types.map((type) => `\`${type}\``).join(" and ")}`,
    hint,
    notes: note ? [note] : [],
  }),
);

export const notComparable = defineMessage(
  {
    code: "E3003",
    title: "Functions compared",
    explanation:
      "Whether two functions do the same cannot be decided, so neither they nor values that hold them can be compared. Nor can an `Iterable`, which may be an iterator.",
    wrong: "def one() -> Int: 1 end\nprint_line(one == one)\n",
    right: "def one() -> Int: 1 end\nprint_line(one() == one())\n",
  },
  (type: string, isWhole: boolean, isIterable: boolean) => {
    const [one, many, advice] = isIterable
      ? ["an `Iterable`", "`Iterable`s", "Compare what `to_list` gives for them."]
      : ["a function", "functions", "Call them and compare their results."];
    return {
      message: isWhole ? `${many} cannot be compared` : `\`${type}\` holds ${one}, so it cannot be compared`,
      hint: isWhole ? advice : "Compare its other parts, or use `match`.",
    };
  },
);

export const notOrdered = defineMessage(
  {
    code: "E3004",
    title: "Type without an order",
    explanation:
      "Numbers, strings, and tuples and lists of them are ordered, as is a type with an `impl Ord`. A type parameter is ordered if it has the bound `Ord`.",
    wrong: "def larger[T](a: T, b: T) -> T: if a < b: b else: a end end\n",
    right: "def larger[T: Ord](a: T, b: T) -> T: if a < b: b else: a end end\n",
  },
  (type: string, parameter: string | undefined, own: string | undefined) => ({
    message: `\`${type}\` is not ordered, so it does not meet \`Ord\``,
    hint: parameter
      ? `Give the type parameter the bound: \`[${parameter}: Ord]\`.`
      : own
        ? `Order it by constructor and fields with \`impl Ord for ${own}: end\`, or compare by a \`key\`.`
        : "Numbers, strings, and tuples and lists of them are ordered. Compare by such a `key`.",
  }),
);

export const mutableKey = defineMessage(
  {
    code: "E3005",
    title: "Key that can change",
    explanation: "A dict or set finds its keys by value, so a key cannot hold a list, dict, set or function.",
    wrong: "print_line({[1, 2], [3, 4]})\n",
    right: "print_line({(1, 2), (3, 4)})\n",
  },
  (type: string, obstacle: string) => ({
    message: `\`${type}\` cannot be a key${type === obstacle ? "" : `, because it holds \`${obstacle}\``}`,
    hint: "A key holds no list, dict, set or function: use a tuple, a record or a string.",
  }),
);

export const unmetTrait = defineMessage(
  {
    code: "E3006",
    title: "Trait not implemented",
    explanation: "A type parameter with a bound takes only types that have an `impl` of that trait.",
    wrong:
      "trait Named: def name(self: Self) -> String end\ndef greet[T: Named](x: T): print_line(x.name()) end\ngreet(1)\n",
    right:
      'trait Named: def name(self: Self) -> String end\ndef greet[T: Named](x: T): print_line(x.name()) end\nimpl Named for Int: def name(self) -> String: "one" end end\ngreet(1)\n',
  },
  (type: string, trait: string, isParameter: boolean) => ({
    message: `\`${type}\` does not implement \`${trait}\``,
    hint: isParameter
      ? `Give the type parameter the bound: \`[${type}: ${trait}]\`.`
      : `Write \`impl ${trait} for ${type}:\` with the trait's methods.`,
  }),
);

export const notIterable = defineMessage(
  {
    code: "E3007",
    title: "Nothing to loop over",
    explanation:
      "`for` takes a list, a string, a set, a dict (its keys), an iterator, or a tuple whose elements have one type.",
    wrong: "for i in 3: print_line(i) end\n",
    right: "for i in range(3): print_line(i) end\n",
  },
  (type: string, advice: string | undefined) => ({
    message: `\`for\` cannot go through \`${type}\``,
    hint: advice ?? "It takes a list, a string, a set, a dict, an iterator, or a tuple of one type.",
  }),
);

export const notIndexable = defineMessage(
  {
    code: "E3008",
    title: "Cannot be indexed",
    explanation: "Lists, strings, tuples and dicts take an index. Lists and strings take a slice.",
    wrong: "val n = 123\nprint_line(n[0])\n",
    right: "val n = 123\nprint_line(to_string(n)[0])\n",
  },
  (type: string, verb: "indexed" | "sliced", advice: string | undefined) => ({
    message: `\`${type}\` cannot be ${verb}`,
    hint:
      advice ??
      (verb === "sliced"
        ? "Only lists and strings have slices."
        : "Only lists, strings, tuples and dicts take an index."),
  }),
);

export const badTupleIndex = defineMessage(
  {
    code: "E3009",
    title: "Wrong index into a tuple",
    explanation:
      "A tuple's elements may differ in type, so its index is a literal within its length. Only a tuple of one type takes a computed index.",
    wrong: 'val pair = (1, "a")\nprint_line(pair[2])\n',
    right: 'val pair = (1, "a")\nprint_line(pair[1])\n',
  },
  (type: string, length: number, index: number | undefined) => ({
    message:
      index === undefined ? `an index into \`${type}\` must be a literal` : `\`${type}\` has no element ${index}`,
    hint: `Write a number from 0 to ${length - 1}, or unpack the tuple with \`val\`.`,
  }),
);

export const notARecord = defineMessage(
  {
    code: "E3010",
    title: "`with` on something else than a record",
    explanation: "`with` copies a record with some fields changed.",
    wrong: 'print_line({"age": 30} with {age = 31})\n',
    right: "print_line({age = 30} with {age = 31})\n",
  },
  (type: string, isForeign: boolean) => ({
    message: `\`with\` takes a record, not \`${type}\``,
    hint: isForeign
      ? "Give it a record type first, with an annotation."
      : "Assign to a dict's key or an instance's field; build a data value anew with its constructor.",
  }),
);

export const formatMismatch = defineMessage(
  {
    code: "E3011",
    title: "Format that does not suit the value",
    explanation:
      "The format after the colon in an f-string must suit the value's type: `d` and `x` take whole numbers, `f` and `e` any number.",
    wrong: 'val price = "9.5"\nprint_line(f"{price:.2f}")\n',
    right: 'val price = 9.5\nprint_line(f"{price:.2f}")\n',
  },
  (format: string, type: string, hint: string) => ({
    message: `the format \`${format}\` does not suit \`${type}\``,
    hint,
  }),
);

export const uncheckableType = defineMessage(
  {
    code: "E3012",
    title: "`Any` that cannot be checked",
    explanation:
      "An `Any` is checked when it is used as another type. A running program cannot see the types of a function, a promise, an iterator, a trait, a type parameter or a generic class.",
    wrong: "val thing: Any = 1\nval f: fn(Int) -> Int = thing\n",
    right: "val thing: Any = 1\nval n: Int = thing\nprint_line(n)\n",
  },
  (type: string, obstacle: string) => ({
    message: `an \`Any\` cannot be checked to be \`${type}\`${type === obstacle ? "" : `, which holds \`${obstacle}\``}`,
    hint: "Functions, promises, iterators, traits, type parameters and generic classes cannot be checked as the program runs: keep the value's own type.",
  }),
);

export const unparsableType = defineMessage(
  {
    code: "E3013",
    title: "Type that cannot be parsed",
    explanation:
      "`parse` and `parse_json` read numbers, strings, Booleans, lists, tuples, dicts with string keys, records and data types. These meet the bound `Parse`.",
    wrong: 'print_line(parse_json[Set[Int]]("[1, 2]"))\n',
    right: 'print_line(parse_json[List[Int]]("[1, 2]").map(to_set))\n',
  },
  (name: string, type: string, obstacle: string, advice: string | undefined) => ({
    message: `\`${name}\` cannot read \`${type}\`${type === obstacle ? "" : `, because it holds \`${obstacle}\``}`,
    hint:
      advice ??
      "It reads no function, class, set or type parameter, and only dicts with `String` keys. Parse plain data, and build the value from it.",
  }),
);
