import { compare } from "../comparison.ts";
import { BOOLEAN, INT } from "../types.ts";
import { fail, int } from "../values.ts";
import { define } from "./table.ts";

export const divisor = (n) => (n === 0n ? fail("zero") : n);
export const power = (base, exponent) => (exponent < 0n ? fail("exponent") : base ** exponent);
export const modulo = (a, b) => ((a % divisor(b)) + b) % b;

define(INT, [INT, INT], "($0 + $1)", (a, b) => int(a + b), 12);
define(INT, [INT, INT], "($0 - $1)", (a, b) => int(a - b), 8);
define(INT, [INT, INT], "($0 * $1)", (a, b) => int(a * b), 6);
define(INT, [INT, INT], "($0 / $1)", (a, b) => a / divisor(b));
define(INT, [INT, INT], "($0 % $1)", (a, b) => a % divisor(b));
define(INT, [INT, INT, INT], "($0 - $1 * $2)", (a, b, c) => int(a - int(b * c)));
define(INT, [INT], "($0 % 3)", (a) => a % 3n, 2);
define(INT, [INT], "($0 % 2)", (a) => a % 2n);
define(INT, [INT], "($0 / 2)", (a) => a / 2n, 2);
define(INT, [INT], "(-$0)", (a) => -a);
define(INT, [INT, INT], "($0 ** ($1 % 4))", (a, b) => int(power(a, b % 4n)));
define(INT, [INT, INT], "mod($0, $1)", modulo);
define(INT, [INT], "abs($0)", (a) => (a < 0n ? -a : a));
define(INT, [INT, INT], "min($0, $1)", (...both) => both.sort(compare)[0]);
define(INT, [INT, INT], "max($0, $1)", (...both) => both.sort(compare)[1]);
define(INT, [INT, INT], "bit_and($0, $1)", (a, b) => int(a & b));
define(INT, [INT, INT], "($0 | $1)", (a, b) => int(a | b));
define(INT, [INT, INT], "($0 ^ $1)", (a, b) => int(a ^ b));
define(INT, [INT], "($0 & 255)", (a) => a & 255n);
define(INT, [INT], "(~$0)", (a) => int(~a));
define(INT, [INT], "($0 << 30)", (a) => int(a << 30n));
define(INT, [INT], "($0 >> 3)", (a) => a >> 3n);
define(INT, [INT], "shift_right($0, 1)", (a) => a >> 1n);
// Dividing by a Real zero would show a negative zero.
define(BOOLEAN, [INT], "(1.0 / $0 > 0.0)", (a) => a >= 0n, 3);
