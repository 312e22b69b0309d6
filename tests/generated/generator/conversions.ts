import { CONVERSIONS } from "../model/conversion.ts";
import { HIDDEN_TYPES } from "../model/operations/any.ts";
import { operationFor } from "../model/operations/index.ts";
import { ANY, BIG, INT, REAL } from "../model/types.ts";
import { apply, converted, printOf, read } from "./build.ts";
import { applied, expression } from "./choose.ts";

// Widening, and the ways into and out of an `Any`.

const hide = (value) => apply(operationFor("hide($0)"), value);

export function expressions(type, context, isExpected) {
  if (!isExpected) return [];
  const { dice } = context;
  const isCheckable = type !== ANY && type in CONVERSIONS;
  const heldType = () => (dice.oneIn(6) ? dice.pick(HIDDEN_TYPES) : type);
  const held = context.readable(ANY);
  return [
    [(type === REAL || type === BIG) && 12, () => converted(expression(INT, context), type)],
    [type === ANY && 20, () => expression(dice.pick(HIDDEN_TYPES), context)],
    [isCheckable && 3, () => converted(hide(expression(heldType(), context)), type)],
    [isCheckable && held.length > 0, () => converted(read(dice.pick(held)), type)],
  ];
}

export const statements = (context) => [[1, () => printOf(lookalikes(context))]];

const MEETINGS = [
  ["($0 == $1)", ANY, ANY],
  ["same($0, $1)", ANY, ANY],
  ["{$0, $1, $2}", ANY, ANY, ANY],
];

/** Values of different types that may be equal, or only look so, meet behind `Any`. */
function lookalikes(context) {
  const { dice } = context;
  const small = context.with({ depth: 1 });
  const number = () => expression(dice.pick([INT, REAL, BIG]), small);
  const ring = () => applied(operationFor(dice.pick(["Shape.Ring($0)", "Mark.Ring($0)"])), small);
  const make = dice.pick([number, ring]);
  const [text, ...types] = dice.pick(MEETINGS);
  return apply(operationFor(text, ...types), ...types.map(() => hide(make())));
}
