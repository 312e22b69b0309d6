import { INT, REAL, REALS } from "../types.ts";
import { fail, LARGEST_INT } from "../values.ts";
import { define, defineOpen } from "./table.ts";

/** Of a Real without a fraction. */
export const intFrom = (whole) =>
  Math.abs(whole) <= LARGEST_INT ? BigInt(whole) : fail(Number.isFinite(whole) ? "Int" : "");

function roundToEven(x) {
  const below = Math.floor(x);
  return x - below > 0.5 || (x - below === 0.5 && below % 2 !== 0) ? below + 1 : below;
}

const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

for (const [operator, meaning] of Object.entries(ARITHMETIC)) {
  for (const operands of [
    [REAL, REAL],
    [REAL, INT],
    [INT, REAL],
  ]) {
    define(REAL, operands, `($0 ${operator} $1)`, (a, b) => meaning(Number(a), Number(b)));
  }
}
define(REAL, [REAL], "(-$0)", (x) => -x);
define(REAL, [REAL], "abs($0)", Math.abs);
define(REAL, [REAL], "sqrt($0)", Math.sqrt);
define(REAL, [INT], "sqrt($0)", (n) => Math.sqrt(Number(n)), 2);
define(REAL, [INT], "to_real($0)", Number, 2);
define(REAL, [INT], "max($0, 0.5)", (n) => Math.max(Number(n), 0.5));
define(REAL, [REALS], "sum($0)", (xs) => xs.reduce((total, x) => total + x, 0));
defineOpen(REALS, [INT, INT], "[$0, $1]", (...items) => items.map(Number));
define(INT, [REAL], "to_int($0)", (x) => intFrom(Math.trunc(x)));
define(INT, [REAL], "floor($0)", (x) => intFrom(Math.floor(x)));
define(INT, [REAL], "round($0)", (x) => intFrom(roundToEven(x)));
