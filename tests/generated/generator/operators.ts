import { OPEN_OPERATIONS, operationsOf } from "../model/operations/index.ts";
import { BIG, BOOLEAN, INT, REAL, STRING } from "../model/types.ts";
import { Big, LARGEST_INT } from "../model/values.ts";
import { literal, printOf } from "./build.ts";
import { applied, expression } from "./choose.ts";
import { PRINTED_TYPES } from "./context.ts";

const SMALL = [1n, 2n, 0n, 3n, -1n, 4n, 2n, 1n, -2n, 7n, 10n];
const LARGE = [
  LARGEST_INT,
  -LARGEST_INT,
  LARGEST_INT - 2n,
  2n ** 52n,
  94906266n,
  2n ** 31n,
  -(2n ** 31n),
  2n ** 32n + 1n,
];
const REALS = [1, 2, 0.5, 0, 2.5, 1, -1.5, 3, 2, 0.1, -0, 1e-7, 2 ** 53, 1e21];
const BIGS = [1n, 2n, 0n, 3n, 1n, -1n, 2n, 2n ** 53n, 2n ** 53n + 1n, -(10n ** 21n)];
const TEXTS = ["a", "", "bc", "😀", "é😀ｚ", "__proto__", "`$&{}`"];

export const leaves = {
  [INT]: ({ dice }) => literal(dice.pick(dice.oneIn(12) ? LARGE : SMALL)),
  [REAL]: ({ dice }) => literal(dice.pick(REALS)),
  [BIG]: ({ dice }) => literal(new Big(dice.pick(BIGS))),
  [STRING]: ({ dice }) => literal(dice.pick(TEXTS)),
  [BOOLEAN]: ({ dice }) => literal(dice.oneIn(2)),
};

export function expressions(type, context, isExpected) {
  const { dice } = context;
  const operations = operationsOf(type);
  const open = isExpected ? OPEN_OPERATIONS.filter((one) => one.type === type) : [];
  const inner = (wanted) => expression(wanted, context);
  return [
    [operations.length > 0 && (type === BOOLEAN ? 30 : 18), () => applied(dice.pick(operations), context)],
    [open.length > 0 && 8, () => applied(dice.pick(open), context)],
    [4, () => ({ kind: "trace", label: context.nextNumber(), value: inner(type) })],
    [type === BOOLEAN && 8, () => ({ kind: dice.pick(["and", "or"]), left: inner(type), right: inner(type) })],
    [type === BOOLEAN && 16, () => chain(context)],
    [type === STRING && 4, () => ({ kind: "format", parts: [dice.pick(PRINTED_TYPES), INT].map(inner) })],
  ];
}

export function statements(context) {
  const { dice } = context;
  const shown = () => expression(dice.pick(PRINTED_TYPES), context);
  return [
    [6, () => printOf(shown(), ...dice.some(1, shown))],
    [3, () => applied(dice.pick(operationsOf(undefined)), context)],
  ];
}

function chain(context) {
  const { dice } = context;
  const other = dice.pick([INT, INT, INT, REAL, BIG]);
  const operand = () => expression(dice.oneIn(3) ? INT : other, context);
  const link = () => ({ operator: dice.pick(["<", "<=", ">", ">="]), operand: operand() });
  return { kind: "chain", first: operand(), links: dice.oneIn(4) ? [link(), link()] : [link()] };
}
