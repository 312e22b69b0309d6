import { BIG, BIGS, INT, REAL } from "../types.ts";
import { amountOf, big, fail, LARGEST_INT } from "../values.ts";
import { divisor, modulo, power } from "./integers.ts";
import { largest } from "./lists.ts";
import { define } from "./table.ts";

export const intFromBig = ({ whole }) => (whole > LARGEST_INT || whole < -LARGEST_INT ? fail("Int") : whole);

const ARITHMETIC = {
  "($0 + $1)": (a, b) => a + b,
  "($0 - $1)": (a, b) => a - b,
  "($0 * $1)": (a, b) => a * b,
  "($0 / $1)": (a, b) => a / divisor(b),
  "($0 % $1)": (a, b) => a % divisor(b),
  "mod($0, $1)": modulo,
  "max($0, $1)": (a, b) => largest([a, b]),
};

for (const [text, meaning] of Object.entries(ARITHMETIC)) {
  for (const operands of [
    [BIG, BIG],
    [BIG, INT],
    [INT, BIG],
  ]) {
    define(BIG, operands, text, (a, b) => big(meaning(amountOf(a), amountOf(b))));
  }
}
define(BIG, [BIG], "(-$0)", ({ whole }) => big(-whole));
define(BIG, [BIG, INT], "($0 ** ($1 % 4))", ({ whole }, n) => big(power(whole, n % 4n)));
define(BIG, [INT], "to_big($0)", big, 3);
define(BIG, [BIGS], "sum($0)", (xs) => big(xs.reduce((total, x) => total + x.whole, 0n)), 2);
define(INT, [BIG], "to_int($0)", intFromBig);
define(INT, [INT, INT], "to_int(to_big($0) * $1 % 1000003n)", (a, b) => (a * b) % 1000003n);
define(REAL, [BIG], "to_real($0)", ({ whole }) => Number(whole));
