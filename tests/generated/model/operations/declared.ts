// What the prelude's own operators, `impl`s, class functions and `*` parameters do.

import { compare } from "../comparison.ts";
import { BOOLEAN, BOX, INT, INTS, STEP, STRING } from "../types.ts";
import { instance, int } from "../values.ts";
import { define } from "./table.ts";

define(INT, [INT, INT], "(Debt($0) + Debt($1)).n", (a, b) => int(a + b));
define(INT, [INT, INT], "($0 * Debt($1)).n", (a, b) => int(a * b));
define(INT, [INT], "(-Debt($0)).n", (a) => -a);
define(BOOLEAN, [INT, INT], "(Debt($0) < Debt($1))", (a, b) => a > b);
define(INT, [INT, INT], "max(Debt($0), Debt($1)).n", (...both) => both.sort(compare)[0]);
define(STRING, [INT], "to_string([Debt($0)])", (a) => `[owes ${a}]`);

const weighed = (first, others) => int((others[0] ?? first) + BigInt(others.length + 1));

define(INT, [INT], "weighed($0)", (first) => weighed(first, []));
define(INT, [INT, INTS], "weighed($0, *$1)", weighed);
define(INT, [INT, INT, INTS], "weighed($0, $1, *$2)", (first, x, xs) => weighed(first, [x, ...xs]));

define(BOX, [INT], "Box.of($0)", (n) => instance("Box", n, n, [0n, 0n]));
define(
  STEP,
  [BOX],
  "$0.bump",
  ({ fields }) =>
    (by) =>
      fields.fill(int(fields[0] + by), 0, 1)[0],
);
