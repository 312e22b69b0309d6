import { CONVERSIONS } from "../model/conversion.ts";
import { HIDDEN_TYPES } from "../model/operations/any.ts";
import { operationFor } from "../model/operations/index.ts";
import { ANY, BIG, INT, REAL } from "../model/types.ts";
import { apply, blockOf, converted, literal, printOf, read } from "./build.ts";
import { applied, expression } from "./choose.ts";
import { PatternMaker } from "./patterns.ts";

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

export const statements = (context) => [
  [1, () => printOf(lookalikes(context))],
  [1, () => matchNumber(context)],
];

const hiddenNumber = (context) => hide(expression(context.dice.pick([INT, REAL, BIG]), context.with({ depth: 1 })));

/** A literal pattern takes a number of any type, as `==` does. */
function matchNumber(context) {
  const arm = (pattern, index) => ({ pattern, body: blockOf([printOf(literal(BigInt(index)))]) });
  const literals = [1n, 2n].map((value) => ({ kind: "literal", value }));
  const patterns = [...literals, new PatternMaker(context, false).test(ANY), { kind: "anything" }];
  return { kind: "match", subject: hiddenNumber(context), arms: patterns.map(arm) };
}

const MEETINGS = [
  ["($0 == $1)", ANY, ANY],
  ["same($0, $1)", ANY, ANY],
  ["{$0, $1, $2}", ANY, ANY, ANY],
];

/** Values of different types that may be equal, or only look so, meet behind `Any`. */
function lookalikes(context) {
  const { dice } = context;
  const small = context.with({ depth: 1 });
  const ring = () => hide(applied(operationFor(dice.pick(["Shape.Ring($0)", "Mark.Ring($0)"])), small));
  const make = dice.pick([() => hiddenNumber(context), ring]);
  const [text, ...types] = dice.pick(MEETINGS);
  return apply(operationFor(text, ...types), ...types.map(() => make()));
}
