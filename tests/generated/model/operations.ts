import * as v from "./values.ts";

const {
  INT,
  BOOLEAN,
  STRING,
  INTS,
  GRID,
  PAIR,
  RECORD,
  MAYBE,
  RESULT,
  SHAPE,
  BOX,
  COUNTS,
  TABLE,
  STEP,
  THUNK,
  THUNKS,
} = v;

/** The declarations that generated programs may use; `meaning` below says what each does. */
export const PRELUDE = {
  call_all: "def call_all(thunks: List[fn() -> Int]) -> List[Int]:\n    [thunk() for thunk in thunks]\nend",
  trace: 'def trace[T](label: Int, value: T) -> T:\n    print(f"<{label}>")\n    value\nend',
  even: 'def even(n: Int) -> Result[Int, String]:\n    if n % 2 == 0: Ok(n) else: Err(f"odd {n}") end\nend',
  positive: "def positive(n: Int) -> Maybe[Int]:\n    if n > 0: Just(n) else: Nothing end\nend",
  "Shape|Dot|Circle|Rect": "data Shape:\n    | Dot\n    | Circle Int\n    | Rect(w: Int, h: Int)\nend",
  Box: "class Box:\n    var n: Int\n    def bump(self, by: Int) -> Int:\n        self.n += by\n        self.n\n    end\nend",
};

/** What evaluates all its operands, from left to right, before it does its work. `$0` in `text` is the first. */
export const OPERATIONS = [];

function define(type, operands, text, meaning, weight = 1) {
  const operation = { type, operands, text, meaning };
  for (let count = 0; count < weight; count++) OPERATIONS.push(operation);
  return operation;
}

const divisor = (n) => (n === 0n ? v.fail("zero") : n);
const slice = (items, from, to) => [...items].slice(Number(from), Number(to));
const repeat = (items, times) => Array.from({ length: Number(times) }, () => [...items]).flat();
const unwrapOr = (value, fallback) => (v.succeeded(value) ? value.fields[0] : fallback);
const lookUp = (table, key) => table.get(v.quote(key))?.[1];

function power(base, exponent) {
  return exponent < 0n ? v.fail("exponent") : v.int(base ** exponent);
}

/** The language does not say what `map` sees of a list that its callback changes. */
function map(list, step) {
  const before = v.quote(list);
  return list.map((item) => {
    const result = step(item);
    if (v.quote(list) !== before) throw new v.Undecided();
    return result;
  });
}

export const ARITHMETIC = {
  "+": define(INT, [INT, INT], "($0 + $1)", (a, b) => v.int(a + b), 8),
  "-": define(INT, [INT, INT], "($0 - $1)", (a, b) => v.int(a - b), 5),
  "*": define(INT, [INT, INT], "($0 * $1)", (a, b) => v.int(a * b), 4),
  "/": define(INT, [INT, INT], "($0 / $1)", (a, b) => a / divisor(b)),
  "%": define(INT, [INT, INT], "($0 % $1)", (a, b) => a % divisor(b)),
};
define(INT, [INT, INT, INT], "($0 - $1 * $2)", (a, b, c) => v.int(a - v.int(b * c)));
define(INT, [INT], "($0 % 3)", (a) => a % 3n, 2);
define(INT, [INT], "($0 / 2)", (a) => a / 2n);
define(INT, [INT], "(-$0)", (a) => -a);
define(INT, [INT, INT], "($0 ** ($1 % 4))", (a, b) => power(a, b % 4n));
define(INT, [INT, INT], "mod($0, $1)", (a, b) => ((a % divisor(b)) + b) % b);
define(INT, [INT], "abs($0)", (a) => (a < 0n ? -a : a));
define(INT, [INT, INT], "min($0, $1)", (...both) => both.sort(v.compare)[0]);
define(INT, [INT, INT], "max($0, $1)", (...both) => both.sort(v.compare)[1]);
define(INT, [INT, INT], "bit_and($0, $1)", (a, b) => v.int(a & b));
define(INT, [INT], "shift_right($0, 1)", (a) => a >> 1n);
define(INT, [INT, INT], "to_int(to_big($0) * $1 % 1000003n)", (a, b) => (a * b) % 1000003n);
// Dividing by a Real zero would show a negative zero.
define(BOOLEAN, [INT], "(1.0 / $0 > 0.0)", (a) => a >= 0n, 2);
define(INT, [INTS, INT], "$0[$1]", v.itemOf, 2);
define(INT, [INTS], "$0[-1]", (xs) => v.itemOf(xs, -1n));
define(INT, [INTS], "pop($0)", (xs) => xs.pop() ?? v.fail("empty"), 2);
define(INT, [INTS], "sum($0)", (xs) => xs.reduce((total, x) => v.int(total + x), 0n));
define(INT, [COUNTS, STRING], "$0[$1]", v.itemOf);
define(INT, [PAIR], "$0[0]", (pair) => pair.fields[0]);
define(INT, [RECORD], "$0.n", (record) => record.fields[0]);
define(INT, [BOX], "$0.n", (box) => box.fields[0], 2);
define(INT, [BOX, INT], "$0.bump($1)", (box, by) => box.fields.fill(v.int(box.fields[0] + by))[0], 2);
define(INT, [MAYBE], "unwrap($0)", (value) => unwrapOr(value) ?? v.fail("Nothing"));
define(INT, [STEP, INT], "$0($1)", (step, n) => step(n), 3);
define(INT, [THUNK], "$0()", (thunk) => thunk(), 3);
export const LENGTH = define(INT, [INTS], "len($0)", v.lengthOf, 2);
for (const type of [STRING, COUNTS, TABLE]) define(INT, [type], "len($0)", v.lengthOf);
for (const type of [MAYBE, RESULT]) define(INT, [type, INT], "$0.unwrap_or($1)", unwrapOr, 2);

for (const [type, key] of [
  [COUNTS, STRING],
  [TABLE, PAIR],
]) {
  define(type, [key, INT], "{$0: $1}", (...entry) => v.dict([entry]));
  define(type, [key, INT, key, INT], "{$0: $1, $2: $3}", (k, a, l, b) =>
    v.dict([
      [k, a],
      [l, b],
    ]),
  );
  define(type, [type, type], "($0 + $1)", (a, b) => new Map([...a, ...b]));
  define(MAYBE, [type, key], "get($0, $1)", (table, k) => v.maybe(lookUp(table, k)), 2);
  define(BOOLEAN, [key, type], "($0 in $1)", (k, table) => table.has(v.quote(k)));
  define(BOOLEAN, [type, key], "remove($0, $1)", (table, k) => table.delete(v.quote(k)));
  define(INTS, [type], "values($0)", (table) => [...table.values()].map((entry) => entry[1]));
}

for (const type of [INT, INT, INT, BOOLEAN, STRING, INTS, PAIR, RECORD, MAYBE, SHAPE]) {
  define(BOOLEAN, [type, type], "($0 == $1)", (a, b) => v.quote(a) === v.quote(b));
  define(STRING, [type], "to_string($0)", (value) => v.bounded(v.show(value)));
}
define(BOOLEAN, [INT, INT], "($0 != $1)", (a, b) => a !== b, 2);
define(BOOLEAN, [BOX, BOX], "($0 == $1)", (a, b) => a === b);
for (const type of [STRING, INTS, PAIR]) define(BOOLEAN, [type, type], "($0 < $1)", (a, b) => v.compare(a, b) < 0);
define(BOOLEAN, [BOOLEAN], "(not $0)", (a) => !a, 3);
define(BOOLEAN, [INT, INTS], "($0 not in $1)", (n, xs) => !xs.includes(n));
define(BOOLEAN, [STRING, STRING], "($0 in $1)", (part, text) => text.includes(part));
define(BOOLEAN, [RESULT], "isError($0)", (result) => !v.succeeded(result));

export const CONCATENATION = define(STRING, [STRING, STRING], "($0 + $1)", (a, b) => v.bounded(a + b), 5);
define(STRING, [STRING, INT], "$0[$1]", v.itemOf, 2);
define(STRING, [STRING, INT, INT], "$0[$1:$2]", (text, from, to) => slice(text, from, to).join(""), 2);
define(STRING, [STRING, INT], "($0 * ($1 % 3))", (text, times) => v.bounded(repeat(text, times % 3n).join("")));
define(STRING, [STRING], "reversed($0)", (text) => [...text].reverse().join(""));
define(STRING, [PAIR], "$0[1]", (pair) => pair.fields[1]);
define(STRING, [RECORD], "$0.then", (record) => record.fields[1]);

define(INTS, [INT, INT, INT], "[$0, $1, $2]", (...items) => items, 3);
define(INTS, [INT], "[$0]", (item) => [item]);
define(INTS, [INTS, INTS], "($0 + $1)", (a, b) => v.bounded([...a, ...b]));
define(INTS, [INTS, INT, INT], "$0[$1:$2]", slice);
define(INTS, [INTS], "$0[1:]", (xs) => xs.slice(1));
define(INTS, [INT, INT], "([$0] * ($1 % 4))", (item, times) => repeat([item], times % 4n));
define(INTS, [INTS], "sorted($0)", (xs) => xs.toSorted(v.compare));
define(INTS, [INTS, STEP], "map($0, $1)", map, 2);
define(INTS, [GRID, INT], "$0[$1 % 2]", (grid, row) => v.itemOf(grid, row % 2n), 2);
export const CALL_ALL = define(INTS, [THUNKS], "call_all($0)", (thunks) => {
  const results = [];
  for (const thunk of thunks) v.bounded(results).push(thunk());
  return results;
});

export const ENUMERATION = { text: "enumerate($0)", meaning: (xs) => xs.map((x, at) => v.tuple(BigInt(at), x)) };

define(GRID, [INTS, INTS], "[$0, $1]", (...rows) => rows);
define(THUNKS, [THUNK], "[$0]", (thunk) => [thunk]);
define(STEP, [STEP, STEP], "pipe($0, $1)", (first, second) => (n) => second(first(n)));
define(PAIR, [INT, STRING], "($0, $1)", v.tuple);
define(RECORD, [INT, STRING], "{n = $0, then = $1}", (n, text) => v.data("record", n, text));
define(RECORD, [RECORD, INT], "($0 with {n = $1})", (record, n) => v.data("record", n, record.fields[1]));
define(BOX, [INT], "Box($0)", (n) => v.data("Box", n));
define(SHAPE, [], "Dot", () => v.data("Dot"));
define(SHAPE, [INT], "Circle($0)", (r) => v.data("Circle", r));
define(SHAPE, [INT, INT], "Rect($0, $1)", (w, h) => v.data("Rect", w, h));
define(SHAPE, [INT, INT], "Rect(h = $0, w = $1)", (h, w) => v.data("Rect", w, h));
define(MAYBE, [INT], "Just($0)", v.maybe);
define(MAYBE, [INT], "positive($0)", (n) => v.maybe(n > 0n ? n : undefined), 3);
define(MAYBE, [INTS], "first($0)", (xs) => v.maybe(xs[0]));
define(RESULT, [INT], "even($0)", (n) => (n % 2n === 0n ? v.data("Ok", n) : v.data("Err", `odd ${n}`)), 3);
define(RESULT, [MAYBE, STRING], "ok_or($0, $1)", (value, error) =>
  v.succeeded(value) ? v.data("Ok", value.fields[0]) : v.data("Err", error),
);

/** These leave part of their type open, so they stand only where it is expected. */
export const OPEN_OPERATIONS = [
  { type: INTS, operands: [], text: "[]", meaning: () => [] },
  { type: THUNKS, operands: [], text: "[]", meaning: () => [] },
  { type: COUNTS, operands: [], text: "{}", meaning: () => new Map() },
  { type: MAYBE, operands: [], text: "Nothing", meaning: () => v.maybe(undefined) },
  { type: RESULT, operands: [INT], text: "Ok($0)", meaning: (n) => v.data("Ok", n) },
  { type: RESULT, operands: [STRING], text: "Err($0)", meaning: (error) => v.data("Err", error) },
];

/** These stand as statements. */
export const EFFECTS = [
  { operands: [INTS, INT], text: "append($0, $1)", meaning: (xs, x) => v.bounded(xs).push(x) },
  { operands: [THUNKS, THUNK], text: "$0.append($1)", meaning: (thunks, thunk) => v.bounded(thunks).push(thunk) },
  { operands: [INTS], text: "sort($0)", meaning: (xs) => xs.sort(v.compare) },
];
