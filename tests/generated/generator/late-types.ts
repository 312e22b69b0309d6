import { OPEN_OPERATIONS, OPERATIONS, operationFor } from "../model/operations/index.ts";
import * as t from "../model/types.ts";
import { apply, converted, declare, literal, printOf, read } from "./build.ts";
import { firstCall } from "./calls.ts";
import { expression } from "./choose.ts";
import { definition } from "./definitions.ts";

// An empty collection whose type only a later line tells, and code in between that uses what is in it.

const { INT, INTS, REAL } = t;

const EMPTY_TYPES = [INTS, INTS, INTS, t.REALS, t.BIGS, t.COUNTS, t.INT_SET, t.MAYBE];
const NUMBERS = [INT, REAL, t.BIG];

export const statements = (context, nests) => [[nests && !context.isInCollect && 1, () => lateType(context)]];

export function lateType(context) {
  const { dice } = context;
  const type = dice.pick(EMPTY_TYPES);
  const late = { name: `late${context.nextNumber()}`, type, isMutable: type === t.MAYBE || dice.oneIn(3) };
  const empty = apply(OPEN_OPERATIONS.find((one) => one.type === type && one.operands.length === 0));
  const fill = filling(late, context);
  context.declare(late);
  const opening = (inner) => drawFrom(late, inner);
  const user = definition(context, { returns: dice.pick([INT, ...NUMBERS, t.ANY]), opening });
  return [declare(late, empty, type, true), user, fill, ...firstCall(user.callee, context)];
}

function filling(late, context) {
  const { type, isMutable } = late;
  const target = read(late);
  const value = (wanted) => expression(wanted, context);
  return context.dice.weighted([
    [type.startsWith("List"), () => ({ kind: "extend", target, value: value(type) })],
    [type === INTS, () => apply(operationFor("append($0, $1)"), target, value(INT))],
    [type === t.INT_SET, () => apply(operationFor("$0.add($1)"), target, value(INT))],
    [
      type === t.COUNTS,
      () => ({ kind: "assign", target: { kind: "part", subject: target, index: literal("a") }, value: value(INT) }),
    ],
    [isMutable, () => ({ kind: "assign", target, value: value(type) })],
  ]);
}

/** Takes a number out, and uses it as another type of number and then as its own. */
function drawFrom(late, context) {
  const { dice } = context;
  const on = (subject, operations) => {
    const operation = dice.pick(operations.filter(({ operands }) => operands[0] === subject.type));
    const others = operation.operands.slice(1).map((type) => expression(type, context.with({ depth: 1 })));
    return { type: operation.type, node: apply(operation, read(subject), ...others) };
  };
  const numeric = OPERATIONS.filter(({ type }) => NUMBERS.includes(type));
  const { type, node } = on(late, numeric);
  const drawn = context.newVariable(type);
  context.declare(drawn);
  const use = () =>
    dice.weighted([
      [3, () => printOf(on(drawn, numeric).node)],
      [
        type === INT && 2,
        () =>
          printOf(
            on(
              drawn,
              numeric.filter((one) => one.type !== INT),
            ).node,
          ),
      ],
      [type === INT, () => widen(drawn, context)],
    ]);
  return [declare(drawn, node, type, true), use(), use(), ...dice.some(1, use)];
}

function widen(drawn, context) {
  const wide = { name: `wide${context.nextNumber()}`, type: context.dice.pick([REAL, t.BIG, t.ANY]) };
  context.declare(wide);
  return declare(wide, converted(read(drawn), wide.type), wide.type);
}
