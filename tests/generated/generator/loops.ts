import { operationFor } from "../model/operations/index.ts";
import * as t from "../model/types.ts";
import { LARGEST_INT } from "../model/values.ts";
import { apply, blockOf, compared, declare, literal, onlyIf, read, update } from "./build.ts";
import { applied, block, expression } from "./choose.ts";
import { PatternMaker } from "./patterns.ts";

const { INT, INTS } = t;

/** Pairs of a type and what a loop over it gives. */
const ITERABLES = [
  [t.STRING, t.STRING],
  ...[t.ITERATOR, t.ITERATOR, t.ITERATOR].map((type) => [type, INT]),
  ...[INT, INT, INT, INT, t.REAL, t.ANY].map((element) => [t.listOf(element), element]),
  ...Object.entries({ ...t.ELEMENTS_OF_SETS, ...t.KEYS_OF_DICTS }),
];

const COMPREHENSIONS = { [INTS]: INT, [t.REALS]: t.REAL, [t.ANYS]: t.ANY, ...t.ELEMENTS_OF_SETS };

export const expressions = (type, context) => [[type in COMPREHENSIONS && 4, () => comprehension(type, context)]];

export const statements = (context, nests) => [
  [nests && 3, () => forLoop(context)],
  [nests && 2, () => whileLoop(context)],
];

/** The header of a `for`, and the context of its body. */
export function iteration(context) {
  const { dice } = context;
  const lists = context.readable(INTS);
  const maker = new PatternMaker(context);
  const header = (over, pattern) => ({ over, pattern, inner: context.with().declare(...maker.bound) });
  const range = (from, to, step = 1n) => header({ kind: "range", from, to, step }, maker.binding(INT));
  const through = ([type, item]) => header(expression(type, context), maker.binding(item));
  const pair = () => ({ kind: "tagged", tag: "", parts: [maker.anything(INT), maker.anything(INT)] });
  return dice.weighted([
    [3, () => range(literal(0n), literal(dice.pick([2n, 3n])))],
    [2, () => range(expression(INT, context), expression(INT, context), dice.pick([1n, 2n, -1n]))],
    [1, () => range(literal(LARGEST_INT - 2n), literal(LARGEST_INT))],
    [lists.length > 0 && 4, () => range(literal(0n), apply(operationFor("len($0)", INTS), read(dice.pick(lists))))],
    [7, () => through(dice.pick(ITERABLES))],
    [2, () => header(applied(operationFor("enumerate($0)"), context), pair())],
  ]);
}

function comprehension(type, outer) {
  const { pattern, over, inner } = iteration(outer.with({ isInLoop: false }));
  const condition = outer.dice.oneIn(2) ? expression(t.BOOLEAN, inner) : undefined;
  const value = expression(COMPREHENSIONS[type], inner);
  return { kind: "comprehension", pattern, over, condition, value, isSet: type in t.ELEMENTS_OF_SETS };
}

function forLoop(context) {
  const { pattern, over, inner } = iteration(context);
  return { kind: "for", pattern, over, body: block(undefined, inner.with({ isInLoop: true })) };
}

/** A counter ends it, unless the body assigns the counter too. */
function whileLoop(context) {
  const { dice } = context;
  const counter = context.newVariable(INT, true);
  context.declare(counter);
  const below = compared(read(counter), "<", literal(dice.pick([2n, 3n])));
  const extra = dice.oneIn(2) ? expression(t.BOOLEAN, context.with({ isInLoop: false })) : undefined;
  const count = update(read(counter), INT, "+", literal(1n));
  const body = block(undefined, context.with({ isInLoop: true }));
  const goesOn = extra ? { kind: "and", left: below, right: extra } : below;
  const countOrStop = { ...onlyIf(goesOn, count), otherwise: blockOf([{ kind: "jump", keyword: "break" }]) };
  const [condition, first] = dice.oneIn(3) ? [literal(true), countOrStop] : [goesOn, count];
  const loop = { kind: "while", condition, body: blockOf([first, ...body.statements]), isWhileVal: dice.oneIn(4) };
  return [declare(counter, literal(0n)), loop];
}
