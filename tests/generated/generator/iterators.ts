import { BOOLEAN, INT, INTS, ITERATOR } from "../model/types.ts";
import { blockOf } from "./build.ts";
import { block, expression } from "./choose.ts";
import { iteration } from "./loops.ts";

const REDUCTIONS = { [INT]: ["sum", "max"], [INTS]: ["to_list"], [BOOLEAN]: ["any", "all"] };

export const expressions = (type, context) => [
  [type === ITERATOR && 40, () => generator(context)],
  [type === ITERATOR && 30, () => iteratorExpression(INT, context)],
  [type in REDUCTIONS && 3, () => reduction(type, context)],
];

export const statements = (context) => [[context.mayYield && 12, () => yielding(context)]];

function yielding(context) {
  const source = context.dice.pick([INT, INT, INT, INTS, ITERATOR]);
  return { kind: "yield", value: expression(source, context), isDelegating: source !== INT };
}

function generator(outer) {
  const context = outer.inFunction(undefined).with({ mayYield: true, recursion: undefined });
  context.counts.nodesLeft += 6;
  const first = yielding(context);
  return { kind: "generator", body: blockOf([first, ...block(undefined, context).statements]) };
}

function iteratorExpression(element, outer) {
  const { pattern, over, inner } = iteration(outer.with({ isInLoop: false }));
  const later = inner.inFunction(undefined).with({ recursion: undefined });
  const condition = outer.dice.oneIn(2) ? expression(BOOLEAN, later) : undefined;
  return { kind: "iteratorExpression", pattern, over, condition, value: expression(element, later) };
}

function reduction(type, context) {
  const { dice } = context;
  const isWrittenOut = type === BOOLEAN || dice.oneIn(2);
  const source = isWrittenOut
    ? iteratorExpression(type === BOOLEAN ? type : INT, context)
    : expression(ITERATOR, context);
  return { kind: "reduction", name: dice.pick(REDUCTIONS[type]), source };
}
