import { BOX, COUNTS, GRID, INT, INTS, RESULT } from "../model/types.ts";
import { blockOf, declare, printOf, read } from "./build.ts";
import { expression, statement } from "./choose.ts";
import { propagate } from "./failures.ts";
import { placeIn } from "./parts.ts";
import { declaration } from "./variables.ts";

const WHOLES = [BOX, INTS, COUNTS, BOX, GRID];

export const statements = (context, nests) => [[nests && (context.isTopLevel ? 4 : 1), () => collect(context)]];

/** Mostly about one value with parts, so that failed assignments and later reads meet. */
function collect(outer) {
  const { dice } = outer;
  const before = dice.some(1, () => declaration(outer, dice.pick(WHOLES)));
  const context = outer.deeper().with({ propagates: RESULT, isInCollect: true });
  const step = () => {
    const whole = context.changeable().find(({ type }) => WHOLES.includes(type));
    const counters = context.assignable().filter(({ type }) => type === INT);
    const attemptTo = (target) => ({ kind: "assign", target, value: propagate(context) });
    const part = () => placeIn(whole, context, INT).node;
    return dice.weighted([
      [3, () => attemptToDeclare(context)],
      [counters.length > 0 && 2, () => attemptTo(read(dice.pick(counters)))],
      [whole ? 5 : 0, () => attemptTo(part())],
      [whole ? 3 : 0, () => printOf(dice.oneIn(3) ? read(whole) : part())],
      [6, () => statement(context)],
    ]);
  };
  const steps = [step(), step(), ...dice.some(4, step)].flat();
  // The block needs a `?` to tell the type of its errors.
  const body = blockOf([...steps, attemptToDeclare(context)], expression(INT, context));
  return [...before, printOf({ kind: "collect", body })];
}

function attemptToDeclare(context) {
  const value = propagate(context);
  const variable = context.newVariable(INT, context.dice.oneIn(2));
  context.declare(variable);
  return declare(variable, value);
}
