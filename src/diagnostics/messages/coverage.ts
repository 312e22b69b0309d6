import { defineMessage, type Fix } from "../diagnostic.ts";

export const missingCase = defineMessage(
  {
    code: "E4010",
    title: "A match misses a case",
    explanation:
      "A `match` needs an arm for every value of its subject. An arm with a guard does not count, since the guard " +
      "may be false. A case that holds a `Never` has no values, and needs no arm.",
    wrong: "match first([1, 2]):\n    case Just(n): print_line(n)\nend",
    right: 'match first([1, 2]):\n    case Just(n): print_line(n)\n    case Nothing: print_line("empty")\nend',
  },
  (examples: readonly string[], hasMore: boolean, arms: readonly string[], hasGuard: boolean, fix: Fix) => ({
    message: `this \`match\` has no arm for ${listed(examples, hasMore)}`,
    hint: [
      arms.length > 1 ? "Add an arm for each, or end with `case _:`." : `Add \`case ${arms[0]}:\`.`,
      ...(hasGuard ? ["An arm with a guard does not count, since the guard may be false."] : []),
    ].join(" "),
    fix,
  }),
);

function listed(examples: readonly string[], hasMore: boolean): string {
  const items = [...examples.map((example) => `\`${example}\``), ...(hasMore ? ["others"] : [])];
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export const refutablePattern = defineMessage(
  {
    code: "E4011",
    title: "A pattern may fail to match",
    explanation:
      "The pattern of a `val`, a `var` or a `for` has no other arm to fall back on, so it must match every value " +
      "of its type. Tuples and records always do; lists and most constructors do not.",
    wrong: 'val [day, month] = split("25/12", "/")\nprint_line(month, day)',
    right:
      'match split("25/12", "/"):\n    case [day, month]: print_line(month, day)\n    case _: print_line("no date")\nend',
  },
  (example: string) => ({
    message: `this pattern does not match \`${example}\``,
    hint: "Use `if val` or a `match`, which can say what happens to the other values.",
  }),
);

export const unreachablePattern = defineMessage(
  {
    code: "W4012",
    title: "An arm can never be reached",
    explanation:
      "Arms are tried from the top, and the ones above take every value that this pattern matches. A lower-case " +
      "name in a pattern matches anything: it makes a new variable, and does not compare with an existing one.",
    wrong: 'match input_int():\n    case n: print_line(n)\n    case 0: print_line("zero")\nend',
    right: 'match input_int():\n    case 0: print_line("zero")\n    case n: print_line(n)\nend',
  },
  (what: "arm" | "alternative", catchAll: string | undefined) => ({
    message: `this ${what} can never be reached`,
    hint: catchAll
      ? `\`case ${catchAll}\` above makes a new variable and matches every value. Move this arm before it, or remove it.`
      : "Earlier patterns match every value that it does. Move it up, or remove it.",
  }),
);

export const matchTooComplex = defineMessage(
  {
    code: "E4013",
    title: "A match is too complex to check",
    explanation:
      "Proving that patterns cover every value can take exponential time, so the work spent on one `match` is " +
      "limited. A last arm that matches anything needs no proof.",
    wrong: { description: "A `match` on 56 Booleans, whose 204 arms each test a few of them.", make: pigeonholeMatch },
    right: 'match (1 < 2, 2 < 3):\n    case (True, True): print_line("both")\n    case _: print_line("not both")\nend',
  },
  () => ({
    message: "this `match` is too complex to check for missing cases",
    hint: "End it with `case _:`, or split it into smaller matches.",
  }),
);

export const certainPattern = defineMessage(
  {
    code: "W4014",
    title: "A condition's pattern always matches",
    explanation:
      "`if val` and `while val` test whether a value fits a pattern. A bare name fits every value: it does not unwrap " +
      "a `Maybe`.",
    wrong: "if val n = first([1]): print_line(n) end",
    right: "if val Just(n) = first([1]): print_line(n) end",
  },
  (unwrapping: string | undefined) => ({
    message: "this pattern matches every value, so nothing is tested",
    hint: unwrapping ? `To test it and take out its value, write \`${unwrapping}\`.` : "Use a plain `val`.",
  }),
);

/** Eight pigeons never fit in seven holes, and no case analysis shows that quickly. */
function pigeonholeMatch(): string {
  const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
  const holes = upTo(7);
  const pigeons = upTo(8);
  const cells = upTo(holes.length * pigeons.length);
  const cell = (pigeon: number, hole: number): number => pigeon * holes.length + hole;
  const arm = (value: string, tested: readonly number[]): string =>
    `case (${cells.map((index) => (tested.includes(index) ? value : "_")).join(", ")}): ()`;
  const homeless = pigeons.map((pigeon) =>
    arm(
      "False",
      holes.map((hole) => cell(pigeon, hole)),
    ),
  );
  const crowded = holes.flatMap((hole) =>
    pigeons.flatMap((one) => upTo(one).map((other) => arm("True", [cell(one, hole), cell(other, hole)]))),
  );
  return [`match (${cells.map(() => "True").join(", ")}):`, ...homeless, ...crowded, "end"].join("\n");
}
